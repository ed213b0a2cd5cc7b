package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.check.CheckReport;
import dev.rayic.core.Code;
import dev.rayic.core.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each check that a fund went through, with its figure and its threshold. */
public final class ChecksTable {
  private ChecksTable() {}

  public static ReportTable of(CheckReport report) {
    return new ReportTable(
        text("report.checks"),
        List.of(
            ReportTable.Shape.WORDS.named(text("report.check")),
            ReportTable.Shape.PERCENT.named(text("report.figure")),
            ReportTable.Shape.PERCENT.named(text("report.threshold")),
            ReportTable.Shape.CODE.named(text("report.status"))),
        report.rows().stream()
            .map(
                row ->
                    ReportTable.Entry.of(
                        row.status() == CheckReport.Status.ALERT
                            ? ReportTable.Role.WARNING
                            : ReportTable.Role.PLAIN,
                        name(row.check()),
                        shown(row, row.figure()),
                        shown(row, row.threshold()),
                        status(row.status())))
            .toList());
  }

  /** A count of findings is a whole number. */
  private static @Nullable Number shown(CheckReport.Row row, double figure) {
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
