package alternatives;

import hashlab.family.HashFunction;
import hashlab.family.Scheme;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Flat arrays, a stricter first level, one slot for an empty bucket, and no function for a lone
 * key.
 */
class MyFks {
  private final HashFunction first;
  private final HashFunction[] second;
  private final int[] start;
  private final long[] stored;
  private final @Nullable String[] data;

  MyFks(long[] keys, String[] values, Scheme scheme, RandomGenerator random) {
    int m = keys.length == 0 ? 1 : keys.length;
    int[] sizes = new int[m];
    HashFunction h;
    do {
      h = scheme.family(m).draw(random);
      Arrays.fill(sizes, 0);
      for (long key : keys) {
        sizes[h.hash(key)]++;
      }
    } while (Arrays.stream(sizes).map(size -> size * size).sum() >= 3 * m);
    first = h;
    start = new int[m + 1];
    long[][] groups = new long[m][];
    for (int i = 0; i < m; i++) {
      start[i + 1] = start[i] + Math.max(1, sizes[i] * sizes[i]);
      groups[i] = new long[sizes[i]];
    }
    for (long key : keys) {
      groups[first.hash(key)][--sizes[first.hash(key)]] = key;
    }
    second = new HashFunction[m];
    for (int i = 0; i < m; i++) {
      second[i] = key -> 0;
      while (Arrays.stream(groups[i]).mapToInt(second[i]::hash).distinct().count()
          < groups[i].length) {
        second[i] = scheme.family(start[i + 1] - start[i]).draw(random);
      }
    }
    stored = new long[start[m]];
    data = new String[start[m]];
    for (int j = 0; j < keys.length; j++) {
      stored[slot(keys[j])] = keys[j];
      data[slot(keys[j])] = values[j];
    }
  }

  private int slot(long key) {
    int i = first.hash(key);
    return start[i] + second[i].hash(key);
  }

  Optional<String> get(long key) {
    int slot = slot(key);
    return stored[slot] == key ? Optional.ofNullable(data[slot]) : Optional.empty();
  }

  int slots() {
    return stored.length;
  }
}
