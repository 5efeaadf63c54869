package hashlab.family;

import hashlab.internal.Require;
import java.math.BigInteger;

/** Arithmetic modulo a number, without overflow. */
public final class Modular {
  /** The prime 2⁶¹ − 1, for which reducing needs no division. */
  public static final long MERSENNE_61 = (1L << 61) - 1;

  // An experiment makes the same family many thousand times, and a primality test is slow.
  private static volatile long lastPrime = 2;

  private Modular() {}

  /** Returns a + b mod p, for a and b in 0, …, p − 1. */
  public static long add(long a, long b, long p) {
    long sum = a - (p - b);
    return sum + (sum >> 63 & p);
  }

  /** Returns a · b mod p, for a and b in 0, …, p − 1. */
  public static long multiply(long a, long b, long p) {
    long high = Math.multiplyHigh(a, b);
    long low = a * b;
    if (p == MERSENNE_61) {
      // 2⁶¹ ≡ 1, so the bits above the lowest 61 can simply be added to them.
      return add(high << 3 | low >>> 61, low & p, p);
    }
    if (high == 0 && low >= 0) {
      return low % p;
    }
    return BigInteger.valueOf(a)
        .multiply(BigInteger.valueOf(b))
        .mod(BigInteger.valueOf(p))
        .longValue();
  }

  /** Returns the b in 1, …, p − 1 with a · b ≡ 1 (mod p), or says why there is none. */
  public static long inverse(long a, long p) {
    Require.between("the modulus", p, 2, Long.MAX_VALUE);
    BigInteger common = BigInteger.valueOf(a).gcd(BigInteger.valueOf(p));
    if (!common.equals(BigInteger.ONE)) {
      throw new IllegalArgumentException(
          a + " has no inverse mod " + p + ": both are multiples of " + common);
    }
    return BigInteger.valueOf(a).modInverse(BigInteger.valueOf(p)).longValue();
  }

  /** Tells whether n is prime. */
  public static boolean isPrime(long n) {
    return n > 1 && BigInteger.valueOf(n).isProbablePrime(100);
  }

  /** Returns the least prime that is at least n. */
  public static long nextPrime(long n) {
    return n <= 2 ? 2 : BigInteger.valueOf(n - 1).nextProbablePrime().longValueExact();
  }

  /** Returns the last {@code length} digits of the unsigned x, the most significant first. */
  public static int[] digits(long x, int base, int length) {
    Require.between("the base", base, 2, Integer.MAX_VALUE);
    int[] digits = new int[length];
    for (int i = length - 1; i >= 0; i--) {
      long rest = quotient(x, base);
      digits[i] = (int) (x - rest * base);
      x = rest;
    }
    return digits;
  }

  /** Divides an unsigned x. On Java 17, Long.divideUnsigned is no intrinsic. */
  static long quotient(long x, int base) {
    return x >= 0 ? x / base : Long.divideUnsigned(x, base);
  }

  static String name(long p) {
    return p == MERSENNE_61 ? "2⁶¹ − 1" : Long.toString(p);
  }

  static void requirePrime(long p) {
    if (p != lastPrime && !isPrime(p)) {
      throw new IllegalArgumentException(
          "the modulus must be prime, and "
              + p
              + " is not: the proof divides by a difference of"
              + " keys. "
              + (p < HashFamily.MAX_RANGE ? "The next prime is " + nextPrime(p) + "." : ""));
    }
    lastPrime = p;
  }
}
