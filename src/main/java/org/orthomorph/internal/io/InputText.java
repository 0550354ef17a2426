package org.orthomorph.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthomorph.model.InputException;

/**
 * The one place where bytes become text. The encoding is what a byte-order mark, the zero bytes of
 * UTF-16 and UTF-32, or an XML declaration say, and UTF-8 otherwise. The mark is dropped, line ends
 * stay as they are, and every failure is an {@link InputException}.
 */
public final class InputText {
  private static final int HEAD = 256;
  private static final int BLOCK = 1 << 16;
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*?\\sencoding\\s*=\\s*[\"']([^\"']*)[\"']");

  private InputText() {}

  /** Returns the text of a drawing's file. */
  public static String read(Path file) {
    return decode(file.toString(), bytes(file));
  }

  /** Returns the bytes of a drawing's file. It is opened once, so it may be a pipe. */
  public static byte[] bytes(Path file) {
    InputLimits limits = InputLimits.DRAWING;
    try (InputStream in = open(file, limits)) {
      // The blocks are joined last, so that a pipe past the limit never needs twice the limit.
      List<byte[]> blocks = new ArrayList<>();
      int size = 0;
      for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
        size = Math.addExact(size, block.length);
        if (size > limits.bytes()) {
          throw new InputException(file + ": " + limits.tooLarge());
        }
        blocks.add(block);
      }
      ByteBuffer whole = ByteBuffer.allocate(size);
      blocks.forEach(whole::put);
      return whole.array();
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  /** Decodes a whole file; the name is for messages. */
  public static String decode(String name, byte[] bytes) {
    return decode(name, bytes, UTF_8);
  }

  /** Decodes a whole file, in the given encoding unless the file itself says otherwise. */
  public static String decode(String name, byte[] bytes, Charset unmarked) {
    Charset charset =
        marked(name, Arrays.copyOf(bytes, Math.min(HEAD, bytes.length))).orElse(unmarked);
    StringWriter text = new StringWriter(bytes.length);
    try (Reader reader =
        new StrictReader(name, new ByteArrayInputStream(bytes), charset, InputLimits.DRAWING)) {
      reader.transferTo(text);
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
    return text.toString();
  }

  /** Opens a file, but refuses a folder or a file that is known to be too large. */
  public static InputStream open(Path file, InputLimits limits) {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException(file + ": cannot read: it is a folder");
      }
      if (Files.isRegularFile(file) && Files.size(file) > limits.bytes()) {
        throw new InputException(file + ": " + limits.tooLarge());
      }
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  /** Decodes a stream piece by piece. Closing the reader closes the stream. */
  public static Reader reader(String name, InputStream in, InputLimits limits) {
    try {
      PushbackInputStream whole = new PushbackInputStream(in, HEAD);
      byte[] head = whole.readNBytes(HEAD);
      whole.unread(head);
      return new StrictReader(name, whole, marked(name, head).orElse(UTF_8), limits);
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  private static Optional<Charset> marked(String name, byte[] bytes) {
    String head = new String(bytes, ISO_8859_1);
    if (head.startsWith("\u00ef\u00bb\u00bf")) {
      return Optional.of(UTF_8);
    }
    if (head.startsWith("\u001f\u008b") || head.startsWith("PK\u0003\u0004")) {
      throw new InputException(name + ": the file is compressed; unpack it first");
    }
    // Every format that we read starts with an ASCII character, so zero bytes give the width.
    if (head.startsWith("\0\0")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (head.startsWith("\0\0", 2)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (head.startsWith("\u00fe\u00ff") || head.startsWith("\0")) {
      return Optional.of(UTF_16BE);
    }
    if (head.startsWith("\u00ff\u00fe") || head.startsWith("\0", 1)) {
      return Optional.of(UTF_16LE);
    }
    Matcher declaration = DECLARATION.matcher(head);
    return declaration.lookingAt()
        ? declared(name, String.valueOf(declaration.group(1)))
        : Optional.empty();
  }

  private static Optional<Charset> declared(String name, String encoding) {
    Charset charset;
    try {
      charset = Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new InputException(name + ": line 1: unknown encoding " + Numbers.quote(encoding), e);
    }
    // A declaration that was legible as ASCII cannot be right in claiming UTF-16.
    boolean legible = new String("<?xml".getBytes(ISO_8859_1), charset).equals("<?xml");
    return legible ? Optional.of(charset) : Optional.empty();
  }
}
