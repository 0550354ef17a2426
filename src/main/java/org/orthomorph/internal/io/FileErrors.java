package org.orthomorph.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.orthomorph.model.InputException;

/** Turns the operating system's failures into messages that name the file and the cause. */
public final class FileErrors {
  private FileErrors() {}

  /** Returns the error for a file that could not be read. */
  public static InputException reading(Object file, IOException failure) {
    return new InputException(file + ": cannot read: " + cause(failure), failure);
  }

  /** Returns the error for a file that could not be written. */
  public static InputException writing(Object file, IOException failure) {
    return new InputException(file + ": cannot write: " + cause(failure), failure);
  }

  /** Returns the failure that a callback had to wrap. */
  public static IOException unwrap(UncheckedIOException wrapper) {
    IOException failure = wrapper.getCause();
    return failure == null ? new IOException(wrapper) : failure;
  }

  /** Returns the cause in words; the JDK gives only the path for the commonest ones. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.toString() : reason;
  }
}
