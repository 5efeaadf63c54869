package checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import exercises.QuadraticPerfect;
import hashlab.family.Buckets;
import hashlab.grader.Points;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuadraticPerfectTest {
  static QuadraticPerfect build(long[] keys, Spy spy) {
    return new QuadraticPerfect(keys, Cases.valuesOf(keys), spy, new Random(1));
  }

  static void check(long... keys) {
    PerfectTables.findsExactly(keys, copy -> build(copy, new Spy())::get);
  }

  @Test
  @Points(3)
  void findsItsKeysAndNoOthers() {
    check(5);
    check(1, 2);
    check(1, 16, 41, 54, 66, 96);
    check(Cases.randomKeys(40));
  }

  @Test
  @Points(4)
  void drawsUntilNothingCollides() {
    Spy spy = new Spy().withBadLuck(3, m -> true);
    long[] keys = Cases.randomKeys(12);
    QuadraticPerfect table = build(keys, spy);
    Spy.Member h = spy.firstIn(() -> table.get(keys[0]));
    assertEquals(144, h.range, "the range of the function for 12 keys");
    assertEquals(
        0, Buckets.collidingPairs(keys, h.honest), "colliding pairs, after three unlucky draws");
    for (long key : keys) {
      assertEquals(1, spy.during(() -> table.get(key)).size(), "hash evaluations in a look-up");
      spy.requireMisled(() -> table.get(key));
    }
  }
}
