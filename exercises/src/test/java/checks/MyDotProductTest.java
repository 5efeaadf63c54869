package checks;

import static checks.Cases.same;

import exercises.MyDotProduct;
import hashlab.family.DotProduct;
import hashlab.grader.Points;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MyDotProductTest {
  @Test
  @Points(1)
  void computesTheWorkedExample() {
    same(4, () -> new MyDotProduct(7, 3).member(107).hash(214), "p = 7, a = 107, x = 214");
  }

  @Test
  @Points(3)
  void computesEveryMember() {
    MyDotProduct mine = new MyDotProduct(3, 3);
    LongStream.range(0, 27)
        .forEach(
            a ->
                Families.agree(
                    DotProduct.ofDigits(3, 3).member(a),
                    () -> mine.member(a),
                    Families.allKeys(mine),
                    mine + ", a = " + a));
  }

  @Test
  @Points(3)
  void drawsEveryMemberEquallyOften() {
    Families.drawsLike(DotProduct.ofDigits(3, 2), new MyDotProduct(3, 2));
  }
}
