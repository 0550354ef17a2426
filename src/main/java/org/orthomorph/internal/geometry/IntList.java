package org.orthomorph.internal.geometry;

import java.util.Arrays;
import java.util.Objects;

/** A list of unboxed integers that grows at its end. */
public final class IntList {
  private int[] values = new int[8];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.multiplyExact(size, 2));
    }
    values[size++] = value;
  }

  /** Returns the value at an index. */
  public int get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  /** Returns the last value. */
  public int last() {
    return get(size - 1);
  }

  /** Drops the last value and returns it. */
  public int removeLast() {
    int value = last();
    size--;
    return value;
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Tells whether there are no values. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
