package exercises;

import java.util.*;

/**
 * A dot-product table needs a prime number of slots. Find one by sieving a short stretch of
 * numbers. All numbers are below 10¹², and BigInteger's primality tests are not allowed.
 */
public class NextPrime {
  /** Returns an array whose entry i tells whether from + i is prime. Here from ≥ 0. */
  public static boolean[] sieve(long from, int length) {
    throw new UnsupportedOperationException("TODO");
  }

  /** Returns the least prime that is at least n, for n ≥ 0. */
  public static long nextPrime(long n) {
    throw new UnsupportedOperationException("TODO");
  }
}
