package org.orthomorph.contracts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Copies a source tree with its JML turned into Java checks, and compiles the copy. So javac checks
 * the clauses' names and types. The kernel is copied as it is, since its JML is proved.
 */
public final class Weaver {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  private final Path output;
  private final String classPath;
  private final Problems problems = new Problems();
  private final List<String> clauses = new ArrayList<>();

  private Weaver(Path output, String classPath) {
    this.output = output;
    this.classPath = classPath;
  }

  /** Takes a source tree and an output folder, and exits with 1 if a clause is refused. */
  public static void main(String[] arguments) throws IOException {
    List<String> problems =
        weave(Path.of(arguments[0]), Path.of(arguments[1]), System.getProperty("java.class.path"));
    problems.forEach(System.err::println);
    System.exit(problems.isEmpty() ? 0 : 1);
  }

  /**
   * Writes {@code sources}, {@code classes} and a fresh {@link ClauseLog} into the output folder.
   *
   * @return what is wrong with the clauses
   */
  public static List<String> weave(Path sources, Path output, String classPath) throws IOException {
    Weaver weaver = new Weaver(output, classPath);
    makeEmpty(output.resolve("sources"));
    makeEmpty(output.resolve("classes"));
    try (StandardJavaFileManager files = JAVAC.getStandardFileManager(null, null, UTF_8)) {
      weaver.copy(sources.toAbsolutePath().normalize(), files);
      weaver.compile(files);
    }
    new ClauseLog(output).begin(weaver.clauses);
    return weaver.problems.messages();
  }

  static boolean isKernel(String packageName) {
    return packageName.endsWith(".kernel");
  }

  private void copy(Path sources, StandardJavaFileManager files) throws IOException {
    JavacTask task = task(sources, files);
    for (CompilationUnitTree unit : task.parse()) {
      Path original = Path.of(unit.getSourceFile().getName());
      String text = Files.readString(original);
      try {
        if (!isKernel(String.valueOf(unit.getPackageName()))) {
          text = woven(new SourceFile(text, unit, Trees.instance(task).getSourcePositions()), unit);
        }
      } catch (JmlException e) {
        problems.add(Problems.place(unit, e.offset()), e.getMessage());
      }
      Path copy = output.resolve("sources").resolve(sources.relativize(original));
      Files.createDirectories(copy.getParent());
      Files.writeString(copy, text);
    }
  }

  private String woven(SourceFile file, CompilationUnitTree unit) {
    for (Clause model : file.claim(clause -> clause.is("import"))) {
      file.insert(model.offset(), model.text() + ";");
    }
    ClauseMethods methods = new ClauseMethods(file, clauses);
    new TreeScanner<Void, Void>() {
      @Override
      public Void visitClass(ClassTree type, Void unused) {
        new TypeWeaver(file, methods, type).weave();
        return super.visitClass(type, unused);
      }
    }.scan(unit, null);
    return file.edited();
  }

  private void compile(StandardJavaFileManager files) throws IOException {
    JavacTask task = task(output.resolve("sources"), files);
    Iterable<? extends CompilationUnitTree> units = task.parse();
    task.analyze();
    if (problems.messages().isEmpty()) {
      new ClauseRules(new Program(task, units), problems).check();
    }
    if (problems.messages().isEmpty()) {
      task.generate();
    }
  }

  private JavacTask task(Path root, StandardJavaFileManager files) throws IOException {
    String classes = output.resolve("classes").toString();
    List<String> options = List.of("-g", "-proc:none", "-cp", classPath, "-d", classes);
    try (Stream<Path> tree = Files.walk(root)) {
      List<Path> sources =
          tree.filter(file -> file.toString().endsWith(".java"))
              .filter(file -> !file.endsWith("module-info.java"))
              .sorted()
              .toList();
      return (JavacTask)
          JAVAC.getTask(
              null, files, problems, options, null, files.getJavaFileObjectsFromPaths(sources));
    }
  }

  private static void makeEmpty(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(Files.createDirectories(folder))) {
      for (Path file : tree.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
