package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Setting;
import dev.rayic.fund.FeeRates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** A fund's fees in funds.yml. */
final class FeesReader {
  private static final String EXPENSES = "expenses";

  private FeesReader() {}

  static NavigableMap<LocalDate, FeeRates> read(Yaml fees) {
    NavigableMap<LocalDate, FeeRates> byStart = new TreeMap<>();
    fees.dated()
        .forEach(
            (from, entry) -> {
              Map<String, FeeRates.Expense> expenses = new LinkedHashMap<>();
              entry
                  .get(EXPENSES)
                  .entries()
                  .forEach(expense -> expenses.put(expense.name(), expense(expense)));
              FeeRates rates =
                  new FeeRates(
                      entry.settings(
                          FeeRates.SETTINGS,
                          fees.isList()
                              ? new String[] {EXPENSES, Yaml.FROM}
                              : new String[] {EXPENSES}),
                      expenses);
              refuseTwoManagementFees(entry, rates);
              byStart.put(
                  from, byStart.isEmpty() ? rates : byStart.lastEntry().getValue().with(rates));
            });
    return byStart;
  }

  private static void refuseTwoManagementFees(Yaml entry, FeeRates rates) {
    if (rates.settings().get(FeeRates.MANAGEMENT_PCT).signum() != 0
        && rates.settings().get(FeeRates.MANAGEMENT_PER_100000_A_DAY).signum() != 0) {
      entry.fault(text("setup.management-fee-twice"));
    }
  }

  private static FeeRates.Expense expense(Yaml entry) {
    Function<String, Yaml> field = entry.fields(List.of("per-year", "pct"));
    boolean inPercent = field.apply("pct").isPresent();
    if (inPercent == field.apply("per-year").isPresent()) {
      entry.fault(text("setup.expense-needs-amount", entry.name()));
    }
    return new FeeRates.Expense(
        field
            .apply(inPercent ? "pct" : "per-year")
            .parsed(
                written -> {
                  BigDecimal figure = Setting.parseUnsigned(written);
                  // 365.000 would be read as 365 lira.
                  if (inPercent ? figure.compareTo(BigDecimal.TEN) > 0 : figure.scale() > 2) {
                    throw Setting.expected(
                        inPercent
                            ? text("common.expected-number-in-range", 0, 10)
                            : text("setup.expected-plain-amount"));
                  }
                  return figure;
                })
            .orElse(BigDecimal.ZERO),
        inPercent);
  }
}
