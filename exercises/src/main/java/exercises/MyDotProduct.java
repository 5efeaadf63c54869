package exercises;

import hashlab.family.*;
import java.math.BigInteger;
import java.util.*;
import java.util.random.RandomGenerator;

/**
 * The dot-product family. Write a and x with the given number of digits in base p. Then h_a(x) is
 * the sum of the products of their digits, mod p. The prime p is below 2³⁰, and all keys are below
 * 2⁶².
 */
public record MyDotProduct(int p, int digits) implements HashFamily {
  /** Returns h_a, for example as a lambda: x -> … */
  public HashFunction member(long a) {
    throw new UnsupportedOperationException("TODO");
  }

  /** Returns a member, each with the same probability. Take all randomness from random. */
  @Override
  public HashFunction draw(RandomGenerator random) {
    throw new UnsupportedOperationException("TODO");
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
