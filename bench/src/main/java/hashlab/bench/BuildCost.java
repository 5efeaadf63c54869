package hashlab.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * What one build takes for each key: its time, and the heap that it keeps after a full collection.
 */
record BuildCost(double nanos, double bytes) {
  static BuildCost of(Structure structure, int n) throws IOException {
    RandomGenerator random = new SplittableRandom();
    long[] keys = random.longs(n).toArray();
    for (int warmUp = 0; warmUp < 3; warmUp++) {
      structure.build(Arrays.copyOf(keys, 100_000), random);
    }
    long before = reachable();
    long start = System.nanoTime();
    Structure.Built built = structure.build(keys, random);
    long time = System.nanoTime() - start;
    long after = reachable();
    Reference.reachabilityFence(built);
    Reference.reachabilityFence(keys);
    return new BuildCost((double) time / n, (double) (after - before) / n);
  }

  private static long reachable() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(pool -> pool.getCollectionUsage())
        .filter(Objects::nonNull)
        .mapToLong(usage -> usage.getUsed())
        .sum();
  }
}
