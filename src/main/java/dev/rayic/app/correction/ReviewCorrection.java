package dev.rayic.app.correction;

import dev.rayic.correction.CorrectionRecord;
import dev.rayic.correction.SignOff;
import dev.rayic.store.CorrectionLog;
import dev.rayic.workspace.Workspace;
import java.util.Comparator;
import java.util.List;

/** A correction on record, with where its prices stand now. */
public record ReviewCorrection(CorrectionRecord record, SignOff signOff) {
  public static ReviewCorrection run(Workspace workspace, int number) {
    CorrectionRecord record = new CorrectionLog(workspace.database()).read(number);
    return new ReviewCorrection(record, SignOff.of(record.assessment(), workspace.prices()));
  }

  /** The latest few up to a number, the newest first. */
  public static List<ReviewCorrection> upTo(Workspace workspace, int last, int most) {
    return new CorrectionLog(workspace.database())
        .numbers().stream()
            .filter(number -> number <= last)
            .sorted(Comparator.reverseOrder())
            .limit(most)
            .map(number -> run(workspace, number))
            .toList();
  }
}
