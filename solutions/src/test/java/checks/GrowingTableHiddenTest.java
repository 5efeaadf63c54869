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
  void growsAgainAfterItHasShrunk() {
    GrowingTable table = new GrowingTable(new Spy(), new Random(2));
    GrowingTableTest.checkSizes(table, 70);
    GrowingTableTest.checkSizes(table, 150);
  }
}
