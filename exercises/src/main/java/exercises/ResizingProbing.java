package exercises;

import hashlab.family.*;
import java.util.*;
import java.util.random.RandomGenerator;

/**
 * Build a cyclic linear-probing table, without tombstones, that changes its number of slots m to
 * suit its number of keys n. After every operation, n ≤ 3m/4 and m ≤ 16n + 16. Each operation
 * evaluates the hash function a constant number of times, amortized: that is, averaged over all
 * operations so far.
 *
 * Whenever m changes, draw a new function into m slots with scheme.family(m).draw(random). Each
 * exercise is compiled alone, so copy what you need from your cyclic table. Use none of Java's maps
 * and sets, not even as helpers.
 */
public class ResizingProbing {
  // Add what else you need here.

  public ResizingProbing(Scheme scheme, RandomGenerator random) {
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

  /** Returns m. */
  public int slots() {
    throw new UnsupportedOperationException("TODO");
  }

  /** Returns OptionalLong.of(the key in slot i), or OptionalLong.empty(). */
  public OptionalLong keyAt(int i) {
    throw new UnsupportedOperationException("TODO");
  }
}
