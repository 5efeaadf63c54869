package alternatives;

import hashlab.family.HashFunction;
import hashlab.family.Scheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rebuilds a bucket at exactly Nᵢ² slots on every update, and level 1 when n has doubled or
 * quartered.
 */
class DynamicPerfect {
  private record Item(long key, String value) {}

  private record Bucket(List<Item> items, HashFunction h, int[] indexes) {}

  private final IntFunction<HashFunction> draw;
  private HashFunction first;
  private Bucket[] buckets;
  private int count;

  DynamicPerfect(Scheme scheme, RandomGenerator random) {
    draw = m -> scheme.family(m).draw(random);
    first = draw.apply(1);
    buckets = new Bucket[] {build(List.of())};
  }

  private Bucket build(List<Item> items) {
    while (true) {
      int[] indexes = new int[Math.max(1, items.size() * items.size())];
      HashFunction h = draw.apply(indexes.length);
      IntStream.range(0, items.size()).forEach(i -> indexes[h.hash(items.get(i).key)] = i + 1);
      if (Arrays.stream(indexes).filter(i -> i > 0).count() == items.size()) {
        return new Bucket(items, h, indexes);
      }
    }
  }

  private void change(long key, Stream<Item> added) {
    int i = first.hash(key);
    List<Item> old = buckets[i].items;
    buckets[i] = build(Stream.concat(old.stream().filter(item -> item.key != key), added).toList());
    count += buckets[i].items.size() - old.size();
    if (count > 2 * buckets.length || count < buckets.length / 4) {
      first = draw.apply(count + 1);
      List<List<Item>> groups =
          Stream.<List<Item>>generate(ArrayList::new).limit(count + 1L).toList();
      Arrays.stream(buckets)
          .flatMap(bucket -> bucket.items.stream())
          .forEach(item -> groups.get(first.hash(item.key)).add(item));
      buckets = groups.stream().map(this::build).toArray(Bucket[]::new);
    }
  }

  void put(long key, String value) {
    change(key, Stream.of(new Item(key, value)));
  }

  void remove(long key) {
    change(key, Stream.empty());
  }

  Optional<String> get(long key) {
    Bucket bucket = buckets[first.hash(key)];
    int i = bucket.indexes[bucket.h.hash(key)] - 1;
    return i >= 0 && bucket.items.get(i).key == key
        ? Optional.of(bucket.items.get(i).value)
        : Optional.empty();
  }

  int size() {
    return count;
  }
}
