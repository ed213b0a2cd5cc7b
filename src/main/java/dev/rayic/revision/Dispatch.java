package dev.rayic.revision;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * A notice as a channel gets it.
 *
 * @param head of the chain of hashes when the notice was made, or empty if the store was out of
 *     reach
 * @param releasedCsv the file as the notice's change left it, if the channel carries it, or empty
 * @param overtaken whether the day's released.csv has changed again since
 */
public record Dispatch(DayNotice notice, String head, String releasedCsv, boolean overtaken) {
  /** For a notice that is not stored first. */
  public static Dispatch of(DayNotice notice) {
    return new Dispatch(notice, "", "", false);
  }

  /** It ends with the head, so that a mail of this alone keeps it. */
  public List<Text> summary() {
    return head.isEmpty()
        ? notice.lines()
        : Stream.concat(notice.lines().stream(), Stream.of(text("app.head-of-chain", head)))
            .toList();
  }
}
