package hashlab.lab;

import hashlab.family.AllDraws;
import hashlab.family.HashFamily;
import hashlab.family.HashFunction;
import hashlab.internal.Require;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/**
 * Runs experiments, by sampling or by enumeration. Each trial has a generator of its own, made from
 * the seed and the trial's number, so the threads have no effect on the numbers.
 */
public final class Experiments {
  private static final int MAX_TRIALS = 50_000_000;

  private final SplittableRandom seeds;
  private final Parallel parallel;

  /** Makes a source of experiments that runs on the given number of threads. */
  public Experiments(long seed, int threads, Progress progress) {
    this.seeds = new SplittableRandom(seed);
    this.parallel = new Parallel((int) Require.between("threads", threads, 1, 4096), progress);
  }

  /** Returns a new generator, determined by the seed and by what was asked for before. */
  public synchronized RandomGenerator random() {
    return seeds.split();
  }

  /** Runs an experiment {@code count} times. */
  public Outcomes trials(int count, ToDoubleFunction<RandomGenerator> experiment) {
    IntFunction<RandomGenerator> generators = generators(count);
    return measure(
        count,
        i -> experiment.applyAsDouble(generators.apply(i)),
        new Origin("", false, i -> "trial " + (i + 1)));
  }

  /** Measures {@code count} random members of a family. */
  public Outcomes trials(int count, HashFamily family, ToDoubleFunction<HashFunction> measure) {
    IntFunction<HashFunction> member = draws(count, family);
    return measure(
        count,
        i -> measure.applyAsDouble(member.apply(i)),
        new Origin(family.toString(), false, i -> name(member.apply(i), i)));
  }

  /** Runs an experiment once for each way in which its random choices can fall. */
  public Outcomes exactly(ToLongFunction<RandomGenerator> experiment) {
    List<Long> all = AllDraws.of(experiment::applyAsLong);
    return measure(
        all.size(),
        i -> exact(all.get(i)),
        new Origin(
            "",
            true,
            i -> "choosing " + AllDraws.of(dice -> Choices.madeBy(experiment, dice)).get(i)));
  }

  /** Measures every member of a family. */
  public Outcomes exactly(HashFamily family, ToLongFunction<HashFunction> measure) {
    List<HashFunction> all = family.members();
    return measure(
        all.size(),
        i -> exact(measure.applyAsLong(all.get(i))),
        new Origin(family.toString(), true, i -> name(all.get(i), i)));
  }

  /** Counts the collisions of every pair of keys in the universe, under every member. */
  public PairCollisions collisions(HashFamily family) {
    if (family.universe().contains(PairCollisions.MAX_KEYS)) {
      throw new IllegalArgumentException(
          "the universe ("
              + family.universe()
              + ") has more than "
              + PairCollisions.MAX_KEYS
              + " keys: name the keys whose pairs to count");
    }
    return collisions(family, LongStream.rangeClosed(0, family.universe().max()).toArray());
  }

  /** Counts the collisions of every pair of the given keys, under every member. */
  public PairCollisions collisions(HashFamily family, long[] keys) {
    List<HashFunction> all = family.members();
    return new PairCollisions(family, keys, true, all.size(), all::get, parallel);
  }

  /** Counts the collisions of every pair of the given keys, under {@code count} random members. */
  public PairCollisions collisions(int count, HashFamily family, long[] keys) {
    return new PairCollisions(family, keys, false, count, draws(count, family), parallel);
  }

  private Outcomes measure(int count, IntToDoubleFunction step, Origin origin) {
    double[] values = new double[count];
    parallel.run(count, () -> i -> values[i] = step.applyAsDouble(i));
    return new Outcomes(values, origin);
  }

  private IntFunction<HashFunction> draws(int count, HashFamily family) {
    IntFunction<RandomGenerator> generators = generators(count);
    return i -> family.draw(generators.apply(i));
  }

  private IntFunction<RandomGenerator> generators(int count) {
    Require.between("the number of trials", count, 1, MAX_TRIALS);
    long seed = random().nextLong();
    // Splitting scrambles the seed, so that neighbouring trials get unrelated streams.
    return i -> new SplittableRandom(seed + i).split();
  }

  private static double exact(long value) {
    return Require.between("an exact outcome", value, -(1L << 53), 1L << 53);
  }

  private static String name(HashFunction h, int index) {
    return h.getClass().isSynthetic() ? "member " + (index + 1) : h.toString();
  }
}
