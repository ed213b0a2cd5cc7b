package dev.rayic.revision;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/**
 * A person's decision on one exact revision. It is never edited: a change of mind is a later
 * decision.
 *
 * @param warnings those that were open when it was made, and then its {@link #remarks}
 */
public record Approval(
    LocalDate date,
    String fund,
    int revision,
    boolean approved,
    Instant at,
    String by,
    String comment,
    List<Text> warnings) {
  /** The warnings among a revision's findings, as a decision puts them on record. */
  public static List<Text> warningsOf(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.severity() == Severity.WARNING)
        .map(
            finding ->
                text(
                    "{0}: {1}",
                    (finding.code().name() + " " + finding.instrument()).strip(),
                    finding.message()))
        .toList();
  }

  /** Marks what is said of the approval itself, and is no warning of the revision. */
  public static Text remark(Text words) {
    return text("report.approval-remark", words);
  }

  public List<Text> remarks() {
    return warnings.stream().filter(each -> each.id().equals("report.approval-remark")).toList();
  }
}
