package hashlab.perfect;

import hashlab.family.Buckets;
import hashlab.family.HashFamily;
import hashlab.family.HashFunction;
import hashlab.family.Scheme;
import hashlab.family.Universe;
import hashlab.internal.Require;
import hashlab.internal.Retries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.random.RandomGenerator;

/**
 * Two-level perfect hashing (Fredman, Komlós and Szemerédi, 1984). Level 1 spreads n keys over n
 * buckets; bucket i gets Nᵢ² slots and a function with no collision on its keys. Under 4n slots and
 * one word a bucket, linear expected time to build, at most two hash evaluations a look-up.
 *
 * <p>A family with c > 1, or one that rounds its range up, gets correspondingly more buckets and
 * slots.
 */
public final class Fks implements PerfectHash {
  private final List<HashFunction> firstDraws = new ArrayList<>();
  private final HashFunction first;
  // For each bucket: its first slot in the high half, the number of its function in the low half.
  private final long[] buckets;
  private final SecondLevel second;
  private final HashFunction[] functions;
  private final int range;

  /** Builds on the default family. */
  public static Fks build(long[] keys, RandomGenerator random) {
    return build(keys, Scheme.DEFAULT, random);
  }

  /** Builds a perfect function for the keys, which must differ. */
  public static Fks build(long[] keys, Scheme scheme, RandomGenerator random) {
    long n = Math.max(1, keys.length);
    return new Fks(
        keys,
        scheme.scaledByC(n),
        squares -> squares < 4 * n,
        size -> scheme.scaledByC(size * size),
        random);
  }

  /** Builds on a level-1 function of your choice into m buckets, whatever its Σ Nᵢ² is. */
  public static Fks withFirstLevel(
      long[] keys, HashFunction h, int m, Scheme scheme, RandomGenerator random) {
    return new Fks(
        keys,
        HashFamily.of("a given function", Universe.ALL, m, unused -> h),
        squares -> true,
        size -> scheme.scaledByC(size * size),
        random);
  }

  /**
   * Builds the stacked form (Mehlhorn and Sanders, 4.5): ⌈αn⌉ buckets for α = √2·c, and c·b(b − 1)
   * + 1 slots for a bucket of b keys. The range is at most 1 + 2√2·c·n.
   */
  public static Fks stacked(long[] keys, Scheme scheme, RandomGenerator random) {
    return stacked(
        keys, Math.sqrt(2) * scheme.family(Math.max(1, keys.length)).c(), scheme, random);
  }

  /** Builds the stacked form with ⌈αn⌉ buckets. The range is at most 1 + (α + 2c²/α)n. */
  public static Fks stacked(long[] keys, double alpha, Scheme scheme, RandomGenerator random) {
    if (!(alpha > 0)) {
      throw new IllegalArgumentException("α must be positive, but is " + alpha);
    }
    long n = keys.length;
    HashFamily family = scheme.family(Require.range((long) Math.max(1, Math.ceil(alpha * n))));
    double twiceExpected = 2 * family.c() * n * (n - 1) / family.range();
    return new Fks(
        keys,
        family,
        squares -> squares - n <= twiceExpected,
        b -> scheme.family(Require.range((long) (family.c() * b * (b - 1)) + 1)),
        random,
        1);
  }

  private Fks(
      long[] keys,
      HashFamily family,
      LongPredicate smallEnough,
      LongFunction<HashFamily> familyForSize,
      RandomGenerator random) {
    this(keys, family, smallEnough, familyForSize, random, 0);
  }

  private Fks(
      long[] keys,
      HashFamily family,
      LongPredicate smallEnough,
      LongFunction<HashFamily> familyForSize,
      RandomGenerator random,
      int slotsIfEmpty) {
    first = drawFirstLevel(keys, family, smallEnough, random);
    Groups groups = Groups.byHash(keys, first, family.range());
    second = new SecondLevel(familyForSize, slotsIfEmpty, random);
    buckets = new long[family.range()];
    long next = 0;
    for (int i = 0; i < buckets.length; i++) {
      int function = second.perfectFor(groups.get(i));
      int slots = second.slots(function);
      // A bucket without slots points at slot 0, where an absent key fails to match.
      buckets[i] = (slots == 0 ? 0 : next << 32) | function;
      next += slots;
    }
    functions = second.functions();
    range = next == 0 ? 0 : Require.range(next);
  }

  private HashFunction drawFirstLevel(
      long[] keys, HashFamily family, LongPredicate smallEnough, RandomGenerator random) {
    while (true) {
      HashFunction h = family.draw(random);
      firstDraws.add(h);
      if (smallEnough.test(Buckets.of(keys, h, family.range()).sumOfSquares())) {
        return h;
      }
      Retries.rejected(firstDraws.size(), keys, family, "made Σ Nᵢ² small enough");
    }
  }

  @Override
  public int hash(long key) {
    long bucket = buckets[first.hash(key)];
    int start = (int) (bucket >>> 32);
    return start + functions[(int) bucket].hash(key);
  }

  /** Returns the number of second-level slots. */
  @Override
  public int range() {
    return range;
  }

  /** Returns the number of buckets. */
  public int buckets() {
    return buckets.length;
  }

  /** Returns the key's bucket. */
  public int bucketOf(long key) {
    return first.hash(key);
  }

  /** Returns the number of slots of bucket i. */
  public int slots(int i) {
    return second.slots((int) buckets[i]);
  }

  /** Returns the level-1 functions that were drawn. All but the last were rejected. */
  public List<HashFunction> firstLevelDraws() {
    return List.copyOf(firstDraws);
  }

  /** Returns the functions tried on bucket i. All but the last were rejected; Nᵢ ≤ 1 needs none. */
  public List<HashFunction> secondLevelDraws(int i) {
    return second.triedUpTo((int) buckets[i]);
  }
}
