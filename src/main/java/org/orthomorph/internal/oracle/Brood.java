package org.orthomorph.internal.oracle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.orthomorph.model.InputException;

/**
 * A process and all that it starts. A process whose parent has ended is nobody's descendant, so
 * where Linux's {@code setsid} is installed the command gets a session of its own, by which such
 * orphans are found. Elsewhere they are known only if {@link #watch} saw them in time.
 */
final class Brood {
  private static final Path PROCESSES = Path.of("/proc");
  private static final Optional<Path> SETSID =
      Files.exists(PROCESSES.resolve("self/stat")) ? onPath("setsid") : Optional.empty();
  private static final int MOST_SWEEPS = 200;

  private final Process process;
  private final Set<ProcessHandle> seen = new LinkedHashSet<>();
  private boolean stopped;

  Brood(ProcessBuilder command) throws IOException {
    List<String> words = new ArrayList<>();
    SETSID.ifPresent(setsid -> words.addAll(List.of(setsid.toString(), "--")));
    words.addAll(command.command());
    process = command.command(words).start();
  }

  /**
   * Through setsid, a missing program would look like one that crashes on every case. Elsewhere, as
   * on Windows, the system finds the program by its own rules and reports a missing one.
   */
  static void requireRunnable(String program) {
    if (SETSID.isPresent()
        && (program.contains("/") ? executable("", program) : onPath(program)).isEmpty()) {
      throw new InputException(
          "cannot run \"%s\": no such executable file%s"
              .formatted(
                  program,
                  program.contains(" ") ? "; no shell is used, so give each word separately" : ""));
    }
  }

  private static Optional<Path> onPath(String program) {
    return find(program, System.getenv().getOrDefault("PATH", ""));
  }

  static Optional<Path> find(String program, String searchPath) {
    return Stream.of(searchPath.split(File.pathSeparator))
        .flatMap(folder -> executable(folder, program).stream())
        .findFirst();
  }

  private static Optional<Path> executable(String folder, String program) {
    try {
      return Optional.of(Path.of(folder, program))
          .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file));
    } catch (InvalidPathException notEncodable) {
      return Optional.empty();
    }
  }

  Process process() {
    return process;
  }

  /** Notes the descendants as they are now. */
  synchronized void watch() {
    if (process.isAlive()) {
      process.descendants().forEach(seen::add);
    }
  }

  /** Kills the process and its brood, again and again in case they fork meanwhile. */
  synchronized void stop() {
    if (stopped) {
      return;
    }
    stopped = true;
    watch();
    seen.add(process.toHandle());
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      if (SETSID.isPresent()) {
        seen.addAll(session());
      }
      seen.removeIf(member -> !member.isAlive() || isZombie(member));
      if (seen.isEmpty()) {
        return;
      }
      seen.forEach(ProcessHandle::destroyForcibly);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
    }
  }

  private List<ProcessHandle> session() {
    String[] names = PROCESSES.toFile().list();
    return Stream.of(names == null ? new String[0] : names)
        .filter(name -> name.chars().allMatch(Character::isDigit))
        .map(Long::parseLong)
        .filter(pid -> status(pid, 3).equals(Long.toString(process.pid())))
        .flatMap(pid -> ProcessHandle.of(pid).stream())
        .toList();
  }

  private static boolean isZombie(ProcessHandle member) {
    return status(member.pid(), 0).equals("Z");
  }

  /** Returns one of the fields after the name: the state, parent, group, session and so on. */
  private static String status(long pid, int field) {
    try {
      String line = Files.readString(PROCESSES.resolve(pid + "/stat"), ISO_8859_1);
      String[] fields = line.substring(line.lastIndexOf(')') + 1).trim().split(" ");
      return field < fields.length ? fields[field] : "";
    } catch (IOException goneOrNotLinux) {
      return "";
    }
  }
}
