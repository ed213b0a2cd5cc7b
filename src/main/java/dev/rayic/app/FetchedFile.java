package dev.rayic.app;

import dev.rayic.core.Text;

/** What became of one of the publishers' files. */
public record FetchedFile(State state, Text message) {
  /** Only what is NEW or REPLACED has been written. */
  public enum State {
    NEW,
    ALREADY_THERE,
    REPLACED,
    DIFFERS,
    NOT_OUT,
    FAILED
  }

  public boolean isOnFile() {
    return state == State.NEW || state == State.ALREADY_THERE || state == State.REPLACED;
  }
}
