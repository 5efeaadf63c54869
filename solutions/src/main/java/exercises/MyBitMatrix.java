package exercises;

import hashlab.family.HashFamily;
import hashlab.family.HashFunction;
import hashlab.family.Universe;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The family h(x) = Ax over the bits, for a matrix A with l rows and k columns; k ≤ 64 and l ≤ 30.
 * Bit 0 is the lowest bit, so row 0 gives the lowest bit here, and not the highest as in the
 * notebook. Compute the product in both ways.
 */
public record MyBitMatrix(int k, int l) implements HashFamily {
  /** Bit i of h(x) is the parity of the bits that rows[i] and x have in common. */
  public HashFunction byRows(long[] rows) {
    // BEGIN SOLUTION
    return x -> {
      int value = 0;
      for (int i = 0; i < l; i++) {
        value |= (Long.bitCount(rows[i] & x) & 1) << i;
      }
      return value;
    };
    // END SOLUTION
  }

  /** h(x) is the xor of those columns[j] for which bit j of x is 1. */
  public HashFunction byColumns(int[] columns) {
    // BEGIN SOLUTION
    return x -> {
      int value = 0;
      for (int j = 0; j < k; j++) {
        if ((x >>> j & 1) == 1) {
          value ^= columns[j];
        }
      }
      return value;
    };
    // END SOLUTION
  }

  /** Returns a member, each with the same probability. Take all randomness from random. */
  @Override
  public HashFunction draw(RandomGenerator random) {
    // BEGIN SOLUTION
    int[] columns = new int[k];
    Arrays.setAll(columns, j -> random.nextInt(range()));
    return byColumns(columns);
    // END SOLUTION
  }

  @Override
  public int range() {
    return 1 << l;
  }

  @Override
  public Universe universe() {
    return Universe.bits(k);
  }
}
