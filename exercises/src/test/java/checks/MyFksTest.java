package checks;

import static checks.Cases.holds;
import static org.junit.jupiter.api.Assertions.assertEquals;

import exercises.MyFks;
import hashlab.grader.Points;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MyFksTest {
  static MyFks build(long[] keys, Spy spy) {
    return new MyFks(keys, Cases.valuesOf(keys), spy, new Random(1));
  }

  static void check(long... keys) {
    PerfectTables.findsExactly(keys, copy -> build(copy, new Spy())::get);
  }

  static void checkLevels(long[] keys, Spy spy) {
    MyFks table = build(keys, spy);
    int n = keys.length;
    assertEquals(n, spy.firstIn(() -> table.get(keys[0])).range, "the range of level 1");
    long squares =
        PerfectTables.buckets(spy, keys, table::get).stream()
            .mapToLong(bucket -> (long) bucket.size() * bucket.size())
            .sum();
    holds(
        squares < 4L * n,
        "Level 1 has Σ Nᵢ² = %d for n = %d. Draw again until it is below 4n.",
        squares,
        n);
    long slots = PerfectTables.requireTwoLevels(spy, keys, table::get);
    holds(slots <= squares, "Level 2 has at least %d slots, but Σ Nᵢ² = %d.", slots, squares);
    // An empty bucket may have one slot.
    holds(
        table.slots() >= squares && table.slots() <= squares + n,
        "slots() is %d, but Σ Nᵢ² = %d.",
        table.slots(),
        squares);
  }

  @Test
  @Points(2)
  void findsItsKeysAndNoOthers() {
    check();
    check(5);
    check(1, 2);
    check(1, 16, 41, 54, 66, 96);
    check(Cases.randomKeys(100));
  }

  @Test
  @Points(3)
  void hasTwoLevelsAndLinearSpace() {
    checkLevels(Cases.randomKeys(200), new Spy());
  }

  @Test
  @Points(2)
  void rejectsABadFirstLevel() {
    checkLevels(Cases.randomKeys(30), new Spy().withBadLuck(2, m -> m == 30));
  }
}
