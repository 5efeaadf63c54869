package exercises;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * One random hash function on strings of any length, into 0, …, p − 1. Take the dot product of the
 * string's UTF-8 bytes with random coefficients, which you draw when you first need them. Any two
 * different strings, also "a" and "a\0", must collide with probability 1/p. The prime p is between
 * 257 and 2³⁰.
 */
public class StringHash {
  // BEGIN HELPERS
  private final int p;
  private final RandomGenerator random;
  private final List<Integer> coefficients = new ArrayList<>();

  // END HELPERS

  public StringHash(int p, RandomGenerator random) {
    // BEGIN SOLUTION
    this.p = p;
    this.random = random;
    // END SOLUTION
  }

  public int hash(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    // BEGIN SOLUTION
    while (coefficients.size() < bytes.length) {
      coefficients.add(random.nextInt(p));
    }
    long sum = 0;
    for (int i = 0; i < bytes.length; i++) {
      // Digit 0 is kept for "the string has ended".
      long digit = Byte.toUnsignedInt(bytes[i]) + 1;
      sum = (sum + digit * coefficients.get(i)) % p;
    }
    return (int) sum;
    // END SOLUTION
  }
}
