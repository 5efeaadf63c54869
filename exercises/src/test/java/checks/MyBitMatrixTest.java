package checks;

import exercises.MyBitMatrix;
import hashlab.family.BitMatrix;
import hashlab.family.HashFunction;
import hashlab.grader.Points;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MyBitMatrixTest {
  static int[] columnsOf(long[] rows, int k) {
    return IntStream.range(0, k)
        .map(j -> IntStream.range(0, rows.length).map(i -> (int) (rows[i] >>> j & 1) << i).sum())
        .toArray();
  }

  static HashFunction product(long[] rows) {
    return x -> IntStream.range(0, rows.length).map(i -> Long.bitCount(rows[i] & x) % 2 << i).sum();
  }

  @Test
  @Points(2)
  void multipliesByRows() {
    MyBitMatrix mine = new MyBitMatrix(4, 2);
    long[] rows = {0b1011, 0b0111};
    Families.agree(
        product(rows), () -> mine.byRows(rows), Families.allKeys(mine), "rows {0b1011, 0b0111}");
  }

  @Test
  @Points(2)
  void multipliesByColumns() {
    MyBitMatrix mine = new MyBitMatrix(4, 2);
    long[] rows = {0b1011, 0b0111};
    Families.agree(
        product(rows),
        () -> mine.byColumns(columnsOf(rows, 4)),
        Families.allKeys(mine),
        "columns " + Arrays.toString(columnsOf(rows, 4)));
  }

  @Test
  @Points(2)
  void drawsEveryMemberEquallyOften() {
    Families.drawsLike(new BitMatrix(2, 2), new MyBitMatrix(2, 2));
  }
}
