package hashlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The JDK that is running this command. Everything it starts uses the same one. */
final class Jdk {
  static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

  private Jdk() {}

  /** Refuses a runtime that cannot compile. */
  static void require() {
    if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
      throw new Refusal(
          "the Java at "
              + System.getProperty("java.home")
              + " has no JShell: it is a runtime only. Install a full JDK, 17 or newer, and point JAVA_HOME at it.");
    }
  }

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", WINDOWS ? name + ".exe" : name)
        .toString();
  }

  /** Returns the options for a JVM that runs the lab. */
  static List<String> labOptions() {
    List<String> options =
        new ArrayList<>(
            List.of("-Djava.awt.headless=true", "-Dfile.encoding=UTF-8", "-XX:+UseParallelGC"));
    if (Runtime.version().feature() >= 23) {
      // Tablesaw's class scanner uses Unsafe, about which newer JDKs warn.
      options.add("--sun-misc-unsafe-memory-access=allow");
    }
    return options;
  }
}
