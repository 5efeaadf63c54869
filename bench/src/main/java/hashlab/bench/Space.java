package hashlab.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Measures what a structure keeps, from the heap after a full collection. */
final class Space {
  private Space() {}

  static double bytesAKey(Structure structure, int n) throws IOException {
    RandomGenerator random = new SplittableRandom();
    long[] keys = random.longs(n).toArray();
    // A first build loads the classes.
    structure.build(Arrays.copyOf(keys, 1000), random);
    long before = used();
    Structure.Built built = structure.build(keys, random);
    long after = used();
    java.lang.ref.Reference.reachabilityFence(built);
    java.lang.ref.Reference.reachabilityFence(keys);
    return (double) (after - before) / n;
  }

  private static long used() {
    System.gc();
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
