package org.orthomorph.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each supported form holds for the argument 1, and is violated for 2. */
class CheckedClausesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n == 2 ==> false",
        "n == 2 ==> n == 2 ==> false",
        "(false ==> false ==> false) && n == 1",
        "n == 2 <==> false",
        "false ==> true <==> n == 1",
        "n == 2 ? false : false ==> false",
        "\"a;) ==> @\".length() == 8 + n",
        "List.of(1, 2).stream().allMatch(k -> k == n ==> k < 2)",
        "BigInteger.ONE.intValue() == n",
        "10 / (2 - n) > 0",
        "(\\forall int i; 0 <= i && i < n; i == 0)",
        "(\\forall int i; 0 < i && i <= n; i == 1)",
        "(\\forall int i; 0 <= i < n; i == 0)",
        "(\\forall int i; 0 <= i && i + 1 < n; false)",
        "(\\forall int i; 0 <= i && i < 3 && i != n; i != 1)",
        "(\\forall int i, j; 0 <= i && i < j && j <= n; j - i == 1)",
        "(\\exists int i; n <= i && i < 2; true)",
        "\\forall int i; 0 <= i && i < n; \\exists int j; i <= j && j < 1; true",
        "(\\forall String s; List.of(\"ab\", \"abc\").contains(s); s.length() > n)",
        "(\\exists int k; Set.of(1, 3).contains(k) && k < 3; k == n)",
        "(\\forall Map.Entry<Integer, Integer> e; Map.of(1, n).entrySet().contains(e);"
            + " e.getValue() < 2)",
        "(\\exists Thread.State s; s.ordinal() == 4 + n)"
      })
  void anExpressionMeansWhatJmlSays(String expression) throws Exception {
    Woven woven =
        Woven.of(folder, "/*@ requires " + expression + "; @*/ public static void run(int n) {}");
    assertEquals(Optional.empty(), woven.run(1));
    assertEquals(Optional.of("violated: Sample.java:2: requires " + expression), woven.run(2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Postconditions see every return, and the parameters as they were passed.
        """
        /*@ ensures \\result == n; @*/
        static int f(int n) { if (n++ == 2) return 0; try { return n - 1; } finally { n = 7; } }
        public static void run(int n) { f(n); }""",
        """
        /*@ ensures \\result.size() == 1; @*/
        @SafeVarargs static <T extends Comparable<T>> List<T> f(T... all) {
          return Arrays.stream(all).filter(x -> { return true; }).distinct().toList();}
        public static void run(int n) { f(1, n); }""",
        """
        private int count;
        /*@ ensures count == \\old(count) + 1; @*/
        private void add(int n) { count += n; }
        public static void run(int n) { new Sample().add(n); }""",
        // Records
        """
        record R(int a, List<String> b) { /*@ private invariant a == b.size(); @*/ }
        public static void run(int n) { new R(n, List.of("")); }""",
        """
        record R(int a, int... more) {
          /*@ private invariant twice() == 4; @*/
          R { a++; }
          R() { this(1); }
          /*@ ensures \\result == twice(); pure @*/ int twice() { return 2 * a; }
        }
        public static void run(int n) { new R().twice(); new R(n); }""",
        """
        record R<T>(T a) { /*@ requires a.equals(1); ensures a() == a; @*/ public R {} }
        public static void run(int n) { new R<>(n); }""",
        """
        record R(int a) { /*@ private invariant a == 1; @*/ R(int a) { this.a = a; } }
        public static void run(int n) { new R(n); }""",
        // Classes
        """
        private final int a;
        /*@ private invariant a == 1; @*/
        Sample(int n) { super(); if (n == 2) { a = 2; return; } a = 1; }
        public static void run(int n) { new Sample(n); }""",
        """
        private int a;
        /*@ private invariant a < 2; @*/
        void set(int n) { a = 5; fix(); a = n; }
        private void fix() {}
        public static void run(int n) { new Sample().set(n); }""",
        """
        static int next; int a = next; /*@ invariant a == 1; @*/
        public static void run(int n) { next = n; new Sample(); }""",
        // Enums and interfaces
        """
        static int turn;
        /*@ pure @*/ enum E { A, B { }, C, D;
          /*@ invariant next().next() != this; @*/
          E next() { return values()[(ordinal() + turn) % 4]; } }
        public static void run(int n) { turn = n; E.A.next(); }""",
        """
        enum E { A(1); /*@ requires k > 0; @*/ E(int k) {}
          /*@ also ensures \\result.length() == length; @*/
          @Override public String toString() { return "a"; } }
        public static int length;
        public static void run(int n) { length = n; E.A.toString(); }""",
        """
        interface I { /*@ pure @*/ int size(); /*@ requires size() == 1; @*/ default void f() {} }
        public static void run(int n) { I i = () -> n; i.f(); }""",
        // Were nested clauses checked, this would never end.
        """
        /*@ ensures \\result == f(n) && f(n + 1) < 3; @*/
        static /*@ pure @*/ int f(int n) { return n; }
        public static void run(int n) { f(n); }"""
      })
  void aClauseIsCheckedWhereItStands(String members) throws Exception {
    Woven woven = Woven.of(folder, members);
    assertEquals(Optional.empty(), woven.run(1));
    assertTrue(woven.run(2).orElseThrow().startsWith("violated: Sample.java:"));
  }

  @Test
  void theLogNamesWhatNeverRanAndAViolationThatWasCaught() throws Exception {
    Woven woven =
        Woven.of(
            folder,
            """
            /*@ requires logged > 0;
              @ ensures logged
              @     < 2;
              @*/
            static void f(int logged) {}
            public static void run(int n) { try { f(n); } catch (AssertionError e) { return; } }
            """);
    String requires = "Sample.java:2: requires logged > 0";
    String ensures = "Sample.java:3: ensures logged < 2";
    ClauseLog log = new ClauseLog(folder);
    assertEquals(List.of("never ran: " + requires, "never ran: " + ensures), log.problems());
    woven.run(1);
    assertEquals(List.of(), log.problems());
    assertEquals(Optional.empty(), woven.run(2));
    assertEquals(List.of("violated: " + ensures), log.problems());
  }
}
