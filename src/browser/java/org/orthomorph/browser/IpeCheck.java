package org.orthomorph.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthomorph.internal.diagram.DrawingFiles;
import org.orthomorph.internal.diagram.ReadOptions;
import org.orthomorph.internal.render.Fixtures;
import org.orthomorph.internal.render.Pictures;
import org.orthomorph.model.Morph;
import org.orthomorph.model.Node;
import org.orthomorph.testing.Sketch;

/** Ipe's own programs open and typeset our files. Like the browser, they must be on the PATH. */
class IpeCheck {
  @TempDir Path folder;

  private String run(String program, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Browser.onPath(program).getPath()));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("IPELATEXDIR", folder.resolve("latex").toString());
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), program + " hangs");
    } finally {
      process.destroyForcibly();
    }
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    assertEquals(0, process.exitValue(), output);
    return output;
  }

  private void typeset(String ipe) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("in.ipe"), ipe);
    run("ipetoipe", "-pdf", "in.ipe", "out.pdf");
  }

  @Test
  void eachKeyFrameAndFaultBecomesAPage() throws IOException, InterruptedException {
    for (Morph morph :
        List.of(
            Fixtures.example().morph(),
            Fixtures.awkwardCollapse(),
            Fixtures.jump(),
            new Morph(List.of()))) {
      typeset(Fixtures.ipe(morph));
      int pages = morph.steps().size() + (Fixtures.fault(morph).isPresent() ? 2 : 1);
      assertTrue(run("pdfinfo", "out.pdf").matches("(?s).*Pages: +" + pages + "\n.*"));
    }
  }

  @Test
  void specialCharactersAreSetAsText() throws IOException, InterruptedException {
    String specials = "\\end{document}$^_~%#&<>|";
    Sketch sketch = new Sketch().node(specials, 0, 0);
    // Every letter that has a command of its own, and many that have none.
    for (int first = ' '; first < 0x400; first += 16) {
      StringBuilder id = new StringBuilder();
      for (int i = 0; i < 16; i++) {
        id.append((char) (first + i));
      }
      sketch.node(id.toString(), 0, first);
    }
    sketch.node("far", 1000, -100);
    typeset(Fixtures.text(out -> Pictures.ipe(sketch.drawing(), out)));
    String text = run("pdftotext", "-raw", "out.pdf", "-").replaceAll("\\s", "");
    assertTrue(text.contains(specials), text);
  }

  @Test
  void aDrawingThatIpeHasSavedReadsBack() throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("in.ipe"), Fixtures.text(out -> Pictures.ipe(Fixtures.awkward(), out)));
    run("ipetoipe", "-xml", "in.ipe", "out.ipe");
    List<Node> nodes =
        DrawingFiles.read(folder.resolve("out.ipe"), ReadOptions.DEFAULT).drawing().nodes();
    assertEquals(Fixtures.AWKWARD_IDS, nodes.stream().map(node -> node.id().text()).toList());
  }
}
