package org.orthomorph.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the weaver refuses before any test runs. */
class RefusedClausesTest {
  private static final String STATE =
      " int count; int[] cells; List<Integer> list; static int all; record R(List<R> rs) {}"
          + " void bump() { count++; } static void grow(List<Integer> l) { l.add(1); }";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          /*@ requires m > 0; @*/ void f(int n) {}                   # cannot find symbol
          /*@ requires n; @*/ void f(int n) {}                       # incompatible types
          /*@ requires n <==> n; @*/ void f(int n) {}                # bad operand type
          /*@ requires n > ; @*/ void f(int n) {}                    # illegal start
          /*@ requires (n > 0; @*/ void f(int n) {}                  # missing )
          /*@ requires n > 0 @*/ void f(int n) {}                    # semicolon
          /*@ require n > 0; @*/ void f(int n) {}                    # require is outside
          /*@ assignable \\nothing; @*/ void f() {}                  # assignable is outside
          /*@ ensures \\fresh(this); @*/ void f() {}                 # \\fresh is outside
          /*@ requires true; also requires false; @*/ void f() {}    # also is supported only
          /*@ requires \\result > 0; @*/ int f() { return 1; }       # belongs in an ensures
          /*@ ensures \\result > 0; @*/ void f() {}                  # cannot find symbol
          /*@ requires count++ > 0; @*/ void f() {}                  # must not assign
          /*@ requires (\\forall int i; 0 <= i; true); @*/ void f() {} # the range needs
          /*@ requires (\\forall int i; 0 <= i && i < 2 || true; true); @*/ void f() {} # the range
          /*@ requires (\\forall int i; !list.contains(i); true); @*/ void f() {} # the range needs
          void f() { /*@ assert false; @*/ }                         # assert is outside
          void f() { /*@ invariant false; @*/ }                      # nothing checks this
          /*@ requires false; @*/ int field;                         # nothing checks this
          interface I { /*@ invariant false; @*/ }                   # nothing checks this
          interface I { /*@ requires false; @*/ void f(); }          # needs a method with a body
          /* @ requires false; @*/ void f() {}                       # write JML as
          //@ requires false;                                        # write JML as
          // @ requires false;                                       # write JML as
          /*@ requires count > 0; @*/ public void f() {}             # less visible
          record P(int a) { /*@ invariant a > 0; @*/ }               # less visible
          /*@ requires g(); @*/ void f() {} boolean g() { return true; } # not declared pure
          /*@ requires list.add(1); @*/ void f() {}                  # calls List.add
          /*@ pure @*/ class C { int a; void f() { a = 1; } }        # C.f is not pure
          interface I { /*@ pure @*/ void f(); } class C implements I { public void f() { all++; } } # I.f is not
          """)
  void aClauseIsRefusedWithItsLine(String member, String cause) throws IOException {
    List<String> problems = Woven.of(folder, member + "\n" + STATE).problems();
    assertTrue(
        !problems.isEmpty()
            && problems.get(0).startsWith("Sample.java:2: ")
            && problems.get(0).contains(cause),
        problems.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count = 1;",
        "all += 1;",
        "cells[0]--;",
        "other.count = 1;",
        "list.clear();",
        "var alias = list; alias.subList(0, 1).clear();",
        "for (R each : r.rs()) { each.rs().add(r); }",
        "List.of(1).forEach(list::add);",
        "Arrays.sort(cells);",
        "System.arraycopy(new int[1], 0, cells, 0, 1);",
        "bump();",
        "other.bump();",
        "grow(list);",
        "System.out.println();"
      })
  void aPureMethodChangesNothingOld(String body) throws IOException {
    List<String> problems = pureMethod(body).problems();
    assertEquals(1, problems.size());
    assertTrue(problems.get(0).contains("Sample.f is not pure: Sample.java:2 "), problems.get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int k = count; k++; other = null;",
        "int[] copy = cells.clone(); copy[0] = 1; Arrays.sort(copy);",
        "var copy = new ArrayList<>(list); grow(copy); list.forEach(copy::add);",
        "Map<R, List<R>> m = new HashMap<>(); m.computeIfAbsent(r, k -> new ArrayList<>()).add(r);",
        "Sample made = new Sample(); made.bump(); f(made, r);",
        "java.math.BigInteger.ONE.add(java.math.BigInteger.TEN); list.stream().sorted().toList();"
      })
  void aPureMethodMayChangeWhatItMade(String body) throws IOException {
    assertEquals(List.of(), pureMethod(body).problems());
  }

  private Woven pureMethod(String body) throws IOException {
    return Woven.of(folder, "/*@ pure @*/ void f(Sample other, R r) { " + body + " }" + STATE);
  }
}
