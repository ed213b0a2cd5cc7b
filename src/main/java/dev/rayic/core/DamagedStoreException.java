package dev.rayic.core;

import org.jspecify.annotations.Nullable;

/**
 * What is stored is not what was written. Nothing that rests on it may be used, and the reason says
 * how to restore it.
 */
public final class DamagedStoreException extends RuntimeException {
  private final transient Text reason;

  public DamagedStoreException(Text reason, @Nullable Throwable cause) {
    super(reason.toString(), cause);
    this.reason = reason;
  }

  public Text reason() {
    return reason;
  }
}
