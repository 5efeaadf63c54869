package hashlab.perfect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hashlab.family.Scheme;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class PerfectHashTest {
  private final RandomGenerator random = new SplittableRandom(4);

  @Test
  void minimalFunctionsAreBijectionsOnSmallSets() {
    for (int n = 0; n <= 200; n++) {
      for (long[] keys : List.of(random.longs(n).toArray(), LongStream.range(0, n).toArray())) {
        assertInjective(PeelingHash.build(keys, random), keys, n);
        assertInjective(PilotHash.build(keys, random), keys, n);
      }
    }
  }

  @Test
  void minimalFunctionsAreSmallBijectionsOnAMillionKeys() {
    long[] keys = random.longs(1_000_000).toArray();
    PeelingHash peeling = PeelingHash.build(keys, random);
    PilotHash pilots = PilotHash.build(keys, random);
    assertInjective(peeling, keys, keys.length);
    assertInjective(pilots, keys, keys.length);
    assertThat(peeling.bits()).isLessThanOrEqualTo(2_700_000);
    assertThat(pilots.bits()).isLessThanOrEqualTo(3_000_000);
  }

  @Test
  void fksBuildsOnTenMillionKeys() {
    long[] keys = random.longs(10_000_000).toArray();
    assertInjective(Fks.build(keys, random), keys, 4 * keys.length - 1);
  }

  @Test
  void theStackedFormKeepsItsRange() {
    long[] keys = LongStream.range(0, 1000).toArray();
    for (int build = 0; build < 50; build++) {
      assertInjective(
          Fks.stacked(keys, Scheme.DEFAULT, random), keys, (int) (1 + 2 * Math.sqrt(2) * 1000));
    }
  }

  @Test
  void aHugeQuadraticTableIsRefused() {
    assertThatThrownBy(() -> QuadraticHash.build(LongStream.range(0, 100_000).toArray(), random))
        .hasMessageContaining("too many for memory");
    long[] keys = LongStream.range(0, 30_000).toArray();
    assertThatThrownBy(() -> PerfectTable.of(QuadraticHash.build(keys, random), keys, key -> key))
        .hasMessageContaining("MB of memory");
  }

  @Test
  void anInterruptedBuildStops() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(
              () -> Fks.build(LongStream.range(0, 1000).map(i -> i * i * i).toArray(), random))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void stringsWithOneFingerprintAreNotConfused() {
    int[] draws = {0};
    // The first function cannot tell "Aa" from "BB"; the second cannot tell "Aa" from "aA".
    Function<RandomGenerator, ToLongFunction<String>> weak =
        unused -> draws[0]++ == 0 ? String::hashCode : key -> key.chars().sum();
    StringTable<String> table =
        StringTable.of(List.of("Aa", "BB", ""), key -> key + "!", weak, Fks::build, random);
    table.checkInvariant();
    assertThat(table)
        .containsExactlyInAnyOrder(
            Map.entry("Aa", "Aa!"), Map.entry("BB", "BB!"), Map.entry("", "!"));
    assertThat(table.slot("aA")).isEqualTo(table.slot("Aa"));
    assertThat(table.get("aA")).isNull();
    assertThat(table.get("BB")).isEqualTo("BB!");
    assertThatThrownBy(
            () ->
                StringTable.of(
                    List.of("Aa", "BB"), key -> 1, unused -> String::hashCode, Fks::build, random))
        .hasMessageContaining("\"Aa\" and \"BB\" collide");
    assertThatThrownBy(() -> StringTable.of(List.of("a", "a"), key -> 1, Fks::build, random))
        .hasMessageContaining("duplicate key \"a\"");
  }

  @Property(seed = "5", tries = 100)
  void everyStaticStructureTakesStrings(
      @ForAll Set<@StringLength(max = 3) @CharRange(from = '\0', to = 'é') String> keys,
      @ForAll @AlphaChars String other) {
    for (var perfect :
        List.<BiFunction<long[], RandomGenerator, PerfectHash>>of(
            QuadraticHash::build, Fks::build, PeelingHash::build, PilotHash::build)) {
      StringTable<Integer> table =
          StringTable.of(List.copyOf(keys), String::length, perfect, random);
      keys.forEach(key -> assertThat(table.get(key)).isEqualTo(key.length()));
      assertThat(table.get(other) != null).isEqualTo(keys.contains(other));
    }
  }

  private static void assertInjective(PerfectHash h, long[] keys, int maxRange) {
    BitSet used = new BitSet();
    Arrays.stream(keys).forEach(key -> used.set(h.hash(key)));
    assertThat(used.cardinality()).isEqualTo(keys.length);
    assertThat(h.range()).isBetween(used.length(), maxRange);
  }

  @Test
  void oneKeyComingAndGoingDoesNotSwellItsBucket() {
    DynamicPerfectTable<String> table = new DynamicPerfectTable<>(new SplittableRandom(1));
    int n = 20_000;
    table.putAll(LongStream.range(0, n).toArray(), key -> "");
    long before = table.rehashed();
    for (int i = 0; i < n; i++) {
      table.put(-1, "");
      table.remove(-1);
    }
    // A phase of n/2 updates rehashes each key about twice.
    assertThat((table.rehashed() - before) / (2.0 * n)).isLessThan(12);
  }
}
