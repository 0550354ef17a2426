package org.orthomorph.internal.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.TypeConversionException;

/** The table of commands, and the settings that they share. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "morph",
          "animate",
          "verify",
          "lemmas",
          "survey",
          "check",
          "convert",
          "render",
          "generate",
          "inspect",
          "crosscheck",
          "batch");

  private Commands() {}

  private static Callable<Integer> create(String name, Terminal terminal) {
    return switch (name) {
      case "morph" -> new MorphCommand(terminal);
      case "animate" -> new AnimateCommand(terminal);
      case "verify" -> new VerifyCommand(terminal);
      case "lemmas" -> new LemmasCommand(terminal);
      case "survey" -> new SurveyCommand(terminal);
      case "check" -> new CheckCommand(terminal);
      case "convert" -> new ConvertCommand(terminal);
      case "render" -> new RenderCommand(terminal);
      case "generate" -> new GenerateCommand(terminal);
      case "inspect" -> new InspectCommand(terminal);
      case "batch" -> new BatchCommand(terminal);
      case "crosscheck" -> new CrosscheckCommand(terminal);
      default ->
          throw new InputException(
              "unknown command %s; the commands are %s"
                  .formatted(Numbers.quote(name), String.join(", ", NAMES)));
    };
  }

  /** Returns one command, ready to parse its arguments. */
  static CommandLine named(String name, Terminal terminal) {
    return configured(new CommandLine(create(name, terminal)), "orthomorph " + name);
  }

  /** Returns the whole program, for its help. */
  static CommandLine overview(Terminal terminal) {
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage()
        .synopsisSubcommandLabel("COMMAND ...")
        .description("Exact, checked morphs between planar orthogonal drawings.")
        .commandListHeading("%nCommands (each has its own --help):%n");
    CommandLine program = new CommandLine(spec);
    NAMES.forEach(name -> program.addSubcommand(name, create(name, terminal)));
    return configured(program, "orthomorph");
  }

  private static CommandLine configured(CommandLine command, String name) {
    Map<String, String> codes = new LinkedHashMap<>();
    codes.put("" + Exit.YES, "Yes.");
    codes.put("" + Exit.NO, "The input was read and the answer is no; a witness is named.");
    codes.put("" + Exit.UNUSABLE, "The input or the call is unusable.");
    codes.put("" + Exit.OUR_FAULT, "Our fault: one of our own checks failed, or memory ran out.");
    command
        .getCommandSpec()
        .name(name)
        .mixinStandardHelpOptions(true)
        .usageMessage()
        .sortOptions(false)
        .sortSynopsis(false)
        .exitCodeListHeading("%nExit codes:%n")
        .exitCodeList(codes);
    command.registerConverter(Path.class, Commands::path);
    // A word that starts with @ is a file's name or another program's argument.
    return command.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  /** An empty name is usually an unset variable, but Java would take it for the current folder. */
  private static Path path(String name) {
    if (name.isEmpty()) {
      throw new TypeConversionException("the name is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          name + ": " + e.getReason() + "; a name that is not ASCII needs a locale like C.UTF-8");
    }
  }
}
