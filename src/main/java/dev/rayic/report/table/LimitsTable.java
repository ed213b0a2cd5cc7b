package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.limits.LimitReport;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A fund's use of each portfolio limit. */
public final class LimitsTable {
  private LimitsTable() {}

  public static ReportTable of(LimitReport report) {
    return new ReportTable(
        text("Portfolio limits"),
        List.of(
            ReportTable.Shape.NAME.named(text("Limit")),
            ReportTable.Shape.PERCENT.named(text("Level")),
            ReportTable.Shape.PERCENT.named(text("Allowed")),
            ReportTable.Shape.BAR.named(text("Limit use")),
            ReportTable.Shape.WHOLE.named(text("Room (TL)")),
            ReportTable.Shape.CODE.named(text("Status")),
            ReportTable.Shape.WORDS.named(text("Note")),
            ReportTable.Shape.CODE.named(text("Article"))),
        report.rows().stream()
            .sorted(Comparator.comparing(row -> row.status() == LimitReport.Status.OK))
            .map(
                row ->
                    new ReportTable.Entry(
                        row.breach() != null
                            ? ReportTable.Role.ALERT
                            : row.lacking() != null
                                ? ReportTable.Role.WARNING
                                : ReportTable.Role.PLAIN,
                        Arrays.asList(
                            row.name(),
                            row.level(),
                            row.limit(),
                            row.use(),
                            row.rule().isInDays() ? null : row.room(),
                            status(row.status()),
                            note(row),
                            row.article()),
                        null,
                        row.parts().stream()
                            .map(part -> Map.entry(part.name(), part.amount()))
                            .toList()))
            .toList());
  }

  public static Text status(LimitReport.Status status) {
    return switch (status) {
      case OK -> text("OK");
      case BREACH -> text("BREACH");
      case INCOMPLETE -> text("INCOMPLETE");
    };
  }

  static @Nullable Text note(LimitReport.Row row) {
    LimitReport.Breach breach = row.breach();
    return breach == null
        ? row.lacking()
        : breach.active()
            ? text("Active since {0}: cure it at once.", breach.since())
            : text("Passive since {0}: cure it by {1}.", breach.since(), breach.deadline());
  }
}
