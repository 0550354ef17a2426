package org.orthomorph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.orthomorph.testing.Promise;

/** What a program compiled against one release may rely on in every later one. */
class PublicApiTest {
  @Test
  void theApiIsAsPromised() throws IOException {
    Promise.assertKept(
        "java-api.txt",
        signatures().stream()
            .map(line -> line.replaceAll("\\b(public |java\\.(lang|util)\\.(?=[A-Z]))", ""))
            .map(line -> line.replace("org.orthomorph.", ""))
            .toList());
  }

  @Test
  void noSignatureExposesAnInternalOrForeignType() {
    assertEquals(
        List.of(),
        signatures().stream()
            .filter(line -> line.matches(".*(\\.internal\\.|com\\.fasterxml|picocli).*"))
            .toList());
  }

  @Test
  void theModuleExportsJustThePackagesThatAreNotInternal() throws IOException {
    Set<String> packages = new TreeSet<>();
    publicTypes().forEach(type -> packages.add(type.getPackageName()));
    List<String> exported =
        Files.readAllLines(Product.SOURCE.resolve("module-info.java")).stream()
            .filter(line -> line.startsWith("  exports "))
            .map(line -> line.replaceAll("  exports |;", ""))
            .toList();
    assertEquals(List.copyOf(packages), exported);
  }

  private static List<Class<?>> publicTypes() {
    List<Class<?>> types = new ArrayList<>();
    for (JavaClass type : Product.CLASSES) {
      if (!type.getPackageName().contains(".internal") && visible(type.reflect().getModifiers())) {
        types.add(type.reflect());
      }
    }
    return types;
  }

  private static SortedSet<String> signatures() {
    SortedSet<String> lines = new TreeSet<>();
    for (Class<?> type : publicTypes()) {
      String prefix = type.getName() + ": ";
      lines.add(prefix + "(" + header(type) + ")");
      for (Field field : type.getDeclaredFields()) {
        if (visible(field.getModifiers())) {
          lines.add(prefix + field.toGenericString().replace(type.getName() + ".", ""));
        }
      }
      List<Executable> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
      members.addAll(List.of(type.getDeclaredMethods()));
      for (Executable member : members) {
        if (visible(member.getModifiers()) && !member.isSynthetic() && !isObjects(member)) {
          lines.add(prefix + member.toGenericString().replace(type.getName() + ".", ""));
        }
      }
    }
    return lines;
  }

  private static String header(Class<?> type) {
    StringBuilder header = new StringBuilder(type.isInterface() ? "interface" : "extends ");
    if (!type.isInterface()) {
      header.append(type.getGenericSuperclass().getTypeName());
    }
    for (Type face : type.getGenericInterfaces()) {
      header.append(", ").append(face.getTypeName());
    }
    return header.toString();
  }

  private static boolean isObjects(Executable member) {
    return Set.of("equals", "hashCode", "toString").contains(member.getName());
  }

  private static boolean visible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
