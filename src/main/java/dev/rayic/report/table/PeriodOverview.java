package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.period.FundSummary;
import dev.rayic.period.PeriodMeasure;
import dev.rayic.report.table.ReportTable.Role;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The list of a period's funds, as the index, the workbook and the console give it. */
public final class PeriodOverview {
  private PeriodOverview() {}

  /** Those that need action, then those that need a look, then the rest. */
  public static List<FundSummary> ordered(List<FundSummary> funds) {
    return funds.stream().sorted(Comparator.comparing(PeriodOverview::role).reversed()).toList();
  }

  public static Role role(FundSummary fund) {
    if (fund.isOverTheCap() || fund.newRiskValue() != null) {
      return Role.ALERT;
    }
    return remarks(fund).isEmpty() ? Role.PLAIN : Role.WARNING;
  }

  /** Why a fund stands out. */
  public static Optional<Text> remarks(FundSummary fund) {
    return Stream.of(
            fund.positive(PeriodMeasure.EXPENSE_REFUND).map(any -> text("period.list-over-cap")),
            Optional.ofNullable(fund.newRiskValue())
                .map(value -> text("period.list-risk-value", value)),
            fund.positive(PeriodMeasure.DAYS_CORRECTED)
                .map(days -> text("period.list-corrected", days)),
            fund.positive(PeriodMeasure.DAYS_PENDING)
                .map(days -> text("period.list-pending", days)),
            Optional.of(fund.incomplete())
                .filter(count -> count > 0)
                .map(count -> text("period.list-incomplete", count)))
        .flatMap(Optional::stream)
        .reduce((one, other) -> text("{0}; {1}", one, other));
  }

  public static Text remarksHeading() {
    return text("period.list-remarks");
  }

  /** The short name of one of {@link FundSummary#SHOWN}. */
  public static Text heading(PeriodMeasure measure) {
    return switch (measure) {
      case UNIT_PRICE -> text("report.unit-price-tl");
      case EXPENSE_RATIO_PCT -> text("period.list-ratio");
      case EXPENSE_CAP_PCT -> text("period.list-cap");
      case EXPENSE_REFUND -> text("period.list-refund");
      default -> MeasureNames.of(measure);
    };
  }
}
