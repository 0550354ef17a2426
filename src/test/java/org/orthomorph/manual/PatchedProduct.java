package org.orthomorph.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.orthomorph.Orthomorph;

/** Loads the project's classes anew, with a diff applied to one source file. */
public final class PatchedProduct extends ClassLoader {
  private final Path folder;

  /** Takes the lines of a diff with one hunk, and a folder to compile in. */
  public PatchedProduct(List<String> diff, Path folder) throws IOException, URISyntaxException {
    super(PatchedProduct.class.getClassLoader());
    this.folder = folder;
    Path original = Path.of(diff.get(0).substring("--- ".length()));
    List<String> hunk = diff.subList(1, diff.size());
    String source = Files.readString(original);
    assertTrue(source.contains(without("+", hunk)), "the diff no longer fits " + original);
    Path patched = folder.resolve(original.getFileName());
    Files.writeString(patched, source.replace(without("+", hunk), without("-", hunk)));
    Path product =
        Path.of(Orthomorph.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String[] arguments = {
      "-proc:none",
      "-nowarn",
      "-encoding",
      "UTF-8",
      "-cp",
      product.toString(),
      "-d",
      folder.toString(),
      patched.toString()
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
  }

  private static String without(String sign, List<String> hunk) {
    return hunk.stream()
        .filter(line -> !line.startsWith(sign))
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("org.orthomorph.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> known = findLoadedClass(name);
    if (known != null) {
      return known;
    }
    String file = name.replace('.', '/') + ".class";
    Path patched = folder.resolve(file);
    try (InputStream in =
        Files.exists(patched) ? Files.newInputStream(patched) : getResourceAsStream(file)) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
