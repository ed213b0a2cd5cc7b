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
        text("Checks"),
        List.of(
            ReportTable.Shape.WORDS.named(text("Check")),
            ReportTable.Shape.PERCENT.named(text("Figure")),
            ReportTable.Shape.PERCENT.named(text("Threshold")),
            ReportTable.Shape.CODE.named(text("Status"))),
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
      case UNEXPLAINED_MOVE -> text("Unexplained change in the total value (bp)");
      case PRICE_MOVE -> text("Change in the unit price (%)");
      case LINE_JUMP -> text("Largest change in a line's price (%)");
      case SUSPECT_BOOKS -> text("Suspect rows in the books");
      case TERMS_MISMATCH -> text("Terms that differ from the bulletin");
      case TERMS_CHANGED -> text("Terms that differ from the last priced day's");
      case IMPLAUSIBLE -> text("Implausible rates and quotes");
      case OLD_PRICE -> text("Old prices");
      case NEGATIVE_TOTAL -> text("A total value of zero or less");
      default -> Text.verbatim(check.name());
    };
  }

  private static Text status(CheckReport.Status status) {
    return switch (status) {
      case OK -> text("passed");
      case ALERT -> text("needs a look");
      case NOT_CHECKED -> text("not checked");
    };
  }
}
