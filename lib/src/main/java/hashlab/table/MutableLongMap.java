package hashlab.table;

import hashlab.internal.Require;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary with insertion and deletion.
 *
 * @param <V> the type of the values
 */
public interface MutableLongMap<V> extends LongMap<V> {
  /** Stores the value, and returns the one that it replaces, or null. */
  @Nullable V put(long key, V value);

  /** Deletes the key, and returns its value, or null if it was absent. */
  @Nullable V remove(long key);

  /** Returns the number of slots that the table has now. */
  int slots();

  /** Returns how often a key has been placed anew by a rebuild, since the table was made. */
  long rehashed();

  /** Stores each key with the value that the function gives it. */
  default void putAll(long[] keys, LongFunction<V> value) {
    for (long key : keys) {
      Require.notInterrupted();
      put(key, value.apply(key));
    }
  }
}
