package hashlab.lab;

import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What is known about a mean or a probability, and a witness for its being too high or too low. */
record Estimate(
    String family,
    int count,
    @Nullable BigFraction exact,
    double value,
    Interval interval,
    Supplier<String> tooHigh,
    Supplier<String> tooLow) {
  static Estimate exact(
      String family,
      int count,
      BigFraction exact,
      Supplier<String> tooHigh,
      Supplier<String> tooLow) {
    double value = exact.doubleValue();
    return new Estimate(family, count, exact, value, new Interval(value, value), tooHigh, tooLow);
  }

  static Estimate ofCount(
      String family,
      boolean exact,
      int hits,
      int count,
      double risk,
      Supplier<String> tooHigh,
      Supplier<String> tooLow) {
    return exact
        ? exact(family, count, BigFraction.of(hits, count), tooHigh, tooLow)
        : new Estimate(
            family,
            count,
            null,
            (double) hits / count,
            Intervals.probability(hits, count, risk),
            tooHigh,
            tooLow);
  }
}
