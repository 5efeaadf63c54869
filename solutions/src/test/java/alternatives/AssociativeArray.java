package alternatives;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Open addressing with tombstones, which let the iterator remove in place. */
class AssociativeArray<K, V> extends AbstractMap<K, V> {
  private final Entry<K, V> tombstone = new SimpleEntry<>(null, null);
  private List<@Nullable Entry<K, V>> slots = new ArrayList<>(Collections.nCopies(4, null));
  private int count;
  private int used;

  private int find(Object key) {
    int i = (key.hashCode() & Integer.MAX_VALUE) % slots.size();
    while (slots.get(i) != null && !key.equals(slots.get(i).getKey())) {
      i = (i + 1) % slots.size();
    }
    return i;
  }

  private Stream<Entry<K, V>> live() {
    return slots.stream().filter(entry -> entry != null && entry != tombstone);
  }

  @Override
  public @Nullable V put(K key, V value) {
    if (containsKey(key)) {
      return slots.get(find(key)).setValue(value);
    }
    if (2 * ++used > slots.size()) {
      List<Entry<K, V>> entries = live().toList();
      slots = new ArrayList<>(Collections.nCopies(4 * count + 4, null));
      entries.forEach(entry -> slots.set(find(entry.getKey()), entry));
      used = count + 1;
    }
    slots.set(find(key), new SimpleEntry<>(key, value));
    count++;
    return null;
  }

  @Override
  public @Nullable V get(Object key) {
    return containsKey(key) ? slots.get(find(key)).getValue() : null;
  }

  @Override
  public boolean containsKey(Object key) {
    return slots.get(find(key)) != null;
  }

  @Override
  public @Nullable V remove(Object key) {
    if (!containsKey(key)) {
      return null;
    }
    count--;
    return slots.set(find(key), tombstone).getValue();
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return count;
      }

      @Override
      public Iterator<Entry<K, V>> iterator() {
        Iterator<Entry<K, V>> entries = live().iterator();
        return new Iterator<>() {
          private Entry<K, V> last = tombstone;

          @Override
          public boolean hasNext() {
            return entries.hasNext();
          }

          @Override
          public Entry<K, V> next() {
            last = entries.next();
            return last;
          }

          @Override
          public void remove() {
            AssociativeArray.this.remove(last.getKey());
          }
        };
      }
    };
  }
}
