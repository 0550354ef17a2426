package org.orthomorph.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.orthomorph.internal.io.VerdictJson;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Judge a morph from any program.",
      "It must be planar and orthogonal at every real instant. Steps count from 0."
    })
final class VerifyCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--json", description = "Print the verdict as JSON.")
  private boolean json;

  @Mixin private PairingFlag pairing = new PairingFlag();

  @Option(names = "--doubles", description = "Take each number for the double nearest to it.")
  private boolean doubles;

  @Mixin private MorphInput input = new MorphInput();

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Verdict verdict = verdict();
    if (json) {
      terminal.result(out -> VerdictJson.write(verdict, out));
    } else if (verdict.fault().isPresent()) {
      terminal.println("invalid: " + Wording.of(verdict.fault().get()));
    } else {
      terminal.println(describeValid(verdict));
    }
    return verdict.valid() ? Exit.YES : Exit.NO;
  }

  static String describeValid(Verdict verdict) {
    List<String> parts = new ArrayList<>();
    parts.add(Wording.count(verdict.steps(), "step"));
    parts.add("peak complexity " + verdict.peakComplexity());
    verdict.lowerBound().map(Wording::of).ifPresent(parts::add);
    parts.add(verdict.proved() ? "proved" : "not proved");
    if (verdict.rematched()) {
      parts.add("rematched (invalid with " + PairingFlag.NAME + ")");
    }
    return "valid: " + String.join(", ", parts);
  }

  private Verdict verdict() {
    input.pairBy(pairing.pairing());
    input.roundToDoubles(doubles);
    try (Progress progress = terminal.progress()) {
      return input.judge(terminal, progress, step -> {}).verdict();
    } catch (RefusalException invalidEnd) {
      return new Verdict(0, 0, Optional.of(invalidEnd.fault()));
    }
  }
}
