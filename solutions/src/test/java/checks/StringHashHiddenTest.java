package checks;

import static checks.Cases.holds;

import exercises.StringHash;
import hashlab.grader.Points;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StringHashHiddenTest {
  @Test
  @Points(2)
  void readsEveryByte() {
    StringHashTest.collidesRarely(
        "x".repeat(300) + "a", "x".repeat(300) + "b", "two strings that differ in byte 301");
    StringHashTest.collidesRarely(
        "a", Character.toString('a' + 257), "two letters whose codes differ by 257");
  }

  @Test
  @Points(2)
  void staysInRangeAndDoesNotOverflow() {
    int p = 1_000_000_007;
    RandomGenerator random = new SplittableRandom(1);
    for (int i = 0; i < 20; i++) {
      StringHash h = new StringHash(p, random);
      int[] slots = Stream.of("zé", "bé", "zß", "bß").mapToInt(h::hash).toArray();
      holds(
          Arrays.stream(slots).allMatch(slot -> slot >= 0 && slot < p),
          "p = %d: zé, bé, zß, bß got the slots %s.",
          p,
          Arrays.toString(slots));
      holds(
          ((long) slots[0] - slots[1] - slots[2] + slots[3]) % p == 0,
          "p = %d: in a dot product, h(zé) − h(bé) and h(zß) − h(bß) agree mod p. Does something overflow?",
          p);
    }
  }
}
