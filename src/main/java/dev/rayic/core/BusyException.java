package dev.rayic.core;

/**
 * The work cannot be done now, though nothing is wrong with the call. The same command may succeed
 * later.
 */
public final class BusyException extends RuntimeException {
  private final transient Text reason;

  public BusyException(Text reason) {
    super(reason.toString());
    this.reason = reason;
  }

  public Text reason() {
    return reason;
  }
}
