package exercises;

import hashlab.family.*;
import java.util.*;

/**
 * Build a linear-probing table of m slots, in which slot 0 follows slot m − 1. Keep the invariant
 * that no empty slot lies between a key's home h.hash(key) and its slot; use no tombstones. Every
 * long is a key. The table is never given more than m − 1 keys. Use none of Java's maps and sets,
 * not even as helpers.
 */
public class CyclicProbing implements Iterable<Long> {
  // Add what else you need here.

  public CyclicProbing(HashFunction h, int m) {
    throw new UnsupportedOperationException("TODO");
  }

  /** Tells whether j is one of the slots i, i + 1, …, k − 1, going round. If i = k, none is. */
  public static boolean between(int i, int j, int k) {
    throw new UnsupportedOperationException("TODO");
  }

  /** Stores the value, in place of the key's old one if it has one. */
  public void put(long key, String value) {
    throw new UnsupportedOperationException("TODO");
  }

  public Optional<String> get(long key) {
    throw new UnsupportedOperationException("TODO");
  }

  /** Deletes the key, if it is there. */
  public void remove(long key) {
    throw new UnsupportedOperationException("TODO");
  }

  public int size() {
    throw new UnsupportedOperationException("TODO");
  }

  /** Returns OptionalLong.of(the key in slot i), or OptionalLong.empty(). */
  public OptionalLong keyAt(int i) {
    throw new UnsupportedOperationException("TODO");
  }

  /** Returns each key once, in the order of the slots. */
  @Override
  public Iterator<Long> iterator() {
    throw new UnsupportedOperationException("TODO");
  }
}
