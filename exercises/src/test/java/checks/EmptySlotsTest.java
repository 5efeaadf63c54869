package checks;

import static checks.Cases.on;
import static org.junit.jupiter.api.Assertions.assertEquals;

import exercises.EmptySlots;
import hashlab.grader.Points;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EmptySlotsTest {
  static void near(double expected, DoubleSupplier actual, String call, Object... parts) {
    on(
        () -> String.format(Locale.ROOT, call, parts),
        () -> assertEquals(expected, actual.getAsDouble(), 1e-6 * Math.max(1, expected)));
  }

  @Test
  @Points(3)
  void countsEmptySlotsAsEnumerationDoes() {
    for (int m = 1; m <= 4; m++) {
      int slots = m;
      Cases.lists(IntStream.range(0, m).boxed().toList(), 4).stream()
          .collect(
              Collectors.groupingBy(
                  List::size,
                  TreeMap::new,
                  Collectors.averagingInt(thrown -> slots - Set.copyOf(thrown).size())))
          .forEach(
              (n, mean) ->
                  near(
                      mean,
                      () -> EmptySlots.expectedEmpty(n, slots),
                      "expectedEmpty(%d, %d)",
                      n,
                      slots));
    }
  }

  @Test
  @Points(3)
  void countsTheLoadAsEnumerationDoes() {
    int u = 7;
    for (int slot = 0; slot < 3; slot++) {
      int i = slot;
      // A set of keys is a number of u bits.
      int inSlot = IntStream.range(0, u).filter(x -> x % 3 == i).map(x -> 1 << x).sum();
      IntStream.range(0, 1 << u)
          .boxed()
          .collect(
              Collectors.groupingBy(
                  Integer::bitCount,
                  TreeMap::new,
                  Collectors.averagingInt(set -> Integer.bitCount(set & inSlot))))
          .forEach(
              (n, mean) ->
                  near(
                      mean,
                      () -> EmptySlots.expectedLoad(n, 3, u, i),
                      "expectedLoad(%d, 3, %d, %d)",
                      n,
                      u,
                      i));
    }
  }
}
