package org.orthomorph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Floating point stays in the pictures. */
class ExactnessTest {
  /** The pictures, how a diagram looks, and the classes that read or write that look. */
  private static final Pattern PICTURES =
      Pattern.compile(
          ".*\\.internal\\.(render\\..*|diagram\\.(look\\..*|\\w+\\.(\\w*Look\\w*|DrawOperations)\\b.*))");

  private static final String DOUBLE_VALUE = "org.orthomorph.model.Rational.doubleValue()";
  private static final Set<String> FLOATING =
      Set.of("float", "double", "java.lang.Float", "java.lang.Double");

  private static final Pattern NOT_CODE =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'\\\\?.'|//[^\n]*|/\\*.*?\\*/");
  private static final Pattern FLOATING_CODE =
      Pattern.compile(
          "\\b(float\\b|double\\b|\\d[\\d_]*(\\.\\d*|[eE][+-]?\\d+|[fFdD]\\b))|\\W\\.\\d");

  @Test
  void noCallTakesOrReturnsFloatingPoint() {
    Set<String> users = new TreeSet<>();
    for (JavaClass type : Product.CLASSES) {
      for (JavaCodeUnit code : type.getCodeUnits()) {
        boolean floating =
            code.getCallsFromSelf().stream()
                .map(call -> call.getTarget())
                .anyMatch(
                    callee ->
                        isFloating(callee.getRawReturnType())
                            || callee.getRawParameterTypes().stream()
                                .anyMatch(ExactnessTest::isFloating));
        if (floating && !PICTURES.matcher(type.getName()).matches()) {
          users.add(code.getFullName());
        }
      }
    }
    assertEquals(Set.of(DOUBLE_VALUE), users);
  }

  private static boolean isFloating(JavaClass type) {
    return FLOATING.contains(type.getBaseComponentType().getName());
  }

  /** ArchUnit sees neither local variables, casts nor literals. */
  @Test
  void noSourceNamesFloatingPoint() throws IOException {
    Set<String> users = new TreeSet<>();
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Product.SOURCE)) {
      sources = files.filter(file -> file.toString().endsWith(".java")).toList();
    }
    for (Path file : sources) {
      String code = Files.readString(file).replace("public double doubleValue()", "");
      String name = file.toString().replace(File.separatorChar, '.');
      if (!PICTURES.matcher(name).matches() && namesFloatingPoint(code)) {
        users.add(file.toString());
      }
    }
    assertEquals(Set.of(), users);
  }

  @Test
  void theScanTellsCodeFromText() {
    for (String code : List.of("a = (float) b;", "a = b * 0.5;", "a = 1e-9;", "a = 2d;", "f(.5)")) {
      assertTrue(namesFloatingPoint(code), code);
    }
    assertFalse(namesFloatingPoint("a1.b('\"', \"0.5\", 0x1f); // double\n /* float */"));
  }

  private static boolean namesFloatingPoint(String source) {
    return FLOATING_CODE.matcher(NOT_CODE.matcher(source).replaceAll(" ")).find();
  }
}
