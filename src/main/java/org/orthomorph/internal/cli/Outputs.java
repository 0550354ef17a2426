package org.orthomorph.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.orthomorph.internal.io.AtomicFile;
import org.orthomorph.internal.io.FileErrors;
import org.orthomorph.model.InputException;

/** All the files that one command writes. They appear together, or not at all. */
final class Outputs implements AutoCloseable {
  private final List<AtomicFile> started = new ArrayList<>();

  /** Refuses, before any work is done, files that could not or should not be written. */
  Outputs(List<Path> files, List<Path> inputs) {
    List<Path> earlier = new ArrayList<>();
    for (Path file : files) {
      if (inputs.stream().anyMatch(input -> same(file, input))) {
        throw new InputException(file + ": cannot write: it is also an input");
      }
      AtomicFile.requireWritable(file);
      Path place = AtomicFile.place(file);
      if (earlier.contains(place)) {
        throw new InputException(file + ": cannot write: it is named as an output twice");
      }
      earlier.add(place);
    }
  }

  private static boolean same(Path file, Path input) {
    try {
      return Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input);
    } catch (IOException e) {
      throw FileErrors.writing(file, e);
    }
  }

  AtomicFile start(Path file) {
    AtomicFile output = AtomicFile.create(file);
    started.add(output);
    return output;
  }

  void write(Path file, AtomicFile.Content<OutputStream> content) {
    start(file).append(content);
  }

  void commit() {
    AtomicFile.commit(started);
  }

  @Override
  public void close() {
    started.forEach(AtomicFile::close);
  }
}
