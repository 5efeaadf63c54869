package exercises;

import hashlab.family.*;
import java.util.*;
import java.util.random.RandomGenerator;

/**
 * Multiply-shift: h_a(x) is the top l bits of the k-bit number ax mod 2ᵏ, for an odd a of k bits.
 * Here l ≤ 30 and l ≤ k ≤ 64. With k = 64, a negative long stands for a number of 2⁶³ or more.
 */
public record MyMultiplyShift(int k, int l) implements HashFamily {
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
    return 1 << l;
  }

  @Override
  public Universe universe() {
    return Universe.bits(k);
  }

  @Override
  public double c() {
    return 2;
  }
}
