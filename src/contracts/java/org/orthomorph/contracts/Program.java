package org.orthomorph.contracts;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The woven sources after javac has resolved their names. */
final class Program {
  private final Trees trees;
  private final Elements elements;
  private final Types types;
  private final Map<Element, TreePath> declarations = new LinkedHashMap<>();
  private final Map<ExecutableElement, List<ExecutableElement>> overriders = new HashMap<>();

  Program(JavacTask task, Iterable<? extends CompilationUnitTree> units) {
    trees = Trees.instance(task);
    elements = task.getElements();
    types = task.getTypes();
    TreePathScanner<Void, Void> scanner =
        new TreePathScanner<>() {
          @Override
          public Void visitMethod(MethodTree method, Void unused) {
            declarations.put(trees.getElement(getCurrentPath()), getCurrentPath());
            return super.visitMethod(method, unused);
          }

          @Override
          public Void visitVariable(VariableTree variable, Void unused) {
            declarations.put(trees.getElement(getCurrentPath()), getCurrentPath());
            return super.visitVariable(variable, unused);
          }
        };
    units.forEach(unit -> scanner.scan(unit, null));
    for (ExecutableElement method : methods()) {
      for (ExecutableElement inherited : overriddenBy(method)) {
        overriders.computeIfAbsent(inherited, unused -> new ArrayList<>()).add(method);
      }
    }
  }

  /** Returns the methods and constructors that have a source. */
  List<ExecutableElement> methods() {
    return declarations.keySet().stream()
        .filter(ExecutableElement.class::isInstance)
        .map(ExecutableElement.class::cast)
        .toList();
  }

  /** Finds a method or a variable in the sources. */
  Optional<TreePath> declaration(Element element) {
    return Optional.ofNullable(declarations.get(element));
  }

  /** Returns what a name or a call refers to, or null. */
  Element element(TreePath path) {
    return trees.getElement(path);
  }

  List<ExecutableElement> overridersOf(ExecutableElement method) {
    return overriders.getOrDefault(method, List.of());
  }

  List<ExecutableElement> overriddenBy(ExecutableElement method) {
    TypeElement owner = (TypeElement) method.getEnclosingElement();
    return supertypes(owner).stream()
        .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .filter(inherited -> elements.overrides(method, inherited, owner))
        .toList();
  }

  private List<Element> supertypes(Element type) {
    List<Element> all = new ArrayList<>();
    for (var direct : types.directSupertypes(type.asType())) {
      all.add(types.asElement(direct));
      all.addAll(supertypes(types.asElement(direct)));
    }
    return all;
  }

  String packageOf(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }

  String place(TreePath path) {
    CompilationUnitTree unit = path.getCompilationUnit();
    Tree tree = path.getLeaf();
    return Problems.place(unit, trees.getSourcePositions().getStartPosition(unit, tree));
  }

  static String name(Element member) {
    return member.getEnclosingElement().getSimpleName() + "." + member.getSimpleName();
  }
}
