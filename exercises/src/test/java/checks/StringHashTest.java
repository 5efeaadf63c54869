package checks;

import static checks.Cases.holds;
import static checks.Cases.same;

import exercises.StringHash;
import hashlab.grader.Points;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StringHashTest {
  static void collidesRarely(String x, String y, String shown) {
    RandomGenerator random = new SplittableRandom(1);
    long collisions =
        Stream.generate(() -> new StringHash(257, random))
            .limit(200)
            .filter(h -> h.hash(x) == h.hash(y))
            .count();
    holds(
        collisions < 15,
        "p = 257: %s collided under %d of 200 functions; expected about 1.",
        shown,
        collisions);
  }

  @Test
  @Points(2)
  void isOneFunctionOfItsSeed() {
    List<String> words = List.of("hash", "a", "", "hashing", "hash", "a");
    StringHash h = new StringHash(1009, new Random(1));
    List<Integer> first = words.stream().map(h::hash).toList();
    same(first, () -> words.stream().map(h::hash).toList(), "hashing %s a second time", words);
    same(
        first,
        () -> words.stream().map(new StringHash(1009, new Random(1))::hash).toList(),
        "hashing %s with a generator of the same seed",
        words);
    holds(
        !first.equals(words.stream().map(new StringHash(1009, new Random(2))::hash).toList()),
        "Another seed gave the same function.");
  }

  @Test
  @Points(2)
  void separatesSimilarWords() {
    collidesRarely("a", "b", "a and b");
    collidesRarely("ab", "ba", "ab and ba");
    collidesRarely("Aa", "BB", "Aa and BB");
  }

  @Test
  @Points(2)
  void separatesLengths() {
    collidesRarely("a", "a\0", "\"a\" and \"a\\0\"");
    collidesRarely("", "\0", "\"\" and \"\\0\"");
  }
}
