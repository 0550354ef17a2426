package org.orthomorph.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthomorph.model.InputException;

class InputTextTest {
  /** Long enough that characters of several bytes straddle the buffers. */
  private static final String TEXT = "{\"é€\ud83d\ude00\": 1}\r\n".repeat(9000);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesUnicodeWithAndWithoutAMark(String encoding) {
    Charset charset = Charset.forName(encoding);
    assertEquals(TEXT, InputText.decode("f", TEXT.getBytes(charset)));
    assertEquals(TEXT, InputText.decode("f", ("\ufeff" + TEXT).getBytes(charset)));
  }

  @Test
  void followsAnXmlDeclaration() {
    String xml = "<?xml version='1.0' encoding='windows-1252'?><a>€</a>";
    assertEquals(xml, InputText.decode("f", xml.getBytes(Charset.forName("windows-1252"))));
    assertEquals(xml, InputText.decode("f", ("\ufeff" + xml).getBytes(UTF_8)));
    String wrong = "<?xml version=\"1.0\" encoding=\"UTF-16\"?><a>é</a>";
    assertEquals(wrong, InputText.decode("f", wrong.getBytes(UTF_8)));
    assertRefused(
        "f: line 1: unknown encoding \"runes\"",
        () -> InputText.decode("f", "<?xml version='1.0' encoding='runes'?>".getBytes(UTF_8)));
  }

  @Test
  void doesNotGuessALegacyEncoding() {
    byte[] latin = ("\n".repeat(40_000) + "café!").getBytes(ISO_8859_1);
    assertRefused(
        "f: line 40001: the byte 0xe9 is not valid UTF-8; save the file as UTF-8",
        () -> InputText.decode("f", latin));
    assertEquals("café!", InputText.decode("f", latin, ISO_8859_1).strip());
  }

  @Test
  void namesFilesThatCannotBeRead() {
    Path missing = folder.resolve("missing");
    assertRefused(missing + ": cannot read: no such file or folder", () -> InputText.read(missing));
    assertRefused(folder + ": cannot read: it is a folder", () -> InputText.read(folder));
    assertRefused(
        "f: the file is compressed; unpack it first",
        () -> InputText.decode("f", new byte[] {0x1f, (byte) 0x8b, 8, 0}));
  }

  @Test
  void refusesALargeFileUnread() throws IOException {
    Path sparse = folder.resolve("large.json");
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(InputLimits.DRAWING.bytes() + 1);
    }
    assertRefused(
        sparse + ": the file is larger than the limit of 256 MiB", () -> InputText.read(sparse));
  }

  @Test
  void stopsAStreamAtTheLimit() {
    Reader reader =
        InputText.reader(
            "pipe", new ByteArrayInputStream(TEXT.getBytes(UTF_8)), new InputLimits(1000, 10));
    assertRefused(
        "pipe: the file is larger than the limit of 1000 bytes",
        () -> reader.transferTo(Writer.nullWriter()));
  }

  private static void assertRefused(String message, Executable reading) {
    assertEquals(message, assertThrows(InputException.class, reading).getMessage());
  }
}
