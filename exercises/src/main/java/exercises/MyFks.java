package exercises;

import hashlab.family.*;
import java.util.*;
import java.util.random.RandomGenerator;

/**
 * Build an FKS table for n different keys. Level 1 has n buckets (one if n = 0); draw it until Σ
 * Nᵢ² is below 4n. Bucket i gets Nᵢ² slots and a function with no collision on its keys. A look-up
 * makes at most two hash evaluations, and inspects one slot.
 *
 * <p>scheme.family(m).draw(random) gives you a function into exactly m ≥ 1 slots. Each exercise is
 * compiled alone, so copy what you need from your quadratic table.
 */
public class MyFks {
  // Your fields and helpers go here.

  /** Stores keys[i] with values[i]. */
  public MyFks(long[] keys, String[] values, Scheme scheme, RandomGenerator random) {
    throw new UnsupportedOperationException("TODO");
  }

  public Optional<String> get(long key) {
    throw new UnsupportedOperationException("TODO");
  }

  /** Returns the number of slots on level 2. */
  public int slots() {
    throw new UnsupportedOperationException("TODO");
  }
}
