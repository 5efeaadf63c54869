package hashlab.lab;

import hashlab.internal.Require;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** The numbers that an experiment gave: one for each trial, or for each case of an enumeration. */
public final class Outcomes {
  private final double[] raw;
  private final Origin origin;
  private final long divisor;
  private final Interval possible;

  Outcomes(double[] raw, Origin origin) {
    this(raw, origin, 1, new Interval(0, Double.POSITIVE_INFINITY));
    if (!Arrays.stream(raw).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("an experiment gave NaN or infinity: did it divide by 0?");
    }
  }

  private Outcomes(double[] raw, Origin origin, long divisor, Interval possible) {
    this.raw = raw;
    this.origin = origin;
    this.divisor = divisor;
    this.possible = possible;
  }

  /**
   * States the least and the greatest value that the experiment could ever give. A sampled mean
   * needs this: without it, the values count as 0 or more and the interval has no upper end.
   */
  public Outcomes within(double least, double greatest) {
    if (!Double.isFinite(least) || !(least <= greatest)) {
      throw new IllegalArgumentException("within(" + least + ", " + greatest + ") is no range");
    }
    return new Outcomes(raw, origin, divisor, new Interval(least, greatest));
  }

  /** Divides every value by a whole number, so that an exact mean stays an exact fraction. */
  public Outcomes dividedBy(long by) {
    Require.between("the divisor", by, 1, Long.MAX_VALUE);
    return new Outcomes(
        raw,
        origin,
        Math.multiplyExact(divisor, by),
        new Interval(possible.low() / by, possible.high() / by));
  }

  /** Returns the values, in the order of the trials. */
  public double[] values() {
    return stream().toArray();
  }

  /** Returns the values as a Tablesaw table, with one column called {@code value}. */
  public Table table() {
    return Table.create("outcomes", DoubleColumn.create("value", values()));
  }

  /** Returns the average. */
  public double mean() {
    return stream().average().orElseThrow();
  }

  /** Returns the middle value; of two, the lower. */
  public double median() {
    return stream().sorted().skip((raw.length - 1) / 2).findFirst().orElseThrow();
  }

  /** Returns the largest value. */
  public double max() {
    return stream().max().orElseThrow();
  }

  /** Returns the interval for the expectation. It is a single point after an enumeration. */
  public Interval meanInterval() {
    return origin.exact()
        ? new Interval(mean(), mean())
        : Intervals.mean(values(), possible, Intervals.RISK);
  }

  /** Tells whether every case was enumerated. */
  public boolean isExact() {
    return origin.exact();
  }

  Estimate estimateMean() {
    Supplier<String> highest = () -> describe(extreme(1));
    Supplier<String> lowest = () -> describe(extreme(-1));
    if (!origin.exact()) {
      return new Estimate(
          origin.family(), raw.length, null, mean(), meanInterval(), highest, lowest);
    }
    BigInteger sum =
        Arrays.stream(raw)
            .mapToObj(value -> BigInteger.valueOf((long) value))
            .reduce(BigInteger.ZERO, BigInteger::add);
    BigFraction mean = BigFraction.of(sum).divide(raw.length).divide(divisor);
    return Estimate.exact(origin.family(), raw.length, mean, highest, lowest);
  }

  Estimate estimateProbability(DoublePredicate event) {
    int hits = (int) stream().filter(event).count();
    return Estimate.ofCount(
        origin.family(),
        origin.exact(),
        hits,
        raw.length,
        Intervals.RISK,
        () -> example(event),
        () -> example(event.negate()));
  }

  private DoubleStream stream() {
    return Arrays.stream(raw).map(value -> value / divisor);
  }

  private int extreme(int sign) {
    return IntStream.range(0, raw.length)
        .reduce((i, j) -> sign * raw[j] > sign * raw[i] ? j : i)
        .orElseThrow();
  }

  private String example(DoublePredicate event) {
    return IntStream.range(0, raw.length)
        .filter(i -> event.test(raw[i] / divisor))
        .mapToObj(this::describe)
        .findFirst()
        .orElse("no probability can meet this bound");
  }

  private String describe(int i) {
    return origin.name().apply(i) + " gives " + Numbers.format(raw[i] / divisor);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%,d %s: mean %s, median %s, largest %s",
        raw.length,
        origin.exact() ? "cases" : "trials",
        Numbers.format(mean()),
        Numbers.format(median()),
        Numbers.format(max()));
  }
}
