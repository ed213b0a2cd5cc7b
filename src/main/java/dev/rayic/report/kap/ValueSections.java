package dev.rayic.report.kap;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.ledger.Account;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.period.DayCosts;
import dev.rayic.period.FundPeriod;
import dev.rayic.period.Measured;
import dev.rayic.period.PeriodMeasure;
import dev.rayic.report.Labels;
import dev.rayic.report.kap.KapSection.Role;
import dev.rayic.report.kap.KapSection.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Sections IV and V: the total value and the month's expenses, each as a share of the closing total
 * value.
 */
final class ValueSections {
  private static final List<Text> HEADINGS =
      List.of(text("kap.column-item"), text("kap.column-amount"), text("kap.column-ratio"));

  private ValueSections() {}

  static KapSection totalValue(List<Row> rows) {
    return new KapSection("IV", text("kap.section-4"), HEADINGS, rows);
  }

  /** KAP's payables have the day's fees and expenses in them. */
  static List<Row> rows(Priced day, Gaps gaps) {
    Totals totals = day.totals();
    BigDecimal owed = totals.payables().add(totals.costs());
    Stream.of("IV-F", "IV-G").forEach(place -> gaps.add(place, text("kap.reserve-and-tax")));
    BigDecimal whole = totals.totalValue();
    return List.of(
        row(
            Role.PLAIN,
            FigureSections.lettered("A", text("kap.portfolio-value")),
            totals.portfolioValue(),
            whole,
            List.of(text("kap.from-section-3"))),
        row(
            Role.PLAIN,
            FigureSections.lettered("B", text("kap.cash")),
            totals.cash(),
            whole,
            balances(day, Balance.Type.CASH::equals)),
        row(
            Role.PLAIN,
            FigureSections.lettered("C", text("kap.receivables")),
            totals.receivables(),
            whole,
            balances(day, Balance.Type.RECEIVABLE::equals)),
        row(
            Role.PLAIN,
            FigureSections.lettered("D", text("kap.other-assets")),
            totals.otherAssets(),
            whole,
            balances(day, Balance.Type.OTHER_ASSET::equals)),
        payables(day, owed),
        Row.of(
            Role.PLAIN, List.of(), FigureSections.lettered("F", text("kap.reserve")), null, null),
        Row.of(Role.PLAIN, List.of(), FigureSections.lettered("G", text("kap.tax")), null, null),
        total(totals, owed));
  }

  private static Row payables(Priced day, BigDecimal owed) {
    Totals totals = day.totals();
    List<Text> steps = new ArrayList<>(balances(day, Balance.Type::isOwed));
    steps.add(
        text(
            "kap.payables-step",
            totals.payables(),
            totals.managementFee(),
            totals.boardFee(),
            totals.expenses(),
            owed));
    return row(
        Role.PLAIN,
        FigureSections.lettered("E", text("kap.payables")),
        owed.negate(),
        totals.totalValue(),
        steps);
  }

  private static Row total(Totals totals, BigDecimal owed) {
    BigDecimal whole = totals.totalValue();
    Text sum =
        text(
            "{0} + {1} + {2} + {3} − {4} = {5}",
            totals.portfolioValue(),
            totals.cash(),
            totals.receivables(),
            totals.otherAssets(),
            owed,
            whole);
    return row(Role.TOTAL, text("kap.total-value"), whole, whole, List.of(sum));
  }

  private static List<Text> balances(Priced day, Predicate<Balance.Type> which) {
    return day.balances().stream()
        .filter(line -> which.test(line.balance().type()))
        .map(Labels::arithmetic)
        .toList();
  }

  private static Row row(
      Role role, Text name, BigDecimal lira, BigDecimal whole, List<Text> steps) {
    return Row.of(
        role,
        Stream.concat(steps.stream(), Stream.of(KapSection.pctStep(lira, whole, 2))).toList(),
        name,
        Money.round(lira),
        KapSection.pct(lira, whole, 2));
  }

  static KapSection expenses(FundPeriod fund, Gaps gaps) {
    Optional<BigDecimal> whole = fund.figure(PeriodMeasure.TOTAL_VALUE).flatMap(Measured::whole);
    List<Row> rows = new ArrayList<>();
    fund.figures(PeriodMeasure.EXPENSE)
        .forEach(
            expense ->
                rows.add(expense(Role.PLAIN, name(expense.subject()), expense, whole, gaps)));
    fund.figure(PeriodMeasure.EXPENSES_TOTAL)
        .ifPresent(total -> rows.add(expense(Role.TOTAL, text("kap.total"), total, whole, gaps)));
    if (!fund.days().valuationDays(fund.period()).stream().allMatch(fund.fund()::isCarriedOn)) {
      gaps.add("V", text("kap.expenses-supplied"));
    }
    return new KapSection("V", text("kap.section-5"), HEADINGS, rows);
  }

  private static Row expense(
      Role role, Object name, Measured expense, Optional<BigDecimal> totalValue, Gaps gaps) {
    List<Text> steps = new ArrayList<>(Gaps.steps(expense));
    Object ratio = KapReport.INCOMPLETE;
    if (expense.whole().isPresent() && totalValue.isPresent()) {
      ratio = KapSection.pct(expense.whole().get(), totalValue.get(), 4);
      steps.add(KapSection.pctStep(expense.whole().get(), totalValue.get(), 4));
    }
    return Row.of(role, steps, name, gaps.cell("V", expense, 2), ratio);
  }

  /** KAP's words for the accounts that Rayiç opens. A user's own name stays as it is. */
  private static Object name(String account) {
    return switch (account) {
      case Account.MANAGEMENT_FEE -> text("kap.management-fee");
      case Account.BOARD_FEE -> text("kap.board-fee");
      case DayCosts.TRADING_COSTS -> text("kap.commissions");
      case DayCosts.ACCRUED -> text("kap.other-expenses");
      case DayCosts.REFUND -> text("kap.refund");
      default ->
          switch (Names.fold(account)) {
            case "custody", "saklama", "saklamaucreti" -> text("kap.custody");
            case "audit", "denetim", "denetimucreti" -> text("kap.audit");
            default -> account;
          };
    };
  }
}
