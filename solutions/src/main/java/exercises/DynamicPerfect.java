package exercises;

import hashlab.family.HashFunction;
import hashlab.family.Scheme;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Build a two-level table that allows insertion and deletion. A look-up makes at most two hash
 * evaluations and inspects one slot, always. An update makes a constant number of evaluations,
 * expected and amortized. With n keys, level 1 has between n/4 and 16n + 32 buckets, and a bucket
 * has no more than a constant times Nᵢ² slots when it is built.
 *
 * <p>scheme.family(m).draw(random) gives you a function into exactly m ≥ 1 slots. Use none of
 * Java's maps and sets, not even as helpers.
 */
public class DynamicPerfect {
  // BEGIN HELPERS
  private record Item(long key, String value) {}

  private final class Bucket {
    private HashFunction h = key -> 0;
    private @Nullable Item[] slots = new Item[1];

    List<Item> items() {
      return Arrays.stream(slots).filter(Objects::nonNull).collect(Collectors.toList());
    }

    void add(Item item) {
      int i = h.hash(item.key);
      if (slots[i] == null || slots[i].key == item.key) {
        slots[i] = item;
        return;
      }
      List<Item> items = items();
      items.add(item);
      // Room for twice as many keys, so that the next collision is far off.
      int m = 4 * items.size() * items.size();
      do {
        h = scheme.family(m).draw(random);
        slots = new Item[m];
        items.forEach(each -> slots[h.hash(each.key)] = each);
      } while (items().size() < items.size());
    }
  }

  private final Scheme scheme;
  private final RandomGenerator random;
  private HashFunction first;
  private List<Bucket> buckets = List.of();
  private int n;
  private int updatesLeft;

  /** Starts a phase that ends before n can halve or double. */
  private void rebuild() {
    List<Item> items = buckets.stream().flatMap(bucket -> bucket.items().stream()).toList();
    int m = 2 * n + 8;
    first = scheme.family(m).draw(random);
    buckets = Stream.generate(Bucket::new).limit(m).toList();
    items.forEach(item -> bucketOf(item.key).add(item));
    updatesLeft = n / 2 + 2;
  }

  private void countUpdate() {
    if (--updatesLeft == 0) {
      rebuild();
    }
  }

  private Bucket bucketOf(long key) {
    return buckets.get(first.hash(key));
  }

  // END HELPERS

  public DynamicPerfect(Scheme scheme, RandomGenerator random) {
    // BEGIN SOLUTION
    this.scheme = scheme;
    this.random = random;
    rebuild();
    // END SOLUTION
  }

  /** Stores the value, in place of the key's old one if it has one. */
  public void put(long key, String value) {
    // BEGIN SOLUTION
    n += get(key).isEmpty() ? 1 : 0;
    bucketOf(key).add(new Item(key, value));
    countUpdate();
    // END SOLUTION
  }

  public Optional<String> get(long key) {
    // BEGIN SOLUTION
    Bucket bucket = bucketOf(key);
    Item item = bucket.slots[bucket.h.hash(key)];
    return item != null && item.key == key ? Optional.of(item.value) : Optional.empty();
    // END SOLUTION
  }

  /** Deletes the key, if it is there. */
  public void remove(long key) {
    // BEGIN SOLUTION
    if (get(key).isPresent()) {
      Bucket bucket = bucketOf(key);
      bucket.slots[bucket.h.hash(key)] = null;
      n--;
      countUpdate();
    }
    // END SOLUTION
  }

  public int size() {
    // BEGIN SOLUTION
    return n;
    // END SOLUTION
  }
}
