package hashlab.bench;

import java.io.IOException;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Building a structure on random keys. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class Builds {
  @Param public Structure structure = Structure.JDK;

  @Param("1000000")
  public int n;

  private final RandomGenerator random = new SplittableRandom();
  private long[] keys = {};

  /** Draws the keys. */
  @Setup
  public void drawKeys() {
    keys = random.longs(n).toArray();
  }

  /** Builds once. */
  @Benchmark
  public Object run() throws IOException {
    return structure.build(keys, random);
  }
}
