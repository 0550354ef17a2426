package org.orthomorph.proofs;

import de.uka.ilkd.key.control.KeYEnvironment;
import de.uka.ilkd.key.java.abstraction.KeYJavaType;
import de.uka.ilkd.key.logic.op.IProgramMethod;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.init.ProofInputException;
import de.uka.ilkd.key.proof.io.ProblemLoaderException;
import de.uka.ilkd.key.settings.PathConfig;
import de.uka.ilkd.key.speclang.Contract;
import de.uka.ilkd.key.util.KeYTypeUtil;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder of Java sources, loaded into KeY in place with the settings and stubs of specs/. */
final class KeyProject {
  static final Path KERNEL = Path.of("src/main/java/org/orthomorph/internal/kernel");
  static final Path WORK = Path.of("target/proofs").toAbsolutePath();

  private static final Path SETTINGS = Path.of("specs/settings.key");
  private static final Path STUBS = Path.of("specs/stubs");
  private static final String KEY_LIBRARY = "de/uka/ilkd/key/java/JavaRedux";

  static {
    // The settings in a user's home folder must neither sway a proof nor be overwritten.
    System.setProperty(PathConfig.DISREGARD_SETTINGS_PROPERTY, "true");
    PathConfig.setKeyConfigDir(WORK.resolve("key").toString());
  }

  private final KeYEnvironment<?> environment;

  KeyProject(Path sources) throws IOException, ProblemLoaderException {
    Path folder = Files.createTempDirectory(Files.createDirectories(WORK), "project");
    Path library = folder.resolve("library");
    try (FileSystem jar = FileSystems.newFileSystem(keyJar())) {
      copyTree(jar.getPath(KEY_LIBRARY), library);
    }
    copyTree(STUBS, library);
    Path project = folder.resolve("project.key");
    Files.writeString(
        project,
        "\\bootclasspath \"%s\";\n\\javaSource \"%s\";\n%s\n\\chooseContract\n"
            .formatted(library, sources.toAbsolutePath(), Files.readString(SETTINGS)));
    environment = KeYEnvironment.load(project.toFile());
  }

  /** Returns the contracts of the sources, stubs aside, under names such as Turns.turn. */
  SortedMap<String, List<Contract>> contracts() {
    SortedMap<String, List<Contract>> byMethod = new TreeMap<>();
    for (Contract contract : environment.getSpecificationRepository().getAllContracts()) {
      if (!KeYTypeUtil.isLibraryClass(contract.getKJT()) && !isDefinition(contract)) {
        byMethod.computeIfAbsent(methodOf(contract), name -> new ArrayList<>()).add(contract);
      }
    }
    byMethod.values().forEach(list -> list.sort(Comparator.comparing(Contract::getName)));
    return byMethod;
  }

  /** KeY gives each model method an empty contract. */
  private static boolean isDefinition(Contract contract) {
    return contract.getTarget() instanceof IProgramMethod method && method.isModel();
  }

  Proof startProof(Contract contract) throws ProofInputException {
    return environment.createProof(contract.createProofObl(environment.getInitConfig(), contract));
  }

  static String methodOf(Contract contract) {
    KeYJavaType type = contract.getKJT();
    String target = contract.getTarget().name().toString();
    return type.getName() + "." + target.substring(target.lastIndexOf(':') + 1);
  }

  private static Path keyJar() throws IOException {
    try {
      return Path.of(Proof.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  static void copyTree(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }
}
