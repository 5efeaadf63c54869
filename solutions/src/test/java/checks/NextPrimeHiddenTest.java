package checks;

import hashlab.grader.Points;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NextPrimeHiddenTest {
  @Test
  @Points(1)
  void sievesShortStretches() {
    NextPrimeTest.checkSieve(0, 1, 1);
    NextPrimeTest.checkSieve(2, 1, 1);
    NextPrimeTest.checkSieve(46_349L * 46_349, 1, 1);
  }

  @Test
  @Points(2)
  void crossesLongGapsAndTheLimitOfInt() {
    NextPrimeTest.checkNext(
        LongStream.of(1328, 370_262, Integer.MAX_VALUE, 1L << 31, 4_302_407_360L));
  }
}
