package hashlab.lab;

import hashlab.family.HashFamily;
import hashlab.family.HashFunction;
import hashlab.internal.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** For each pair of keys, how many members of a family make it collide. */
public final class PairCollisions {
  static final int MAX_KEYS = 1024;

  private final HashFamily family;
  private final long[] keys;
  private final boolean exact;
  private final int members;
  // Row i counts the collisions of key i with each earlier key.
  private final int[][] counts;
  private int worstRow = 1;
  private int worstColumn;

  PairCollisions(
      HashFamily family,
      long[] keys,
      boolean exact,
      int members,
      IntFunction<HashFunction> member,
      Parallel parallel) {
    Require.between("the number of keys", keys.length, 2, MAX_KEYS);
    Require.distinct(keys);
    this.family = family;
    this.keys = keys.clone();
    this.exact = exact;
    this.members = members;
    this.counts = triangle();
    List<int[][]> shares = new ArrayList<>();
    parallel.run(
        members,
        () -> {
          int[][] share = triangle();
          shares.add(share);
          return i -> count(member.apply(i), share);
        });
    for (int i = 1; i < keys.length; i++) {
      for (int j = 0; j < i; j++) {
        for (int[][] share : shares) {
          counts[i][j] += share[i][j];
        }
        if (counts[i][j] > counts[worstRow][worstColumn]) {
          worstRow = i;
          worstColumn = j;
        }
      }
    }
  }

  private int[][] triangle() {
    return IntStream.range(0, keys.length).mapToObj(int[]::new).toArray(int[][]::new);
  }

  private void count(HashFunction h, int[][] share) {
    int[] slots = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      slots[i] = Require.slot(h.hash(keys[i]), keys[i], family.range());
      int[] row = share[i];
      for (int j = 0; j < i; j++) {
        row[j] += slots[j] == slots[i] ? 1 : 0;
      }
    }
  }

  /** Returns the family that was measured. */
  public HashFamily family() {
    return family;
  }

  /** Returns the keys. */
  public long[] keys() {
    return keys.clone();
  }

  /** Returns the share of the members under which the i-th and the j-th key collide. */
  public double probability(int i, int j) {
    return i == j ? 1 : (double) counts[Math.max(i, j)][Math.min(i, j)] / members;
  }

  /** Returns the two keys that collide most often. */
  public long[] worstPair() {
    return new long[] {keys[worstColumn], keys[worstRow]};
  }

  Estimate estimateWorst() {
    // The worst pair was picked after looking, so every pair gets its share of the risk.
    double pairs = keys.length * (keys.length - 1) / 2.0;
    return Estimate.ofCount(
        family.toString(),
        exact,
        counts[worstRow][worstColumn],
        members,
        Intervals.RISK / pairs,
        this::toString,
        this::toString);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "keys %d and %d collide under %,d of %,d %s",
        keys[worstColumn],
        keys[worstRow],
        counts[worstRow][worstColumn],
        members,
        exact ? "members" : "draws");
  }
}
