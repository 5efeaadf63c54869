package alternatives;

import hashlab.family.HashFunction;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Linked nodes and a lazy iterator. */
class MyChainedTable implements Iterable<Long> {
  private static final class Node {
    long key;
    String value = "";
    @Nullable Node next;
  }

  private final HashFunction h;
  private final Node[] heads;
  private int count;

  MyChainedTable(HashFunction h, int m) {
    this.h = h;
    heads = new Node[m];
    Arrays.setAll(heads, i -> new Node());
  }

  private Node before(long key) {
    Node node = heads[h.hash(key)];
    while (node.next != null && node.next.key != key) {
      node = node.next;
    }
    return node;
  }

  void put(long key, String value) {
    Node node = before(key).next;
    if (node == null) {
      node = new Node();
      node.key = key;
      node.next = heads[h.hash(key)].next;
      heads[h.hash(key)].next = node;
      count++;
    }
    node.value = value;
  }

  Optional<String> get(long key) {
    return Optional.ofNullable(before(key).next).map(node -> node.value);
  }

  void remove(long key) {
    Node node = before(key);
    if (node.next != null) {
      node.next = node.next.next;
      count--;
    }
  }

  int size() {
    return count;
  }

  @Override
  public Iterator<Long> iterator() {
    return new Iterator<>() {
      private int slot;
      private @Nullable Node node;

      @Override
      public boolean hasNext() {
        while (node == null && slot < heads.length) {
          node = heads[slot++].next;
        }
        return node != null;
      }

      @Override
      public Long next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        long key = node.key;
        node = node.next;
        return key;
      }
    };
  }
}
