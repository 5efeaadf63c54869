package hashlab.authoring;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hashlab.files.BadInput;
import hashlab.files.Digest;
import hashlab.files.Json;
import hashlab.files.Notebook;
import hashlab.files.Text;
import hashlab.files.WholeFile;
import hashlab.grader.course.Course;
import hashlab.grader.course.Exercise;
import hashlab.grader.course.JavaText;
import hashlab.machine.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What leaves the instructor's copy. Starters are made afresh, so work done in that copy stays
 * there.
 */
public final class Release {
  private static final String PUBLIC_TESTS = "exercises/src/test/java/checks";
  private static final String DATA = "elements.csv";
  private static final String SETUP = "notebooks/setup.jshell";

  private final Home home;
  private final Starters starters;
  private final String through;

  public Release(Home home) throws IOException {
    this(home, null);
  }

  /** Makes a release of the notebooks up to this number, or of all. */
  public Release(Home home, @Nullable String through) throws IOException {
    this.home = home;
    starters = new Starters(home);
    List<String> numbers = home.course().stream().map(Starters::number).toList();
    this.through =
        through == null
            ? numbers.get(numbers.size() - 1)
            : through.length() == 1 ? "0" + through : through;
    if (!numbers.contains(this.through)) {
      throw new BadInput(
          "--through "
              + through
              + " names no notebook. The numbers are "
              + String.join(", ", numbers)
              + ".");
    }
  }

  private boolean holds(String number) {
    return number.compareTo(through) <= 0;
  }

  private List<Exercise> exercises(boolean released) {
    return starters.exercises().stream()
        .filter(exercise -> holds(exercise.notebook()) == released)
        .toList();
  }

  /** Returns the notebooks that this release leaves out. */
  public List<Path> later() throws IOException {
    return home.course().stream().filter(file -> !holds(Starters.number(file))).toList();
  }

  /** Refuses an assignment whose exercises students do not get. */
  public void requireReleased(Collection<Exercise> assigned) {
    for (Exercise exercise : assigned) {
      if (!holds(exercise.notebook())) {
        throw new BadInput(
            "the assignment names "
                + exercise.id()
                + " of notebook "
                + exercise.notebook()
                + ", but the release ends with "
                + through
                + ".");
      }
    }
  }

  /** Returns for each notebook a digest of what its outputs depend on. Its prose is not part. */
  public Map<Path, String> keys(List<Path> notebooks) throws IOException {
    List<String> shared = new ArrayList<>(List.of(Long.toString(Digest.checksum(home.jar()))));
    try (Stream<Path> beside = Files.walk(home.notebooks())) {
      for (Path file :
          Stream.concat(Stream.of(home.root().resolve("requirements.txt")), beside.sorted())
              .toList()) {
        if (Files.isRegularFile(file) && !file.toString().endsWith(".ipynb")) {
          shared.add(file.getFileName() + Manifest.digest(Files.readAllBytes(file)));
        }
      }
    }
    Map<Path, String> keys = new HashMap<>();
    for (Path notebook : notebooks) {
      List<String> parts = new ArrayList<>(shared);
      Cells.of(Notebook.read(notebook).json()).stream()
          .filter(cell -> cell.has("outputs"))
          .map(Cells::digest)
          .forEach(parts::add);
      keys.put(notebook, Digest.of(parts.toArray()));
    }
    return keys;
  }

  /** Packs the student zip with the outputs that the notebooks have, and executes nothing. */
  public void packAsSaved(Path zip) throws IOException {
    forStudents(stage(home.state().resolve("saved"), true)).write(zip);
  }

  /** Writes the notebooks as students get them, without outputs, to a folder. */
  public List<Path> notebooks(Path folder) throws IOException {
    return stage(folder, false);
  }

  private List<Path> stage(Path folder, boolean withOutputs) throws IOException {
    List<Path> written = new ArrayList<>();
    List<Path> later = later();
    for (Path file : home.course().stream().filter(file -> !later.contains(file)).toList()) {
      ObjectNode notebook = starters.withCells(file, (exercise, answer) -> false, edited -> {});
      for (JsonNode cell : notebook.path("cells")) {
        requireNoAnswer(ExerciseCells.source(cell), file);
        if (!cell.has("outputs")) {
          unlink((ObjectNode) cell, later);
        } else if (!withOutputs) {
          ((ObjectNode) cell).putNull("execution_count").putArray("outputs");
        }
      }
      written.add(folder.resolve(file.getFileName().toString()));
      Json.write(written.get(written.size() - 1), notebook);
    }
    return written;
  }

