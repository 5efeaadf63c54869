package hashlab.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;

/** Writes down an experiment's random choices, so that a witness can name them. */
final class Choices implements RandomGenerator {
  private final RandomGenerator source;
  private final List<Long> made = new ArrayList<>();

  private Choices(RandomGenerator source) {
    this.source = source;
  }

  @SuppressWarnings("ReturnValueIgnored") // Only the choices matter here.
  static List<Long> madeBy(ToLongFunction<RandomGenerator> experiment, RandomGenerator source) {
    Choices choices = new Choices(source);
    experiment.applyAsLong(choices);
    return choices.made;
  }

  @Override
  public long nextLong(long origin, long bound) {
    made.add(source.nextLong(origin, bound));
    return made.get(made.size() - 1);
  }

  @Override
  public long nextLong(long bound) {
    return nextLong(0, bound);
  }

  @Override
  public long nextLong() {
    return source.nextLong();
  }

  @Override
  public int nextInt(int origin, int bound) {
    return (int) nextLong(origin, bound);
  }

  @Override
  public int nextInt(int bound) {
    return nextInt(0, bound);
  }

  @Override
  public boolean nextBoolean() {
    return nextInt(2) == 1;
  }
}
