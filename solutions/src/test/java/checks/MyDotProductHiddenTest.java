package checks;

import exercises.MyDotProduct;
import hashlab.family.DotProduct;
import hashlab.grader.Points;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MyDotProductHiddenTest {
  @Test
  @Points(2)
  void doesNotOverflow() {
    for (MyDotProduct mine :
        List.of(
            new MyDotProduct(1_000_000_007, 2),
            new MyDotProduct(65_537, 3),
            new MyDotProduct(7, 22))) {
      long[] keys = Families.someKeys(mine);
      Arrays.stream(keys)
          .limit(8)
          .forEach(
              a ->
                  Families.agree(
                      DotProduct.ofDigits(mine.p(), mine.digits()).member(a),
                      () -> mine.member(a),
                      keys,
                      mine + ", a = " + a));
    }
  }

  @Test
  @Points(1)
  void isUniversalOnLongKeys() {
    long top = BigInteger.valueOf(7).pow(21).longValue();
    Families.collidesRarely(new MyDotProduct(7, 22), 0, 1, 7, top, top + 1);
  }
}
