package hashlab.family;

import hashlab.internal.Require;
import java.util.random.RandomGenerator;

/**
 * Carter and Wegman's family (1979): ((ax + b) mod p) mod m with a ≠ 0, on the keys below p; c = 1.
 *
 * @param p a prime
 * @param range m, the number of slots
 */
public record CarterWegman(long p, int range) implements HashFamily {
  /** Checks the parameters. */
  public CarterWegman {
    Modular.requirePrime(p);
    Require.range(range);
  }

  @Override
  public Universe universe() {
    return Universe.below(p);
  }

  @Override
  public HashFunction draw(RandomGenerator random) {
    return member(random.nextLong(1, p), random.nextLong(p));
  }

  /** Returns the member with 1 ≤ a < p and 0 ≤ b < p. */
  public HashFunction member(long a, long b) {
    return new Affine(
        Require.between("a", a, 1, p - 1), Require.between("b", b, 0, p - 1), p, range);
  }

  @Override
  public String toString() {
    return "Carter–Wegman, p = " + Modular.name(p) + ", m = " + range;
  }
}
