package exercises;

import hashlab.family.HashFunction;
import hashlab.family.Scheme;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Build a cyclic linear-probing table, without tombstones, that changes its number of slots m to
 * suit its number of keys n. After every operation, n ≤ 3m/4 and m ≤ 16n + 16. Each operation
 * evaluates the hash function a constant number of times, amortized: that is, averaged over all
 * operations so far.
 *
 * <p>Whenever m changes, draw a new function into m slots with scheme.family(m).draw(random). Each
 * exercise is compiled alone, so copy what you need from your cyclic table. Use none of Java's maps
 * and sets, not even as helpers.
 */
public class ResizingProbing {
  // BEGIN HELPERS
  private static final int SMALLEST = 8;

  private record Item(long key, String value) {}

  private final Scheme scheme;
  private final RandomGenerator random;
  private HashFunction h;
  private @Nullable Item[] slots = {};
  private int n;

  private void rebuild(int m) {
    @Nullable Item[] old = slots;
    h = scheme.family(m).draw(random);
    slots = new Item[m];
    for (Item item : old) {
      if (item != null) {
        slots[find(item.key)] = item;
      }
    }
  }

  private int find(long key) {
    return IntStream.iterate(h.hash(key), i -> (i + 1) % slots())
        .filter(i -> slots[i] == null || slots[i].key == key)
        .findFirst()
        .orElseThrow();
  }

  // END HELPERS

  public ResizingProbing(Scheme scheme, RandomGenerator random) {
    // BEGIN SOLUTION
    this.scheme = scheme;
    this.random = random;
    rebuild(SMALLEST);
    // END SOLUTION
  }

  /** Stores the value, in place of the key's old one if it has one. */
  public void put(long key, String value) {
    // BEGIN SOLUTION
    int i = find(key);
    n += slots[i] == null ? 1 : 0;
    slots[i] = new Item(key, value);
    if (n > slots() / 2) {
      rebuild(2 * slots());
    }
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
    n -= slots[hole] == null ? 0 : 1;
    slots[hole] = null;
    // Inserting the rest of the cluster again is the shortest way to mend the invariant.
    for (int j = (hole + 1) % slots(); slots[j] != null; j = (j + 1) % slots()) {
      Item item = slots[j];
      slots[j] = null;
      slots[find(item.key)] = item;
    }
    if (n < slots() / 8 && slots() > SMALLEST) {
      rebuild(slots() / 2);
    }
    // END SOLUTION
  }

  public int size() {
    // BEGIN SOLUTION
    return n;
    // END SOLUTION
  }

  /** Returns m. */
  public int slots() {
    // BEGIN SOLUTION
    return slots.length;
    // END SOLUTION
  }

  /** Returns OptionalLong.of(the key in slot i), or OptionalLong.empty(). */
  public OptionalLong keyAt(int i) {
    // BEGIN SOLUTION
    return slots[i] == null ? OptionalLong.empty() : OptionalLong.of(slots[i].key);
    // END SOLUTION
  }
}
