package org.orthomorph.internal.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Fails rather than write a file that our readers would refuse for its size. */
final class LimitedOutput extends FilterOutputStream {
  private final InputLimits limits;
  private long size;

  LimitedOutput(OutputStream out, InputLimits limits) {
    super(out);
    this.limits = limits;
  }

  @Override
  public void write(int oneByte) throws IOException {
    count(1);
    out.write(oneByte);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    count(length);
    out.write(bytes, offset, length);
  }

  private void count(int length) throws IOException {
    size += length;
    if (size > limits.bytes()) {
      throw new IOException(limits.tooLarge());
    }
  }
}
