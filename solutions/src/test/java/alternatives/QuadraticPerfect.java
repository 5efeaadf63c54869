package alternatives;

import hashlab.family.HashFamily;
import hashlab.family.HashFunction;
import hashlab.family.Scheme;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for duplicates first, and stores only indexes in the slots. */
class QuadraticPerfect {
  private final long[] keys;
  private final String[] values;
  private final HashFunction h;
  private final int[] indexes;

  QuadraticPerfect(long[] keys, String[] values, Scheme scheme, RandomGenerator random) {
    if (Arrays.stream(keys).distinct().count() < keys.length) {
      throw new IllegalArgumentException("duplicates");
    }
    this.keys = keys.clone();
    this.values = values.clone();
    indexes = new int[keys.length == 0 ? 1 : keys.length * keys.length];
    HashFamily family = scheme.family(indexes.length);
    h =
        Stream.generate(() -> family.draw(random))
            .filter(g -> Arrays.stream(keys).mapToInt(g::hash).distinct().count() == keys.length)
            .findFirst()
            .orElseThrow();
    IntStream.range(0, keys.length).forEach(i -> indexes[h.hash(keys[i])] = i + 1);
  }

  Optional<String> get(long key) {
    int i = indexes[h.hash(key)] - 1;
    return i >= 0 && keys[i] == key ? Optional.of(values[i]) : Optional.empty();
  }
}
