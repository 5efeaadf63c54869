package hashlab.cli;

import hashlab.files.WholeFile;
import hashlab.grader.course.Assignment;
import hashlab.grader.course.Course;
import hashlab.grader.grading.Grade;
import hashlab.grader.grading.Grader;
import hashlab.grader.grading.Mark;
import hashlab.grader.grading.Results;
import hashlab.grader.intake.Download;
import hashlab.grader.report.GradescopeJson;
import hashlab.grader.sandbox.Result;
import hashlab.grader.sandbox.Sandbox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code run_autograder} starts. Its results file is whole and valid at every moment. */
@Command(
    name = "gradescope",
    hidden = true,
    description = "Grade one submission inside Gradescope.")
final class GradescopeCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "SUBMISSION")
  Path submission = Path.of("");

  @Parameters(index = "1", paramLabel = "RESULTS")
  Path results = Path.of("");

  @Mixin AssignmentOption assignmentOption = new AssignmentOption();

  @Option(names = "--seconds", paramLabel = "N", description = "When to stop. Default: 540.")
  int seconds = 540;

  @Override
  public Integer call() throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    Home home = Home.find();
    Course course = home.exercises(true);
    Assignment assignment = assignmentOption.read(course);
    Grader grader =
        new Grader(course, assignment, new Results(course, home.state().resolve("results")), null);
    writeSoFar(grader, List.of());
    FutureTask<Grade> grading =
        new FutureTask<>(
            () -> {
              try (Sandbox sandbox = new Sandbox(course)) {
                return grader.grade(
                    Download.single(submission), sandbox, marks -> writeSoFar(grader, marks));
              }
            });
    Thread thread = new Thread(grading, "grading");
    thread.start();
    try {
      Grade grade = grading.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      WholeFile.write(results, GradescopeJson.of(grade.marks(), grade.notes()));
    } catch (TimeoutException e) {
      grading.cancel(true);
      thread.join(5000);
    } catch (ExecutionException e) {
      throw new IOException("the grader failed", e.getCause());
    }
    return 0;
  }

  private void writeSoFar(Grader grader, List<Mark> done) {
    List<Mark> marks = new ArrayList<>(done);
    grader.assignment().points().entrySet().stream()
        .skip(done.size())
        .forEach(
            entry ->
                marks.add(
                    new Mark(
                        entry.getKey(),
                        "",
                        entry.getValue(),
                        Result.untested(
                            Result.Status.NOT_REACHED,
                            "Grading stopped before this exercise was done.",
                            grader.course().tests(entry.getKey())))));
    try {
      WholeFile.write(
          results,
          GradescopeJson.of(
              marks,
              List.of(
                  "Time ran out, or the grader was stopped, after "
                      + done.size()
                      + " of "
                      + marks.size()
                      + " exercises. Mend any endless loop and submit again, or tell your instructor.")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
