package exercises;

import hashlab.family.HashFamily;
import hashlab.family.HashFunction;
import hashlab.family.Universe;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The family h(x) = Mx mod p. Digit j of x in base p is entry j of a vector, with digit 0 the
 * lowest. Row i of M times that vector, mod p, is digit i of h(x). The range is at most 2³⁰, and
 * all keys are below 2⁶².
 */
public record MyPrimeMatrix(int p, int rows, int digits) implements HashFamily {
  /** Returns the member with this matrix, in which matrix[i] is row i. */
  public HashFunction member(int[][] matrix) {
    // BEGIN SOLUTION
    return x -> {
      int value = 0;
      for (int i = rows - 1; i >= 0; i--) {
        long sum = 0;
        long rest = x;
        for (int entry : matrix[i]) {
          sum += entry * (rest % p);
          rest /= p;
        }
        value = value * p + (int) (sum % p);
      }
      return value;
    };
    // END SOLUTION
  }

  /** Returns a member, each with the same probability. Take all randomness from random. */
  @Override
  public HashFunction draw(RandomGenerator random) {
    // BEGIN SOLUTION
    int[][] matrix = new int[rows][digits];
    for (int[] row : matrix) {
      Arrays.setAll(row, j -> random.nextInt(p));
    }
    return member(matrix);
    // END SOLUTION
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
