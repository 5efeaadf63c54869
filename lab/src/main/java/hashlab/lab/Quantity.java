package hashlab.lab;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A mean or a probability, waiting for its bound. A bound such as {@code 1.0 / 7} is read as the
 * fraction 1/7; for a denominator above a million, pass a fraction.
 */
public final class Quantity {
  private final Claim claim;
  private final Estimate estimate;

  Quantity(Claim claim, Estimate estimate) {
    this.claim = claim;
    this.estimate = estimate;
  }

  /** Claims that the quantity is less than the bound. */
  public Check isBelow(double bound) {
    return check(Relation.BELOW, Numbers.meantBy(bound));
  }

  /** Claims that the quantity is at most the bound. */
  public Check isAtMost(double bound) {
    return isAtMost(Numbers.meantBy(bound));
  }

  /** Claims that the quantity is at most the bound. */
  public Check isAtMost(BigFraction bound) {
    return check(Relation.AT_MOST, bound);
  }

  /** Claims that the quantity is at least the bound. */
  public Check isAtLeast(double bound) {
    return check(Relation.AT_LEAST, Numbers.meantBy(bound));
  }

  /** Claims that the quantity has the predicted value. */
  public Check isExactly(double value) {
    return isExactly(Numbers.meantBy(value));
  }

  /** Claims that the quantity has the predicted value. */
  public Check isExactly(BigFraction value) {
    return check(Relation.EQUAL, value);
  }

  private Check check(Relation relation, BigFraction bound) {
    Check check = new Check(claim, estimate, relation, bound);
    claim.onCheck.accept(check);
    return check;
  }
}
