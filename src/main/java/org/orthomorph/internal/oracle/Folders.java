package org.orthomorph.internal.oracle;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.orthomorph.internal.io.FileErrors;
import org.orthomorph.model.InputException;

/** Output folders, with failures that name the folder and the cause. */
public final class Folders {
  private Folders() {}

  /** Makes the folder and its parents, unless they exist. */
  public static void create(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (FileAlreadyExistsException e) {
      throw new InputException(folder + ": cannot write: " + e.getFile() + " is not a folder", e);
    } catch (IOException e) {
      throw FileErrors.writing(folder, e);
    }
  }

  /** Refuses a folder that could not be made or filled later, without making it now. */
  public static void requireWritable(Path folder) {
    for (Path at = folder.toAbsolutePath(); at != null; at = at.getParent()) {
      if (Files.exists(at)) {
        if (!Files.isDirectory(at) || !Files.isWritable(at)) {
          throw new InputException(folder + ": cannot write: " + at + " is no writable folder");
        }
        return;
      }
    }
  }
}
