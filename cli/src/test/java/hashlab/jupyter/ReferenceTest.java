package hashlab.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import hashlab.machine.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceTest {
  @Test
  void isKeptUntilTheJarChanges(@TempDir Path root) throws IOException {
    Home home = new Home(root, Files.writeString(root.resolve("hashlab.jar"), "one"));
    assertThat(Reference.of(home, () -> "Σ\nfirst")).isEqualTo("Σ\nfirst");
    assertThat(Reference.of(home, () -> "second")).isEqualTo("Σ\nfirst");
    Files.writeString(home.jar(), "two");
    assertThat(Reference.of(home, () -> "third")).isEqualTo("third");
  }
}
