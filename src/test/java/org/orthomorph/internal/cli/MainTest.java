package org.orthomorph.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.orthomorph.testing.Promise;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

class MainTest {
  @Test
  void theCommandsFlagsAndExitCodesAreAsPromised() throws IOException {
    List<String> offered = new ArrayList<>();
    for (String name : Commands.NAMES) {
      CommandSpec command = spec(name);
      for (PositionalParamSpec parameter : command.positionalParameters()) {
        offered.add(name + " " + parameter.index() + ":" + parameter.paramLabel());
      }
      for (OptionSpec option : command.options()) {
        String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
        offered.add(name + " " + String.join(" ", option.names()) + value);
      }
    }
    Promise.assertKept("command-line.txt", offered);
    assertEquals(List.of(0, 1, 2, 3), List.of(Exit.YES, Exit.NO, Exit.UNUSABLE, Exit.OUR_FAULT));
  }

  @Test
  void theManualNamesEveryFlag() throws IOException {
    for (String name : Commands.NAMES) {
      boolean oracle = List.of("generate", "inspect", "batch", "crosscheck").contains(name);
      String manual = Files.readString(Path.of("docs", oracle ? "oracle.md" : "cli.md"));
      if (List.of("lemmas", "survey").contains(name)) {
        manual =
            Files.readString(Path.of("docs/lemmas.md"))
                + Files.readString(Path.of("docs/oracle.md"));
      }
      for (OptionSpec option : spec(name).options()) {
        assertTrue(
            option.usageHelp()
                || option.versionHelp()
                || Stream.of(option.names()).anyMatch(manual::contains),
            name + " " + option.longestName());
      }
    }
  }

  private static CommandSpec spec(String name) {
    return Commands.named(name, terminal(OutputStream.nullOutputStream())).getCommandSpec();
  }

  @Test
  void everyCommandHasHelp() {
    for (String name : Commands.NAMES) {
      Run.of("--help").exits(0).prints("  " + name + " ");
      Run help = Run.of(name, "--help").exits(0).prints("Usage: orthomorph " + name);
      assertEquals(help, Run.of("help", name));
    }
    Run.of("--version").exits(0).prints("orthomorph ");
  }

  @Test
  void anUnusableCallExits2() {
    Run.of().fails(2, "Usage: orthomorph");
    Run.of("morf").fails(2, "unknown command \"morf\"; the commands are morph, ");
    Run.of("morph", Run.SOURCE).fails(2, "TARGET");
    Run.of("morph", Run.SOURCE, Run.TARGET, "--schedule", "fast").fails(2, "'fast'");
    Run.of("check", Run.SOURCE, "--fast").fails(2, "orthomorph check --help");
    Run.of("check", Run.SOURCE, "--snap", "1e999999999").fails(2, "--snap: the exponent");
    Run.of("check", "").fails(2, "the name is empty");
    Run.of("check", "@" + Run.SOURCE).fails(2, "no such file");
  }

  @Test
  void aFullStdoutIsAFailure() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int oneByte) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), full, err, false);
    assertEquals(2, Main.run(terminal, Run.strings("morph", Run.SOURCE, Run.TARGET)));
    assertEquals(
        "orthomorph: standard output: cannot write: No space left on device\n",
        err.toString(UTF_8));
  }

  @Test
  void anythingUnforeseenExits3OnOneLine() {
    for (Throwable failure : List.of(new StackOverflowError(), new IllegalStateException("a\nb"))) {
      Run run = reported(terminal -> Failures.report(failure, terminal));
      run.fails(3, "internal error: ");
      assertEquals(1, run.err().lines().count());
    }
    reported(terminal -> Failures.report(new OutOfMemoryError(), terminal)).fails(3, "-Xmx");
  }

  @Test
  void aMessageTakesThePlaceOfTheProgressLine() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = terminal(err);
    terminal.status("busy");
    terminal.note("id \u001b[2J");
    assertEquals("busy\r    \rid \\u001b[2J\n", err.toString(UTF_8));
  }

  private static Run reported(ToIntFunction<Terminal> report) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    return new Run(report.applyAsInt(terminal(err)), "", err.toString(UTF_8));
  }

  private static Terminal terminal(OutputStream err) {
    return new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, false);
  }
}
