package exercises;

/**
 * Return the b in 1, …, p − 1 for which a·b mod p = 1. Here p is a prime below 2⁶², and a is in 1,
 * …, p − 1. Trying every b is too slow for a large p.
 */
public class ModularInverse {
  public static long inverse(long a, long p) {
    // BEGIN SOLUTION
    // Euclid's algorithm on p and a. Each remainder r keeps a factor t with t·a ≡ r (mod p).
    long r = p;
    long t = 0;
    long nextR = a;
    long nextT = 1;
    while (nextR != 0) {
      long quotient = r / nextR;
      long remainder = r - quotient * nextR;
      long factor = t - quotient * nextT;
      r = nextR;
      t = nextT;
      nextR = remainder;
      nextT = factor;
    }
    return Math.floorMod(t, p);
    // END SOLUTION
  }
}
