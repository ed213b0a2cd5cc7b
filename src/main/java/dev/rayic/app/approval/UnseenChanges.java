package dev.rayic.app.approval;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * Refuses a range with prices whose inputs have changed, until its approver has been told which.
 */
public final class UnseenChanges extends SetupException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_NAMED = 20;

  private final String digest;

  private UnseenChanges(List<Text> changed, String digest) {
    super(
        Stream.concat(
                Stream.of(text("app.range-has-outdated", changed.size())),
                changed.stream().limit(MOST_NAMED))
            .map(why -> Finding.error(Code.BAD_SETTING, why))
            .toList());
    this.digest = digest;
  }

  static void refuseUnlessShown(Seen seen, List<Text> changed) {
    String digest = Seen.digest(changed);
    if (!changed.isEmpty() && !seen.inputs().equals(digest)) {
      throw new UnseenChanges(changed, digest);
    }
  }

  /** The {@link Seen#inputs} of a page that has shown this refusal. */
  public String digest() {
    return digest;
  }
}
