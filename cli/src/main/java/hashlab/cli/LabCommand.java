package hashlab.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hashlab lab}. */
@Command(name = "lab", description = "Open the course in JupyterLab. Installs it first if need be.")
final class LabCommand implements Callable<Integer> {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int FIRST_PORT = 8888;

  @Option(names = "--no-browser", description = "Only print the address.")
  boolean noBrowser;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port. Default: the first free one from 8888.")
  @Nullable Integer port;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Home home = Home.find();
    // A busy port should be reported before a long installation, and chosen after it.
    freePort();
    Jupyter jupyter = Jupyter.setUp(home);
    int chosen = freePort();
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    String token = HexFormat.of().formatHex(secret);
    String page = "/lab/tree/notebooks/00-start-here.ipynb";
    Path log = home.state().resolve("jupyterlab-" + chosen + ".log");
    ProcessBuilder builder =
        jupyter.module(
            "jupyterlab",
            "--ip=" + LOOPBACK,
            "--port=" + chosen,
            "--ServerApp.port_retries=0",
            "--ServerApp.allow_root=True",
            "--ServerApp.answer_yes=True",
            "--LabApp.open_browser=" + (noBrowser ? "False" : "True"),
            "--ServerApp.open_browser=" + (noBrowser ? "False" : "True"),
            "--LabApp.default_url=" + page,
            // Browsers in a sandbox cannot open Jupyter's redirect file in a hidden folder.
            "--ServerApp.use_redirect_file=False",
            "--ServerApp.log_level=WARN",
            "--LabApp.extension_manager=readonly",
            "--LabApp.news_url=None",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate");
    // In the environment, because other users can read a command line.
    builder.environment().put("JUPYTER_TOKEN", token);
    Json.write(
        home.state().resolve("venv/share/jupyter/lab/settings/overrides.json"),
        Map.of(
            "@jupyterlab/apputils-extension:notification",
            Map.of("fetchNews", "false", "checkForUpdates", false),
            "@jupyterlab/notebook-extension:tracker",
            // Feedback on an exercise names lines by number.
            Map.of("codeCellConfig", Map.of("lineNumbers", true, "lineWrap", true))));
    Process server =
        builder
            .directory(home.root().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Thread announcer = new Thread(() -> announce(server, chosen, page + "?token=" + token));
    announcer.setDaemon(true);
    announcer.start();
    int exit = Processes.await(server);
    if (exit != 0) {
      throw new Refusal(
          "JupyterLab stopped with an error:\n"
              + new Processes.Result(exit, Files.readString(log)).tail());
    }
    return 0;
  }

  private static void announce(Process server, int port, String page) {
    while (server.isAlive()) {
      if (answers(port)) {
        System.out.println(
            "Hashlab is running at\n\n    http://"
                + LOOPBACK
                + ":"
                + port
                + page
                + "\n\nPress Ctrl+C here to stop it.");
        return;
      }
      LockSupport.parkNanos(100_000_000);
    }
  }

  private static boolean answers(int port) {
    try (Socket socket = new Socket(LOOPBACK, port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  private int freePort() {
    if (port == null) {
      return IntStream.range(FIRST_PORT, FIRST_PORT + 100)
          .filter(LabCommand::isFree)
          .findFirst()
          .orElseThrow(
              () ->
                  new Refusal("found no free port from " + FIRST_PORT + ". Name one with --port."));
    }
    if (port < 1 || port > 65535) {
      throw new Refusal("--port must be 1…65535, but is " + port + ".");
    }
    if (!isFree(port)) {
      throw new Refusal(
          "port "
              + port
              + " is in use or not allowed. Name another with --port, or leave the option out.");
    }
    return port;
  }

  private static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(LOOPBACK))) {
      return socket.isBound();
    } catch (IOException busy) {
      return false;
    }
  }
}
