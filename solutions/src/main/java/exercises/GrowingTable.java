package exercises;

import hashlab.family.HashFunction;
import hashlab.family.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Build a chained table that changes its number of slots m to suit its number of keys n. After
 * every operation, n ≤ 2m and m ≤ 8n + 16. Each operation evaluates the hash function a constant
 * number of times, amortized: that is, averaged over all operations so far.
 *
 * <p>Whenever m changes, draw a new function into m slots with scheme.family(m).draw(random). Use
 * none of Java's maps and sets, not even as helpers.
 */
public class GrowingTable {
  // BEGIN HELPERS
  private static final int SMALLEST = 8;

  private record Item(long key, String value) {}

  private final Scheme scheme;
  private final RandomGenerator random;
  private HashFunction h;
  private List<List<Item>> chains = List.of();
  private int n;

  private void rebuild(int m) {
    List<List<Item>> old = chains;
    h = scheme.family(m).draw(random);
    chains = Stream.<List<Item>>generate(ArrayList::new).limit(m).toList();
    old.forEach(chain -> chain.forEach(item -> chainOf(item.key).add(item)));
  }

  private List<Item> chainOf(long key) {
    return chains.get(h.hash(key));
  }

  // END HELPERS

  public GrowingTable(Scheme scheme, RandomGenerator random) {
    // BEGIN SOLUTION
    this.scheme = scheme;
    this.random = random;
    rebuild(SMALLEST);
    // END SOLUTION
  }

  /** Stores the value, in place of the key's old one if it has one. */
  public void put(long key, String value) {
    // BEGIN SOLUTION
    List<Item> chain = chainOf(key);
    if (!chain.removeIf(item -> item.key == key)) {
      n++;
    }
    chain.add(new Item(key, value));
    if (n > slots()) {
      rebuild(2 * slots());
    }
    // END SOLUTION
  }

  public Optional<String> get(long key) {
    // BEGIN SOLUTION
    return chainOf(key).stream().filter(item -> item.key == key).findFirst().map(Item::value);
    // END SOLUTION
  }

  /** Deletes the key, if it is there. */
  public void remove(long key) {
    // BEGIN SOLUTION
    if (chainOf(key).removeIf(item -> item.key == key)) {
      n--;
    }
    if (n < slots() / 4 && slots() > SMALLEST) {
      rebuild(slots() / 2);
    }
    // END SOLUTION
  }

  public int size() {
    // BEGIN SOLUTION
    return n;
    // END SOLUTION
  }

  /** Returns m. */
  public int slots() {
    // BEGIN SOLUTION
    return chains.size();
    // END SOLUTION
  }
}
