package exercises;

import hashlab.family.*;
import java.math.BigInteger;
import java.util.*;
import java.util.random.RandomGenerator;

/**
 * The family h(x) = Mx mod p. Digit j of x in base p is entry j of a vector, with digit 0 the
 * lowest. Row i of M times that vector, mod p, is digit i of h(x). The range is at most 2³⁰, and
 * all keys are below 2⁶².
 */
public record MyPrimeMatrix(int p, int rows, int digits) implements HashFamily {
  /** Returns the member with this matrix, in which matrix[i] is row i. */
  public HashFunction member(int[][] matrix) {
    throw new UnsupportedOperationException("TODO");
  }

  /** Returns a member, each with the same probability. Take all randomness from random. */
  @Override
  public HashFunction draw(RandomGenerator random) {
    throw new UnsupportedOperationException("TODO");
  }

  @Override
  public int range() {
    return BigInteger.valueOf(p).pow(rows).intValueExact();
  }

  @Override
  public Universe universe() {
    return Universe.below(BigInteger.valueOf(p).pow(digits).longValueExact());
  }
}
