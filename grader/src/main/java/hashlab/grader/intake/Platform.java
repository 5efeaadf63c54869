package hashlab.grader.intake;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The learning systems, each with the shape of the top-level names in its download. */
public enum Platform {
  /** {@code <Assignment>_<username>_attempt_<time>_<file>}. */
  BLACKBOARD("(?<name>.+?)_attempt_(?<upload>\\d{4}(?:-\\d\\d){5})(?:_(?<file>.+)|\\.txt)"),
  /**
   * {@code <Full Name>_<participantId>_assignsubmission_file}, as a folder or before a file name.
   */
  MOODLE("(?<name>.*?)_(?<id>\\d+)_assignsubmission_[a-z]+(?:_(?<file>.*))?"),
  /** {@code <name>[_LATE]_<userId>_<attachmentId>_<file>}, or the anonymous form. */
  CANVAS("(?:(?:LATE_)?anon_[A-Za-z\\d]+|.*_\\d+)_\\d{1,18}_.+"),
  /** A folder, zip or notebook for each student. */
  NONE("(?!)");

  final Pattern shape;

  Platform(String shape) {
    this.shape = Pattern.compile(shape);
  }

  @Override
  public String toString() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  /** Dates in plain file names look like Canvas's numbers, but then one id has several names. */
  private boolean idsAreUnique(List<String> tops) {
    Map<String, String> names = new HashMap<>();
    return this != CANVAS
        || CanvasName.of(tops).values().stream()
            .allMatch(
                file ->
                    names.computeIfAbsent(file.id(), id -> file.student()).equals(file.student()));
  }

  /** Returns the system whose shape more than half of the top-level names have. */
  static Platform of(List<Item> items) {
    List<String> tops = items.stream().map(Item::top).distinct().toList();
    // Canvas has no folders, and a folder such as "smith_2024_10_final" is no sign of it.
    Set<String> files = items.stream().map(Item::path).collect(Collectors.toSet());
    return Arrays.stream(values())
        .filter(
            system ->
                2
                        * tops.stream()
                            .filter(
                                top ->
                                    system.shape.matcher(top).matches()
                                        && (system != CANVAS || files.contains(top)))
                            .count()
                    > tops.size())
        .filter(system -> system.idsAreUnique(tops))
        .findFirst()
        .orElse(NONE);
  }
}
