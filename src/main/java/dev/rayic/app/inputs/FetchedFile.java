package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import java.util.List;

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

  public static Text summary(List<FetchedFile> files) {
    long there = files.stream().filter(file -> file.state() == State.ALREADY_THERE).count();
    long lacking = files.stream().filter(file -> !file.isOnFile()).count();
    return text("app.fetch-summary", files.size() - there - lacking, there, lacking);
  }
}
