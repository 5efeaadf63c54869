package hashlab.table;

import java.util.OptionalLong;

/**
 * A table whose keys live in its slots, and whose slots can be inspected.
 *
 * @param <V> the type of the values
 */
public interface ProbingTable<V> extends MutableLongMap<V> {
  /** Returns the key in slot i, if there is one. */
  OptionalLong keyAt(int i);

  /** Returns the slots that a look-up of this key inspects, in order. */
  int[] path(long key);

  /** Tells whether slot i is marked as "a key was deleted here". */
  default boolean isTombstone(int i) {
    return false;
  }

  @Override
  default int probes(long key) {
    return path(key).length;
  }
}
