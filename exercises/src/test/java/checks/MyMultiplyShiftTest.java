package checks;

import exercises.MyMultiplyShift;
import hashlab.family.MultiplyShift;
import hashlab.grader.Points;
import org.junit.jupiter.api.Test;

class MyMultiplyShiftTest {
  static void check(int k, int l, long a) {
    MyMultiplyShift mine = new MyMultiplyShift(k, l);
    Families.agree(
        new MultiplyShift(k, l).member(a),
        () -> mine.member(a),
        k <= 8 ? Families.allKeys(mine) : Families.someKeys(mine),
        mine + ", a = " + a);
  }

  @Test
  @Points(2)
  void computesSmallMembers() {
    check(4, 2, 5);
    check(8, 3, 173);
  }

  @Test
  @Points(2)
  void computesWithWholeWords() {
    check(64, 10, 0x9e3779b97f4a7c15L);
  }

  @Test
  @Points(3)
  void drawsEveryMemberEquallyOften() {
    Families.drawsLike(new MultiplyShift(4, 2), new MyMultiplyShift(4, 2));
  }
}
