package exercises;

import hashlab.family.HashFamily;
import hashlab.family.HashFunction;
import hashlab.family.Universe;
import java.math.BigInteger;
import java.util.random.RandomGenerator;

/**
 * The family ((ax + b) mod p) mod m, with a in 1, …, p − 1 and b in 0, …, p − 1. The prime p may be
 * as large as 2⁶¹ − 1.
 */
public record MyCarterWegman(long p, int m) implements HashFamily {
  public HashFunction member(long a, long b) {
    // BEGIN SOLUTION
    return x -> {
      BigInteger exact = BigInteger.valueOf(a).multiply(BigInteger.valueOf(x));
      long product = exact.mod(BigInteger.valueOf(p)).longValue();
      return (int) ((product + b) % p % m);
    };
    // END SOLUTION
  }

  /** Returns a member, each with the same probability. Take all randomness from random. */
  @Override
  public HashFunction draw(RandomGenerator random) {
    // BEGIN SOLUTION
    return member(random.nextLong(1, p), random.nextLong(p));
    // END SOLUTION
  }

  @Override
  public int range() {
    return m;
  }

  @Override
  public Universe universe() {
    return Universe.below(p);
  }
}
