package checks;

import static checks.Cases.refuses;

import hashlab.grader.Points;
import org.junit.jupiter.api.Test;

class QuadraticPerfectHiddenTest {
  @Test
  @Points(2)
  void takesAnySetOfLongs() {
    QuadraticPerfectTest.check();
    QuadraticPerfectTest.check(0);
    QuadraticPerfectTest.check(Dictionary.ODD_KEYS);
  }

  @Test
  @Points(1)
  void refusesDuplicates() {
    refuses(
        IllegalArgumentException.class,
        () -> QuadraticPerfectTest.build(new long[] {7, 3, 7}, new Spy()),
        "keys [7, 3, 7]");
  }
}
