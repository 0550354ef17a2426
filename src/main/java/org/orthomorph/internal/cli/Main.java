package org.orthomorph.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.orthomorph.internal.pipeline.Wording;
import org.orthomorph.model.RefusalException;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;

/** The entry point. It builds only the command that is asked for, which keeps start-up short. */
public final class Main {
  private static final List<String> HELP = List.of("help", "--help", "-h");
  private static final List<String> VERSION = List.of("--version", "-V");

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] arguments) {
    // Picocli would load these packages just to offer converters that we do not use.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    int code = Exit.OUR_FAULT;
    try {
      code = run(Terminal.system(), arguments);
    } finally {
      System.exit(code);
    }
  }

  static int run(Terminal terminal, String... arguments) {
    try {
      return dispatch(terminal, Arrays.asList(arguments));
    } catch (Throwable failure) {
      return Failures.report(failure, terminal);
    }
  }

  private static int dispatch(Terminal terminal, List<String> words) throws Exception {
    if (words.isEmpty()) {
      usage(Commands.overview(terminal)).lines().forEach(terminal::note);
      return Exit.UNUSABLE;
    }
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (VERSION.contains(first)) {
      terminal.println(version());
      return Exit.YES;
    }
    if (HELP.contains(first)) {
      boolean general = rest.isEmpty() || HELP.contains(rest.get(0));
      return help(
          general ? Commands.overview(terminal) : Commands.named(rest.get(0), terminal), terminal);
    }
    return execute(Commands.named(first, terminal), rest, terminal);
  }

  private static int execute(CommandLine command, List<String> words, Terminal terminal)
      throws Exception {
    try {
      command.parseArgs(words.toArray(new String[0]));
      if (command.isUsageHelpRequested()) {
        return help(command, terminal);
      }
      if (command.isVersionHelpRequested()) {
        terminal.println(version());
        return Exit.YES;
      }
      return command.<Callable<Integer>>getCommand().call();
    } catch (ParameterException e) {
      terminal.note("orthomorph: " + e.getMessage());
      terminal.note("See '" + command.getCommandName() + " --help'.");
      return Exit.UNUSABLE;
    } catch (RefusalException e) {
      String advice =
          command.getCommand() instanceof MorphCommand ? Failures.advice(e.fault()) : "";
      terminal.note("orthomorph: " + Wording.of(e.fault()) + advice);
      return Exit.NO;
    }
  }

  private static int help(CommandLine command, Terminal terminal) {
    terminal.result(out -> out.write(usage(command).getBytes(UTF_8)));
    return Exit.YES;
  }

  private static String usage(CommandLine command) {
    return command.getUsageMessage(Help.Ansi.OFF);
  }

  /** The version is in the jar's manifest. */
  static String version() {
    Package home = Main.class.getPackage();
    String number = home == null ? null : home.getImplementationVersion();
    return "orthomorph " + (number == null ? "(not packaged)" : number);
  }
}
