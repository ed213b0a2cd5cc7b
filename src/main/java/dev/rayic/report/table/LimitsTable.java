package dev.rayic.report.table;

import static dev.rayic.core.Text.text;
import static dev.rayic.report.table.CsvBuffer.atMost;

import dev.rayic.core.Text;
import dev.rayic.limits.LimitReport;
import dev.rayic.limits.LimitReport.Row;
import dev.rayic.report.Labels;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fund's use of each portfolio limit. */
public final class LimitsTable {
  private static final ReportColumns<Row> COLUMNS =
      new ReportColumns<Row>()
          .csv("rule", row -> row.rule().label())
          .csv("subject", Row::subject)
          .shown(Shape.NAME.named(text("report.limit")), row -> text("{0:term}", row.name()))
          .csv("amount", 2, Row::amount)
          .column("pct", 4, Shape.PERCENT.named(text("report.level")), Row::level)
          .csv("limit_pct", row -> atMost(2, row.limit()))
          .shown(Shape.PERCENT.named(text("report.allowed")), Row::limit)
          .shown(Shape.BAR.named(text("report.limit-use")), Row::use)
          .shown(
              Shape.WHOLE.named(text("report.room-tl")),
              row -> row.rule().isInDays() ? null : row.room())
          .csv("status", Row::status)
          .shown(Shape.CODE.named(text("report.status")), row -> status(row.status()))
          .csv("since", row -> row.breach() == null ? null : row.breach().since())
          .csv(
              "cause",
              row -> row.breach() == null ? null : row.breach().active() ? "active" : "passive")
          .csv("deadline", row -> row.breach() == null ? null : row.breach().deadline())
          .shown(Shape.WORDS.named(text("report.note")), LimitsTable::note)
          .csv("article", Row::article)
          .shown(Shape.CODE.named(text("report.article")), row -> Labels.article(row.article()))
          .role(
              row ->
                  row.breach() != null
                      ? Role.ALERT
                      : row.lacking() != null ? Role.WARNING : Role.PLAIN)
          .behind(LimitsTable::behind);

  public static final ReportSection SECTION =
      ReportSection.csv(
              "limits", COLUMNS, fund -> fund.limits() == null ? List.of() : fund.limits().rows())
          .withPlaced(fund -> Optional.ofNullable(fund.limits()).map(LimitsTable::of));

  private LimitsTable() {}

  /** Those that are kept come last. */
  public static ReportTable of(LimitReport report) {
    return COLUMNS.table(
        text("report.portfolio-limits"),
        report.rows().stream()
            .sorted(Comparator.comparing(row -> row.status() == LimitReport.Status.OK))
            .toList());
  }

  public static Text status(LimitReport.Status status) {
    return switch (status) {
      case OK -> text("report.limit-ok");
      case BREACH -> text("report.limit-breach");
      case INCOMPLETE -> text("report.limit-incomplete");
    };
  }

  static @Nullable Text note(Row row) {
    LimitReport.Breach breach = row.breach();
    return breach == null
        ? row.lacking()
        : breach.active()
            ? text("report.active-since", breach.since())
            : text("report.passive-since", breach.since(), breach.deadline());
  }

  static ReportTable.Behind behind(Row row) {
    return new ReportTable.Behind(
        row.breach() == null || row.parts().isEmpty()
            ? List.of()
            : List.of(
                row.rule().isInDays() ? text("report.cause-days") : text("report.cause-lira")),
        row.parts().stream()
            .map(
                part ->
                    Map.<Object, Double>entry(
                        part.others().isPresent()
                            ? text("report.more-lines", part.others().getAsInt())
                            : part.name(),
                        part.amount()))
            .toList());
  }
}
