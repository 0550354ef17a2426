package org.orthomorph.contracts;

import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The lists, in the weaver's folder, of the clauses that were woven, that ran and that failed. */
public record ClauseLog(Path folder) {
  /** The system property that names the folder to a test run. */
  static final String PROPERTY = "contracts.log";

  private static final String WOVEN = "woven.txt";
  private static final String RAN = "ran.txt";
  private static final String VIOLATED = "violated.txt";

  /**
   * Judges the test run that was logged in the given folder, and exits with 1 if it falls short.
   */
  public static void main(String[] arguments) throws IOException {
    ClauseLog log = new ClauseLog(Path.of(arguments[0]));
    List<String> problems = log.problems();
    problems.forEach(System.err::println);
    if (!problems.isEmpty()) {
      System.exit(1);
    }
    System.out.println("All " + log.read(WOVEN).size() + " clauses ran and held.");
  }

  static Optional<ClauseLog> ofThisRun() {
    return Optional.ofNullable(System.getProperty(PROPERTY)).map(Path::of).map(ClauseLog::new);
  }

  /** Forgets any earlier run. */
  void begin(List<String> woven) throws IOException {
    Files.write(folder.resolve(WOVEN), woven);
    Files.write(folder.resolve(RAN), List.of());
    Files.write(folder.resolve(VIOLATED), List.of());
  }

  void ran(String clause) {
    append(RAN, clause);
  }

  void violated(String clause) {
    append(VIOLATED, clause);
  }

  List<String> problems() throws IOException {
    List<String> problems = new ArrayList<>();
    read(VIOLATED).stream().distinct().forEach(clause -> problems.add("violated: " + clause));
    List<String> idle = new ArrayList<>(read(WOVEN));
    idle.removeAll(read(RAN));
    idle.forEach(clause -> problems.add("never ran: " + clause));
    return problems;
  }

  private List<String> read(String list) throws IOException {
    return Files.readAllLines(folder.resolve(list));
  }

  private void append(String list, String clause) {
    try {
      Files.write(folder.resolve(list), List.of(clause), APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
