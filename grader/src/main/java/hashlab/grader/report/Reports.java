package hashlab.grader.report;

import static java.util.Objects.requireNonNull;

import hashlab.files.Digest;
import hashlab.files.WholeFile;
import hashlab.grader.course.Assignment;
import hashlab.grader.course.Exercise;
import hashlab.grader.grading.Grade;
import hashlab.grader.grading.Mark;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The output folder of a class. Each file in it is either the old one or the whole new one. */
public final class Reports {
  private static final String FEEDBACK = "feedback.html";
  private static final String RESULTS = "results.json";

  private final Path out;
  private final List<String> kept = new ArrayList<>();

  /** Will write to this folder. */
  public Reports(Path out) {
    this.out = out;
  }

  /** Returns where test results are remembered between runs. */
  public Path cache() {
    return out.resolve(".cache");
  }

  /** Writes the pages, and last {@code grades.csv}. */
  public void write(Assignment assignment, List<Grade> grades, List<String> rosterNotes)
      throws IOException {
    Map<Grade, String> folders = folders(grades);
    for (Grade grade : grades) {
      Path folder = out.resolve("students").resolve(requireNonNull(folders.get(grade)));
      WholeFile.write(folder.resolve(FEEDBACK), Pages.feedback(assignment, grade));
      WholeFile.write(folder.resolve(RESULTS), GradescopeJson.of(grade.marks(), grade.remarks()));
    }
    removeOthers(new HashSet<>(folders.values()));
    replace(
        "index.html",
        Pages.overview(
                assignment,
                grades,
                grade -> "students/" + folders.get(grade) + "/" + FEEDBACK,
                rosterNotes)
            .getBytes(StandardCharsets.UTF_8));
    replace("grades.csv", csv(assignment, grades).getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Writes a file. An old one that this class did not write, or that was edited, is kept beside it.
   */
  public void replace(String name, byte[] content) throws IOException {
    Path file = out.resolve(name);
    if (Files.exists(file) && !Files.exists(receipt(Files.readAllBytes(file)))) {
      Path spare =
          IntStream.iterate(1, i -> i + 1)
              .mapToObj(i -> out.resolve("edited-" + i + "-" + name))
              .filter(Files::notExists)
              .findFirst()
              .orElseThrow();
      Files.copy(file, spare);
      kept.add(name + " had been edited, so it was kept as " + spare.getFileName());
    }
    WholeFile.write(receipt(content), "");
    WholeFile.write(file, content);
  }

  private Path receipt(byte[] content) {
    return cache()
        .resolve(Digest.of(new String(content, StandardCharsets.ISO_8859_1)) + ".written");
  }

  /** Says which edited files were kept under another name. */
  public List<String> kept() {
    return kept;
  }

  /** Gives each student a folder name that is safe and distinct on every file system. */
  private static Map<Grade, String> folders(List<Grade> grades) {
    Map<Grade, String> folders = new IdentityHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Grade grade : grades) {
      String name =
          Normalizer.normalize(grade.student(), Normalizer.Form.NFD)
              .replaceAll("\\p{M}", "")
              .replaceAll("[^A-Za-z0-9_]+", "-")
              .replaceAll("^-|-$", "");
      name = name.substring(0, Math.min(name.length(), 80));
      while (name.matches("(?i)|con|prn|aux|nul|(com|lpt)\\d")
          || !taken.add(name.toLowerCase(Locale.ROOT))) {
        name += "_" + Digest.of(grade.student()).substring(0, 6);
      }
      folders.put(grade, name);
    }
    return folders;
  }

  /** Removes the reports of students who are no longer in the download, and nothing else. */
  private void removeOthers(Set<String> current) throws IOException {
    try (Stream<Path> all = Files.list(out.resolve("students"))) {
      for (Path folder :
          all.filter(
                  path ->
                      !current.contains(path.getFileName().toString())
                          && Files.exists(path.resolve(FEEDBACK)))
              .toList()) {
        Files.deleteIfExists(folder.resolve(RESULTS));
        Files.delete(folder.resolve(FEEDBACK));
        try (Stream<Path> rest = Files.list(folder)) {
          if (rest.findAny().isEmpty()) {
            Files.delete(folder);
          }
        }
      }
    }
  }

  private static String csv(Assignment assignment, List<Grade> grades) throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
      csv.printRecord(
          Stream.of(
                  Stream.of("student"),
                  assignment.points().keySet().stream().map(Exercise::id),
                  Stream.of("total", "notes"))
              .flatMap(cells -> cells));
      for (Grade grade : grades) {
        csv.print(asText(grade.student()));
        for (Mark mark : grade.marks()) {
          csv.print(mark.isGraded() ? Mark.plain(mark.score()) : "");
        }
        csv.print(grade.isGraded() ? Mark.plain(grade.total()) : "");
        csv.print(asText(String.join(" | ", grade.notes())));
        csv.println();
      }
    }
    return text.toString();
  }

  /** A spreadsheet would run a formula at the start, or after a semicolon if it splits there. */
  private static String asText(String cell) {
    return cell.replaceAll("\\p{Cc}", " ").replaceAll("(^|;)(?=[\\s\"]*[=+@-])", "$1'");
  }
}
