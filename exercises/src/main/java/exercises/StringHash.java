package exercises;

import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.random.RandomGenerator;

/**
 * One random hash function on strings of any length, into 0, …, p − 1. Take the dot product of the
 * string's UTF-8 bytes with random coefficients, which you draw when you first need them. Any two
 * different strings, also "a" and "a\0", must collide with probability 1/p. The prime p is between
 * 257 and 2³⁰.
 */
public class StringHash {
  // Add what else you need here.

  public StringHash(int p, RandomGenerator random) {
    throw new UnsupportedOperationException("TODO");
  }

  public int hash(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    throw new UnsupportedOperationException("TODO");
  }
}
