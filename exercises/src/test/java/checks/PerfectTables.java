package checks;

import static checks.Cases.holds;
import static checks.Cases.on;
import static org.junit.jupiter.api.Assertions.assertEquals;

import hashlab.family.HashFunction;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Checks for tables in which a look-up inspects one slot. */
final class PerfectTables {
  private PerfectTables() {}

  static void findsExactly(long[] keys, Function<long[], LongFunction<Optional<String>>> build) {
    on(
        () -> keys.length > 8 ? keys.length + " random keys" : "keys " + Arrays.toString(keys),
        () -> {
          LongFunction<Optional<String>> get = build.apply(keys.clone());
          Set<Long> stored = Arrays.stream(keys).boxed().collect(Collectors.toSet());
          LongStream.concat(Arrays.stream(keys), LongStream.rangeClosed(-20, 20))
              .forEach(
                  key ->
                      assertEquals(
                          stored.contains(key) ? Optional.of("v" + key) : Optional.empty(),
                          get.apply(key),
                          () -> "get(" + key + ")"));
        });
  }

  /** Groups the keys by the function that a look-up evaluates first. */
  static Collection<List<Long>> buckets(Spy spy, long[] keys, LongFunction<Optional<String>> get) {
    HashFunction first = spy.firstIn(() -> get.apply(keys[0])).honest;
    return Arrays.stream(keys).boxed().collect(Collectors.groupingBy(first::hash)).values();
  }

  /** Watches the look-ups, and returns the ranges of the second-level functions added up. */
  static long requireTwoLevels(Spy spy, long[] keys, LongFunction<Optional<String>> get) {
    Spy.Member first = spy.firstIn(() -> get.apply(keys[0]));
    long slots = 0;
    for (List<Long> bucket : buckets(spy, keys, get)) {
      Set<Integer> taken = new HashSet<>();
      for (long key : bucket) {
        List<Spy.Member> used = spy.during(() -> get.apply(key));
        holds(
            used.size() <= 2, "A look-up made %d hash evaluations; two are allowed.", used.size());
        spy.requireMisled(
            (member, slot) -> member == first ? (slot + 1) % member.range : slot,
            () -> get.apply(key));
        if (bucket.size() > 1) {
          holds(used.size() == 2, "A bucket of %d keys has no function of its own.", bucket.size());
          Spy.Member second = used.get(1);
          slots += taken.isEmpty() ? second.range : 0;
          holds(
              taken.add(second.honest.hash(key)),
              "The function of a bucket of %d keys has a collision. Draw again until it has none.",
              bucket.size());
          spy.requireMisled(
              (member, slot) -> member == second ? (slot + 1) % member.range : slot,
              () -> get.apply(key));
        }
      }
    }
    return slots;
  }
}
