package checks;

import exercises.GrowingTable;
import hashlab.grader.Points;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GrowingTableHiddenTest {
  @Test
  @Points(1)
  void takesEveryLong() {
    Dictionary.removesLikeAMap("A new table", GrowingTableTest::fresh, Dictionary.ODD_KEYS);
  }

  @Test
  @Points(2)
  void resizesAtConstantAmortizedCost() {
    Spy spy = new Spy();
    GrowingTable table = new GrowingTable(spy, new Random(1));
    GrowingTableTest.face(table, keys -> {}).requireAmortized(spy, table::slots, 25);
  }
}
