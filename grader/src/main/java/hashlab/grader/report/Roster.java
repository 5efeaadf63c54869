package hashlab.grader.report;

import hashlab.files.BadInput;
import hashlab.files.Sheet;
import hashlab.files.Text;
import hashlab.grader.course.Assignment;
import hashlab.grader.grading.Grade;
import hashlab.grader.grading.Mark;
import hashlab.grader.intake.Platform;
import hashlab.grader.intake.Submission;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The instructor's own Canvas or Moodle grade sheet, in which one column is to be filled. */
public final class Roster {
  private static final Pattern CANVAS_ASSIGNMENT = Pattern.compile("(?s)(.*) \\(\\d+\\)");
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d+)(?:[.,]0+)?");
  private static final Pattern PARTICIPANT = Pattern.compile("\\p{L}[^\\d@]*\\d+");

  private static final Pattern IDENTITY =
      Pattern.compile(
          "(?i)student|section|sis .*|(full|first|last) ?name|email address|status|maximum grade");

  private final Path file;
  private final Text text;
  private final Sheet sheet;
  private final Platform system;
  private final Sheet.Row header;
  private final int idColumn;
  private final int gradeColumn;
  private final Map<String, Sheet.Row> students = new LinkedHashMap<>();

  /** The filled-in sheet, and who is in only one of the sheet and the download. */
  public record Filled(byte[] content, List<String> notes) {}

  /**
   * Reads the sheet, and refuses it now if it could not be filled in later.
   *
   * @param column the heading of the grade column, or "" to find it
   */
  public Roster(Path file, String column, Assignment assignment, List<Submission> submissions) {
    this.file = file;
    text = Text.read(file, 32);
    sheet = Sheet.parse(text.content(), 200_000);
    List<Sheet.Row> rows =
        sheet.rows().stream()
            .filter(row -> row.filled() > 0)
            .dropWhile(row -> row.filled() == 1)
            .toList();
    if (rows.size() < 2) {
      throw refusal("it has no students");
    }
    header = rows.get(0);
    system =
        find("ID") >= 0 && (find("Student") >= 0 || find("Section") >= 0 || find("LastName") >= 0)
            ? Platform.CANVAS
            : Platform.MOODLE;
    idColumn = system == Platform.CANVAS ? find("ID") : Math.max(0, find("Identifier"));
    if (system == Platform.MOODLE && !PARTICIPANT.matcher(rows.get(1).cell(idColumn)).matches()) {
      throw refusal(
          "it is neither a Canvas gradebook, with Student and ID, nor a Moodle grading worksheet, with Identifier. Its headings are "
              + header.cells());
    }
    if (submissions.stream().noneMatch(submission -> submission.system() == system)) {
      throw refusal(
          "it is a "
              + system
              + " sheet, but the submissions are not named as in a "
              + system
              + " download, so they have no ids to match");
    }
    gradeColumn = gradeColumn(column, assignment.title(), rows.subList(1, rows.size()));
    for (Sheet.Row row : rows.subList(1, rows.size())) {
      Matcher id = NUMBERED.matcher(row.cell(idColumn));
      if (id.matches()) {
        if (students.put(id.group(2), row) != null) {
          throw refusal("the id " + id.group(2) + " comes a second time on line " + row.line());
        }
        maximum(row);
      } else if (!row.cell(idColumn).isEmpty()) {
        throw refusal(
            "line "
                + row.line()
                + " has \""
                + row.cell(idColumn)
                + "\" as its id. A spreadsheet may have reformatted it: export the sheet again");
      }
    }
  }

  private BadInput refusal(String reason) {
    return new BadInput("cannot fill in " + file + ": " + reason);
  }

  private int find(String heading) {
    return Arrays.stream(header.columnsNamed(heading)).findFirst().orElse(-1);
  }

  private int gradeColumn(String wanted, String title, List<Sheet.Row> rows) {
    List<Integer> all = IntStream.range(0, header.cells().size()).boxed().toList();
    List<Integer> candidates =
        system == Platform.CANVAS
            ? all.stream().filter(i -> CANVAS_ASSIGNMENT.matcher(header.cell(i)).matches()).toList()
            : all;
    String name =
        Text.trim(!wanted.isEmpty() ? wanted : system == Platform.CANVAS ? title : "Grade");
    List<Integer> named =
        all.stream()
            .filter(
                i ->
                    i != idColumn
                        && !IDENTITY.matcher(header.cell(i)).matches()
                        && (header.cell(i).equalsIgnoreCase(name)
                            || CANVAS_ASSIGNMENT
                                .matcher(header.cell(i))
                                .replaceFirst("$1")
                                .equalsIgnoreCase(name)))
            .toList();
    List<Integer> chosen =
        named.isEmpty()
                && wanted.isEmpty()
                && system == Platform.CANVAS
                && isUngraded(candidates, rows)
            ? candidates
            : named;
    if (chosen.size() != 1) {
      throw refusal(
          (wanted.isEmpty() ? "" : chosen.size() + " grade columns are called \"" + wanted + "\". ")
              + "Name the grade column with --column. The choices are "
              + (candidates.isEmpty() ? all : candidates).stream().map(header::cell).toList());
    }
    return chosen.get(0);
  }

  /** A column that has another name and already holds grades is likely another assignment's. */
  private boolean isUngraded(List<Integer> columns, List<Sheet.Row> rows) {
    return rows.stream()
        .filter(row -> !row.cell(idColumn).isEmpty())
        .allMatch(row -> columns.stream().allMatch(i -> row.cell(i).isEmpty()));
  }

  /** Returns the cell that holds the most points for this row, or "" if the sheet has none. */
  private String maximumCell(Sheet.Row row) {
    if (system == Platform.CANVAS) {
      // The Points Possible row, whose label is translated, is the one with a number here and no
      // id.
      return sheet.rows().stream()
          .dropWhile(other -> other != header)
          .skip(1)
          .filter(other -> other.cell(idColumn).isEmpty())
          .map(other -> other.cell(gradeColumn))
          .filter(cell -> cell.matches("\\d.*"))
          .findFirst()
          .orElse("");
    }
    // In a translated sheet it is the column after the grade.
    return row.cell(find("Maximum Grade") >= 0 ? find("Maximum Grade") : gradeColumn + 1);
  }

  private Optional<BigDecimal> maximum(Sheet.Row row) {
    String cell = maximumCell(row);
    if (cell.isEmpty() && system == Platform.CANVAS) {
      return Optional.empty();
    }
    String digits = cell.replaceAll("[\\s\u00a0\u202f]|[.,](?=\\d{3}[.,])", "");
    if (!digits.matches("\\d+([.,](\\d\\d?|\\d{4,}))?")) {
      throw refusal(
          "the maximum grade for line "
              + row.line()
              + " is \""
              + cell
              + "\", which is not a plain number such as 100.00. Scales are not supported");
    }
    return Optional.of(new BigDecimal(digits.replace(',', '.')))
        .filter(most -> most.signum() > 0 || system == Platform.MOODLE);
  }

  /** Puts each total, scaled to the sheet's maximum, in its row. No other cell changes. */
  public Filled fill(List<Grade> grades, BigDecimal possible) throws IOException {
    List<String> notes = new ArrayList<>();
    Map<Sheet.Row, String> cells = new IdentityHashMap<>();
    Set<String> absent = new LinkedHashSet<>(students.keySet());
    for (Grade grade : grades) {
      Sheet.Row row = grade.system() == system ? students.get(grade.id()) : null;
      absent.remove(grade.id());
      if (row == null) {
        notes.add("only in the download: " + grade.student());
      } else if (!grade.isGraded()) {
        notes.add("not filled in, because of a fault in the grader: " + grade.student());
      } else if (row.cell(gradeColumn).equalsIgnoreCase("EX")) {
        notes.add("left as excused: " + grade.student());
      } else {
        String score = scaled(grade.total(), possible, row);
        cells.put(row, score);
        if (!row.cell(gradeColumn).isEmpty() && !row.cell(gradeColumn).equals(score)) {
          notes.add("replaced " + row.cell(gradeColumn) + " by " + score + ": " + grade.student());
        }
      }
    }
    String most =
        students.values().stream()
            .limit(1)
            .flatMap(row -> maximum(row).stream())
            .map(points -> "out of " + Mark.plain(points))
            .findAny()
            .orElse("unscaled, as the sheet gives no points possible");
    notes.add(
        0,
        "filled in \""
            + header.cell(gradeColumn)
            + "\" for "
            + cells.size()
            + " of "
            + students.size()
            + " students, "
            + most);
    absent.stream()
        .map(students::get)
        .forEach(
            row ->
                notes.add(
                    "only in the sheet: "
                        + row.cell(
                            system == Platform.CANVAS ? Math.max(0, find("Student")) : idColumn + 1)
                        + " ("
                        + row.cell(idColumn)
                        + ")"));
    StringBuilder out = new StringBuilder();
    try (CSVPrinter csv =
        new CSVPrinter(
            out,
            CSVFormat.RFC4180
                .builder()
                .setDelimiter(sheet.separator())
                .setRecordSeparator(text.lineEnding())
                .get())) {
      for (Sheet.Row row : sheet.rows()) {
        List<String> values = new ArrayList<>(row.cells());
        if (cells.containsKey(row)) {
          values.addAll(Collections.nCopies(Math.max(0, gradeColumn + 1 - values.size()), ""));
          values.set(gradeColumn, cells.get(row));
        }
        csv.printRecord(values.stream().map(value -> value.isEmpty() ? null : value));
      }
    }
    return new Filled(text.encode(out.toString()), notes);
  }

  private String scaled(BigDecimal total, BigDecimal possible, Sheet.Row row) {
    BigDecimal most = maximum(row).orElse(possible);
    String number =
        Mark.plain(total.multiply(most).divide(possible, 2, RoundingMode.HALF_UP).min(most));
    String model = maximumCell(row);
    boolean decimalComma =
        model.matches("\\d*") ? sheet.separator() == ';' : model.matches(".*,\\d+");
    return decimalComma ? number.replace('.', ',') : number;
  }
}
