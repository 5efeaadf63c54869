package checks;

import exercises.MyCarterWegman;
import hashlab.family.CarterWegman;
import hashlab.family.Modular;
import hashlab.grader.Points;
import org.junit.jupiter.api.Test;

class MyCarterWegmanHiddenTest {
  @Test
  @Points(2)
  void computesLargeMembers() {
    for (long p :
        new long[] {Integer.MAX_VALUE, Modular.nextPrime(1L << 45), Modular.MERSENNE_61}) {
      long[] keys = Families.someKeys(new CarterWegman(p, 2));
      MyCarterWegmanTest.check(p, 1_000_000_000, p - 1, p - 1, keys);
      MyCarterWegmanTest.check(p, 1_000_000_000, p / 3, p / 7, keys);
    }
  }

  @Test
  @Points(1)
  void isUniversalOnLongKeys() {
    Families.collidesRarely(new MyCarterWegman(Modular.MERSENNE_61, 8), 0, 8, 1L << 32);
  }
}
