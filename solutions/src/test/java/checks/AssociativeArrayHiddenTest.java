package checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import exercises.AssociativeArray;
import hashlab.grader.Points;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AssociativeArrayHiddenTest {
  @Test
  @Points(2)
  void takesAnyHashCode() {
    AssociativeArrayTest.compare(
        List.of(0, -1, -7, 16, 32, 48, Integer.MIN_VALUE, Integer.MAX_VALUE));
  }

  @Test
  @Points(1)
  void removesFromTheMiddleOfALongChain() {
    Map<String, Integer> mine = new AssociativeArray<>();
    Map<String, Integer> model = new HashMap<>();
    for (Map<String, Integer> map : List.of(model, mine)) {
      Cases.lists(List.of("Aa", "BB"), 4)
          .forEach(blocks -> map.put(String.join("", blocks), blocks.size()));
      map.keySet().removeIf(key -> key.endsWith("Aa"));
    }
    model.forEach(
        (key, value) ->
            assertEquals(
                value,
                mine.get(key),
                "get(" + key + "), after the iterator removed other keys with its hash code"));
    assertEquals(model, new HashMap<>(mine), "the entries");
  }
}
