package checks;

import static checks.Cases.same;
import static org.junit.jupiter.api.Assertions.assertEquals;

import exercises.CyclicProbing;
import hashlab.family.HashFunction;
import hashlab.grader.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CyclicProbingTest {
  static final String SETTING = "m = 7 and h(x) = x mod 7";

  static Dictionary small() {
    HashFunction h = x -> Math.floorMod(x, 7);
    CyclicProbing table = new CyclicProbing(h, 7);
    return new Dictionary(
        table::put,
        table::get,
        table::remove,
        table::size,
        stored -> ProbingTables.requireInvariant(stored, h, 7, table::keyAt));
  }

  @Test
  @Points(1)
  void knowsWhatLiesBetween() {
    for (List<Integer> slots : Cases.lists(List.of(0, 1, 2, 3), 3)) {
      if (slots.size() == 3) {
        int i = slots.get(0);
        int j = slots.get(1);
        int k = slots.get(2);
        same(
            Math.floorMod(j - i, 4) < Math.floorMod(k - i, 4),
            () -> CyclicProbing.between(i, j, k),
            "between(%d, %d, %d)",
            i,
            j,
            k);
      }
    }
  }

  @Test
  @Points(2)
  void storesAndFinds() {
    Dictionary.storesLikeAMap(SETTING, CyclicProbingTest::small, new long[] {1, 8, 2, 6, 13, 20});
  }

  @Test
  @Points(2)
  void keepsTheInvariantWhenItRemoves() {
    Dictionary.removesLikeAMap(SETTING, CyclicProbingTest::small, new long[] {1, 8, 15, 2, 3, 9});
  }

  @Test
  @Points(1)
  void iteratesAndStopsAtAnEmptySlot() {
    Spy spy = new Spy();
    CyclicProbing table = new CyclicProbing(spy.function(32), 32);
    long[] keys = Cases.randomKeys(16);
    Arrays.stream(keys).forEach(key -> table.put(key, "v"));
    List<Long> visited = new ArrayList<>();
    table.forEach(visited::add);
    assertEquals(ProbingTables.keys(32, table::keyAt), visited, "the iterator's keys");
    Arrays.stream(keys)
        .forEach(
            key ->
                ProbingTables.requireStopAtEmptySlot(spy, 32, table::keyAt, () -> table.get(key)));
  }
}
