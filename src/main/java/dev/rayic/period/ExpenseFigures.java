package dev.rayic.period;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.fund.RegulatoryFigures;
import dev.rayic.ledger.Account;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A fund's expenses by account, its average total value, and its ratio against the cap. */
final class ExpenseFigures {

  private ExpenseFigures() {}

  static List<Measured> of(
      Period period,
      Spending.Sources sources,
      PortfolioTally tally,
      RegulatoryFigures regulation,
      Measured netReturn) {
    FundDays days = sources.days();
    Spending spent = Spending.over(period, sources);
    Spending inYear = Spending.yearToDate(period, sources);
    List<Measured> figures = new ArrayList<>();
    figures.add(average(PeriodMeasure.AVERAGE_TOTAL_VALUE, spent));
    figures.addAll(byAccount(PeriodMeasure.EXPENSE, spent, tally.accrued(false), days.fund()));
    figures.add(total(PeriodMeasure.EXPENSES_TOTAL, spent));
    figures.add(gross(netReturn, spent));
    figures.addAll(
        byAccount(PeriodMeasure.EXPENSE_YEAR_TO_DATE, inYear, tally.accrued(true), days.fund()));
    figures.add(total(PeriodMeasure.EXPENSES_YEAR_TO_DATE, inYear));
    figures.add(average(PeriodMeasure.AVERAGE_TOTAL_VALUE_YEAR_TO_DATE, inYear));
    figures.add(ExpenseCap.ratio(inYear));
    ExpenseCap.yearly(days.fund(), regulation, period.to())
        .ifPresent(
            yearly -> figures.addAll(ExpenseCap.of(inYear, yearly, days.calendar()).figures()));
    return figures;
  }

  private static Measured average(PeriodMeasure measure, Spending spent) {
    if (spent.lacking() != null) {
      return Measured.lacking(measure, spent.lacking());
    }
    BigDecimal mean = Money.round(spent.average());
    return Measured.of(
            measure,
            mean,
            text(
                "period.average-step",
                spent.dayCount(),
                spent.span().from(),
                spent.span().to(),
                spent.sumOfValues(),
                mean))
        .noting(spent.note());
  }

  /** Each fee and expense that the fund accrues has a row, also when it is lacking or nothing. */
  private static List<Measured> byAccount(
      PeriodMeasure measure, Spending spent, Map<String, BigDecimal> accrued, Fund fund) {
    Set<String> accounts = new LinkedHashSet<>(List.of(Account.MANAGEMENT_FEE, Account.BOARD_FEE));
    if (spent.lacking() != null) {
      fund.fees()
          .headMap(spent.span().to(), true)
          .values()
          .forEach(rates -> accounts.addAll(rates.expenses().keySet()));
      return accounts.stream()
          .map(account -> Measured.lacking(measure, requireNonNull(spent.lacking())).about(account))
          .toList();
    }
    accounts.addAll(accrued.keySet());
    accounts.addAll(spent.byAccount().keySet());
    // What was accrued under names that the tally has is shown under those.
    Map<String, BigDecimal> sums = new HashMap<>(spent.byAccount());
    if (sums.merge(
                DayCosts.ACCRUED, Money.sum(accrued.values(), BigDecimal::negate), BigDecimal::add)
            .signum()
        == 0) {
      accounts.remove(DayCosts.ACCRUED);
    }
    return accounts.stream()
        .map(
            account -> {
              List<Text> steps = new ArrayList<>(spent.steps().getOrDefault(account, List.of()));
              Optional.ofNullable(accrued.get(account))
                  .ifPresent(sum -> steps.add(0, text("period.accrued-step", sum)));
              return Measured.of(
                      measure,
                      sums.getOrDefault(account, Money.ZERO)
                          .add(accrued.getOrDefault(account, Money.ZERO)))
                  .about(account)
                  .after(steps.isEmpty() ? List.of(text("period.none-charged")) : steps)
                  .noting(spent.note());
            })
        .toList();
  }

  private static Measured total(PeriodMeasure measure, Spending spent) {
    return spent.lacking() != null
        ? Measured.lacking(measure, spent.lacking())
        : Measured.of(
                measure,
                spent.total(),
                text("period.total-step", spent.span().from(), spent.span().to(), spent.total()))
            .noting(spent.note());
  }

  /** The Guide's Ek/2. */
  private static Measured gross(Measured net, Spending spent) {
    if (net.value() == null || spent.lacking() != null || spent.sumOfValues().signum() <= 0) {
      return (net.value() == null
              ? net
              : spent.lacking() != null
                  ? total(PeriodMeasure.EXPENSES_TOTAL, spent)
                  : ExpenseCap.ratio(spent))
          .spoils(PeriodMeasure.GROSS_RETURN_PCT);
    }
    BigDecimal ratio = Measured.pct(spent.total(), spent.average());
    BigDecimal gross = net.value().add(ratio);
    return Measured.of(
            PeriodMeasure.GROSS_RETURN_PCT,
            gross,
            text("period.net-expense-ratio", spent.total(), Money.round(spent.average()), ratio),
            text("period.gross-step", net.value(), ratio, gross))
        .noting(spent.note());
  }
}
