package hashlab.bench;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs single benchmarks in JVMs of their own. */
final class Jmh {
  private Jmh() {}

  /** Returns the median of the iterations of one fork, in nanoseconds. */
  static double nanos(Class<?> benchmark, Map<String, Object> parameters) {
    // Touched in advance, or the benchmarks that allocate would time the system's page faults.
    String heap = (int) parameters.getOrDefault("n", 0) > 1_000_000 ? "4g" : "1g";
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark.getName())
            .forks(1)
            .jvmArgs("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch")
            .timeUnit(TimeUnit.NANOSECONDS)
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    parameters.forEach((name, value) -> options.param(name, value.toString()));
    try {
      return new Runner(options.build())
          .runSingle()
          .getPrimaryResult()
          .getStatistics()
          .getPercentile(50);
    } catch (RunnerException e) {
      throw new IllegalStateException(benchmark.getSimpleName() + parameters + " failed", e);
    }
  }

  static double lookUp(Structure structure, LookUps.Setting setting, int n) {
    return nanos(LookUps.class, Map.of("structure", structure, "setting", setting, "n", n));
  }

  /** Returns the time for one key. */
  static double build(Structure structure, int n) {
    return nanos(Builds.class, Map.of("structure", structure, "n", n)) / n;
  }

  static double trials(String runner) {
    return nanos(Trials.class, Map.of("runner", runner));
  }
}
