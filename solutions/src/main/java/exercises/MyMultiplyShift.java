package exercises;

import hashlab.family.HashFamily;
import hashlab.family.HashFunction;
import hashlab.family.Universe;
import java.util.random.RandomGenerator;

/**
 * Multiply-shift: h_a(x) is the top l bits of the k-bit number ax mod 2ᵏ, for an odd a of k bits.
 * Here l ≤ 30 and l ≤ k ≤ 64. With k = 64, a negative long stands for a number of 2⁶³ or more.
 */
public record MyMultiplyShift(int k, int l) implements HashFamily {
  public HashFunction member(long a) {
    // BEGIN SOLUTION
    return x -> (int) ((a * x << (64 - k)) >>> (64 - l));
    // END SOLUTION
  }

  /** Returns a member, each with the same probability. Take all randomness from random. */
  @Override
  public HashFunction draw(RandomGenerator random) {
    // BEGIN SOLUTION
    return member(random.nextLong() >>> (64 - k) | 1);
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

  @Override
  public double c() {
    return 2;
  }
}
