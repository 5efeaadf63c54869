package exercises;

import java.util.Arrays;

/**
 * A dot-product table needs a prime number of slots. Find one by sieving a short stretch of
 * numbers. All numbers are below 10¹², and BigInteger's primality tests are not allowed.
 */
public class NextPrime {
  /** Returns an array whose entry i tells whether from + i is prime. Here from ≥ 0. */
  public static boolean[] sieve(long from, int length) {
    // BEGIN SOLUTION
    boolean[] prime = new boolean[length];
    Arrays.fill(prime, (int) Math.min(length, Math.max(0, 2 - from)), length, true);
    long end = from + length;
    for (long d = 2; d * d < end; d++) {
      long firstMultiple = (from + d - 1) / d * d;
      for (long x = Math.max(d * d, firstMultiple); x < end; x += d) {
        prime[(int) (x - from)] = false;
      }
    }
    return prime;
    // END SOLUTION
  }

  /** Returns the least prime that is at least n, for n ≥ 0. */
  public static long nextPrime(long n) {
    // BEGIN SOLUTION
    for (long from = n; ; from += 64) {
      boolean[] prime = sieve(from, 64);
      for (int i = 0; i < prime.length; i++) {
        if (prime[i]) {
          return from + i;
        }
      }
    }
    // END SOLUTION
  }
}
