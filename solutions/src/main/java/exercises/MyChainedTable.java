package exercises;

import hashlab.family.HashFunction;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Optional;

/**
 * Build a table with m chains. Key x lives in chain h.hash(x), and a new key goes to the front of
 * its chain. Every long is a key. Use arrays, lists or your own nodes, but none of Java's maps and
 * sets.
 */
public class MyChainedTable implements Iterable<Long> {
  // BEGIN HELPERS
  private record Item(long key, String value) {}

  private final HashFunction h;
  private final List<List<Item>> chains = new ArrayList<>();
  private int n;

  private List<Item> chainOf(long key) {
    return chains.get(h.hash(key));
  }

  // END HELPERS

  public MyChainedTable(HashFunction h, int m) {
    // BEGIN SOLUTION
    this.h = h;
    for (int i = 0; i < m; i++) {
      chains.add(new LinkedList<>());
    }
    // END SOLUTION
  }

  /** Stores the value. A key that is already there keeps its place, and gets the new value. */
  public void put(long key, String value) {
    // BEGIN SOLUTION
    List<Item> chain = chainOf(key);
    for (ListIterator<Item> items = chain.listIterator(); items.hasNext(); ) {
      if (items.next().key == key) {
        items.set(new Item(key, value));
        return;
      }
    }
    chain.add(0, new Item(key, value));
    n++;
    // END SOLUTION
  }

  /** Returns Optional.of(the value), or Optional.empty() if the key is absent. */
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
    // END SOLUTION
  }

  public int size() {
    // BEGIN SOLUTION
    return n;
    // END SOLUTION
  }

  /** Returns each key once: chain 0 from front to back, then chain 1, and so on. */
  @Override
  public Iterator<Long> iterator() {
    // BEGIN SOLUTION
    return chains.stream().flatMap(List::stream).map(Item::key).iterator();
    // END SOLUTION
  }
}
