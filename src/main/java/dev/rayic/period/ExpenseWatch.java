package dev.rayic.period;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.fund.PaidExpenses;
import dev.rayic.fund.RegulatoryFigures;
import dev.rayic.revision.FundHistory;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * On a month's last business day, tells of each fund whose expenses are over its cap. It never
 * holds a price back, and may be called from several threads.
 */
public final class ExpenseWatch {

  private final FundHistory history;
  private final CostsSoFar soFar;
  private final BusinessCalendar calendar;
  private final LocalDate date;
  private final Supplier<RegulatoryFigures> figures;
  private final Supplier<PaidExpenses> paid;

  /** The tables are read only on a day that needs them. */
  public ExpenseWatch(
      FundHistory history,
      CostsSoFar soFar,
      BusinessCalendar calendar,
      LocalDate date,
      Supplier<RegulatoryFigures> figures,
      Supplier<PaidExpenses> paid) {
    this.history = history;
    this.soFar = soFar;
    this.calendar = calendar;
    this.date = date;
    this.figures = figures;
    this.paid = paid;
  }

  /** {@code today} is not stored yet. */
  public List<Finding> check(Fund fund, DayCosts today) {
    if (calendar.next(date).getMonth() == date.getMonth()) {
      return List.of();
    }
    try {
      return ExpenseCap.yearly(fund, figures.get(), date)
          .flatMap(yearly -> check(fund, today, yearly))
          .stream()
          .toList();
    } catch (DamagedStoreException damage) {
      return List.of(Finding.warning(Code.BAD_FILE, notTested(damage.reason())));
    } catch (Refusal refusal) {
      return List.of(Finding.warning(Code.NO_RATE, notTested(refusal.reason())));
    }
  }

  private Optional<Finding> check(Fund fund, DayCosts today, Measured yearly) {
    Spending spent =
        Spending.yearToDate(
            Period.of(YearMonth.from(date)),
            new Spending.Sources(
                new FundDays(fund, history, calendar),
                dates -> sums(fund, dates, today),
                dates -> Optional.empty(),
                paid.get()));
    ExpenseCap cap = ExpenseCap.of(spent, yearly, calendar);
    Measured ratio = ExpenseCap.ratio(spent);
    if (ratio.value() == null) {
      boolean faulty = !paid.get().faultsOf(Names.key(fund.code())).isEmpty();
      return Optional.of(
          Finding.info(
                  faulty ? Code.BAD_ROW : Code.NOT_CHECKED, notTested(requireNonNull(ratio.note())))
              .as(faulty ? Severity.WARNING : Severity.INFO));
    }
    return cap.refund()
        .whole()
        .filter(over -> over.signum() > 0)
        .map(
            over ->
                Finding.warning(
                    Code.EXPENSE_CAP,
                    text(
                        "period.over-the-cap",
                        spent.span().from(),
                        requireNonNull(ratio.value()),
                        requireNonNull(cap.cap().value()),
                        over,
                        cap.whenDue())));
  }

  private DaySums sums(Fund fund, List<LocalDate> dates, DayCosts today) {
    Map<Boolean, List<LocalDate>> isToday =
        dates.stream().collect(Collectors.partitioningBy(date::equals));
    return soFar
        .of(fund, requireNonNull(isToday.get(false)), history, calendar)
        .plus(fund, requireNonNull(isToday.get(true)), day -> Optional.of(today));
  }

  private static Text notTested(Text why) {
    return text("period.cap-not-tested", why);
  }
}
