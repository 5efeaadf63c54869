package checks;

import static checks.Cases.on;
import static checks.Cases.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import exercises.BlockTable;
import hashlab.grader.Points;
import hashlab.table.BlockDevice;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BlockTableHiddenTest {
  @Test
  @Points(3)
  void usesEveryWordAndThenRefuses() {
    BlockTable table = new BlockTable(new BlockDevice(3, 2), x -> 2);
    on(
        () -> "3 blocks of 2 words and h(x) = 2, adding 1…6, each twice",
        () -> {
          LongStream.range(2, 14).forEach(x -> table.add(x / 2));
          LongStream.rangeClosed(1, 7)
              .forEach(x -> assertEquals(x <= 6, table.contains(x), "contains(" + x + ")"));
        });
    refuses(IllegalStateException.class, () -> table.add(7), "adding a seventh key to six words");
  }
}
