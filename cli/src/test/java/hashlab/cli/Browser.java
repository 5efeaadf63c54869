package hashlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hashlab.files.WholeFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.TakesScreenshot;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium. Without one a test is skipped, unless HASHLAB_REQUIRE_BROWSER is set. */
final class Browser {
  private Browser() {}

  static void assumePresent() {
    boolean present = find("chromedriver").isPresent() && chromium().isPresent();
    assertThat(present || System.getenv("HASHLAB_REQUIRE_BROWSER") == null)
        .as("chromium and chromedriver are on the path")
        .isTrue();
    if (!present) {
      System.out.println("Skipping a browser test: chromium or chromedriver is not on the path.");
    }
    assumeTrue(present, "no browser");
  }

  static ChromeDriver open() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium().orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1300,1100");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(find("chromedriver").orElseThrow())
            .build(),
        options);
  }

  /** Keeps a picture under target/, for a person to look at. */
  static void photograph(TakesScreenshot subject, String name) throws IOException {
    WholeFile.write(
        Path.of("target/screenshots", name + ".png"), subject.getScreenshotAs(OutputType.BYTES));
  }

  private static Optional<File> chromium() {
    return find("chromium").or(() -> find("chromium-browser")).or(() -> find("google-chrome"));
  }

  private static Optional<File> find(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
