package hashlab.table;

import hashlab.family.HashFunction;
import hashlab.internal.Require;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;

/** For each key, the order in which open addressing tries the m slots. */
@FunctionalInterface
public interface ProbeSequence {
  /** Returns the key's slots one by one. The first m must be a permutation, the same each time. */
  IntSupplier slots(long key);

  /** Returns h(x), h(x) + 1, h(x) + 2, … mod m. */
  static ProbeSequence linear(HashFunction h, int m) {
    return key -> stepping(Require.slot(h.hash(key), key, m), 1, m);
  }

  /** Returns h(x), h(x) + s, h(x) + 2s, … mod m, for the first s ≥ g(x) that is coprime to m. */
  static ProbeSequence doubleHashing(HashFunction h, HashFunction g, int m) {
    return key -> {
      int step = Require.slot(g.hash(key), key, m);
      while (gcd(step, m) != 1) {
        step++;
      }
      return stepping(Require.slot(h.hash(key), key, m), step, m);
    };
  }

  /** Returns h(x), then the other slots in a pseudo-random order that the seed and the key fix. */
  static ProbeSequence uniform(HashFunction h, long seed, int m) {
    return key ->
        new IntSupplier() {
          private final RandomGenerator random = new SplittableRandom(seed + key).split();
          // A shuffle of 0, …, m − 1 that stores only the entries that it has touched.
          private final Map<Integer, Integer> swapped = new HashMap<>();
          private int done;

          @Override
          public int getAsInt() {
            int j = done == 0 ? Require.slot(h.hash(key), key, m) : random.nextInt(done, m);
            int slot = swapped.getOrDefault(j, j);
            swapped.put(j, swapped.getOrDefault(done, done));
            done++;
            return slot;
          }
        };
  }

  private static IntSupplier stepping(int first, int step, int m) {
    return new IntSupplier() {
      private long done;

      @Override
      public int getAsInt() {
        return (int) ((first + done++ * step) % m);
      }
    };
  }

  private static int gcd(int a, int b) {
    return a == 0 ? b : gcd(b % a, a);
  }
}
