package org.orthomorph.internal.core.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** What a stream would do, for the millions of links and points on which streams were slow. */
public final /*@ pure @*/ class Lists {
  private Lists() {}

  /** Returns a new list of the items for 0 up to {@code count - 1}. */
  public static <T> List<T> tabulate(int count, IntFunction<? extends T> item) {
    List<T> items = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      items.add(item.apply(i));
    }
    return items;
  }

  /** Returns a new list with the image of each item. */
  public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> image) {
    List<R> images = new ArrayList<>(items.size());
    for (T item : items) {
      images.add(image.apply(item));
    }
    return images;
  }

  /** Returns a number for each item. */
  public static <T> int[] numbers(List<? extends T> items, ToIntFunction<? super T> number) {
    int[] numbers = new int[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = number.applyAsInt(items.get(i));
    }
    return numbers;
  }
}
