package org.orthomorph.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import org.orthomorph.model.InputException;

/**
 * A decoder that names the line of a bad byte, which the JDK's readers cannot. It also drops a
 * byte-order mark and stops at the limit on size.
 */
final class StrictReader extends Reader {
  private static final int BUFFER = 1 << 14;

  private final String name;
  private final InputStream in;
  private final CharsetDecoder decoder;
  private final InputLimits limits;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(2 * BUFFER).flip();
  private long size;
  private long line = 1;
  private boolean started;
  private boolean ended;

  StrictReader(String name, InputStream in, Charset charset, InputLimits limits) {
    this.name = name;
    this.in = in;
    this.decoder = charset.newDecoder();
    this.limits = limits;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      readBytes();
      decodeBytes();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void readBytes() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    if (!ended) {
      bytes.position(bytes.position() + count);
      size += count;
    }
    bytes.flip();
    if (size > limits.bytes()) {
      throw new InputException(name + ": " + limits.tooLarge());
    }
  }

  private void decodeBytes() {
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    chars.flip();
    for (int i = 0; i < chars.limit(); i++) {
      if (chars.get(i) == '\n') {
        line++;
      }
    }
    if (result.isError()) {
      throw new InputException(
          "%s: line %s: the byte 0x%s is not valid %s; save the file as UTF-8"
              .formatted(name, line, HexFormat.of().toHexDigits(bytes.get()), decoder.charset()));
    }
    if (!started && chars.hasRemaining()) {
      started = true;
      chars.position(chars.get(0) == '\ufeff' ? 1 : 0);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
