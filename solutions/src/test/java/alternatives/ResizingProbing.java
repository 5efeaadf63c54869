package alternatives;

import hashlab.family.HashFunction;
import hashlab.family.Scheme;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Parallel arrays, loads up to 3/4, and a rebuild to m = 3n + 2. */
class ResizingProbing {
  private final IntFunction<HashFunction> draw;
  private HashFunction h;
  private long[] keys = new long[2];
  private @Nullable String[] values = new String[2];
  private int count;

  ResizingProbing(Scheme scheme, RandomGenerator random) {
    draw = m -> scheme.family(m).draw(random);
    h = draw.apply(2);
  }

  private int find(long key) {
    int i = h.hash(key);
    while (values[i] != null && keys[i] != key) {
      i = (i + 1) % slots();
    }
    return i;
  }

  private void fit(int n) {
    if (4 * n > 3 * slots() || slots() > 12 * n + 2) {
      long[] oldKeys = keys;
      @Nullable String[] oldValues = values;
      keys = new long[3 * n + 2];
      values = new String[keys.length];
      h = draw.apply(keys.length);
      IntStream.range(0, oldKeys.length)
          .filter(i -> oldValues[i] != null)
          .forEach(i -> set(find(oldKeys[i]), oldKeys[i], oldValues[i]));
    }
  }

  private void set(int i, long key, @Nullable String value) {
    keys[i] = key;
    values[i] = value;
  }

  void put(long key, String value) {
    if (get(key).isEmpty()) {
      fit(++count);
    }
    set(find(key), key, value);
  }

  Optional<String> get(long key) {
    return Optional.ofNullable(values[find(key)]);
  }

  void remove(long key) {
    int hole = find(key);
    if (values[hole] == null) {
      return;
    }
    for (int j = (hole + 1) % slots(); values[j] != null; j = (j + 1) % slots()) {
      if (Math.floorMod(j - h.hash(keys[j]), slots()) >= Math.floorMod(j - hole, slots())) {
        set(hole, keys[j], values[j]);
        hole = j;
      }
    }
    values[hole] = null;
    fit(--count);
  }

  int size() {
    return count;
  }

  int slots() {
    return keys.length;
  }

  OptionalLong keyAt(int i) {
    return values[i] == null ? OptionalLong.empty() : OptionalLong.of(keys[i]);
  }
}
