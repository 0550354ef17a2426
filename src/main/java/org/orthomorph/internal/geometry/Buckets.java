package org.orthomorph.internal.geometry;

/** Items 0, 1, 2 and so on, grouped by a small key with a stable counting sort. */
public final class Buckets {
  private final int[] starts;
  private final int[] items;

  /** Takes each item's key, which lies from 0 to {@code bound - 1}. */
  public Buckets(int[] keys, int bound) {
    starts = new int[bound + 1];
    for (int key : keys) {
      starts[key]++;
    }
    for (int key = 0; key < bound; key++) {
      starts[key + 1] += starts[key];
    }
    items = new int[keys.length];
    for (int item = keys.length - 1; item >= 0; item--) {
      items[--starts[keys[item]]] = item;
    }
  }

  /** Returns the place of the first item with this key. */
  public int start(int key) {
    return starts[key];
  }

  /** Returns the place after the last item with this key. */
  public int end(int key) {
    return start(key + 1);
  }

  /** Returns the item at a place in the sorted order. */
  public int item(int place) {
    return items[place];
  }
}
