package org.orthomorph.internal.kernel;

import java.util.ArrayList;
import java.util.List;

/**
 * An integer with school arithmetic, which stands for JML's unbounded integers in tests.
 *
 * @param digits the least significant first and without leading zeros, all of the number's sign
 */
record Decimal(List<Long> digits) {
  static Decimal parse(String text) {
    int sign = text.startsWith("-") ? -1 : 1;
    StringBuilder reversed = new StringBuilder(text.replace("-", "")).reverse();
    return carried(reversed.chars().mapToLong(digit -> sign * (digit - '0')).toArray());
  }

  int sign() {
    return digits.isEmpty() ? 0 : Long.signum(digits.get(digits.size() - 1));
  }

  Decimal plus(Decimal other) {
    long[] sum = new long[digits.size() + other.digits.size()];
    for (Decimal term : List.of(this, other)) {
      for (int i = 0; i < term.digits.size(); i++) {
        sum[i] += term.digits.get(i);
      }
    }
    return carried(sum);
  }

  Decimal minus(Decimal other) {
    return plus(other.times(parse("-1")));
  }

  Decimal times(Decimal other) {
    long[] product = new long[digits.size() + other.digits.size()];
    for (int i = 0; i < digits.size(); i++) {
      for (int j = 0; j < other.digits.size(); j++) {
        product[i + j] += digits.get(i) * other.digits.get(j);
      }
    }
    return carried(product);
  }

  /** Carries as for a positive number, and as for a negative one if that leaves a debt. */
  private static Decimal carried(long[] columns) {
    for (int sign = 1; ; sign = -1) {
      List<Long> digits = new ArrayList<>();
      long carry = 0;
      for (int i = 0; i < columns.length || carry > 0; i++) {
        carry += i < columns.length ? sign * columns[i] : 0;
        digits.add(sign * (long) Math.floorMod(carry, 10));
        carry = Math.floorDiv(carry, 10);
      }
      if (carry == 0) {
        while (!digits.isEmpty() && digits.get(digits.size() - 1) == 0) {
          digits.remove(digits.size() - 1);
        }
        return new Decimal(digits);
      }
    }
  }
}
