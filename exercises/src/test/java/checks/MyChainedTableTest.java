package checks;

import static checks.Cases.same;

import exercises.MyChainedTable;
import hashlab.family.HashFunction;
import hashlab.grader.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MyChainedTableTest {
  static final String SETTING = "m = 4 and h(x) = x mod 4";
  static final HashFunction MOD_4 = x -> Math.floorMod(x, 4);

  static Dictionary face(MyChainedTable table, Consumer<Set<Long>> invariant) {
    return new Dictionary(table::put, table::get, table::remove, table::size, invariant);
  }

  static Dictionary small() {
    return face(new MyChainedTable(MOD_4, 4), keys -> {});
  }

  static List<Long> keysOf(Iterable<Long> table) {
    List<Long> keys = new ArrayList<>();
    table.forEach(keys::add);
    return keys;
  }

  @Test
  @Points(2)
  void storesAndFinds() {
    Dictionary.storesLikeAMap(SETTING, MyChainedTableTest::small, Dictionary.SMALL_KEYS);
  }

  @Test
  @Points(2)
  void removes() {
    Dictionary.removesLikeAMap(SETTING, MyChainedTableTest::small, new long[] {1, 5, 9, 13, 2, 6});
  }

  @Test
  @Points(1)
  void iteratesChainByChain() {
    MyChainedTable table = new MyChainedTable(x -> (int) (x % 10), 10);
    LongStream.of(1, 16, 41, 54, 66, 96, 16).forEach(key -> table.put(key, "v"));
    same(
        List.of(41L, 1L, 54L, 96L, 66L, 16L),
        () -> keysOf(table),
        "the keys after putting 1, 16, 41, 54, 66, 96, 16 under x mod 10");
  }

  @Test
  @Points(2)
  void looksOnlyInOneChain() {
    Spy spy = new Spy();
    long[] keys = Cases.randomKeys(50);
    Dictionary table =
        face(new MyChainedTable(spy.function(64), 64), stored -> {}).filledWith(keys);
    Arrays.stream(keys).forEach(key -> spy.requireMisled(() -> table.get().apply(key)));
  }
}
