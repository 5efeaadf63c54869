package hashlab.table;

import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary from {@code long} keys to values that are not null. A key outside the universe of
 * its hash family is refused. No table is safe to change from several threads.
 *
 * @param <V> the type of the values
 */
public interface LongMap<V> extends Iterable<Map.Entry<Long, V>> {
  /** Returns the key's value, or null if the key is absent. */
  @Nullable V get(long key);

  /** Returns n, the number of keys. */
  int size();

  /** Returns how many slots or list nodes a look-up of this key inspects. */
  int probes(long key);

  /** Throws {@link IllegalStateException} unless the structure is as its proof assumes. */
  void checkInvariant();

  /** Returns the entries in the order of their slots. Do not change the table meanwhile. */
  Stream<Map.Entry<Long, V>> entries();

  /** Tells whether the key is present. */
  default boolean contains(long key) {
    return get(key) != null;
  }

  @Override
  default Iterator<Map.Entry<Long, V>> iterator() {
    return entries().iterator();
  }
}
