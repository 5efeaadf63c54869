package hashlab.perfect;

import hashlab.family.HashFunction;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Items sorted by bucket in one flat array, by counting: O(n + m) time. */
final class Groups {
  private final long[] items;
  private final int[] start;

  /** Puts items[j] in bucket bucketOf[j]. */
  Groups(long[] items, int[] bucketOf, int m) {
    this.items = new long[items.length];
    this.start = new int[m + 1];
    for (int bucket : bucketOf) {
      start[bucket]++;
    }
    for (int i = 1; i <= m; i++) {
      start[i] += start[i - 1];
    }
    for (int j = items.length - 1; j >= 0; j--) {
      this.items[--start[bucketOf[j]]] = items[j];
    }
  }

  static Groups byHash(long[] keys, HashFunction h, int m) {
    int[] bucketOf = new int[keys.length];
    Arrays.setAll(bucketOf, j -> h.hash(keys[j]));
    return new Groups(keys, bucketOf, m);
  }

  int size(int bucket) {
    return start[bucket + 1] - start[bucket];
  }

  long[] get(int bucket) {
    return Arrays.copyOfRange(items, start[bucket], start[bucket + 1]);
  }

  /** Returns the numbers of the buckets by falling size, again by counting. */
  long[] largestFirst() {
    int[] sizes = IntStream.range(0, start.length - 1).map(this::size).toArray();
    int largest = Arrays.stream(sizes).max().orElse(0);
    Arrays.setAll(sizes, i -> largest - sizes[i]);
    return new Groups(LongStream.range(0, sizes.length).toArray(), sizes, largest + 1).items;
  }
}
