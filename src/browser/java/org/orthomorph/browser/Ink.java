package org.orthomorph.browser;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.IntPredicate;
import javax.imageio.ImageIO;

/** What is drawn on a canvas. */
record Ink(int width, int height, int[] pixels) {
  static Ink of(Browser browser, String canvas) {
    String address =
        (String) browser.run("return arguments[0].toDataURL()", browser.element(canvas));
    byte[] png = Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1));
    try {
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
      int width = image.getWidth();
      int height = image.getHeight();
      return new Ink(width, height, image.getRGB(0, 0, width, height, null, 0, width));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the box round all that is drawn. */
  Rectangle bounds() {
    return bounds(pixel -> pixel >>> 24 > 0);
  }

  /** Returns the box round all that has this colour. It is empty if nothing has. */
  Rectangle bounds(int rgb) {
    return bounds(pixel -> pixel == (0xff000000 | rgb));
  }

  private Rectangle bounds(IntPredicate counts) {
    Rectangle box = new Rectangle(0, 0, -1, -1);
    for (int i = 0; i < pixels.length; i++) {
      if (counts.test(pixels[i])) {
        box.add(i % width, i / width);
      }
    }
    return box;
  }

  /** Tells whether the drawing is whole, and spans at least this share of the width or height. */
  boolean fills(double share) {
    Rectangle box = bounds();
    return new Rectangle(1, 1, width - 3, height - 3).contains(box)
        && (box.width >= share * width || box.height >= share * height);
  }

  boolean sameAs(Ink other) {
    return Arrays.equals(pixels, other.pixels);
  }
}
