package hashlab.cli;

import hashlab.files.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hashlab kernel}. */
@Command(
    name = "kernel",
    description = "Register the Java kernel with a Jupyter that you already have.")
final class KernelCommand implements Callable<Integer> {
  private static final String JAR = "hashlab-jjava.jar";

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The kernel's name. Default: java, which the notebooks ask for.")
  String name = "java";

  @Option(
      names = "--prefix",
      paramLabel = "DIR",
      description = "Register for all users of the Jupyter in DIR, such as /usr/local.")
  @Nullable Path prefix;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!name.matches("[a-z0-9][a-z0-9._-]*")) {
      throw new Refusal(
          "--name may hold only small letters, digits, dots, hyphens and underscores.");
    }
    Path folder =
        (prefix == null ? userData() : prefix.resolve("share/jupyter"))
            .resolve("kernels")
            .resolve(name)
            .toAbsolutePath();
    if (Files.exists(folder.resolve("kernel.json")) && !Files.exists(folder.resolve(JAR))) {
      throw new Refusal(
          "another kernel is registered in "
              + folder
              + ". If it is IJava or JJava, the notebooks run on it. To add this one beside it, use --name hashlab.");
    }
    // A copy, so that the kernel outlives this folder.
    WholeFile.write(
        folder.resolve(JAR), Files.readAllBytes(Jupyter.setUp(Home.find()).kernelJar()));
    KernelSpec.write(folder, folder.resolve(JAR));
    System.out.println("Registered the kernel in " + folder + ". To undo that, delete the folder.");
    return 0;
  }

  /** Jupyter's own rule for a user's data folder. */
  private static Path userData() {
    Map<String, String> env = System.getenv();
    Path home = Path.of(env.getOrDefault("HOME", System.getProperty("user.home")));
    if (!env.getOrDefault("JUPYTER_DATA_DIR", "").isEmpty()) {
      return Path.of(env.get("JUPYTER_DATA_DIR"));
    }
    if (Jdk.WINDOWS) {
      return Path.of(env.getOrDefault("APPDATA", home.toString()), "jupyter");
    }
    if (System.getProperty("os.name").startsWith("Mac")) {
      return home.resolve("Library/Jupyter");
    }
    String xdg = env.getOrDefault("XDG_DATA_HOME", "");
    return (xdg.isEmpty() ? home.resolve(".local/share") : Path.of(xdg)).resolve("jupyter");
  }
}
