package checks;

import static checks.Cases.holds;

import exercises.GrowingTable;
import hashlab.grader.Points;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class GrowingTableTest {
  static Dictionary face(GrowingTable table, Consumer<Set<Long>> invariant) {
    return new Dictionary(table::put, table::get, table::remove, table::size, invariant);
  }

  static Dictionary fresh() {
    return face(new GrowingTable(new Spy(), new Random(1)), keys -> {});
  }

  @Test
  @Points(2)
  void storesFindsAndRemoves() {
    Dictionary.removesLikeAMap(
        "A new table", GrowingTableTest::fresh, LongStream.range(0, 40).toArray());
  }

  static void checkSizes(GrowingTable table, int n) {
    face(
            table,
            keys ->
                holds(
                    keys.size() <= 2 * table.slots() && table.slots() <= 8 * keys.size() + 16,
                    "m = %d, but n ≤ 2m and m ≤ 8n + 16 must hold.",
                    table.slots()))
        .fillAndEmpty(Cases.randomKeys(n));
  }

  @Test
  @Points(2)
  void growsAndShrinks() {
    checkSizes(new GrowingTable(new Spy(), new Random(1)), 400);
  }

  @Test
  @Points(2)
  void resizesAtConstantAmortizedCost() {
    Spy spy = new Spy();
    GrowingTable table = new GrowingTable(spy, new Random(1));
    face(table, keys -> {}).requireAmortized(spy, table::slots, 25);
  }

  @Test
  @Points(1)
  void spreadsTheKeysOverAllSlots() {
    Spy spy = new Spy();
    GrowingTable table = new GrowingTable(spy, new Random(1));
    long[] keys = Cases.randomKeys(200);
    face(table, stored -> {}).filledWith(keys);
    int range = spy.firstIn(() -> table.get(keys[0])).range;
    holds(
        range == table.slots() && range >= 100,
        "With 200 keys, slots() is %d and the function in use has range %d.",
        table.slots(),
        range);
    Arrays.stream(keys).forEach(key -> spy.requireMisled(() -> table.get(key)));
  }
}
