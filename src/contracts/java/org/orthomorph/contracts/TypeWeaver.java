package org.orthomorph.contracts;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Puts the checks of one type's clauses into its constructors and methods. */
final class TypeWeaver {
  private final SourceFile file;
  private final ClauseMethods clauses;
  private final ClassTree type;
  private final int opening;
  private final List<VariableTree> components;

  TypeWeaver(SourceFile file, ClauseMethods clauses, ClassTree type) {
    this.file = file;
    this.clauses = clauses;
    this.type = type;
    int brace = file.endOfHeader(type);
    opening = brace;
    components =
        type.getMembers().stream()
            .filter(member -> member instanceof VariableTree && file.start(member) < brace)
            .map(VariableTree.class::cast)
            .toList();
  }

  void weave() {
    boolean pure = !type.getSimpleName().isEmpty() && mark(type, "pure", Marks.Pure.class);
    String invariants =
        file.claim(this::isOwnInvariant).stream().map(clauses::invariant).collect(joining());
    boolean constructed = false;
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree method) {
        weave(method, pure, type.getKind() == Tree.Kind.ENUM ? "" : invariants);
        constructed |= method.getReturnType() == null && !delegates(method);
      } else if (member instanceof VariableTree && file.start(member) > opening) {
        mark(member, "spec_public", Marks.SpecPublic.class);
      }
    }
    if (!invariants.isEmpty() && (!constructed || type.getKind() == Tree.Kind.ENUM)) {
      file.insert(file.end(type) - 1, initializer(invariants));
    }
  }

  private boolean isOwnInvariant(Clause clause) {
    int at = clause.offset();
    return clause.is("invariant")
        && type.getKind() != Tree.Kind.INTERFACE
        && opening < at
        && at < file.end(type)
        && type.getMembers().stream().noneMatch(m -> file.start(m) <= at && at < file.end(m));
  }

  /** Checks invariants where no constructor can. An enum's may speak of all of its constants. */
  private String initializer(String invariants) {
    return switch (type.getKind()) {
      case ENUM ->
          "private void $all() { %s } static { for (var each : values()) each.$all(); }"
              .formatted(invariants);
      case RECORD ->
          "public %s%s { %s %s }"
              .formatted(type.getSimpleName(), recordHeader(), assignComponents(), invariants);
      default -> "{ " + invariants + "}";
    };
  }

  private void weave(MethodTree method, boolean inPureType, String invariants) {
    List<Clause> contract = file.claim(method, "requires", "ensures");
    if (method.getBody() == null && !contract.isEmpty()) {
      throw new JmlException(contract.get(0).offset(), "a contract needs a method with a body");
    }
    rejectAlternatives(method, contract);
    StringBuilder entry = new StringBuilder();
    StringBuilder exit = new StringBuilder();
    String result = ClauseMethods.returnsValue(method) ? "$result" : "null";
    for (Clause clause : contract) {
      if (clause.is("requires")) {
        entry.append(clauses.requires(clause, method));
      } else {
        entry.append(
            "var $after%d = %s; ".formatted(clause.offset(), clauses.ensures(clause, method)));
        exit.append("$after%d.accept(%s); ".formatted(clause.offset(), result));
      }
    }
    boolean pure = mark(method, "pure", Marks.Pure.class) || inPureType;
    mark(method, "spec_public", Marks.SpecPublic.class);
    boolean helper = !file.claim(method, "helper").isEmpty();
    if (!helper && mustEstablishInvariants(method, pure)) {
      exit.insert(0, invariants);
    }
    if (entry.length() + exit.length() > 0) {
      surround(method, entry.toString(), exit.toString());
    }
  }

  /** JML opens an overriding method's contract with {@code also}. Elsewhere it parts cases. */
  private void rejectAlternatives(MethodTree method, List<Clause> contract) {
    for (Clause also : file.claim(method, "also")) {
      if (contract.isEmpty() || contract.get(0).offset() < also.offset()) {
        throw new JmlException(also.offset(), "also is supported only before the first clause");
      }
    }
  }

  private boolean mustEstablishInvariants(MethodTree method, boolean pure) {
    boolean record = type.getKind() == Tree.Kind.RECORD;
    if (method.getReturnType() == null) {
      return !(record && delegates(method));
    }
    Set<Modifier> flags = method.getModifiers().getFlags();
    return !record
        && !pure
        && method.getBody() != null
        && !flags.contains(Modifier.STATIC)
        && !flags.contains(Modifier.PRIVATE);
  }

  /**
   * Makes the body a labelled block, which each of its returns leaves for the checks at the end.
   */
  private void surround(MethodTree method, String entry, String exit) {
    int body = file.start(method.getBody());
    boolean compact = isCompactConstructor(method);
    if (compact) {
      file.insert(body, recordHeader());
    }
    boolean value = ClauseMethods.returnsValue(method);
    file.insert(
        constructorCall(method).map(file::end).orElse(body + 1),
        entry + (value ? method.getReturnType() + " $result; " : "") + "$body: if (true) { ");
    new Returns().scan(method.getBody(), null);
    file.insert(
        file.end(method.getBody()) - 1,
        "} " + (compact ? assignComponents() : "") + exit + (value ? "return $result; " : ""));
  }

  private boolean isCompactConstructor(MethodTree method) {
    int end = file.endOfCodeBefore(file.start(method.getBody()));
    return type.getKind() == Tree.Kind.RECORD
        && method.getReturnType() == null
        && !file.code(end - 1, end).equals(")");
  }

  private static Optional<? extends StatementTree> constructorCall(MethodTree method) {
    return method.getBody().getStatements().stream()
        .limit(1)
        .filter(first -> first.toString().matches("(?s)(this|super)\\(.*"))
        .findAny();
  }

  private static boolean delegates(MethodTree constructor) {
    return constructorCall(constructor).filter(c -> c.toString().startsWith("this")).isPresent();
  }

  private String recordHeader() {
    return components.stream()
        .map(component -> file.code(file.start(component), file.end(component)))
        .collect(joining(", ", "(", ")"));
  }

  private String assignComponents() {
    return components.stream()
        .map(component -> "this.%1$s = %1$s; ".formatted(component.getName()))
        .collect(joining());
  }

  private boolean mark(Tree declaration, String modifier, Class<?> annotation) {
    boolean present = !file.claim(declaration, modifier).isEmpty();
    if (present) {
      file.insert(file.start(declaration), Marks.source(annotation));
    }
    return present;
  }

  /** Rewrites a method's own returns, and not those of its lambdas or local classes. */
  private final class Returns extends TreeScanner<Void, Void> {
    @Override
    public Void visitReturn(ReturnTree statement, Void unused) {
      int start = file.start(statement);
      String assignment = statement.getExpression() == null ? "{" : "{ $result =";
      file.replace(start, start + "return".length(), assignment);
      file.insert(file.end(statement), " break $body; }");
      return null;
    }

    @Override
    public Void visitLambdaExpression(LambdaExpressionTree lambda, Void unused) {
      return null;
    }

    @Override
    public Void visitClass(ClassTree local, Void unused) {
      return null;
    }
  }
}
