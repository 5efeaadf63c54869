package checks;

import exercises.MyCarterWegman;
import hashlab.family.CarterWegman;
import hashlab.family.Modular;
import hashlab.grader.Points;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MyCarterWegmanTest {
  static void check(long p, int m, long a, long b, long[] keys) {
    MyCarterWegman mine = new MyCarterWegman(p, m);
    Families.agree(
        new CarterWegman(p, m).member(a, b),
        () -> mine.member(a, b),
        keys,
        mine + ", a = " + a + ", b = " + b);
  }

  @Test
  @Points(2)
  void computesSmallMembers() {
    check(97, 8, 23, 73, LongStream.range(0, 97).toArray());
    check(7, 3, 6, 0, LongStream.range(0, 7).toArray());
  }

  @Test
  @Points(3)
  void drawsEveryMemberEquallyOften() {
    Families.drawsLike(new CarterWegman(5, 4), new MyCarterWegman(5, 4));
  }

  @Test
  @Points(2)
  void doesNotOverflow() {
    check(Modular.MERSENNE_61, 1000, 1L << 40, 5, new long[] {0, 1, 1L << 23, 1L << 40});
  }
}
