package hashlab.bench;

import hashlab.family.Ideal;
import hashlab.family.MultiplyShift;
import hashlab.family.Scheme;
import hashlab.family.Tabulation;
import hashlab.lab.Keys;
import hashlab.perfect.Fks;
import hashlab.perfect.PerfectTable;
import hashlab.table.ChainedTable;
import hashlab.table.LinearProbingTable;
import hashlab.table.LongMap;
import hashlab.table.MutableLongMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Independent look-ups in random order. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class LookUps {
  private static final int QUERIES = 1 << 20;

  /** The keys and the queries. */
  public enum Setting {
    HITS,
    /** Hits that also fetch the value. */
    VALUES,
    MISSES,
    CONSECUTIVE,
    /** Hits, after the same code has run on other families, as it has in a notebook. */
    MIXED
  }

  @Param public Structure structure = Structure.JDK;
  @Param public Setting setting = Setting.HITS;

  @Param("1000000")
  public int n;

  private LongUnaryOperator lookUp = key -> 0;
  private long[] queries = {};

  /** Builds the structure. Each fork draws its own keys and functions. */
  @Setup
  public void build() throws IOException {
    RandomGenerator random = new SplittableRandom();
    if (setting == Setting.MIXED) {
      useOtherFamilies(random);
    }
    long[] keys = setting == Setting.CONSECUTIVE ? Keys.consecutive(n) : random.longs(n).toArray();
    Structure.Built built = structure.build(keys, random);
    lookUp = setting == Setting.VALUES ? built.get() : built.contains();
    queries =
        setting == Setting.MISSES
            ? random.longs(QUERIES).toArray()
            : random.ints(QUERIES, 0, n).mapToLong(i -> keys[i]).toArray();
    // Leaves every structure compacted, as it is in a program that has run for a while.
    System.gc();
  }

  private static void useOtherFamilies(RandomGenerator random) {
    long[] keys = random.longs(20_000).toArray();
    for (int round = 0; round < 5; round++) {
      for (Scheme scheme :
          List.<Scheme>of(
              MultiplyShift::atLeast, Tabulation::atLeast, Scheme.DEFAULT, Ideal::new)) {
        MutableLongMap<Long> probing = LinearProbingTable.growing(scheme, 0.5, random);
        MutableLongMap<Long> chaining = ChainedTable.growing(scheme, random);
        probing.putAll(keys, key -> key);
        chaining.putAll(keys, key -> key);
        for (LongMap<Long> table :
            List.of(
                probing,
                chaining,
                PerfectTable.of(Fks.build(keys, scheme, random), keys, key -> key))) {
          if (!Arrays.stream(keys).allMatch(key -> table.contains(key) && table.get(key) != null)) {
            throw new IllegalStateException("a table lost a key");
          }
        }
      }
    }
  }

  /** Looks every query up. */
  @Benchmark
  @OperationsPerInvocation(QUERIES)
  public long run() {
    long sum = 0;
    for (long key : queries) {
      sum += lookUp.applyAsLong(key);
    }
    return sum;
  }
}
