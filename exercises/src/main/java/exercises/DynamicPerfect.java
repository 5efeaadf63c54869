package exercises;

import hashlab.family.*;
import java.util.*;
import java.util.random.RandomGenerator;

/**
 * Build a two-level table that allows insertion and deletion. A look-up makes at most two hash
 * evaluations and inspects one slot, always. An update makes a constant number of evaluations,
 * expected and amortized. With n keys, level 1 has between n/4 and 16n + 32 buckets, and a bucket
 * has no more than a constant times Nᵢ² slots when it is built.
 *
 * scheme.family(m).draw(random) gives you a function into exactly m ≥ 1 slots. Use none of
 * Java's maps and sets, not even as helpers.
 */
public class DynamicPerfect {
  // Add what else you need here.

  public DynamicPerfect(Scheme scheme, RandomGenerator random) {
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
}
