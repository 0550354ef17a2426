package org.orthomorph.contracts;

import com.sun.source.tree.CompilationUnitTree;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;

/** All that is wrong with the clauses, as {@code File.java:line: message}. */
final class Problems implements DiagnosticListener<JavaFileObject> {
  private final Set<String> messages = new LinkedHashSet<>();

  static String place(CompilationUnitTree unit, long offset) {
    return name(unit.getSourceFile()) + ":" + unit.getLineMap().getLineNumber(offset);
  }

  private static String name(JavaFileObject file) {
    return file == null ? "javac" : Path.of(file.getName()).getFileName().toString();
  }

  void add(String place, String message) {
    messages.add(place + ": " + message);
  }

  @Override
  public void report(Diagnostic<? extends JavaFileObject> diagnostic) {
    if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
      add(
          name(diagnostic.getSource()) + ":" + diagnostic.getLineNumber(),
          diagnostic.getMessage(null).replaceAll("\\s+", " "));
    }
  }

  List<String> messages() {
    return List.copyOf(messages);
  }
}
