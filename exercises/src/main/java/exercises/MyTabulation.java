package exercises;

import hashlab.family.*;
import java.util.*;
import java.util.random.RandomGenerator;

/**
 * Tabulation. The lowest l bits of a key are x₀. Above them lie the pieces x₁, x₂, …, each of the
 * given width. Then h(x) = x₀ xor tables[0][x₁] xor tables[1][x₂] xor …, where each table holds
 * numbers of l bits. A key has up to 64 bits.
 */
public record MyTabulation(int pieces, int width, int l) implements HashFamily {
  public HashFunction member(int[][] tables) {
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
    return Universe.bits(l + pieces * width);
  }
}
