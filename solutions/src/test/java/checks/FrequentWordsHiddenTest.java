package checks;

import hashlab.grader.Points;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrequentWordsHiddenTest {
  @Test
  @Points(3)
  void handlesAnyNumberOfWords() {
    for (int k = 0; k <= 4; k++) {
      for (List<String> text : Cases.lists(List.of("Aa", "BB", "aa"), 3)) {
        FrequentWordsTest.check(text, k);
      }
    }
    // Integer objects above 127 differ under ==.
    FrequentWordsTest.check(
        IntStream.range(0, 600).mapToObj(i -> List.of("to", "be", "or").get(i % 3)).toList(), 3);
  }
}
