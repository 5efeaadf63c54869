package exercises;

import hashlab.family.HashFamily;
import hashlab.family.HashFunction;
import hashlab.family.Universe;
import java.math.BigInteger;
import java.util.random.RandomGenerator;

/**
 * The dot-product family. Write a and x with the given number of digits in base p. Then h_a(x) is
 * the sum of the products of their digits, mod p. The prime p is below 2³⁰, and all keys are below
 * 2⁶².
 */
public record MyDotProduct(int p, int digits) implements HashFamily {
  /** Returns h_a, for example as a lambda: x -> … */
  public HashFunction member(long a) {
    // BEGIN SOLUTION
    return x -> {
      long sum = 0;
      for (long as = a, xs = x; xs > 0; as /= p, xs /= p) {
        sum += (as % p) * (xs % p);
      }
      return (int) (sum % p);
    };
    // END SOLUTION
  }

  /** Returns a member, each with the same probability. Take all randomness from random. */
  @Override
  public HashFunction draw(RandomGenerator random) {
    // BEGIN SOLUTION
    return member(random.nextLong(universe().max() + 1));
    // END SOLUTION
  }

  @Override
  public int range() {
    return p;
  }

  @Override
  public Universe universe() {
    return Universe.below(BigInteger.valueOf(p).pow(digits).longValueExact());
  }
}
