package exercises;

import hashlab.family.HashFunction;
import hashlab.family.Scheme;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Build a static table for n keys with n² slots (one slot if n = 0) and no collision. A look-up
 * evaluates one function and inspects one slot. If a key is given twice, throw
 * IllegalArgumentException.
 *
 * <p>scheme.family(m).draw(random) gives you a function into exactly m slots. Use none of Java's
 * maps and sets, not even as helpers.
 */
public class QuadraticPerfect {
  // BEGIN HELPERS
  private record Item(long key, String value) {}

  private final @Nullable Item[] slots;
  private HashFunction h;

  private boolean placeAll(long[] keys, String[] values) {
    Arrays.fill(slots, null);
    for (int i = 0; i < keys.length; i++) {
      int slot = h.hash(keys[i]);
      Item there = slots[slot];
      if (there != null && there.key == keys[i]) {
        throw new IllegalArgumentException("duplicate key " + there.key);
      }
      if (there != null) {
        return false;
      }
      slots[slot] = new Item(keys[i], values[i]);
    }
    return true;
  }

  // END HELPERS

  /** Stores keys[i] with values[i]. */
  public QuadraticPerfect(long[] keys, String[] values, Scheme scheme, RandomGenerator random) {
    // BEGIN SOLUTION
    slots = new Item[Math.max(1, keys.length * keys.length)];
    h = scheme.family(slots.length).draw(random);
    while (!placeAll(keys, values)) {
      h = scheme.family(slots.length).draw(random);
    }
    // END SOLUTION
  }

  public Optional<String> get(long key) {
    // BEGIN SOLUTION
    Item item = slots[h.hash(key)];
    return item != null && item.key == key ? Optional.of(item.value) : Optional.empty();
    // END SOLUTION
  }
}
