package hashlab.table;

import hashlab.internal.Require;
import java.util.function.IntConsumer;

/**
 * When a table changes size: double above the load limit, halve below a quarter of it. After
 * either, a number of operations proportional to m must pass before the next.
 */
final class Growth {
  static final int SMALLEST = 8;

  private final double maxLoad;
  // The size that was asked for. A family may round it up, which must not cause a shrink.
  private int m = SMALLEST;

  Growth(double maxLoad) {
    this.maxLoad = maxLoad;
  }

  /** Returns the rule for a table whose keys live in its slots. */
  static Growth belowFull(double maxLoad) {
    if (!(maxLoad >= 0.125 && maxLoad < 1)) {
      throw new IllegalArgumentException(
          "the load limit must be at least 1/8 and below 1, but is " + maxLoad);
    }
    return new Growth(maxLoad);
  }

  /** Has the table rebuilt with another number of slots if n keys call for that. */
  void fit(int n, IntConsumer rebuild) {
    int wanted = m;
    if (n > maxLoad * m) {
      wanted = Require.range(2L * m);
    } else if (n < maxLoad * m / 4 && m > SMALLEST) {
      wanted = m / 2;
    }
    if (wanted != m) {
      rebuild.accept(wanted);
      m = wanted;
    }
  }

  /** Returns the number of slots last asked for. */
  int m() {
    return m;
  }
}
