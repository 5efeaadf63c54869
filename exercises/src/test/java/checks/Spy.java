package checks;

import static checks.Cases.holds;

import hashlab.family.HashFamily;
import hashlab.family.HashFunction;
import hashlab.family.Ideal;
import hashlab.family.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import java.util.random.RandomGenerator;

/** A scheme of good functions that can be watched, and made to misbehave. */
final class Spy implements Scheme {
  private final List<Member> watched = new ArrayList<>();
  private boolean watching;
  private ToIntBiFunction<Member, Integer> answer = (member, slot) -> slot;
  private IntPredicate unlucky = m -> false;
  private long evaluations;

  /** A function that has been drawn. */
  final class Member implements HashFunction {
    final int range;
    final HashFunction honest;

    private Member(int range, HashFunction honest) {
      this.range = range;
      this.honest = honest;
    }

    @Override
    public int hash(long key) {
      evaluations++;
      if (watching) {
        watched.add(this);
      }
      return answer.applyAsInt(this, honest.hash(key));
    }
  }

  @Override
  public HashFamily family(int m) {
    Ideal ideal = new Ideal(m);
    return new HashFamily() {
      @Override
      public int range() {
        return m;
      }

      @Override
      public HashFunction draw(RandomGenerator random) {
        HashFunction h = ideal.draw(random);
        return new Member(m, unlucky.test(m) ? key -> h.hash(key) % 2 : h);
      }
    };
  }

  HashFunction function(int m) {
    return family(m).draw(new Random(m));
  }

  /** Makes the next few functions with such a range use two slots only. */
  Spy withBadLuck(int draws, IntPredicate range) {
    int[] left = {draws};
    unlucky = m -> range.test(m) && left[0]-- > 0;
    return this;
  }

  long evaluations() {
    return evaluations;
  }

  /** Returns the functions that the action evaluates, once for each evaluation. */
  List<Member> during(Runnable action) {
    watched.clear();
    watching = true;
    action.run();
    watching = false;
    return List.copyOf(watched);
  }

  /** Returns the function that a look-up evaluates first. */
  Member firstIn(Runnable lookUp) {
    List<Member> used = during(lookUp);
    holds(!used.isEmpty(), "A look-up of a stored key evaluated none of the given functions.");
    return used.get(0);
  }

  /** A table that goes where its function sends it cannot find a key when the function lies. */
  void requireMisled(ToIntBiFunction<Member, Integer> lie, Supplier<Optional<String>> lookUp) {
    holds(lookUp.get().isPresent(), "A stored key was not found.");
    answer = lie;
    boolean found = lookUp.get().isPresent();
    answer = (member, slot) -> slot;
    holds(
        !found,
        "The test made the hash function name a wrong slot, and get still found the key. A look-up must go only where the function sends it.");
  }

  void requireMisled(Supplier<Optional<String>> lookUp) {
    requireMisled((member, slot) -> (slot + 1) % member.range, lookUp);
  }
}
