package exercises;

import hashlab.family.HashFunction;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Build a linear-probing table of m slots, in which slot 0 follows slot m − 1. Keep the invariant
 * that no empty slot lies between a key's home h.hash(key) and its slot; use no tombstones. Every
 * long is a key. The table is never given more than m − 1 keys. Use none of Java's maps and sets,
 * not even as helpers.
 */
public class CyclicProbing implements Iterable<Long> {
  // BEGIN HELPERS
  private record Item(long key, String value) {}

  private final HashFunction h;
  private final @Nullable Item[] slots;
  private int n;

  private int next(int i) {
    return (i + 1) % slots.length;
  }

  /** Returns the key's slot, or else the empty slot that ends the search. */
  private int find(long key) {
    int i = h.hash(key);
    while (slots[i] != null && slots[i].key != key) {
      i = next(i);
    }
    return i;
  }

  // END HELPERS

  public CyclicProbing(HashFunction h, int m) {
    // BEGIN SOLUTION
    this.h = h;
    slots = new Item[m];
    // END SOLUTION
  }

  /** Tells whether j is one of the slots i, i + 1, …, k − 1, going round. If i = k, none is. */
  public static boolean between(int i, int j, int k) {
    // BEGIN SOLUTION
    return i <= k ? i <= j && j < k : i <= j || j < k;
    // END SOLUTION
  }

  /** Stores the value, in place of the key's old one if it has one. */
  public void put(long key, String value) {
    // BEGIN SOLUTION
    int i = find(key);
    n += slots[i] == null ? 1 : 0;
    slots[i] = new Item(key, value);
    // END SOLUTION
  }

  public Optional<String> get(long key) {
    // BEGIN SOLUTION
    return Optional.ofNullable(slots[find(key)]).map(Item::value);
    // END SOLUTION
  }

  /** Deletes the key, if it is there. */
  public void remove(long key) {
    // BEGIN SOLUTION
    int hole = find(key);
    if (slots[hole] == null) {
      return;
    }
    for (int j = next(hole); slots[j] != null; j = next(j)) {
      if (between(h.hash(slots[j].key), hole, j)) {
        slots[hole] = slots[j];
        hole = j;
      }
    }
    slots[hole] = null;
    n--;
    // END SOLUTION
  }

  public int size() {
    // BEGIN SOLUTION
    return n;
    // END SOLUTION
  }

  /** Returns OptionalLong.of(the key in slot i), or OptionalLong.empty(). */
  public OptionalLong keyAt(int i) {
    // BEGIN SOLUTION
    return slots[i] == null ? OptionalLong.empty() : OptionalLong.of(slots[i].key);
    // END SOLUTION
  }

  /** Returns each key once, in the order of the slots. */
  @Override
  public Iterator<Long> iterator() {
    // BEGIN SOLUTION
    return Arrays.stream(slots).filter(Objects::nonNull).map(Item::key).iterator();
    // END SOLUTION
  }
}
