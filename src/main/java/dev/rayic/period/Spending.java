package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.fund.PaidExpense;
import dev.rayic.fund.PaidExpenses;
import dev.rayic.fund.PeriodTerms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A fund's expenses and average total value over a span of days.
 *
 * @param byAccount in lira, with no account that has nothing
 * @param steps how each account's sum came about
 * @param sumOfValues of the total values of its {@code dayCount} valuation days
 * @param lacking why the sums are of no use, if they are not
 */
record Spending(
    Period span,
    Map<String, BigDecimal> byAccount,
    Map<String, List<Text>> steps,
    BigDecimal sumOfValues,
    int dayCount,
    @Nullable Text lacking,
    @Nullable Text note) {

  static final String OPENING = "opening-expenses";

  /**
   * What it is worked out from. {@code sums} adds up the valuation days that it is given, and
   * {@code caveat} says what a reader must know of their prices.
   */
  record Sources(
      FundDays days,
      Function<List<LocalDate>, DaySums> sums,
      Function<List<LocalDate>, Optional<Text>> caveat,
      PaidExpenses paid) {
    static Sources stored(FundDays days, PaidExpenses paid) {
      return new Sources(
          days,
          dates -> DaySums.NONE.plus(days.fund(), dates, days::costs),
          dates -> Optional.ofNullable(days.caveat(dates)),
          paid);
    }
  }

  static Spending over(Period period, Sources sources) {
    return new Sums(period.since(sources.days().fund().launched()), sources).from(null);
  }

  /**
   * The span that the cap is tested over. The fund's opening figures stand in for its first days.
   */
  static Spending yearToDate(Period period, Sources sources) {
    Fund fund = sources.days().fund();
    Period span = period.yearToDate().since(fund.launched());
    PeriodTerms.OpeningExpenses opening = fund.periodTerms().opening();
    return new Sums(span, sources)
        .from(opening != null && span.contains(opening.to()) ? opening : null);
  }

  BigDecimal total() {
    return Money.sum(byAccount.values(), amount -> amount);
  }

  /** Not rounded. */
  BigDecimal average() {
    return sumOfValues.divide(BigDecimal.valueOf(dayCount), Money.EXACT);
  }

  private static final class Sums {
    private final Period span;
    private final Sources sources;
    private final FundDays days;
    private final Map<String, BigDecimal> byAccount = new LinkedHashMap<>();

    private final Map<String, List<Text>> steps = new HashMap<>();
    private final Set<Text> notes = new LinkedHashSet<>();

    Sums(Period span, Sources sources) {
      this.span = span;
      this.sources = sources;
      this.days = sources.days();
    }

    Spending from(PeriodTerms.@Nullable OpeningExpenses opening) {
      List<LocalDate> all = days.valuationDays(span);
      Period own = opening == null ? span : new Period(opening.to().plusDays(1), span.to());
      List<LocalDate> dates = days.valuationDays(own);
      BigDecimal values = Money.ZERO;
      DaySums sums = sources.sums().apply(dates);
      List<LocalDate> missing = sums.missing();
      List<Finding> faults = sources.paid().faultsOf(Names.key(days.fund().code()));
      if (!missing.isEmpty() || !faults.isEmpty() || all.isEmpty()) {
        return new Spending(
            span,
            Map.of(),
            Map.of(),
            values,
            all.size(),
            faults.isEmpty() ? days.notStored(missing, dates.size()) : faults.get(0).placed(),
            null);
      }
      if (opening != null) {
        values =
            opening
                .averageTotalValue()
                .multiply(BigDecimal.valueOf((long) all.size() - dates.size()));
        add(
            OPENING,
            opening.expenses(),
            text("period.opening-step", opening.expenses(), opening.to()));
        notes.add(text("period.opening-used", opening.to()));
      }
      values = values.add(sums.totalValues());
      notes.addAll(sums.notes());
      sums.byAccount()
          .forEach(
              (account, sum) ->
                  add(account, sum.lira(), text("period.sum-of-days", sum.days(), sum.lira())));
      sources.paid().of(Names.key(days.fund().code())).stream()
          .filter(row -> own.contains(row.date()))
          .forEach(this::add);
      sources.caveat().apply(dates).ifPresent(notes::add);
      return new Spending(
          span,
          byAccount,
          steps,
          values,
          all.size(),
          null,
          notes.stream().reduce(Text::then).orElse(null));
    }

    private void add(PaidExpense row) {
      String account = DayCosts.named(row.name());
      if (days.fund().isCarriedOn(row.date())) {
        notes.add(text("period.carried-ignores-row"));
      } else {
        DaySums.leftOut(days.fund(), account, row.date())
            .ifPresentOrElse(
                notes::add,
                () ->
                    add(
                        account,
                        row.amount(),
                        text(
                            "period.expense-row",
                            row.amount(),
                            row.date(),
                            row.origin().describe())));
      }
    }

    private void add(String account, BigDecimal lira, Text step) {
      String name = spelling(account);
      byAccount.merge(name, lira, BigDecimal::add);
      steps.computeIfAbsent(name, any -> new ArrayList<>()).add(step);
    }

    /** The first that the account was seen with. */
    private String spelling(String account) {
      return byAccount.containsKey(account)
          ? account
          : byAccount.keySet().stream()
              .filter(known -> Names.fold(known).equals(Names.fold(account)))
              .findFirst()
              .orElse(account);
    }
  }
}
