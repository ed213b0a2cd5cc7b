package dev.rayic.report.publish;

import dev.rayic.report.Language;
import dev.rayic.report.Progress;
import java.util.EnumSet;
import java.util.Set;

/** Which reports to write, the language of those for people, and who hears how far they are. */
public record ReportStyle(Set<ReportFormat> formats, Language language, Progress progress) {
  public static ReportStyle all(Language language, Progress progress) {
    return new ReportStyle(EnumSet.allOf(ReportFormat.class), language, progress);
  }
}
