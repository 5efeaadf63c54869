package hashlab.family;

import hashlab.internal.Require;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Lists every outcome of a random experiment, by running it once for each way in which its dice can
 * fall.
 *
 * <p>The experiment must use bounded calls such as {@code nextInt(7)}, with the same bounds in
 * every run. All runs are then equally likely.
 */
public final class AllDraws {
  /** The most outcomes that are listed. */
  public static final int LIMIT = 1 << 24;

  private AllDraws() {}

  /** Returns the outcomes. Each is computed when it is read, so the list takes no memory. */
  public static <T> List<T> of(Function<RandomGenerator, T> experiment) {
    Dice first = new Dice(0);
    T firstOutcome = experiment.apply(first);
    first.finished = true;
    return new AbstractList<>() {
      @Override
      public int size() {
        return (int) first.outcomes;
      }

      @Override
      public T get(int index) {
        if (index == 0) {
          return firstOutcome;
        }
        Dice dice = new Dice(Objects.checkIndex(index, size()));
        T outcome = experiment.apply(dice);
        dice.finished = true;
        if (dice.outcomes != first.outcomes) {
          throw new IllegalArgumentException(
              "cannot enumerate: the random choices differ from run to run, so the runs are not"
                  + " equally likely. Sample instead.");
        }
        return outcome;
      }
    };
  }

  /** Answers each call with the next digit of an index, in the base that the call asks for. */
  private static final class Dice implements RandomGenerator {
    private long digits;
    private long outcomes = 1;
    private boolean finished;

    Dice(int index) {
      digits = index;
    }

    @Override
    public long nextLong(long bound) {
      Require.between("the bound of a random choice", bound, 1, Long.MAX_VALUE);
      if (finished) {
        throw new IllegalArgumentException(
            "a hash function must make its random choices when it is drawn, not when it is called");
      }
      if (bound > LIMIT / outcomes) {
        throw tooMany();
      }
      outcomes *= bound;
      long digit = digits % bound;
      digits /= bound;
      return digit;
    }

    @Override
    public long nextLong() {
      throw tooMany();
    }

    @Override
    public long nextLong(long origin, long bound) {
      return origin + nextLong(bound - origin);
    }

    @Override
    public int nextInt(int bound) {
      return (int) nextLong(bound);
    }

    @Override
    public int nextInt(int origin, int bound) {
      return (int) nextLong(origin, bound);
    }

    @Override
    public boolean nextBoolean() {
      return nextLong(2) == 1;
    }

    private static IllegalArgumentException tooMany() {
      return new IllegalArgumentException(
          "too many outcomes to enumerate (the limit is "
              + LIMIT
              + "). Use smaller parameters and bounded calls such as nextInt(p), or sample.");
    }
  }
}
