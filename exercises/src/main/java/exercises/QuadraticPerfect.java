package exercises;

import hashlab.family.*;
import java.util.*;
import java.util.random.RandomGenerator;

/**
 * Build a static table for n keys with n² slots (one slot if n = 0) and no collision. A look-up
 * evaluates one function and inspects one slot. If a key is given twice, throw
 * IllegalArgumentException.
 *
 * scheme.family(m).draw(random) gives you a function into exactly m slots. Use none of Java's
 * maps and sets, not even as helpers.
 */
public class QuadraticPerfect {
  // Add what else you need here.

  /** Stores keys[i] with values[i]. */
  public QuadraticPerfect(long[] keys, String[] values, Scheme scheme, RandomGenerator random) {
    throw new UnsupportedOperationException("TODO");
  }

  public Optional<String> get(long key) {
    throw new UnsupportedOperationException("TODO");
  }
}
