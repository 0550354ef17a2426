package org.orthomorph.contracts;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/**
 * Finds what a method changes besides the objects that it made, through all the methods it calls.
 *
 * <p>Each object is traced to its origin: the receiver, a parameter, static state, or the method
 * itself. The trace follows fields, elements, accessors and the first value of a local variable. It
 * takes any other object for new, so it catches mistakes and proves nothing.
 */
final class SideEffects {
  // An origin is one of these, or the index of a parameter.
  private static final int RECEIVER = -1;
  private static final int STATIC = -2;
  private static final int NEW = -3;

  private final Program program;
  private final Map<ExecutableElement, Map<Integer, String>> known = new HashMap<>();

  SideEffects(Program program) {
    this.program = program;
  }

  /** Describes a side effect of the method, if it has any. */
  Optional<String> firstOf(ExecutableElement method) {
    return of(method).values().stream().findFirst();
  }

  /** Returns the origins that the method changes, each with the place of one such change. */
  private Map<Integer, String> of(ExecutableElement method) {
    if (!known.containsKey(method)) {
      Map<Integer, String> changes = new TreeMap<>();
      known.put(method, changes); // A recursive call sees what has been found so far.
      Optional<TreePath> declaration = program.declaration(method);
      if (declaration.isPresent()) {
        new Body(method, changes).scan(declaration.get(), null);
        program.overridersOf(method).forEach(other -> changes.putAll(of(other)));
      }
      changes.remove(NEW);
      if (method.getKind() == ElementKind.CONSTRUCTOR) {
        changes.remove(RECEIVER);
      }
    }
    return new TreeMap<>(known.get(method));
  }

  private final class Body extends TreePathScanner<Void, Void> {
    private final ExecutableElement method;
    private final Map<Integer, String> changes;

    Body(ExecutableElement method, Map<Integer, String> changes) {
      this.method = method;
      this.changes = changes;
    }

    @Override
    public Void visitMethod(MethodTree declaration, Void unused) {
      return scan(declaration.getBody(), unused);
    }

    @Override
    public Void visitClass(ClassTree local, Void unused) {
      return null;
    }

    @Override
    public Void visitAssignment(AssignmentTree assignment, Void unused) {
      assign(assignment.getVariable());
      return super.visitAssignment(assignment, unused);
    }

    @Override
    public Void visitCompoundAssignment(CompoundAssignmentTree assignment, Void unused) {
      assign(assignment.getVariable());
      return super.visitCompoundAssignment(assignment, unused);
    }

    @Override
    public Void visitUnary(UnaryTree operation, Void unused) {
      if (operation.getKind().name().endsWith("CREMENT")) {
        assign(operation.getExpression());
      }
      return super.visitUnary(operation, unused);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
      call(receiver(call), call.getArguments());
      return super.visitMethodInvocation(call, unused);
    }

    @Override
    public Void visitNewClass(NewClassTree call, Void unused) {
      call(NEW, call.getArguments());
      return super.visitNewClass(call, unused);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree reference, Void unused) {
      call(origin(reference.getQualifierExpression()), List.of());
      return super.visitMemberReference(reference, unused);
    }

    private void assign(Tree variable) {
      if (!(variable instanceof IdentifierTree) || element(variable).getKind().isField()) {
        change(origin(variable), here("assigns " + variable));
      }
    }

    private void call(int receiver, List<? extends Tree> arguments) {
      if (!(program.element(getCurrentPath()) instanceof ExecutableElement callee)
          || callee.getAnnotation(Marks.Evaluates.class) != null) {
        return;
      }
      Map<Integer, String> effects = of(callee);
      String here = here("calls " + Program.name(callee));
      if (JdkMethods.reachesOutside(callee)) {
        effects.put(STATIC, here);
      } else if (JdkMethods.changesReceiver(callee)) {
        effects.put(RECEIVER, here);
      }
      change(STATIC, effects.get(STATIC));
      change(receiver, effects.get(RECEIVER));
      for (int i = 0; i < arguments.size(); i++) {
        String effect = JdkMethods.changesArgument(callee, i) ? here : effects.get(i);
        if (effect != null) {
          change(origin(arguments.get(i)), effect);
        }
      }
    }

    private void change(int origin, String effect) {
      if (effect != null) {
        changes.putIfAbsent(origin, effect);
      }
    }

    private String here(String effect) {
      return program.place(getCurrentPath()) + " " + effect;
    }

    private int receiver(MethodInvocationTree call) {
      return call.getMethodSelect() instanceof MemberSelectTree select
          ? origin(select.getExpression())
          : RECEIVER;
    }

    private int origin(Tree object) {
      if (object instanceof ParenthesizedTree bracket) {
        return origin(bracket.getExpression());
      } else if (object instanceof TypeCastTree cast) {
        return origin(cast.getExpression());
      } else if (object instanceof ArrayAccessTree access) {
        return origin(access.getExpression());
      } else if (object instanceof MethodInvocationTree call) {
        ExecutableElement callee = (ExecutableElement) element(call);
        boolean part =
            ClauseRules.isAccessor(callee)
                || program.declaration(callee).isEmpty() && JdkMethods.returnsPart(callee);
        return part ? receiver(call) : NEW;
      }
      return object instanceof IdentifierTree || object instanceof MemberSelectTree
          ? originOfName(object)
          : NEW;
    }

    private int originOfName(Tree name) {
      Element named = element(name);
      if (named.getKind().isField()) {
        if (named.getModifiers().contains(Modifier.STATIC)) {
          return STATIC;
        }
        return name instanceof MemberSelectTree select ? origin(select.getExpression()) : RECEIVER;
      }
      if (method.getParameters().contains(named)) {
        return method.getParameters().indexOf(named);
      }
      return program.declaration(named).map(this::originOfLocal).orElse(NEW);
    }

    private int originOfLocal(TreePath declaration) {
      if (declaration.getParentPath().getLeaf() instanceof EnhancedForLoopTree loop) {
        return origin(loop.getExpression());
      }
      Tree value = ((VariableTree) declaration.getLeaf()).getInitializer();
      return value == null ? NEW : origin(value);
    }

    private Element element(Tree tree) {
      return program.element(new TreePath(getCurrentPath(), tree));
    }
  }
}
