package hashlab.perfect;

import hashlab.family.HashFunction;

/**
 * A function with no collision on the keys that it was built for. It does not store them, so any
 * other key gets some slot too. A {@link PerfectTable} adds the keys and their values.
 */
public interface PerfectHash extends HashFunction {
  /** Returns the number of slots. It is 0 only if there are no keys; every hash is then 0. */
  int range();
}
