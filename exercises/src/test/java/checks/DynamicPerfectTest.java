package checks;

import static checks.Cases.holds;

import exercises.DynamicPerfect;
import hashlab.grader.Points;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DynamicPerfectTest {
  static Dictionary face(DynamicPerfect table, Consumer<Set<Long>> invariant) {
    return new Dictionary(table::put, table::get, table::remove, table::size, invariant);
  }

  static Dictionary fresh() {
    return face(new DynamicPerfect(new Spy(), new Random(1)), keys -> {});
  }

  @Test
  @Points(2)
  void storesFindsAndRemoves() {
    Dictionary.removesLikeAMap(
        "A new table", DynamicPerfectTest::fresh, LongStream.range(0, 40).toArray());
  }

  @Test
  @Points(3)
  void hasTwoPerfectLevels() {
    Spy spy = new Spy();
    long[] keys = Cases.randomKeys(300);
    Dictionary table = face(new DynamicPerfect(spy, new Random(1)), stored -> {}).filledWith(keys);
    long slots = PerfectTables.requireTwoLevels(spy, keys, table.get());
    holds(
        slots <= 200 * keys.length,
        "Level 2 has %d slots for %d keys; 200 a key are allowed.",
        slots,
        keys.length);
  }

  @Test
  @Points(2)
  void updatesAtConstantAmortizedCost() {
    Spy spy = new Spy();
    face(new DynamicPerfect(spy, new Random(1)), stored -> {}).fillAndEmpty(Cases.randomKeys(600));
    holds(
        spy.evaluations() >= 1200 && spy.evaluations() <= 100 * 1200,
        "1200 updates made %d hash evaluations; expected from 1 to 100 each.",
        spy.evaluations());
  }
}
