package org.orthomorph.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.orthomorph.model.InputException;

/**
 * An output file that appears whole or not at all. The bytes go to a hidden file beside it, which
 * {@link #commit} renames and {@link #close} or the end of the process removes. A device or a pipe
 * cannot be replaced, so it is written directly. Every failure is an {@link InputException}.
 */
public final class AtomicFile implements AutoCloseable {
  /** Writes a file's content. */
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  private static final int MOST_LINKS = 40;

  /** The hidden files, each with the shutdown hook that removes it. */
  private static final Map<Path, Thread> DRAFTS = new ConcurrentHashMap<>();

  private final Path name;
  private final Path target;
  private final Path draft;
  private final OutputStream stream;

  private AtomicFile(Path name, Path target, Path draft, OutputStream stream) {
    this.name = name;
    this.target = target;
    this.draft = draft;
    this.stream = new BufferedOutputStream(stream, 1 << 16);
  }

  /** Writes one file. */
  public static void write(Path file, Content<OutputStream> content) {
    try (AtomicFile output = create(file)) {
      output.append(content);
      output.commit();
    }
  }

  /** Writes one file of UTF-8 text. */
  public static void writeText(Path file, Content<Writer> content) {
    write(file, asBytes(content));
  }

  /** Returns the same content, encoded as UTF-8. */
  public static Content<OutputStream> asBytes(Content<Writer> content) {
    return out -> {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      content.writeTo(writer);
      writer.flush();
    };
  }

  /** Fails now if the file could not be written later. A pipe is not opened for this. */
  public static void requireWritable(Path file) {
    if (!isDevice(file)) {
      create(file).close();
    }
  }

  /** Returns the one true name of a file in an existing folder. The file need not exist. */
  public static Path place(Path file) {
    try {
      Path target = (isDevice(file) ? file : followLinks(file)).toAbsolutePath();
      Path folder = target.getParent();
      return folder == null ? target : folder.toRealPath().resolve(folder.relativize(target));
    } catch (IOException e) {
      throw FileErrors.writing(file, e);
    }
  }

  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  /** Starts a file. */
  public static AtomicFile create(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (Files.exists(file) && !Files.isWritable(file)) {
        throw new IOException("it is read-only");
      }
      if (isDevice(file)) {
        return new AtomicFile(file, file, file, Files.newOutputStream(file, APPEND));
      }
      Path target = followLinks(file);
      Path folder = target.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        throw new IOException("there is no folder " + folder);
      }
      requireLegalName(target);
      Path draft = hiddenSibling(target);
      try {
        OutputStream stream = Files.newOutputStream(draft, CREATE_NEW);
        keepPermissions(target, draft);
        return new AtomicFile(file, target, draft, stream);
      } catch (IOException e) {
        remove(draft);
        throw e;
      }
    } catch (IOException e) {
      throw FileErrors.writing(file, e);
    }
  }

  /** Returns the file that a write to this path would change, whether or not it exists yet. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** A name that is too long, say, would otherwise show only at the final rename. */
  private static void requireLegalName(Path target) throws IOException {
    try {
      Files.size(target);
    } catch (NoSuchFileException e) {
      // A new file.
    }
  }

  static String hiddenName() {
    return ".orthomorph-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
  }

  private static Path hiddenSibling(Path target) {
    Path sibling = target.resolveSibling(hiddenName());
    Thread hook = new Thread(() -> remove(sibling));
    try {
      Runtime.getRuntime().addShutdownHook(hook);
      DRAFTS.put(sibling, hook);
    } catch (IllegalStateException e) {
      // The process is ending, and this is a program that saves on exit. Its file must survive.
    }
    return sibling;
  }

  private static void keepPermissions(Path target, Path draft) {
    try {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    } catch (IOException | UnsupportedOperationException e) {
      // The file is new, or its file system has no such permissions.
    }
  }

  /** Returns the stream, for content that arrives over time. */
  public OutputStream stream() {
    return stream;
  }

  /** Adds content. */
  public void append(Content<OutputStream> content) {
    try {
      content.writeTo(stream);
    } catch (IOException e) {
      throw FileErrors.writing(name, e);
    } catch (UncheckedIOException e) {
      throw failure(e);
    }
  }

  /** Returns the error for a failed write to {@link #stream()}. */
  public InputException failure(UncheckedIOException cause) {
    return FileErrors.writing(name, FileErrors.unwrap(cause));
  }

  /** Returns where the content so far can be read back, unless it went to a device. */
  public Optional<Path> draft() {
    append(OutputStream::flush);
    return isDirect() ? Optional.empty() : Optional.of(draft);
  }

  /** Puts the file in its place. */
  public void commit() {
    commit(List.of(this));
  }

  /** Puts all the files in their places or, if one fails, leaves all the places as they were. */
  public static void commit(List<AtomicFile> files) {
    files.forEach(file -> file.append(OutputStream::close));
    List<Runnable> undo = new ArrayList<>();
    List<Path> backups = new ArrayList<>();
    try {
      for (int i = 0; i < files.size(); i++) {
        AtomicFile file = files.get(i);
        if (!file.isDirect()) {
          // Nothing can fail after the last rename, so it needs no way back.
          Runnable wayBack = i + 1 < files.size() ? file.wayBack(backups) : () -> {};
          file.append(unused -> Files.move(file.draft, file.target, ATOMIC_MOVE));
          undo.add(wayBack);
        }
      }
    } catch (InputException e) {
      undo.forEach(Runnable::run);
      throw e;
    } finally {
      backups.forEach(AtomicFile::remove);
    }
  }

  private Runnable wayBack(List<Path> backups) {
    if (!Files.exists(target)) {
      return () -> remove(target);
    }
    Path backup = hiddenSibling(target);
    backups.add(backup);
    try {
      Files.createLink(backup, target);
    } catch (IOException | UnsupportedOperationException e) {
      append(unused -> Files.copy(target, backup));
    }
    return () -> append(unused -> Files.move(backup, target, ATOMIC_MOVE));
  }

  private boolean isDirect() {
    return draft.equals(target);
  }

  /** Discards the file unless it was committed. */
  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException e) {
      // The content is being thrown away, or commit has reported this.
    }
    if (!isDirect()) {
      remove(draft);
    }
  }

  private static void remove(Path file) {
    try {
      Files.deleteIfExists(file);
      Optional.ofNullable(DRAFTS.remove(file)).ifPresent(Runtime.getRuntime()::removeShutdownHook);
    } catch (IOException | IllegalStateException e) {
      // The failure that led here is the one to report, or the process is ending.
    }
  }
}
