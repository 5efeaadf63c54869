package checks;

import exercises.ResizingProbing;
import hashlab.grader.Points;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ResizingProbingHiddenTest {
  @Test
  @Points(1)
  void takesEveryLong() {
    Dictionary.removesLikeAMap("A new table", ResizingProbingTest::fresh, Dictionary.ODD_KEYS);
  }

  @Test
  @Points(2)
  void resizesAtConstantAmortizedCost() {
    Spy spy = new Spy();
    ResizingProbing table = new ResizingProbing(spy, new Random(1));
    ResizingProbingTest.face(table, keys -> {}).requireAmortized(spy, table::slots, 40);
  }
}
