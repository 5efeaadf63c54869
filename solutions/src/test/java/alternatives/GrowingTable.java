package alternatives;

import hashlab.family.HashFunction;
import hashlab.family.Scheme;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Immutable nodes, and a rebuild to m = 2n + 1 at the edges of what the task allows. */
class GrowingTable {
  private record Node(long key, String value, @Nullable Node next) {}

  private final IntFunction<HashFunction> draw;
  private HashFunction h;
  private @Nullable Node[] heads = new Node[1];
  private int count;

  GrowingTable(Scheme scheme, RandomGenerator random) {
    draw = m -> scheme.family(m).draw(random);
    h = draw.apply(1);
  }

  private static Stream<Node> walk(@Nullable Node head) {
    return Stream.iterate(head, Objects::nonNull, Node::next);
  }

  private void push(long key, String value) {
    heads[h.hash(key)] = new Node(key, value, heads[h.hash(key)]);
  }

  private void change(long key, Optional<String> value) {
    int i = h.hash(key);
    count += (value.isPresent() ? 1 : 0) - (get(key).isPresent() ? 1 : 0);
    List<Node> others = walk(heads[i]).filter(node -> node.key != key).toList();
    heads[i] = null;
    others.forEach(node -> push(node.key, node.value));
    value.ifPresent(text -> push(key, text));
    if (count > 2 * slots() || slots() > 8 * count + 16) {
      List<Node> all = Arrays.stream(heads).flatMap(GrowingTable::walk).toList();
      heads = new Node[2 * count + 1];
      h = draw.apply(slots());
      all.forEach(node -> push(node.key, node.value));
    }
  }

  void put(long key, String value) {
    change(key, Optional.of(value));
  }

  void remove(long key) {
    change(key, Optional.empty());
  }

  Optional<String> get(long key) {
    return walk(heads[h.hash(key)]).filter(node -> node.key == key).map(Node::value).findAny();
  }

  int size() {
    return count;
  }

  int slots() {
    return heads.length;
  }
}
