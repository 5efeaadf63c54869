package hashlab.grader.intake;

import static java.util.Objects.requireNonNull;

import hashlab.grader.course.Exercise;
import hashlab.grader.course.JavaText;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answers found in a submission, by the class that each declares, and what else was noticed.
 */
public final class Work {
  private static final int MAX_VERSIONS = 3;
  private static final int MAX_NOTES = 20;
  // A few unknown classes may be renamed answers; many are the course's own sources.
  private static final int MAX_STRANGERS = 10;

  /** One source for one exercise. */
  public record Answer(String place, String source) {}

  private record Found(int upload, String file, Answer answer) {}

  private final Map<String, List<Found>> attempts = new HashMap<>();
  private final Map<String, Answer> starters = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Collection<Exercise> exercises;
  private final Set<String> known;
  private final List<String> strangers = new ArrayList<>();
  private int upload;

  /** Reads a submission. Nothing that it holds makes this fail. */
  public Work(
      Submission submission,
      Collection<Exercise> exercises,
      List<Exercise> catalog,
      @Nullable Charset names) {
    this.known = catalog.stream().map(Exercise::className).collect(Collectors.toSet());
    this.exercises = exercises;
    notes.addAll(submission.notes());
    Sources sources = new Sources(names, this::consider);
    try {
      for (; upload < submission.uploads().size(); upload++) {
        sources.read(submission.uploads().get(upload), 0);
      }
      sources.notes.forEach(this::note);
      if (attempts.isEmpty() && starters.isEmpty() && sources.notes.isEmpty()) {
        List<String> files = sources.otherFiles;
        notes.add(
            files.isEmpty()
                ? "no files were handed in"
                : "no .java file or notebook cell declares an exercise's class; found "
                    + String.join(", ", files.subList(0, Math.min(4, files.size())))
                    + (files.size() > 4 ? ", …" : ""));
      } else if (attempts.size() < exercises.size() && strangers.size() <= MAX_STRANGERS) {
        strangers.forEach(this::note);
      }
    } catch (Sources.TooLarge e) {
      attempts.clear();
      notes.add(requireNonNull(e.getMessage()));
    }
  }

  private void consider(Sources.Piece piece) {
    Set<String> declared = new JavaText(piece.text()).declared();
    if (piece.place().endsWith(".java")
        && !piece.text().contains("package checks;")
        && !declared.isEmpty()
        && Collections.disjoint(declared, known)) {
      strangers.add(
          piece.place() + " did not count: no exercise has the class " + Collections.min(declared));
    }
    for (Exercise exercise : exercises) {
      Answer answer = new Answer(piece.place(), piece.text());
      if (!declared.contains(exercise.className())) {
        if (piece.claimedId().equals(exercise.id())
            || ("/" + piece.file()).endsWith("/" + exercise.className() + ".java")) {
          note(piece.place() + " does not declare class " + exercise.className());
        }
      } else if (exercise.isUntouched(piece.text())) {
        starters.put(exercise.id(), answer);
      } else {
        add(exercise, new Found(upload, piece.file(), answer));
      }
    }
  }

  private void add(Exercise exercise, Found latest) {
    List<Found> found = attempts.computeIfAbsent(exercise.id(), unused -> new ArrayList<>());
    if (found.removeIf(earlier -> earlier.upload < latest.upload)) {
      note(exercise.id() + ": handed in again, and the last upload counts");
    }
    if (found.removeIf(earlier -> earlier.file.equals(latest.file))) {
      note(exercise.id() + ": more than one cell in " + latest.file + ", and the last counts");
    }
    if (found.stream()
        .anyMatch(
            earlier ->
                new JavaText(earlier.answer.source)
                    .print()
                    .equals(new JavaText(latest.answer.source).print()))) {
      return;
    }
    if (found.size() < MAX_VERSIONS) {
      found.add(latest);
    } else {
      note(
          exercise.id()
              + ": only the first "
              + MAX_VERSIONS
              + " versions were tested, not "
              + latest.answer.place);
    }
  }

  private void note(String text) {
    notes.add(notes.size() < MAX_NOTES ? text : "further notes left out");
  }

  /**
   * Returns the different attempts at an exercise; without any, its starter if that was handed in.
   */
  public List<Answer> answers(Exercise exercise) {
    List<Found> found = attempts.getOrDefault(exercise.id(), List.of());
    return found.isEmpty()
        ? Stream.ofNullable(starters.get(exercise.id())).toList()
        : found.stream().map(Found::answer).toList();
  }

  /** Returns what a reader of the grade should know. */
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
