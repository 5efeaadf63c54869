package hashlab.perfect;

import hashlab.family.Buckets;
import hashlab.family.HashFamily;
import hashlab.family.HashFunction;
import hashlab.internal.Require;
import hashlab.internal.Retries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;

/**
 * Finds a collision-free function for each bucket of an {@link Fks}.
 *
 * <p>Buckets of one size try the same random functions in the same order. Each bucket still sees
 * independent draws, which is all that its expected number of tries depends on. So a few hundred
 * functions serve millions of buckets, and a bucket stores only a function's number.
 */
final class SecondLevel {
  /** A function, its range, and the size of the buckets that try it. */
  private record Drawn(HashFunction h, int slots, int bucketSize) {}

  /** The family for one bucket size, and the numbers of the functions drawn from it. */
  private record Queue(HashFamily family, List<Integer> numbers) {}

  private final List<Drawn> drawn = new ArrayList<>();
  private final Map<Integer, Queue> bySize = new HashMap<>();
  private final LongFunction<HashFamily> familyForSize;
  private final RandomGenerator random;

  SecondLevel(LongFunction<HashFamily> familyForSize, int slotsIfEmpty, RandomGenerator random) {
    this.familyForSize = familyForSize;
    this.random = random;
    // Numbers 0 and 1 serve the buckets of 0 and 1 keys, in which nothing can collide.
    // A member of the family, if one has a single slot, spares a look-up the guess at its class.
    HashFamily smallest = familyForSize.apply(1);
    HashFunction zero = smallest.range() == 1 ? smallest.draw(random) : key -> 0;
    drawn.add(new Drawn(zero, slotsIfEmpty, 0));
    drawn.add(new Drawn(zero, 1, 1));
  }

  /** Returns the number of the first function that has no collision on these keys. */
  int perfectFor(long[] keys) {
    if (keys.length <= 1) {
      return keys.length;
    }
    Require.notInterrupted();
    Queue queue =
        bySize.computeIfAbsent(
            keys.length, size -> new Queue(familyForSize.apply(size), new ArrayList<>()));
    for (int tries = 1; ; tries++) {
      if (queue.numbers.size() < tries) {
        queue.numbers.add(drawn.size());
        drawn.add(new Drawn(queue.family.draw(random), queue.family.range(), keys.length));
      }
      int number = queue.numbers.get(tries - 1);
      if (Buckets.collidingPairs(keys, drawn.get(number).h) == 0) {
        return number;
      }
      Retries.rejected(tries, keys, queue.family, "was free of collisions in a bucket");
    }
  }

  int slots(int number) {
    return drawn.get(number).slots;
  }

  HashFunction[] functions() {
    return drawn.stream().map(Drawn::h).toArray(HashFunction[]::new);
  }

  List<HashFunction> triedUpTo(int number) {
    int size = drawn.get(number).bucketSize;
    return drawn.subList(0, number + 1).stream()
        .filter(other -> size > 1 && other.bucketSize == size)
        .map(Drawn::h)
        .toList();
  }
}
