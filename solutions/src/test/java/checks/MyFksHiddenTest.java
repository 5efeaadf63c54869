package checks;

import static checks.Cases.holds;

import exercises.MyFks;
import hashlab.grader.Points;
import org.junit.jupiter.api.Test;

class MyFksHiddenTest {
  @Test
  @Points(2)
  void takesAnySetOfLongs() {

    MyFksTest.check(0);
    MyFksTest.check(Dictionary.ODD_KEYS);
  }

  @Test
  @Points(1)
  void buildsWithLinearWork() {
    Spy spy = new Spy();
    long[] keys = Cases.randomKeys(1000);
    MyFks table = MyFksTest.build(keys, spy);
    holds(
        spy.evaluations() <= 40_000,
        "Building on 1000 keys took %d hash evaluations; the budget is 40 a key.",
        spy.evaluations());
    spy.requireMisled(() -> table.get(keys[0]));
  }
}
