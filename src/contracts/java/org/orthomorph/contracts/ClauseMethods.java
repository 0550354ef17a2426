package org.orthomorph.contracts;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.MethodTree;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Writes a private method for each clause, on the clause's own line. Each is called on entry, so it
 * sees the parameters as they were passed, even if the body assigns to them.
 */
final class ClauseMethods {
  private static final String CHECKS = Checks.class.getName();

  private final SourceFile file;
  private final List<String> descriptions;

  /** Each clause is added to the descriptions. */
  ClauseMethods(SourceFile file, List<String> descriptions) {
    this.file = file;
    this.descriptions = descriptions;
  }

  /** Returns the statement that checks an invariant. */
  String invariant(Clause clause) {
    // The semicolon ends an enum's constants, if nothing has.
    file.insert(
        clause.offset(),
        "; %s void %s() { %s }".formatted(head(clause.visibility()), name(clause), check(clause)));
    return name(clause) + "(); ";
  }

  /** Returns the statement that checks a precondition. */
  String requires(Clause clause, MethodTree method) {
    return declare(clause, method, "void", check(clause)) + "; ";
  }

  /** Returns the expression that takes a postcondition's old values, and yields its check. */
  String ensures(Clause clause, MethodTree method) {
    Translation translation = new Translation(clause);
    String result =
        returnsValue(method) ? "%1$s $result = (%1$s) $any;".formatted(method.getReturnType()) : "";
    String body =
        "return %s.prepare(%s, () -> { %s return $any -> { %s return %s; }; });"
            .formatted(
                CHECKS, register(clause), translation.oldValues(), result, translation.java());
    return declare(clause, method, "java.util.function.Consumer<Object>", body);
  }

  static boolean returnsValue(MethodTree method) {
    return method.getReturnType() != null && !method.getReturnType().toString().equals("void");
  }

  private String check(Clause clause) {
    return "%s.check(%s, () -> %s);"
        .formatted(CHECKS, register(clause), new Translation(clause).java());
  }

  private String declare(Clause clause, MethodTree method, String type, String body) {
    Set<Modifier> flags = method.getModifiers().getFlags();
    String visibility =
        flags.stream().map(String::valueOf).filter(flag -> flag.startsWith("p")).collect(joining());
    String declaration =
        "%s %s %s %s %s(%s) { %s } "
            .formatted(
                head(visibility),
                flags.contains(Modifier.STATIC) ? "static" : "",
                method.getTypeParameters().isEmpty() ? "" : "<" + method.getTypeParameters() + ">",
                type,
                name(clause),
                method.getParameters().stream()
                    .map(parameter -> parameter.getType() + " " + parameter.getName())
                    .collect(joining(", ")),
                body);
    file.insert(Math.min(clause.offset(), file.start(method)), declaration.replace('\n', ' '));
    return method.getParameters().stream()
        .map(parameter -> parameter.getName())
        .collect(joining(", ", name(clause) + "(", ")"));
  }

  private static String head(String visibility) {
    return Marks.source(Marks.Evaluates.class) + "(\"" + visibility + "\") private";
  }

  private static String name(Clause clause) {
    return "$" + clause.keyword().text() + clause.offset();
  }

  /** Returns the clause's description as a string literal. */
  private String register(Clause clause) {
    String description = file.describe(clause);
    descriptions.add(description);
    return '"' + description.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
