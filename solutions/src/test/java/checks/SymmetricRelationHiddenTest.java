package checks;

import hashlab.grader.Points;
import java.util.List;
import org.junit.jupiter.api.Test;

class SymmetricRelationHiddenTest {
  @Test
  @Points(3)
  void tellsApartItemsThatLookAlike() {
    Cases.lists(
            List.of(
                SymmetricRelationTest.pair("Aa", "BB"),
                SymmetricRelationTest.pair("BB", "Aa"),
                SymmetricRelationTest.pair("a", "aa"),
                SymmetricRelationTest.pair("aa", "a"),
                SymmetricRelationTest.pair("aa", "Aa")),
            3)
        .forEach(SymmetricRelationTest::check);
    SymmetricRelationTest.check(
        List.of(
            SymmetricRelationTest.pair("a", "b"),
            SymmetricRelationTest.pair("b", "c"),
            SymmetricRelationTest.pair("c", "a")));
  }
}
