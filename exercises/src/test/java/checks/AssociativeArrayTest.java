package checks;

import static checks.Cases.on;
import static checks.Cases.same;
import static org.junit.jupiter.api.Assertions.assertEquals;

import exercises.AssociativeArray;
import hashlab.grader.Points;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AssociativeArrayTest {
  /** Applies random operations to a HashMap and to the answer, the short histories first. */
  static <K> void compare(List<K> keys) {
    Random random = new Random(1);
    for (int length = 1; length <= 40; length++) {
      Map<K, Integer> model = new HashMap<>();
      Map<K, Integer> mine = new AssociativeArray<>();
      List<String> history = new ArrayList<>();
      for (int i = 0; i < length; i++) {
        K key = keys.get(random.nextInt(keys.size()));
        int value = i;
        boolean putting = random.nextInt(3) > 0;
        history.add(putting ? "put(" + key + ", " + value + ")" : "remove(" + key + ")");
        Function<Map<K, Integer>, @Nullable Integer> step =
            map -> putting ? map.put(key, value) : map.remove(key);
        on(
            () -> "After " + String.join("; ", history),
            () -> {
              assertEquals(step.apply(model), step.apply(mine), "the value returned");
              assertEquals(model.size(), mine.size(), "size()");
              assertEquals(model.get(key), mine.get(key), "get");
              assertEquals(model.containsKey(key), mine.containsKey(key), "containsKey");
            });
      }
      on(
          () -> "After " + String.join("; ", history),
          () -> {
            keys.forEach(
                key -> assertEquals(model.get(key), mine.get(key), () -> "get(" + key + ")"));
            assertEquals(model, new HashMap<>(mine), "the entries");
          });
    }
  }

  @Test
  @Points(3)
  void behavesLikeAHashMap() {
    compare(List.of("Aa", "BB", "a", "b", "c", "d", "e", "f", "g", "h", "i", "j"));
  }

  @Test
  @Points(2)
  void takesConstantTime() {
    Words words = new Words();
    Map<Words.Word, Integer> mine = new AssociativeArray<>();
    int n = 4000;
    IntStream.range(0, n).forEach(i -> mine.put(words.get(i), i));
    IntStream.range(0, n)
        .forEach(
            i -> same(i, () -> mine.get(words.get(i)), "get of an equal key, the number %d", i));
    words.requireLinear(2 * n);
  }

  @Test
  @Points(2)
  void changesThroughItsEntries() {
    Map<Integer, String> mine = new AssociativeArray<>();
    IntStream.range(0, 20).forEach(key -> mine.put(key, "old"));
    mine.entrySet().removeIf(entry -> entry.getKey() > 1);
    assertEquals(
        Map.of(0, "old", 1, "old"),
        new HashMap<>(mine),
        "keys 0…19, after the iterator removed all above 1");
    assertEquals(2, mine.size(), "size()");
    mine.entrySet().forEach(entry -> entry.setValue("new"));
    assertEquals("new", mine.get(1), "get(1), after setValue");
  }
}
