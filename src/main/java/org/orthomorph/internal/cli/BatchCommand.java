package org.orthomorph.internal.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.internal.io.Doubles;
import org.orthomorph.internal.io.InputLine;
import org.orthomorph.internal.io.MorphJson;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.internal.io.VerdictJson;
import org.orthomorph.internal.oracle.InspectionJson;
import org.orthomorph.internal.oracle.Inspector;
import org.orthomorph.internal.verify.Verifier;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Fault;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Pairing;
import org.orthomorph.model.RefusalException;
import org.orthomorph.model.Schedule;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;
import org.orthomorph.model.Verdict;
import org.orthomorph.oracle.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = {
      "Answer many requests in one process.",
      "Each line of stdin is like {\"command\": \"morph\", \"source\": ..., \"target\": ...}, and"
          + " gets a line like {\"exit\": 0, \"result\": ...}. The commands are morph, check,"
          + " inspect and verify. The flags are for the morph requests."
    })
final class BatchCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private MorphFlags morphing = new MorphFlags();

  BatchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    MorphOptions options = morphing.options();
    InputStream lines = new BufferedInputStream(terminal.in());
    for (long number = 1; InputLine.startsIn(lines); number++) {
      InputLine line = new InputLine(lines);
      BatchAnswer answer;
      try {
        answer = answer(BatchRequest.read("request " + number, line), options);
      } catch (RefusalException refusal) {
        answer = BatchAnswer.failed(refusal, checked(true, Optional.of(refusal.fault())).result());
      } catch (IOException | RuntimeException | VirtualMachineError failure) {
        answer = BatchAnswer.failed(failure, Optional.empty());
      }
      line.finish();
      terminal.result(answer::write);
    }
    return Exit.YES;
  }

  private BatchAnswer answer(BatchRequest request, MorphOptions options) throws IOException {
    return switch (request.command()) {
      case "morph" -> morph(request, options);
      case "check" -> check(request);
      case "inspect" -> inspect(request);
      case "verify" -> verify(request);
      default ->
          throw request.error(
              "unknown command %s; the commands are morph, check, inspect, verify"
                  .formatted(Numbers.quote(request.command())));
    };
  }

  private BatchAnswer morph(BatchRequest request, MorphOptions given) throws IOException {
    MorphOptions options = schedule(request).map(given::withSchedule).orElse(given);
    Optional<Path> trace = trace(request);
    morphing.refuseWithChords("\"schedule\"", schedule(request).isPresent());
    morphing.refuseWithChords("\"trace\"", trace.isPresent());
    MorphRun run =
        new MorphRun(request.source(), request.target(), options, new Progress(terminal, false));
    List<Step> steps = new ArrayList<>();
    try (Outputs outputs = new Outputs(trace.stream().toList(), List.of())) {
      Summary summary = run.morph(steps::add, trace.map(outputs::start));
      BatchAnswer answer =
          BatchAnswer.of(true, out -> MorphJson.write(new Morph(steps, Optional.of(summary)), out));
      outputs.commit();
      return answer;
    }
  }

  private static Optional<Schedule> schedule(BatchRequest request) {
    return request
        .text("schedule")
        .map(
            name ->
                Arrays.stream(Schedule.values())
                    .filter(schedule -> schedule.toString().equals(name))
                    .findFirst()
                    .orElseThrow(() -> request.error("unknown schedule " + Numbers.quote(name))));
  }

  private static Optional<Path> trace(BatchRequest request) {
    try {
      return request.text("trace").map(Path::of);
    } catch (InvalidPathException e) {
      throw request.error("\"trace\" is no file name: " + e.getReason());
    }
  }

  private static BatchAnswer check(BatchRequest request) throws IOException {
    return request.drawing("target").isPresent()
        ? checked(true, Orthomorph.check(request.source(), request.target()))
        : checked(false, Orthomorph.check(request.source()));
  }

  private static BatchAnswer checked(boolean pair, Optional<Fault> fault) throws IOException {
    return BatchAnswer.of(fault.isEmpty(), out -> VerdictJson.writeCheck(pair, fault, out));
  }

  private static BatchAnswer inspect(BatchRequest request) throws IOException {
    Inspection inspection =
        new Inspector(request.source(), request.target()).inspection(request.isOn("asListed"));
    return BatchAnswer.of(true, out -> InspectionJson.write(inspection, out));
  }

  private static BatchAnswer verify(BatchRequest request) throws IOException {
    boolean doubles = request.isOn("doubles");
    Optional<Drawing> source = request.drawing("source");
    Optional<Drawing> target = request.drawing("target");
    Verifier verifier =
        new Verifier(
            doubles ? source.map(Doubles::nearest) : source,
            doubles ? target.map(Doubles::nearest) : target,
            request.isOn("asListed") ? Pairing.AS_LISTED : Pairing.ANY_VALID);
    request
        .morph()
        .steps()
        .forEach(step -> verifier.accept(doubles ? Doubles.nearest(step) : step));
    Verdict verdict = verifier.finish();
    return BatchAnswer.of(verdict.valid(), out -> VerdictJson.write(verdict, out));
  }
}
