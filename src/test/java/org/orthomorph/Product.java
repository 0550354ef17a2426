package org.orthomorph;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;

/** The classes of the main source, for the tests that inspect them. */
final class Product {
  static final Path SOURCE = Path.of("src", "main", "java");

  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> hasMainSource(location.asURI().toString()))
          .importPackages("org.orthomorph");

  private Product() {}

  private static boolean hasMainSource(String classFile) {
    String name = classFile.substring(classFile.lastIndexOf("org/orthomorph/"));
    return Files.exists(SOURCE.resolve(name.replaceFirst("(\\$|%24|\\.class).*", ".java")));
  }
}
