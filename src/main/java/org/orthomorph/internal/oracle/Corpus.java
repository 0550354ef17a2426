package org.orthomorph.internal.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.internal.generate.Dice;
import org.orthomorph.internal.generate.DrawingPair;
import org.orthomorph.internal.io.DrawingJson;
import org.orthomorph.internal.io.FileErrors;
import org.orthomorph.internal.io.InputLimits;
import org.orthomorph.internal.io.InputText;
import org.orthomorph.internal.io.JsonInput;
import org.orthomorph.internal.io.Numbers;
import org.orthomorph.model.InputException;
import org.orthomorph.model.Rational;

/** The places that cases come from. A case is read or made anew whenever it is asked for. */
public final class Corpus {
  private static final String RESOURCES = "/org/orthomorph/test-corpus/";
  private static final String MANIFEST = Manifest.FILE;
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

  /** The corpus's root, or nothing for the one in the jar. */
  private final Optional<Path> root;

  private Corpus(Optional<Path> root) {
    this.root = root;
  }

  /** Returns the pairs of the corpus that the jar carries. */
  public static List<Supplier<Case>> builtIn() {
    return new Corpus(Optional.empty()).listed();
  }

  /** Returns the pairs that a folder's manifest lists, or else those in it or in its folders. */
  public static List<Supplier<Case>> in(Path folder) {
    try {
      List<Supplier<Case>> cases = found(folder);
      // A bad file should show before the first run, not after an hour.
      cases.forEach(Supplier::get);
      return cases;
    } catch (InvalidPathException e) {
      throw new InputException(
          folder + ": cannot read: a name that is not ASCII needs a locale like C.UTF-8", e);
    }
  }

  private static List<Supplier<Case>> found(Path folder) {
    Corpus corpus = new Corpus(Optional.of(folder));
    if (Files.exists(folder.resolve(MANIFEST))) {
      return corpus.listed();
    }
    if (holdsPair(folder)) {
      Path name = folder.toAbsolutePath().normalize().getFileName();
      return List.of(() -> corpus.read(name == null ? "pair" : name.toString(), ""));
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + ": cannot read: there is no such folder");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      List<Supplier<Case>> cases = new ArrayList<>();
      for (Path entry : entries.filter(Corpus::holdsPair).sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        cases.add(() -> corpus.read(name, name + "/"));
      }
      if (cases.isEmpty()) {
        throw new InputException(
            folder
                + ": found no "
                + MANIFEST
                + ", and no folder with a source.json and a target.json");
      }
      return cases;
    } catch (IOException e) {
      throw FileErrors.reading(folder, e);
    }
  }

  /** Returns generated pairs of all families. A longer list begins with the shorter one. */
  public static List<Supplier<Case>> random(int count, int maxSize, long seed) {
    Dice dice = new Dice(seed);
    List<Supplier<Case>> cases = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long drawn = dice.next();
      cases.add(
          () -> {
            Instance made = Generator.random(List.of(Family.values()), maxSize, drawn);
            return Case.of(made.name(), new DrawingPair(made.source(), made.target()));
          });
    }
    return cases;
  }

  private static boolean holdsPair(Path folder) {
    return Files.exists(folder.resolve(Case.SOURCE)) || Files.exists(folder.resolve(Case.TARGET));
  }

  private List<Supplier<Case>> listed() {
    Map<String, String> verdicts =
        JsonInput.parse(
            place(MANIFEST), new StringReader(text(MANIFEST)), InputLimits.DRAWING, Corpus::pairs);
    List<Supplier<Case>> cases = new ArrayList<>();
    verdicts.forEach((name, verdict) -> cases.add(() -> readListed(name, verdict)));
    return cases;
  }

  private Case readListed(String name, String verdict) {
    Case read = read(name, verdict + "/" + name + "/");
    String ours =
        Tags.verdict(Orthomorph.check(read.pair().source(), read.pair().target()).isEmpty());
    if (!ours.equals(verdict)) {
      throw new InputException(
          place(MANIFEST) + ": " + name + " is listed as " + verdict + ", but it is " + ours);
    }
    return read;
  }

  private Case read(String name, String prefix) {
    String source = text(prefix + Case.SOURCE);
    String target = text(prefix + Case.TARGET);
    DrawingPair pair =
        new DrawingPair(
            DrawingJson.parse(place(prefix + Case.SOURCE), source),
            DrawingJson.parse(place(prefix + Case.TARGET), target));
    return new Case(name, pair, source, target, root.map(folder -> folder.resolve(prefix)));
  }

  private String place(String file) {
    return root.map(folder -> folder.resolve(file).toString()).orElse("test-corpus/" + file);
  }

  private String text(String file) {
    if (root.isPresent()) {
      return InputText.read(root.get().resolve(file));
    }
    try (InputStream in = Corpus.class.getResourceAsStream(RESOURCES + file)) {
      if (in == null) {
        throw new IllegalStateException("the jar lacks " + place(file));
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw FileErrors.reading(place(file), e);
    }
  }

  /** Reads a manifest, and returns the verdict of each pair by its name. */
  private static Map<String, String> pairs(JsonInput in) throws IOException {
    Map<String, String> verdicts = new LinkedHashMap<>();
    in.object("a manifest");
    while (in.nextField()) {
      if (in.key().equals("version") && in.number().compareTo(Rational.ONE) > 0) {
        throw in.error("this release reads manifests up to version 1; use a newer orthomorph");
      } else if (in.key().equals("pairs")) {
        in.array();
        while (in.nextElement()) {
          addPair(in, verdicts);
        }
      } else {
        in.skip();
      }
    }
    if (verdicts.isEmpty()) {
      throw in.error("the manifest lists no \"pairs\"");
    }
    return verdicts;
  }

  private static void addPair(JsonInput in, Map<String, String> verdicts) throws IOException {
    Map<String, String> values = new HashMap<>();
    in.object("a case");
    while (in.nextField()) {
      if (in.isString()) {
        values.put(in.key(), in.text());
      }
      in.skip();
    }
    String name = values.getOrDefault("name", "");
    String verdict = values.getOrDefault("verdict", "");
    if (!NAME.matcher(name).matches()) {
      throw in.error("the name " + Numbers.quote(name) + " does not match " + NAME);
    }
    if (!List.of(Tags.verdict(true), Tags.verdict(false)).contains(verdict)) {
      throw in.error("the verdict must be \"equivalent\" or \"inequivalent\"");
    }
    if (verdicts.put(name, verdict) != null) {
      throw in.error("duplicate name " + Numbers.quote(name));
    }
  }
}
