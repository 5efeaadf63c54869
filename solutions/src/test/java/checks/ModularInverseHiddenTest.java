package checks;

import hashlab.family.Modular;
import hashlab.grader.Points;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ModularInverseHiddenTest {
  @Test
  @Points(3)
  void doesNotOverflow() {
    for (long p :
        new long[] {Integer.MAX_VALUE, Modular.nextPrime(1L << 40), Modular.MERSENNE_61}) {
      ModularInverseTest.check(
          p, LongStream.concat(LongStream.of(1, 2, p - 1), new Random(p).longs(10, 1, p)));
    }
  }
}
