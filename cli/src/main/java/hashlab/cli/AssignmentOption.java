package hashlab.cli;

import hashlab.grader.course.Assignment;
import hashlab.grader.course.Course;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses the exercises. */
final class AssignmentOption {
  @Option(
      names = "--assignment",
      paramLabel = "FILE",
      description = "The exercises and their points. Default: all.")
  @Nullable Path file;

  Assignment read(Course course) throws IOException {
    return file == null ? Assignment.everything(course) : Assignment.read(file, course);
  }
}
