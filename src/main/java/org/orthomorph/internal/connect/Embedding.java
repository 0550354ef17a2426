package org.orthomorph.internal.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.orthomorph.internal.geometry.IntList;
import org.orthomorph.internal.kernel.Turns;

/**
 * The cyclic orders, faces and components of a planar orthogonal drawing.
 *
 * <p>Edge e has the darts 2e, from its source, and 2e + 1, back. A face is a closed walk of darts
 * that have it on their left, so each component with an edge has an outer face of its own. Faces
 * and components are numbered in the order of their first dart and node, which gives the two
 * drawings of an aligned pair the same numbers.
 */
public final class Embedding {
  /** Stands for a missing dart, for an isolated node's face, and for the unbounded region. */
  public static final int NONE = -1;

  private final Skeleton skeleton;
  private final int[] ports;
  private final int[] faceOfDart;
  private final int[] componentOfNode;
  private final List<int[]> faces = new ArrayList<>();
  private final IntList firstNodes = new IntList();
  private final int[] outerFaces;

  /** Takes a drawing that has passed {@link Planarity}. */
  public static Embedding of(Skeleton skeleton) {
    Embedding embedding = new Embedding(skeleton);
    embedding.fillPorts();
    embedding.findComponents();
    embedding.traceFaces();
    return embedding;
  }

  private Embedding(Skeleton skeleton) {
    this.skeleton = skeleton;
    ports = unset(4 * skeleton.nodeCount());
    faceOfDart = unset(2 * skeleton.edgeCount());
    componentOfNode = unset(skeleton.nodeCount());
    outerFaces = unset(skeleton.nodeCount());
  }

  static int[] unset(int length) {
    int[] values = new int[length];
    Arrays.fill(values, NONE);
    return values;
  }

  private void fillPorts() {
    for (int dart = 0; dart < faceOfDart.length; dart++) {
      ports[4 * tail(dart) + direction(dart, 0)] = dart;
    }
  }

  private void findComponents() {
    IntList open = new IntList();
    for (int first = 0; first < componentOfNode.length; first++) {
      if (componentOfNode[first] != NONE) {
        continue;
      }
      componentOfNode[first] = firstNodes.size();
      firstNodes.add(first);
      open.add(first);
      while (!open.isEmpty()) {
        for (int dart : dartsAt(open.removeLast())) {
          if (component(tail(dart ^ 1)) == NONE) {
            componentOfNode[tail(dart ^ 1)] = componentOfNode[first];
            open.add(tail(dart ^ 1));
          }
        }
      }
    }
  }

  /** An inner face's walk turns once round to the left, and an outer face's to the right. */
  private void traceFaces() {
    for (int first = 0; first < faceOfDart.length; first++) {
      if (faceOfDart[first] != NONE) {
        continue;
      }
      IntList walk = new IntList();
      int turning = 0;
      for (int dart = first; faceOfDart[dart] == NONE; dart = clockwise(dart ^ 1)) {
        faceOfDart[dart] = faces.size();
        walk.add(dart);
        for (int segment = 1; segment < segments(dart); segment++) {
          turning += Turns.turn(direction(dart, segment - 1), direction(dart, segment));
        }
        turning += 2 - angle(dart ^ 1);
      }
      if (turning < 0) {
        outerFaces[componentOfNode[tail(first)]] = faces.size();
      }
      faces.add(walk.toArray());
    }
  }

  /** Returns the geometry. */
  public Skeleton skeleton() {
    return skeleton;
  }

  /** Returns the node that a dart leaves. */
  public int tail(int dart) {
    return vertex(dart, 0);
  }

  /** Returns the number of a dart's segments. */
  public int segments(int dart) {
    return skeleton.segments(dart / 2);
  }

  /** Returns the vertex that lies this many segments along a dart. */
  public int vertex(int dart, int place) {
    return skeleton.vertex(dart / 2, dart % 2 == 0 ? place : segments(dart) - place);
  }

  /** Returns the direction of a dart's segment. */
  public int direction(int dart, int segment) {
    return dart % 2 == 0
        ? skeleton.direction(dart / 2, segment)
        : (skeleton.direction(dart / 2, segments(dart) - 1 - segment) + 2) % 4;
  }

  /** Returns the darts that leave a node, counterclockwise from the east. */
  public int[] dartsAt(int node) {
    return Arrays.stream(ports, 4 * node, 4 * node + 4).filter(dart -> dart != NONE).toArray();
  }

  /** Returns the next dart clockwise round this dart's tail. */
  public int clockwise(int dart) {
    return port(dart, angle(dart));
  }

  /** Returns the quarter turns, 1 to 4, from a dart to the next one clockwise. */
  public int angle(int dart) {
    int angle = 1;
    while (port(dart, angle) == NONE) {
      angle++;
    }
    return angle;
  }

  /** Returns the dart that leaves this one's tail so many quarter turns clockwise, if any. */
  private int port(int dart, int angle) {
    return ports[4 * tail(dart) + Math.floorMod(direction(dart, 0) - angle, 4)];
  }

  /** Returns the face on a dart's left. */
  public int face(int dart) {
    return faceOfDart[dart];
  }

  /** Returns a face's darts in order. */
  public int[] walk(int face) {
    return faces.get(face).clone();
  }

  /** Returns the first dart of a face's walk. */
  public int firstDart(int face) {
    return faces.get(face)[0];
  }

  /** Returns the component whose darts bound a face. */
  public int componentOfFace(int face) {
    return component(tail(firstDart(face)));
  }

  /** Returns the number of components. */
  public int componentCount() {
    return firstNodes.size();
  }

  /** Returns a node's component. */
  public int component(int node) {
    return componentOfNode[node];
  }

  /** Returns a component's first node. */
  public int firstNode(int component) {
    return firstNodes.get(component);
  }

  /** Returns a component's outer face, or {@link #NONE} for an isolated node. */
  public int outerFace(int component) {
    return outerFaces[component];
  }
}
