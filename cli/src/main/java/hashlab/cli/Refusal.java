package hashlab.cli;

/** A reason to stop that the user can mend. It is printed as one message, with no stack trace. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
