package org.orthomorph.internal.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;
import static java.nio.file.attribute.PosixFilePermissions.asFileAttribute;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Step;
import org.orthomorph.model.Summary;

/**
 * Keeps steps in a temporary file. Nothing may be written before the whole morph is verified, and
 * the summary, which comes first, is known last; yet the steps need not fit in memory.
 */
public final class StepSpool implements Consumer<Step>, AutoCloseable {
  private static final String FOLDER = System.getProperty("java.io.tmpdir", ".");

  private final SeekableByteChannel file;
  private final MorphWriter writer;
  private final long firstStep;

  /** Opens an empty spool in the system's temporary folder. */
  public StepSpool() {
    try {
      file = open();
      writer = new MorphWriter(Channels.newOutputStream(file), Optional.empty());
      firstStep = file.position();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** {@code Files.createTempFile} would do, but its secure random names slow every start. */
  private static SeekableByteChannel open() throws IOException {
    Path path = Path.of(FOLDER, AtomicFile.hiddenName());
    Set<OpenOption> options = Set.of(CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    return path.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? Files.newByteChannel(path, options, asFileAttribute(Set.of(OWNER_READ, OWNER_WRITE)))
        : Files.newByteChannel(path, options);
  }

  @Override
  public void accept(Step step) {
    try {
      writer.write(step);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Ends the morph. Only now may it be copied or loaded. */
  public void finish() {
    try {
      writer.finish();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes the morph's JSON under the given summary. */
  public void copy(Summary summary, OutputStream out) throws IOException {
    OutputStream limited = new LimitedOutput(out, InputLimits.MORPH);
    // A new writer has written just what comes before the first step.
    new MorphWriter(limited, Optional.of(summary));
    Channels.newInputStream(file.position(firstStep)).transferTo(limited);
  }

  /** Reads the steps back into memory. */
  public Morph load(Summary summary) throws IOException {
    Morph morph = MorphJson.read("the spooled morph", Channels.newInputStream(file.position(0)));
    return new Morph(morph.steps(), Optional.of(summary));
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      // Nothing that is still needed is in the file.
    }
  }

  private static InputException failure(IOException cause) {
    return FileErrors.writing("the temporary folder " + FOLDER, cause);
  }
}
