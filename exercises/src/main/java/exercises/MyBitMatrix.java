package exercises;

import hashlab.family.*;
import java.util.*;
import java.util.random.RandomGenerator;

/**
 * The family h(x) = Ax over the bits, for a matrix A with l rows and k columns; k ≤ 64 and l ≤ 30.
 * Bit 0 is the lowest bit, so row 0 gives the lowest bit here, and not the highest as in the
 * notebook. Compute the product in both ways.
 */
public record MyBitMatrix(int k, int l) implements HashFamily {
  /** Bit i of h(x) is the parity of the bits that rows[i] and x have in common. */
  public HashFunction byRows(long[] rows) {
    throw new UnsupportedOperationException("TODO");
  }

  /** h(x) is the xor of those columns[j] for which bit j of x is 1. */
  public HashFunction byColumns(int[] columns) {
    throw new UnsupportedOperationException("TODO");
  }

  /** Returns a member, each with the same probability. Take all randomness from random. */
  @Override
  public HashFunction draw(RandomGenerator random) {
    throw new UnsupportedOperationException("TODO");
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
