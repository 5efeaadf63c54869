package checks;

import static checks.Cases.holds;

import exercises.DynamicPerfect;
import hashlab.grader.Points;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DynamicPerfectHiddenTest {
  @Test
  @Points(1)
  void takesEveryLong() {
    Dictionary.removesLikeAMap("A new table", DynamicPerfectTest::fresh, Dictionary.ODD_KEYS);
  }

  @Test
  @Points(2)
  void keepsLevel1InStepWithTheKeys() {
    Spy spy = new Spy();
    DynamicPerfect table = new DynamicPerfect(spy, new Random(1));
    DynamicPerfectTest.face(
            table,
            stored ->
                stored.stream()
                    .limit(1)
                    .forEach(
                        key -> {
                          int m = spy.firstIn(() -> table.get(key)).range;
                          holds(
                              m >= stored.size() / 4 && m <= 16 * stored.size() + 32,
                              "Level 1 has %d buckets; it must have between n/4 and 16n + 32.",
                              m);
                        }))
        .fillAndEmpty(Cases.randomKeys(300));
  }
}
