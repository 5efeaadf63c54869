package alternatives;

import hashlab.family.HashFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Robin Hood insertion, and deletion by shifting the cluster back. */
class CyclicProbing implements Iterable<Long> {
  private record Item(long key, String value, int home) {}

  private final HashFunction h;
  private final List<@Nullable Item> slots;
  private final int m;

  CyclicProbing(HashFunction h, int m) {
    this.h = h;
    this.m = m;
    slots = new ArrayList<>(Collections.nCopies(m, null));
  }

  static boolean between(int i, int j, int k) {
    return Integer.compareUnsigned(j - i, k - i) < 0;
  }

  private OptionalInt find(long key) {
    return IntStream.iterate(h.hash(key), i -> slots.get(i) != null, i -> (i + 1) % m)
        .filter(i -> slots.get(i).key == key)
        .findFirst();
  }

  void put(long key, String value) {
    remove(key);
    Item moving = new Item(key, value, h.hash(key));
    for (int i = moving.home; moving != null; i = (i + 1) % m) {
      Item there = slots.get(i);
      if (there == null || Math.floorMod(i - there.home, m) < Math.floorMod(i - moving.home, m)) {
        moving = slots.set(i, moving);
      }
    }
  }

  Optional<String> get(long key) {
    return find(key).stream().mapToObj(i -> slots.get(i).value).findAny();
  }

  void remove(long key) {
    find(key)
        .ifPresent(
            i -> {
              slots.set(i, null);
              for (int j = (i + 1) % m;
                  slots.get(j) != null && slots.get(j).home != j;
                  j = (j + 1) % m) {
                Collections.swap(slots, j, (j + m - 1) % m);
              }
            });
  }

  int size() {
    return m - Collections.frequency(slots, null);
  }

  OptionalLong keyAt(int i) {
    return Stream.ofNullable(slots.get(i)).mapToLong(Item::key).findAny();
  }

  @Override
  public Iterator<Long> iterator() {
    return IntStream.range(0, m).boxed().flatMapToLong(i -> keyAt(i).stream()).iterator();
  }
}
