package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.fund.PeriodTerms;
import dev.rayic.fund.RiskRules;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys of a fund in funds.yml that serve the reports of a period. */
final class PeriodTermsReader {

  static final List<String> KEYS =
      List.of(
          "expense-cap-pct",
          "opening-expenses",
          "risk-value",
          "weekly-return",
          "benchmark",
          "splits",
          "founder",
          "manager",
          "term");

  private PeriodTermsReader() {}

  /** A fund with no benchmark of its own has that of its risk section. */
  static PeriodTerms read(Function<String, Yaml> field, @Nullable RiskRules risk) {
    Map<String, BigDecimal> benchmark = weights(field.apply("benchmark"));
    return new PeriodTerms(
        field.apply("expense-cap-pct").parsed(Setting::parseUnsigned).orElse(null),
        opening(field.apply("opening-expenses")),
        field
            .apply("risk-value")
            .parsed(Setting.whole("risk-value", 1, 1, 7).parser())
            .orElse(null),
        field
            .apply("weekly-return")
            .constant(PeriodTerms.Week.class)
            .orElse(PeriodTerms.Week.WEEK_TO_WEEK),
        benchmark.isEmpty() && risk != null ? risk.benchmark() : benchmark,
        splits(field.apply("splits")),
        new PeriodTerms.Particulars(
            field.apply("founder").words(""),
            field.apply("manager").words(""),
            field.apply("term").words("")));
  }

  /** One name, or each member with its percentage. */
  static Map<String, BigDecimal> weights(Yaml benchmark) {
    if (!benchmark.isPresent()) {
      return Map.of();
    }
    Map<String, BigDecimal> weights = new TreeMap<>();
    if (benchmark.isMapping()) {
      benchmark
          .entries()
          .forEach(
              member ->
                  weights.put(
                      Names.key(member.name()),
                      member.parsed(Setting::parseUnsigned).orElse(BigDecimal.ZERO)));
    } else {
      weights.put(Names.key(benchmark.words("")), Money.HUNDRED);
    }
    if (Money.sum(weights.values(), weight -> weight).compareTo(Money.HUNDRED) != 0) {
      benchmark.fault(text("setup.benchmark-weights-sum"));
    }
    return weights;
  }

  private static PeriodTerms.@Nullable OpeningExpenses opening(Yaml section) {
    if (!section.isPresent()) {
      return null;
    }
    Function<String, Yaml> field = section.fields(List.of("to", "expenses", "average-total-value"));
    Optional<LocalDate> to = field.apply("to").date();
    Optional<BigDecimal> expenses = field.apply("expenses").parsed(Setting::parseUnsigned);
    Optional<BigDecimal> average =
        field.apply("average-total-value").parsed(Setting::parseUnsigned);
    if (to.isEmpty() || expenses.isEmpty() || average.isEmpty()) {
      section.fault(text("period.opening-incomplete"));
      return null;
    }
    return new PeriodTerms.OpeningExpenses(to.get(), expenses.get(), average.get());
  }

  private static NavigableMap<LocalDate, BigDecimal> splits(Yaml section) {
    if (!section.isPresent()) {
      return Collections.emptyNavigableMap();
    }
    NavigableMap<LocalDate, BigDecimal> splits = new TreeMap<>();
    for (Yaml entry : section.entries()) {
      Optional<LocalDate> date = Setting.parseDate(entry.name());
      Optional<BigDecimal> factor =
          entry.parsed(Setting::parseUnsigned).filter(figure -> figure.signum() > 0);
      if (date.isEmpty() || factor.isEmpty()) {
        entry.fault(text("period.bad-split"));
      } else {
        splits.put(date.get(), factor.get());
      }
    }
    return splits;
  }
}
