package hashlab.lab;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;

/** How numbers are written in tables and messages, whatever the machine's locale. */
public final class Numbers {
  private Numbers() {}

  /** Writes a whole number in full, and any other to five significant digits. */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "∞" : "−∞";
    }
    BigDecimal decimal = BigDecimal.valueOf(value);
    decimal =
        Math.abs(value) >= 1e4
            ? decimal.setScale(0, RoundingMode.HALF_EVEN)
            : decimal.round(new MathContext(5));
    return decimal.stripTrailingZeros().toPlainString();
  }

  /** Writes a fraction in lowest terms, with its decimal value. */
  public static String format(BigFraction value) {
    String decimal = format(value.doubleValue());
    if (value.getDenominator().abs().equals(BigInteger.ONE)) {
      return decimal;
    }
    boolean isExact =
        BigFraction.of(
                new BigDecimal(decimal).movePointRight(30).toBigInteger(), BigInteger.TEN.pow(30))
            .equals(value);
    return value.toString().replace(" ", "") + (isExact ? " = " : " ≈ ") + decimal;
  }

  /** Reads 1.0 / 7 as the 1/7 that was meant: a simple fraction within rounding error, if any. */
  static BigFraction meantBy(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a bound must be a finite number, but is " + value);
    }
    BigFraction literal = BigFraction.from(value);
    if (Math.abs(value) >= Integer.MAX_VALUE) {
      return literal;
    }
    BigFraction simple = BigFraction.from(value, 1_000_000);
    return Math.abs(simple.doubleValue() - value) <= 4 * Math.ulp(value) ? simple : literal;
  }
}
