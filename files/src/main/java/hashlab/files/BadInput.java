package hashlab.files;

/** Something in a user's file that the user can mend. The message names the cause. */
public final class BadInput extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes one with a message for the user. */
  public BadInput(String message) {
    super(message);
  }
}
