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
        text("report.portfolio-limits"),
        List.of(
            ReportTable.Shape.NAME.named(text("report.limit")),
            ReportTable.Shape.PERCENT.named(text("report.level")),
            ReportTable.Shape.PERCENT.named(text("report.allowed")),
            ReportTable.Shape.BAR.named(text("report.limit-use")),
            ReportTable.Shape.WHOLE.named(text("report.room-tl")),
            ReportTable.Shape.CODE.named(text("report.status")),
            ReportTable.Shape.WORDS.named(text("report.note")),
            ReportTable.Shape.CODE.named(text("report.article"))),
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
      case OK -> text("report.limit-ok");
      case BREACH -> text("report.limit-breach");
      case INCOMPLETE -> text("report.limit-incomplete");
    };
  }

  static @Nullable Text note(LimitReport.Row row) {
    LimitReport.Breach breach = row.breach();
    return breach == null
        ? row.lacking()
        : breach.active()
            ? text("report.active-since", breach.since())
            : text("report.passive-since", breach.since(), breach.deadline());
  }
}