  /** Leaves only the words of a link to a notebook that students do not have yet. */
  private static void unlink(ObjectNode cell, List<Path> later) {
    String text = Cells.source(cell);
    for (Path notebook : later) {
      String name = Pattern.quote(notebook.getFileName().toString());
      text = text.replaceAll("\\[([^\\[\\]]*)\\]\\((?:\\./)?" + name + "[^)]*\\)", "$1");
    }
    if (!text.equals(Cells.source(cell))) {
      Cells.setSource(cell, text);
    }
  }

  private void requireNoAnswer(String cell, Path notebook) {
    Set<String> declared = new JavaText(cell).declared();
    for (Exercise exercise : starters.exercises()) {
      if (declared.contains(exercise.className()) && !cell.equals(ExerciseCells.code(exercise))) {
        throw new BadInput(
            notebook.getFileName()
                + " has an extra cell that declares "
                + exercise.className()
                + ", and may give the answer away. Move it out of the course's notebooks.");
      }
    }
  }

  public Bundle forStudents(List<Path> notebooks) throws IOException {
    Bundle zip =
        common(exercises(true))
            .copy(
                "hashlab.cmd",
                "requirements.txt",
                "exercises/src/test/resources/*.properties",
                "docs/images/student-*.png")
            .text(
                "README.md",
                Files.readString(home.root().resolve("docs/students.md"))
                    .replace("](images/", "](docs/images/"))
            .text(
                SETUP,
                Files.readString(home.root().resolve(SETUP))
                    .replace("../cli/target/hashlab.jar", "../hashlab.jar"))
            .resource("exercises/pom.xml", "student-pom.xml");
    exercises(true).forEach(exercise -> zip.text(Starters.fileOf(exercise), exercise.starter()));
    for (Path notebook : notebooks) {
      ObjectNode json = Notebook.read(notebook).json();
      // With this mark, "hashlab run" would take the student's copy for its own output.
      json.withObjectProperty("metadata").remove("hashlab_run");
      zip.text("notebooks/" + notebook.getFileName(), Json.text(json));
      if (Cells.of(json).stream().anyMatch(cell -> Cells.source(cell).contains(DATA))) {
        zip.copy("notebooks/" + DATA);
      }
    }
    zip.copy(Checks.needed(home.root(), exercises(false), PUBLIC_TESTS).toArray(String[]::new));
    return zip.text(
        Manifest.FILE, Json.text(Manifest.of(course(), nextRelease(), through, zip.files())));
  }

  private String course() {
    Path file = home.root().resolve("course.txt");
    String name = Files.exists(file) ? Text.read(file, 1).content().strip() : "";
    return name.isEmpty() ? "Hashlab" : name.lines().findFirst().orElseThrow().strip();
  }

  /** Returns the time, or just after the last release if the clock has been put back. */
  private long nextRelease() throws IOException {
    Path file = home.state().resolve("last-release");
    String last = Files.exists(file) ? Files.readString(file) : "";
    long next =
        Math.max(
            System.currentTimeMillis(), last.matches("\\d{1,18}") ? Long.parseLong(last) + 1 : 0);
    WholeFile.write(file, Long.toString(next));
    return next;
  }

  /** Holds all exercises, so that a later one in a hand-in is not taken for a renamed answer. */
  public Bundle forGradescope() throws IOException {
    Bundle zip =
        common(starters.exercises())
            .copy(PUBLIC_TESTS + "/*.java", "solutions/src/test/java/checks/*.java")
            .resource("setup.sh", "gradescope/setup.sh")
            .resource("run_autograder", "gradescope/run_autograder");
    if (!exercises(false).isEmpty()) {
      zip.text(
          "assignment.yaml",
          exercises(true).stream()
              .map(exercise -> "  " + exercise.id() + ":\n")
              .collect(Collectors.joining("", "version: 1\nexercises:\n", "")));
    }
    return zip;
  }

  private Bundle common(List<Exercise> catalog) throws IOException {
    return new Bundle(home.root())
        .file("hashlab.jar", home.jar())
        .text(Course.CATALOG, Json.text(catalog))
        .copy("hashlab", "LICENSE", "NOTICE.md", "exercises/allowed.txt");
  }
}
