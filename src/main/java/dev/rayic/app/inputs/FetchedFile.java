package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import java.util.List;

/** What became of one of the publishers' files. */
public record FetchedFile(State state, Text message) {
  /** From the best to the worst. The day's file is on file unless it is LACKING. */
  public enum State {
    NEW,
    ALREADY_THERE,
    REPLACED,
    /** Ours is not the publisher's, and was left. */
    DIFFERS,
    /** The publisher's could not be had, to compare ours with. */
    NOT_COMPARED,
    LACKING
  }

  /** Whether nothing more is to be done about it. */
  public boolean isSettled() {
    return state.compareTo(State.REPLACED) <= 0;
  }

  public static long count(List<FetchedFile> files, State... states) {
    return files.stream().filter(file -> List.of(states).contains(file.state)).count();
  }

  public static Text summary(List<FetchedFile> files) {
    if (files.isEmpty()) {
      return text("app.fetch-all-skipped");
    }
    long differ = count(files, State.DIFFERS);
    long unsure = count(files, State.NOT_COMPARED);
    Text counts =
        text(
            "app.fetch-summary",
            count(files, State.NEW, State.REPLACED),
            count(files, State.ALREADY_THERE) + differ + unsure,
            count(files, State.LACKING));
    if (differ > 0) {
      counts = counts.then(text("app.fetch-count-differing", differ));
    }
    return unsure == 0 ? counts : counts.then(text("app.fetch-count-not-compared", unsure));
  }
}
