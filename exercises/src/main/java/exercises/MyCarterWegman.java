package exercises;

import hashlab.family.*;
import java.util.*;
import java.util.random.RandomGenerator;

/**
 * The family ((ax + b) mod p) mod m, with a in 1, …, p − 1 and b in 0, …, p − 1. The prime p may be
 * as large as 2⁶¹ − 1.
 */
public record MyCarterWegman(long p, int m) implements HashFamily {
  public HashFunction member(long a, long b) {
    throw new UnsupportedOperationException("TODO");
  }

  /** Returns a member, each with the same probability. Take all randomness from random. */
  @Override
  public HashFunction draw(RandomGenerator random) {
    throw new UnsupportedOperationException("TODO");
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
