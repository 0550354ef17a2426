package org.orthomorph.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SecondThreadTest {
  @Test
  void callsAreMadeInOrderOnTheCallersThread() {
    Thread caller = Thread.currentThread();
    List<Integer> made = new ArrayList<>();
    Thread worker =
        SecondThread.run(
            100,
            second -> {
              IntStream.range(0, 50)
                  .forEach(
                      i ->
                          second.post(
                              1,
                              () -> {
                                assertSame(caller, Thread.currentThread());
                                made.add(i);
                              }));
              return Thread.currentThread();
            });
    assertNotSame(caller, worker);
    assertEquals(IntStream.range(0, 50).boxed().toList(), made);
  }

  @Test
  void anEarlierCallsFailureComesBeforeTheWorks() {
    CountDownLatch workHasFailed = new CountDownLatch(1);
    RuntimeException first = new RuntimeException("first");
    Function<SecondThread<String>, String> work =
        second -> {
          second.post(
              1,
              () -> {
                await(workHasFailed);
                throw first;
              });
          workHasFailed.countDown();
          throw new IllegalStateException("second");
        };
    assertSame(first, assertThrows(RuntimeException.class, () -> SecondThread.run(100, work)));
  }

  @Test
  void theWorksFailureComesAfterItsCalls() {
    AtomicBoolean called = new AtomicBoolean();
    Function<SecondThread<String>, String> work =
        second -> {
          second.post(1, () -> called.set(true));
          throw new OutOfMemoryError("planted");
        };
    assertThrows(OutOfMemoryError.class, () -> SecondThread.run(100, work));
    assertTrue(called.get());
  }

  @Test
  void aFailedCallEndsTheWorkBeforeTheCallerGoesOn() {
    AtomicBoolean ended = new AtomicBoolean();
    Function<SecondThread<String>, String> endless =
        second -> {
          try {
            while (true) {
              second.post(
                  1,
                  () -> {
                    throw new ArithmeticException();
                  });
            }
          } finally {
            ended.set(true);
          }
        };
    assertThrows(ArithmeticException.class, () -> SecondThread.run(100, endless));
    assertTrue(ended.get());
  }

  @Test
  void theWorkWaitsForACallThatIsTooLarge() {
    AtomicInteger made = new AtomicInteger();
    List<Integer> seen =
        SecondThread.run(
            100,
            second ->
                IntStream.range(0, 20)
                    .mapToObj(
                        i -> {
                          second.post(101, made::incrementAndGet);
                          return made.get();
                        })
                    .toList());
    assertEquals(IntStream.rangeClosed(1, 20).boxed().toList(), seen);
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
