package example;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.orthomorph.MorphOptions;
import org.orthomorph.Orthomorph;
import org.orthomorph.generate.Family;
import org.orthomorph.generate.Generator;
import org.orthomorph.generate.Instance;
import org.orthomorph.model.Drawing;
import org.orthomorph.model.Edge;
import org.orthomorph.model.Id;
import org.orthomorph.model.Node;
import org.orthomorph.model.Point;
import org.orthomorph.model.Summary;
import org.orthomorph.paper.Link;
import org.orthomorph.paper.MorphObserver;
import org.orthomorph.paper.Operation;
import org.orthomorph.paper.Unification;
import org.orthomorph.paper.WiredDrawing;
import org.orthomorph.paper.Zigzag;
import org.orthomorph.paper.lemmas.Finding;
import org.orthomorph.paper.lemmas.Lemma;
import org.orthomorph.paper.lemmas.LemmaChecks;
import org.orthomorph.paper.operations.ZigzagSlide;

/** Experiments with the paper's wires, operations and lemmas. */
class PaperTest {
  private static final Drawing FLAT = edgeTo(Point.of(4, 0));
  private static final Drawing DOWNWARDS = edgeTo(Point.of(0, -4));

  private static Drawing edgeTo(Point end) {
    Node a = new Node(Id.of("a"), Point.of(0, 0));
    Node b = new Node(Id.of("b"), end);
    return new Drawing(List.of(a, b), List.of(new Edge(Id.of("ab"), a.id(), b.id(), List.of())));
  }

  /** A conjecture that is stronger than Lemma 5. Put n / 4 here to see it refuted. */
  @Property(seed = "2", tries = 100)
  void theSpiralityIsAtMostN(@ForAll @IntRange(min = 2, max = 20) int size, @ForAll long seed) {
    Instance instance = Generator.generate(Family.PATH, size, seed);
    Unification pair = Unification.of(instance.source(), instance.target());
    int n = pair.graph().vertices().size();
    require(pair.initialWires().spirality() <= n, instance);
  }

  @Example
  void oneSlideStraightensAQuarterTurn() {
    WiredDrawing drawing = Unification.of(DOWNWARDS, FLAT).initialWires();
    Link steepest = Collections.max(drawing.links(), comparing(link -> Math.abs(link.spirality())));
    WiredDrawing after = new ZigzagSlide(new Zigzag(steepest)).applyTo(drawing).after();
    require(after.spirality() == 0 && Lemma.BEND_SEPARATION.check(after).holds(), after);
  }

  @Example
  void aWireMustCrossItsEdge() {
    Unification pair = Unification.of(DOWNWARDS, FLAT);
    List<Point> across =
        List.of(Point.of(1, 9), Point.of(1, -2), Point.of(-1, -2), Point.of(-1, -9));
    List<Point> beside = List.of(Point.of(1, 9), Point.of(1, -9));
    require(isProper(across, pair) && !isProper(beside, pair), pair);
  }

  private static boolean isProper(List<Point> tbWire, Unification pair) {
    WiredDrawing mine = pair.withWires(List.of(), List.of(tbWire));
    return Lemma.PROPER_WIRES.check(pair.targetWires(), mine).holds();
  }

  @Property(seed = "3", tries = 20)
  void myReroutingKeepsTheLemmasAndLinearComplexity(@ForAll long seed) {
    Instance pair = Generator.generate(Family.HALF_TURN, 6, seed);
    List<Finding> findings = new ArrayList<>();
    MorphOptions options =
        MorphOptions.DEFAULT
            .withSchedule(new MySchedule())
            // This also holds the schedule to Section 5, with 3 bends in a cell after each
            // iteration.
            .withObserver(new LemmaChecks(findings::add, OptionalInt.of(3)))
            .withObserver(
                new MorphObserver() {
                  @Override
                  public void operated(
                      Operation operation, WiredDrawing before, WiredDrawing after) {
                    if (operation instanceof MyRerouting) {
                      findings.add(Lemma.REROUTED_WIRES.check(operation, before, after));
                    }
                  }
                });
    Summary summary =
        Orthomorph.morph(pair.source(), pair.target(), options).summary().orElseThrow();
    require(summary.peakComplexity() <= 13 * summary.complexity(), summary);
    require(findings.stream().allMatch(Finding::holds), pair);
    require(
        findings.stream().anyMatch(it -> it.lemma() == Lemma.REROUTED_WIRES && it.instances() > 0),
        pair);
  }

  @Example
  void aDrawingSurvivesItsFile() throws IOException {
    Path file = Files.createTempFile("drawing", ".json");
    Orthomorph.writeDrawing(FLAT, file);
    Drawing read = Orthomorph.readDrawing(file);
    Files.delete(file);
    require(read.equals(FLAT), read);
  }

  private static void require(boolean holds, Object witness) {
    if (!holds) {
      throw new AssertionError(witness);
    }
  }
}
