package dev.rayic.app.correction;

import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.correction.Assessment;
import dev.rayic.correction.CorrectionRecord;
import dev.rayic.correction.SignOff;
import java.nio.file.Path;
import java.util.List;

/** How a correction ended. */
public sealed interface CorrectionResult {
  /** What else the user should know. */
  List<Text> notes();

  /**
   * No figure would change and nothing more is owed, so nothing was stored.
   *
   * @param allClear false if a note asks for something to be done
   */
  record Unchanged(List<Text> notes, boolean allClear) implements CorrectionResult {}

  /**
   * Nothing was stored, since no reason was given, or it is no longer what the user was shown.
   *
   * @param fingerprint what to give back, to publish just this
   * @param blocking why funds would be blocked
   */
  record Preview(
      Assessment assessment, String fingerprint, List<Finding> blocking, List<Text> notes)
      implements CorrectionResult {}

  /** All the days are stored, and the reports are written. */
  record Published(
      CorrectionRecord record,
      SignOff signOff,
      Path folder,
      List<Finding> blocking,
      List<Text> notes)
      implements CorrectionResult {}
}
