package checks;

import exercises.MyMultiplyShift;
import hashlab.grader.Points;
import org.junit.jupiter.api.Test;

class MyMultiplyShiftHiddenTest {
  @Test
  @Points(1)
  void computesAtEveryWidth() {
    MyMultiplyShiftTest.check(1, 1, 1);
    MyMultiplyShiftTest.check(30, 30, 12_345_677);
    MyMultiplyShiftTest.check(32, 5, 0x9e3779b9L);
    MyMultiplyShiftTest.check(62, 30, 0x1e3779b97f4a7c15L);
  }

  @Test
  @Points(2)
  void is2UniversalOnLongKeys() {
    Families.collidesRarely(new MyMultiplyShift(64, 4), 0, 1, 2, 1L << 32, Long.MIN_VALUE);
  }
}
