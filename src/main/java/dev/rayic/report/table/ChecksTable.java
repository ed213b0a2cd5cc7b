package dev.rayic.report.table;

import static dev.rayic.core.Text.text;
import static dev.rayic.report.table.CsvBuffer.atMost;

import dev.rayic.check.CheckReport;
import dev.rayic.check.CheckReport.Row;
import dev.rayic.core.Code;
import dev.rayic.core.Text;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Each check that a fund went through, with its figure and its threshold. */
public final class ChecksTable {
  private static final ReportColumns<Row> COLUMNS =
      new ReportColumns<Row>()
          .csv("check", Row::check)
          .shown(Shape.WORDS.named(text("report.check")), row -> name(row.check()))
          .csv("figure", row -> atMost(2, row.figure()))
          .shown(Shape.PERCENT.named(text("report.figure")), row -> shown(row, row.figure()))
          .csv("threshold", row -> atMost(2, row.threshold()))
          .shown(Shape.PERCENT.named(text("report.threshold")), row -> shown(row, row.threshold()))
          .csv("unit", Row::unit)
          .csv("status", Row::status)
          .shown(Shape.CODE.named(text("report.status")), row -> status(row.status()))
          .role(row -> row.status() == CheckReport.Status.ALERT ? Role.WARNING : Role.PLAIN);

  public static final ReportSection SECTION =
      ReportSection.csv(
              "checks", COLUMNS, fund -> fund.checks() == null ? List.of() : fund.checks().rows())
          .withPlaced(fund -> Optional.ofNullable(fund.checks()).map(ChecksTable::of));

  private ChecksTable() {}

  public static ReportTable of(CheckReport report) {
    return COLUMNS.table(text("report.checks"), report.rows());
  }

  /** A count of findings is a whole number. */
  private static @Nullable Number shown(Row row, double figure) {
    if (row.unit().equals("findings")) {
      return (int) figure;
    }
    return Double.isFinite(figure) ? figure : null;
  }

  private static Text name(Code check) {
    return switch (check) {
      case UNEXPLAINED_MOVE -> text("report.check-unexplained-change");
      case PRICE_MOVE -> text("report.check-unit-price-change");
      case LINE_JUMP -> text("report.check-largest-line-change");
      case SUSPECT_BOOKS -> text("report.check-suspect-rows");
      case TERMS_MISMATCH -> text("report.check-terms-differ");
      case TERMS_CHANGED -> text("check.title-terms-changed");
      case IMPLAUSIBLE -> text("report.check-implausible-rates");
      case OLD_PRICE -> text("report.check-old-prices");
      case NEGATIVE_TOTAL -> text("report.check-total-not-positive");
      default -> Text.verbatim(check.name());
    };
  }

  private static Text status(CheckReport.Status status) {
    return switch (status) {
      case OK -> text("report.passed");
      case ALERT -> text("report.needs-a-look");
      case NOT_CHECKED -> text("report.not-checked");
    };
  }
}
