package hashlab.grader.sandbox;

import hashlab.grader.course.TestCase;
import java.util.List;

/** The messages between a {@link Sandbox} and its {@link Worker}, one line of JSON each. */
final class Protocol {
  /** Marks a reply, since the JVM itself may print warnings to the same stream. */
  static final String MARK = "hashlab ";

  /** An answer and the tests to run on it. */
  record Job(
      String testsFile,
      String allowed,
      String className,
      boolean buildsATable,
      String source,
      List<TestCase> tests) {}

  /** STARTED comes once. A job gets NOT_COMPILED, REFUSED, or READY and a reply for each test. */
  enum Kind {
    STARTED,
    NOT_COMPILED,
    REFUSED,
    READY,
    PASSED,
    FAILED,
    RAN_AWAY,
    FAULT
  }

  /** A tainted worker is replaced after its job. */
  record Reply(Kind kind, String message, String output, boolean tainted) {
    Reply(Kind kind, String message) {
      this(kind, message, "", false);
    }
  }

  private Protocol() {}
}
