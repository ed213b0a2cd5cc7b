package dev.rayic.period;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Mandate;
import dev.rayic.fund.RegulatoryFigures;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Communiqué III-52.1, article 33: the year's expenses so far against the cap (azami fon toplam
 * gider oranı).
 */
final class ExpenseCap {

  private static final String RULE = "expense-cap";
  private static final int DAYS_TO_REFUND = 5;
  private static final BigDecimal DAYS_IN_A_YEAR = BigDecimal.valueOf(365);

  private final Spending spent;
  private final Measured yearly;
  private final BusinessCalendar calendar;

  private ExpenseCap(Spending spent, Measured yearly, BusinessCalendar calendar) {
    this.spent = spent;
    this.yearly = yearly;
    this.calendar = calendar;
  }

  /** Empty for a hedge fund, which has none. */
  static Optional<Measured> yearly(Fund fund, RegulatoryFigures figures, LocalDate date) {
    Set<String> conditions = new HashSet<>();
    Mandate mandate = fund.mandate();
    Mandate.Category category = mandate == null ? null : mandate.category();
    if (fund.type() == Fund.Type.HEDGE || category == Mandate.Category.HEDGE) {
      return Optional.empty();
    }
    conditions.add(Names.label(category != null ? category : fund.type()));
    Stream.ofNullable(mandate)
        .flatMap(given -> given.traits().stream())
        .map(Names::label)
        .forEach(conditions::add);
    BigDecimal own = fund.periodTerms().expenseCapPct();
    Optional<Measured> stated =
        Optional.ofNullable(own)
            .map(
                pct ->
                    Measured.of(
                        PeriodMeasure.YEARLY_EXPENSE_CAP_PCT, pct, text("period.own-cap", pct)));
    return figures
        .find(RULE, conditions, date)
        .filter(most -> own == null || own.compareTo(requireNonNull(most.value())) > 0)
        .map(
            most ->
                Measured.of(
                        PeriodMeasure.YEARLY_EXPENSE_CAP_PCT,
                        requireNonNull(most.value()),
                        text("period.regulators-cap", most.article(), requireNonNull(most.value())))
                    .noting(
                        own != null
                            ? aboveTheRegulators(own, most)
                            : category == null && fund.type() == Fund.Type.STANDARD
                                ? text("period.no-category")
                                : null))
        .or(() -> stated);
  }

  private static Text aboveTheRegulators(BigDecimal own, RegulatoryFigures.Figure most) {
    return text("period.own-cap-too-high", own, most.article(), requireNonNull(most.value()));
  }

  static ExpenseCap of(Spending spent, Measured yearly, BusinessCalendar calendar) {
    return new ExpenseCap(spent, yearly, calendar);
  }

  static Measured ratio(Spending spent) {
    if (spent.lacking() != null) {
      return Measured.lacking(PeriodMeasure.EXPENSE_RATIO_PCT, withOpeningHint(spent.lacking()));
    }
    if (spent.sumOfValues().signum() <= 0) {
      return Measured.lacking(PeriodMeasure.EXPENSE_RATIO_PCT, text("period.no-average"));
    }
    BigDecimal pct = Measured.pct(spent.total(), spent.average());
    return Measured.of(
            PeriodMeasure.EXPENSE_RATIO_PCT,
            pct,
            text(
                "period.expense-ratio",
                spent.span().from(),
                spent.span().to(),
                spent.total(),
                Money.round(spent.average()),
                pct))
        .noting(spent.note());
  }

  static Text withOpeningHint(Text lacking) {
    return text("period.opening-hint", lacking);
  }

  List<Measured> figures() {
    return List.of(yearly, cap(), refund());
  }

  /** Not rounded. */
  private BigDecimal capPct() {
    return requireNonNull(yearly.value())
        .multiply(BigDecimal.valueOf(spent.span().calendarDays()))
        .divide(DAYS_IN_A_YEAR, Money.EXACT);
  }

  Measured cap() {
    BigDecimal pct = Measured.pct(capPct(), Money.HUNDRED);
    return Measured.of(
            PeriodMeasure.EXPENSE_CAP_PCT,
            pct,
            text(
                "period.cap-for-span",
                requireNonNull(yearly.value()),
                spent.span().calendarDays(),
                spent.span().from(),
                spent.span().to(),
                pct))
        .after(yearly.steps())
        .noting(yearly.note());
  }

  Measured refund() {
    Measured ratio = ratio(spent);
    if (ratio.value() == null) {
      return ratio.spoils(PeriodMeasure.EXPENSE_REFUND);
    }
    BigDecimal allowed = Money.round(capPct().multiply(spent.average()).movePointLeft(2));
    BigDecimal over = spent.total().subtract(allowed).max(Money.ZERO);
    return Measured.of(
            PeriodMeasure.EXPENSE_REFUND,
            over,
            text(
                "period.allowed-expenses",
                requireNonNull(cap().value()),
                Money.round(spent.average()),
                allowed),
            text("period.refund-step", spent.total(), over))
        .noting(over.signum() == 0 ? null : whenDue())
        .noting(spent.note());
  }

  Text whenDue() {
    return spent.span().endsAQuarter()
        ? text(
            "period.refund-due",
            Stream.iterate(spent.span().to(), calendar::next)
                .skip(DAYS_TO_REFUND)
                .findFirst()
                .orElseThrow())
        : text("period.refund-not-yet");
  }
}
