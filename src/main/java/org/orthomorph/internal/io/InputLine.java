package org.orthomorph.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * One line of a buffered stream, as a stream that ends before the line break. It never reads past
 * the break, so it does not wait for a line that the other side has yet to write.
 */
public final class InputLine extends InputStream {
  private final InputStream lines;
  private boolean ended;
  private boolean broken;

  /** Starts where the stream is. Closing this leaves the stream open. */
  public InputLine(InputStream lines) {
    this.lines = lines;
  }

  /** Tells whether another line starts here, and waits until that is known. */
  public static boolean startsIn(InputStream lines) throws IOException {
    lines.mark(1);
    boolean more = lines.read() >= 0;
    lines.reset();
    return more;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (ended || length == 0) {
      return ended ? -1 : 0;
    }
    lines.mark(length);
    int count = lines.read(into, offset, length);
    ended = count < 0;
    for (int i = 0; i < count; i++) {
      if (into[offset + i] == '\n') {
        lines.reset();
        lines.skipNBytes(i + 1);
        ended = true;
        broken = true;
        return i == 0 ? -1 : i;
      }
    }
    return count;
  }

  /** Passes over the rest of the line, and tells whether a line break ended it. */
  public boolean finish() throws IOException {
    transferTo(OutputStream.nullOutputStream());
    return broken;
  }
}
