package hashlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The {@code kernel.json} that starts JJava on this JDK, and not on the first one in the path. */
final class KernelSpec {
  private KernelSpec() {}

  static void write(Path folder, Path kernelJar) throws IOException {
    List<String> argv = new ArrayList<>(List.of(Jdk.tool("java")));
    argv.addAll(Jdk.labOptions());
    argv.addAll(
        List.of(
            "--add-opens",
            "jdk.jshell/jdk.jshell=ALL-UNNAMED",
            "-jar",
            kernelJar.toString(),
            "{connection_file}"));
    Json.write(
        folder.resolve("kernel.json"),
        Map.of(
            "argv", argv, "display_name", "Java", "language", "java", "interrupt_mode", "message"));
  }
}
