package org.orthomorph.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A class {@code Sample} after weaving. Its given members start on line 2 of its file. */
record Woven(Path folder, List<String> problems) {
  static Woven of(Path folder, String members) throws IOException {
    Path sources = Files.createDirectories(folder.resolve("original"));
    Files.writeString(
        sources.resolve("Sample.java"),
        "import java.util.*; /*@ model import java.math.BigInteger; @*/ public class Sample {\n"
            + members
            + "\n}");
    String checks = Checks.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    return new Woven(folder, Weaver.weave(sources, folder, checks));
  }

  /** Calls {@code Sample.run(argument)}, and returns the message of the violation, if any. */
  Optional<String> run(int argument) throws IOException, ReflectiveOperationException {
    assertEquals(List.of(), problems);
    URL[] classes = {folder.resolve("classes").toUri().toURL()};
    String outerLog = System.setProperty(ClauseLog.PROPERTY, folder.toString());
    try (URLClassLoader loader = new URLClassLoader(classes, Checks.class.getClassLoader())) {
      loader.loadClass("Sample").getMethod("run", int.class).invoke(null, argument);
      return Optional.empty();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof AssertionError violation) {
        return Optional.of(violation.getMessage());
      }
      throw e;
    } finally {
      if (outerLog == null) {
        System.clearProperty(ClauseLog.PROPERTY);
      } else {
        System.setProperty(ClauseLog.PROPERTY, outerLog);
      }
    }
  }
}
