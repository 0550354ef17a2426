package org.orthomorph.internal.core.chords;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import org.orthomorph.internal.core.geometry.CountingSort;
import org.orthomorph.internal.core.geometry.Lists;
import org.orthomorph.paper.Direction;
import org.orthomorph.paper.Graph;
import org.orthomorph.paper.GraphEdge;
import org.orthomorph.paper.HalfEdge;
import org.orthomorph.paper.Vertex;

/**
 * The order in which chords are laid. The tether makes every face a disk, so the rectangles of a
 * face and the chords between them form a tree. The chords round that tree's centroid come first,
 * then those round the centroids of the subtrees that are left, and so on. It takes O(n log n)
 * time.
 */
final /*@ pure @*/ class ChordOrder {
  private static final int NONE = -1;

  private ChordOrder() {}

  /** Returns all chords but the tether. */
  /*@ ensures \result.size() == target.chords().size() - 1; @*/
  static List<Chord> of(Rectangulation target) {
    List<Chord> chords = numbered(target);
    return Lists.map(centroidsFirst(dualTree(chords)), edge -> chords.get(edge.index()));
  }

  /** Walks round the faces, and returns the chords in the order in which they open. */
  private static List<Chord> numbered(Rectangulation target) {
    List<GraphEdge> edges = new ArrayList<>(target.parts());
    GraphEdge tether = target.tether();
    edges.add(new GraphEdge(edges.size(), tether.first(), tether.second()));
    int walls = edges.size();
    for (GraphEdge chord : target.chords()) {
      if (!chord.equals(tether)) {
        edges.add(new GraphEdge(edges.size(), chord.first(), chord.second()));
      }
    }
    Graph graph = new Graph(target.vertexCount(), edges);
    int[] numbers = new int[2 * edges.size()];
    Arrays.fill(numbers, NONE);
    int next = 0;
    List<Chord> chords = new ArrayList<>();
    for (HalfEdge start : graph.halfEdges().subList(0, 2 * walls)) {
      for (HalfEdge half = start; numbers[half.index()] == NONE; ) {
        numbers[half.index()] = next++;
        boolean isChord = half.edge().index() >= walls;
        HalfEdge twin = half.twin();
        if (isChord && numbers[twin.index()] != NONE) {
          Direction heading = target.direction(twin);
          chords.add(
              new Chord(twin.origin(), half.origin(), heading, numbers[twin.index()], next - 1));
        }
        // The walk follows a wall to its other end, and steps over the end of a chord.
        half = nextClockwise(isChord ? half : twin, graph, target);
      }
    }
    return CountingSort.<Chord>by(Chord::opens, chords);
  }

  private static HalfEdge nextClockwise(HalfEdge half, Graph graph, Rectangulation target) {
    Direction own = target.direction(half);
    return Collections.max(
        graph.leaving(half.origin()),
        Comparator.comparingInt(other -> own.angleTo(target.direction(other))));
  }

  /**
   * Returns the rectangles, joined by the chords. Rectangle i is next to chord i, on its right.
   * Each face has one more, and those are taken for one vertex, which makes one tree of all faces.
   */
  private static Graph dualTree(List<Chord> chords) {
    List<GraphEdge> edges = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (Chord chord : chords) {
      while (!open.isEmpty() && !chords.get(open.element()).encloses(chord)) {
        open.pop();
      }
      int own = edges.size();
      Vertex left = new Vertex(open.isEmpty() ? chords.size() : open.element());
      edges.add(new GraphEdge(own, left, new Vertex(own)));
      open.push(own);
    }
    return new Graph(chords.size() + 1, edges);
  }

  private static List<GraphEdge> centroidsFirst(Graph tree) {
    List<GraphEdge> order = new ArrayList<>();
    boolean[] isRemoved = new boolean[tree.vertices().size()];
    Queue<Vertex> subtrees = new ArrayDeque<>(tree.vertices().subList(0, 1));
    while (!subtrees.isEmpty()) {
      Vertex centroid = centroid(tree, subtrees.remove(), isRemoved);
      isRemoved[centroid.index()] = true;
      for (HalfEdge half : tree.leaving(centroid)) {
        if (!isRemoved[half.destination().index()]) {
          order.add(half.edge());
          subtrees.add(half.destination());
        }
      }
    }
    return order;
  }

  /** Returns a vertex of a subtree without which no piece of it has more than half its vertices. */
  private static Vertex centroid(Graph tree, Vertex root, boolean[] isRemoved) {
    record Reached(Vertex vertex, int parent) {}
    List<Reached> all = new ArrayList<>(List.of(new Reached(root, 0)));
    for (int i = 0; i < all.size(); i++) {
      Vertex parent = all.get(all.get(i).parent()).vertex();
      for (HalfEdge half : tree.leaving(all.get(i).vertex())) {
        if (!isRemoved[half.destination().index()] && !half.destination().equals(parent)) {
          all.add(new Reached(half.destination(), i));
        }
      }
    }
    int[] descendants = new int[all.size()];
    int i = all.size() - 1;
    for (; 2 * (descendants[i] + 1) <= all.size(); i--) {
      descendants[all.get(i).parent()] += descendants[i] + 1;
    }
    return all.get(i).vertex();
  }
}
