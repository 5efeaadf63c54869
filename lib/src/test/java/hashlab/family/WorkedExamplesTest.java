package hashlab.family;

import static org.assertj.core.api.Assertions.assertThat;

import hashlab.perfect.Fks;
import hashlab.table.ChainedTable;
import hashlab.table.LinearProbingTable;
import hashlab.table.ProbingTable;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class WorkedExamplesTest {
  @Test
  void digits() {
    assertThat(Modular.digits(107, 7, 3)).containsExactly(2, 1, 2);
    assertThat(Modular.digits(214, 7, 3)).containsExactly(4, 2, 4);
    assertThat(Modular.digits(10, 2, 4)).containsExactly(1, 0, 1, 0);
  }

  @Test
  void dotProducts() {
    assertThat(DotProduct.ofDigits(7, 3).member(107).hash(214)).isEqualTo(4);
    assertThat(DotProduct.ofBitPieces(17, 4).pieces(0xB743)).containsExactly(11, 7, 4, 3);
    assertThat(DotProduct.ofBitPieces(17, 4).withCoefficients(2, 4, 7, 16).hash(0xB743))
        .isEqualTo(7);
  }

  @Test
  void inverses() {
    assertThat(LongStream.range(1, 7).map(a -> Modular.inverse(a, 7)))
        .containsExactly(1L, 4L, 5L, 2L, 3L, 6L);
  }

  @Test
  void bitMatrix() {
    assertThat(new BitMatrix(4, 2).ofRows(0b1011, 0b0111).hash(0b1001)).isEqualTo(0b01);
    for (long x = 0; x < 16; x++) {
      assertThat(new BitMatrix(4, 2).ofColumns(0b10, 0b01, 0b11, 0b11).hash(x))
          .isEqualTo(new BitMatrix(4, 2).ofRows(0b1011, 0b0111).hash(x));
    }
  }

  @Test
  void carterWegman() {
    assertThat(new CarterWegman(97, 8).member(23, 73).hash(2)).isEqualTo(6);
  }

  @Test
  void sixKeysUnderTheirLastDigit() {
    long[] keys = {1, 16, 41, 54, 66, 96};
    HashFunction h = key -> (int) (key % 10);
    ChainedTable<Long> table = ChainedTable.fixed(h, 10);
    table.putAll(keys, key -> key);
    assertThat(table.chain(1)).containsExactly(41, 1);
    assertThat(table.chain(4)).containsExactly(54);
    assertThat(table.chain(6)).containsExactly(96, 66, 16);
    assertThat(Buckets.collidingPairs(keys, h)).isEqualTo(4);
    assertThat(Buckets.of(keys, h, 10).sumOfSquares()).isEqualTo(14);
    assertThat(Fks.withFirstLevel(keys, h, 10, Scheme.DEFAULT, new SplittableRandom(1)).range())
        .isEqualTo(14);
  }

  @Test
  void wordsUnderLinearProbing() {
    HashFunction h = Broken.lastLetter(13).draw(new SplittableRandom(1));
    for (LinearProbingTable<String> table :
        List.of(
            LinearProbingTable.<String>cyclic(h, 13),
            LinearProbingTable.<String>withOverflow(h, 13))) {
      for (String word : "axe chop clip cube dice fell hack hash lop slash".split(" ")) {
        table.put(ShortWord.key(word), word);
      }
      assertThat(words(table)).isEqualTo("chop clip axe cube dice hash lop slash hack fell");
      table.remove(ShortWord.key("clip"));
      assertThat(words(table)).isEqualTo("chop lop axe cube dice hash slash  hack fell");
    }
  }

  private static String words(ProbingTable<String> table) {
    return IntStream.rangeClosed(2, 11)
        .mapToObj(i -> ShortWord.word(table.keyAt(i).orElse(0)))
        .collect(Collectors.joining(" "));
  }
}
