package hashlab.practice;

import static java.util.Objects.requireNonNull;

import hashlab.internal.Require;
import hashlab.lab.Progress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongPredicate;

/**
 * Times several ways of handling the same keys. After a warm-up the entrants take turns, so that a
 * busy moment hits them all. No verdict can be made from the result.
 */
public final class Race {
  private static final int WARM_UP_ROUNDS = 2;
  private static final int ROUNDS = 7;
  private static final int LEAST_CALLS = 100_000;

  private final long[] keys;
  private final Progress progress;
  private final Map<String, LongPredicate> entrants = new LinkedHashMap<>();

  /** Starts a race on these keys. */
  public Race(long[] keys, Progress progress) {
    Require.between("the number of keys", keys.length, 1, Long.MAX_VALUE);
    this.keys = keys.clone();
    this.progress = progress;
  }

  /** Adds an entrant. Its answers are counted, so that the compiler cannot drop the work. */
  public Race add(String name, LongPredicate operation) {
    entrants.put(name, operation);
    return this;
  }

  /** Runs the race. */
  public Timings run() {
    Map<String, Timings.Entrant> results = new LinkedHashMap<>();
    int passes = (LEAST_CALLS - 1) / keys.length + 1;
    try {
      for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        for (var entrant : entrants.entrySet()) {
          Require.notInterrupted();
          progress.at(round + WARM_UP_ROUNDS, WARM_UP_ROUNDS + ROUNDS);
          long start = System.nanoTime();
          long yes = 0;
          for (int pass = 0; pass < passes; pass++) {
            yes += count(entrant.getValue());
          }
          double nanos = (double) (System.nanoTime() - start) / passes / keys.length;
          results.putIfAbsent(
              entrant.getKey(), new Timings.Entrant(yes / passes, new ArrayList<>()));
          if (round >= 0) {
            requireNonNull(results.get(entrant.getKey())).nanos().add(nanos);
          }
        }
      }
    } finally {
      progress.done();
    }
    return new Timings(results);
  }

  private int count(LongPredicate operation) {
    int yes = 0;
    for (long key : keys) {
      yes += operation.test(key) ? 1 : 0;
    }
    return yes;
  }
}
