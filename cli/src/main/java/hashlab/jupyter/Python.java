package hashlab.jupyter;

import hashlab.files.BadInput;
import hashlab.machine.Processes;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Finds a Python that can make a virtual environment for Jupyter. */
final class Python {
  private static final String PROBE =
      "import sys; sys.exit(3) if sys.version_info < (3, 9) else None; import importlib.util as u;"
          + " sys.exit(0 if u.find_spec('venv') and u.find_spec('ensurepip') else 4)";

  /**
   * Hides an optional package of jsonschema. It spends over a second of every start on a grammar
   * for international addresses, which none of Jupyter's schemas asks for. Also looks for garbage
   * less often, since the imports make many objects and keep them all.
   */
  static final String QUICK_START =
      "import gc, runpy, sys; sys.modules['rfc3987_syntax'] = None; gc.set_threshold(50_000); ";

  /** For {@code -c}. Runs the file that the first argument names. */
  static final String RUN_FILE =
      QUICK_START + "runpy.run_path(sys.argv.pop(1), run_name='__main__')";

  /** For {@code -c}. Runs the module that the first argument names, as {@code -m} would. */
  static final String RUN_MODULE =
      QUICK_START + "runpy.run_module(sys.argv.pop(1), run_name='__main__', alter_sys=True)";

  private Python() {}

  /** Returns its command. {@code HASHLAB_PYTHON} names one that is not on the path. */
  static String find() throws InterruptedException {
    String chosen = System.getenv("HASHLAB_PYTHON");
    String problem =
        "found no Python"
            + (chosen == null ? "" : " at " + chosen)
            + ". The notebooks need Python 3.9 or newer: install it, or name it in HASHLAB_PYTHON.";
    for (String command : chosen != null ? List.of(chosen) : List.of("python3", "python", "py")) {
      int exit = probe(command);
      if (exit == 0) {
        return command;
      }
      if (exit == 3) {
        problem =
            command + " is too old. Install Python 3.9 or newer, or name one in HASHLAB_PYTHON.";
      }
      if (exit == 4) {
        throw new BadInput(
            command + " has no venv module. On Debian and Ubuntu: sudo apt install python3-venv");
      }
    }
    throw new BadInput(problem);
  }

  /** Prepares a Python that ignores the user's variables, and modules in the current folder. */
  static ProcessBuilder command(String python, String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(python, "-I", "-X", "utf8");
    builder.command().addAll(List.of(arguments));
    // The Pythons that this one starts do not inherit its flags.
    builder.environment().keySet().removeIf(key -> key.startsWith("PYTHON"));
    builder.environment().putAll(Map.of("PYTHONUTF8", "1", "PYTHONSAFEPATH", "1"));
    return builder;
  }

  private static int probe(String command) throws InterruptedException {
    try {
      return Processes.capture(command(command, "-c", PROBE)).exit();
    } catch (IOException notFound) {
      return -1;
    }
  }
}
