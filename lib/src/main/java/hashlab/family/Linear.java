package hashlab.family;

import hashlab.internal.Require;
import java.util.random.RandomGenerator;

/**
 * Carter–Wegman with a = 0 allowed: ((ax + b) mod p) mod m, on the keys below p. Any two keys get
 * independent values, at the price of c = (⌈p/m⌉/(p/m))² (Mehlhorn and Sanders, exercise 4.11).
 *
 * @param p a prime
 * @param range m, the number of slots, at most p
 */
public record Linear(long p, int range) implements HashFamily {
  /** Checks the parameters. */
  public Linear {
    Modular.requirePrime(p);
    Require.between("the number of slots", Require.range(range), 1, p);
  }

  @Override
  public Universe universe() {
    return Universe.below(p);
  }

  @Override
  public double c() {
    double fullestSlot = (double) ((p - 1) / range + 1) * range / p;
    return fullestSlot * fullestSlot;
  }

  @Override
  public HashFunction draw(RandomGenerator random) {
    return member(random.nextLong(p), random.nextLong(p));
  }

  /** Returns the member with these a and b, both below p. */
  public HashFunction member(long a, long b) {
    return new Affine(
        Require.between("a", a, 0, p - 1), Require.between("b", b, 0, p - 1), p, range);
  }

  @Override
  public String toString() {
    return "linear, p = " + p + ", m = " + range;
  }
}
