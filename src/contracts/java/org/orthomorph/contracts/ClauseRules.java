package org.orthomorph.contracts;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.ElementFilter;

/**
 * JML's rules beyond Java's. A clause calls only pure methods, and names nothing that is less
 * visible than itself. A pure method changes nothing that was there before its call.
 */
final class ClauseRules {
  private static final List<String> VISIBILITIES = List.of("private", "", "protected", "public");

  private final Program program;
  private final Problems problems;
  private final SideEffects effects;

  ClauseRules(Program program, Problems problems) {
    this.program = program;
    this.problems = problems;
    this.effects = new SideEffects(program);
  }

  void check() {
    for (ExecutableElement method : program.methods()) {
      TreePath path = program.declaration(method).orElseThrow();
      Marks.Evaluates clause = method.getAnnotation(Marks.Evaluates.class);
      if (clause != null) {
        new Names(clause.value()).scan(new TreePath(path, body(path)), null);
      }
      if (clause != null || isDeclaredPure(method)) {
        String subject = clause != null ? "the clause" : Program.name(method);
        effects
            .firstOf(method)
            .ifPresent(why -> problems.add(program.place(path), subject + " is not pure: " + why));
      }
    }
  }

  private static Tree body(TreePath method) {
    return ((MethodTree) method.getLeaf()).getBody();
  }

  private boolean isDeclaredPure(ExecutableElement method) {
    return method.getAnnotation(Marks.Pure.class) != null
        || method.getEnclosingElement().getAnnotation(Marks.Pure.class) != null
        || program.overriddenBy(method).stream().anyMatch(this::isDeclaredPure);
  }

  /** Methods that need no {@code pure} are still searched for side effects, with the clause. */
  private boolean mayBeCalled(ExecutableElement method) {
    Element owner = method.getEnclosingElement();
    return isDeclaredPure(method)
        || program.declaration(method).isEmpty()
        || program.overriddenBy(method).stream().anyMatch(m -> program.declaration(m).isEmpty())
        || Weaver.isKernel(program.packageOf(method))
        || owner.getKind() == ElementKind.RECORD && method.getKind() == ElementKind.CONSTRUCTOR
        || isAccessor(method);
  }

  static boolean isAccessor(ExecutableElement method) {
    return ElementFilter.recordComponentsIn(method.getEnclosingElement().getEnclosedElements())
        .stream()
        .anyMatch(component -> method.equals(component.getAccessor()));
  }

  private static String visibility(Element member) {
    if (member.getAnnotation(Marks.SpecPublic.class) != null) {
      return "public";
    }
    return member.getModifiers().stream()
        .map(Modifier::toString)
        .filter(VISIBILITIES::contains)
        .findAny()
        .orElse("");
  }

  /** Judges each field and method that a clause names. */
  private final class Names extends TreePathScanner<Void, Void> {
    private final int visibility;

    Names(String visibility) {
      this.visibility = VISIBILITIES.indexOf(visibility);
    }

    @Override
    public Void visitIdentifier(IdentifierTree name, Void unused) {
      judge();
      return null;
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree name, Void unused) {
      judge();
      return super.visitMemberSelect(name, unused);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree name, Void unused) {
      judge();
      return super.visitMemberReference(name, unused);
    }

    @Override
    public Void visitNewClass(NewClassTree call, Void unused) {
      judge();
      return super.visitNewClass(call, unused);
    }

    private void judge() {
      Element named = program.element(getCurrentPath());
      if (named instanceof ExecutableElement method && !mayBeCalled(method)) {
        refuse("the clause calls " + Program.name(method) + ", which is not declared pure");
      }
      boolean member =
          named instanceof ExecutableElement || named != null && named.getKind().isField();
      if (member
          && program.declaration(named).isPresent()
          && VISIBILITIES.indexOf(visibility(named)) < visibility) {
        refuse(
            Program.name(named)
                + " is less visible than the clause; use an accessor, spec_public"
                + " or a private invariant");
      }
    }

    private void refuse(String why) {
      problems.add(program.place(getCurrentPath()), why);
    }
  }
}
