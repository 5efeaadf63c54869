package checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import exercises.MyChainedTable;
import hashlab.grader.Points;
import org.junit.jupiter.api.Test;

class MyChainedTableHiddenTest {
  @Test
  @Points(1)
  void takesEveryLong() {
    Dictionary.removesLikeAMap(
        MyChainedTableTest.SETTING, MyChainedTableTest::small, Dictionary.ODD_KEYS);
  }

  @Test
  @Points(2)
  void iteratesAfterAnyOperations() {
    Dictionary.removesLikeAMap(
        MyChainedTableTest.SETTING,
        () -> {
          MyChainedTable table = new MyChainedTable(MyChainedTableTest.MOD_4, 4);
          return MyChainedTableTest.face(
              table,
              stored ->
                  assertEquals(
                      stored.stream().sorted().toList(),
                      MyChainedTableTest.keysOf(table).stream().sorted().toList(),
                      "the iterator's keys, sorted"));
        },
        Dictionary.SMALL_KEYS);
  }
}
