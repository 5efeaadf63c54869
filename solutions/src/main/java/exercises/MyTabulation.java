package exercises;

import hashlab.family.HashFamily;
import hashlab.family.HashFunction;
import hashlab.family.Universe;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Tabulation. The lowest l bits of a key are x₀. Above them lie the pieces x₁, x₂, …, each of the
 * given width. Then h(x) = x₀ xor tables[0][x₁] xor tables[1][x₂] xor …, where each table holds
 * numbers of l bits. A key has up to 64 bits.
 */
public record MyTabulation(int pieces, int width, int l) implements HashFamily {
  public HashFunction member(int[][] tables) {
    // BEGIN SOLUTION
    return x -> {
      int value = (int) x & (range() - 1);
      for (int i = 0; i < pieces; i++) {
        value ^= tables[i][(int) (x >>> (l + i * width)) & ((1 << width) - 1)];
      }
      return value;
    };
    // END SOLUTION
  }

  /** Returns a member, each with the same probability. Take all randomness from random. */
  @Override
  public HashFunction draw(RandomGenerator random) {
    // BEGIN SOLUTION
    int[][] tables = new int[pieces][1 << width];
    for (int[] table : tables) {
      Arrays.setAll(table, piece -> random.nextInt(range()));
    }
    return member(tables);
    // END SOLUTION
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
