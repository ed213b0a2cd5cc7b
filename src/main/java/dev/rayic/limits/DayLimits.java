package dev.rayic.limits;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Mandate;
import dev.rayic.fund.RegulatoryFigures;
import dev.rayic.nav.Priced;
import dev.rayic.risk.holding.RiskProfiles;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Checks one day's priced funds against their limits. It may be called from several threads, and no
 * failure gets out of it.
 */
public final class DayLimits {
  /** A fund's last priced day, as far as its limits need it. */
  public interface Earlier {
    Optional<LimitReport.Breach> breach(Fund fund, LimitReport.Row limit);

    Optional<Priced> result(Fund fund);
  }

  /**
   * Limits to report besides the largest: those that some instruments count towards, and those of
   * another report.
   */
  public record Watch(Set<String> instruments, List<LimitReport.Row> rows) {
    public static final Watch NONE = new Watch(Set.of(), List.of());

    boolean includes(LimitUse use) {
      return !instruments.isEmpty()
          && (use.shares.stream().anyMatch(share -> instruments.contains(Names.key(share.name())))
              || rows.stream()
                  .anyMatch(
                      row ->
                          row.rule() == use.limit.rule
                              && row.rule().key(row.subject()).equals(use.limit.subjectKey)));
    }
  }

  /** A fund's report, and what the accountant is told about it. */
  public record Checked(LimitReport report, List<Finding> findings) {}

  private final RiskProfiles profiles;
  private final RegulatoryFigures figures;
  private final LocalDate date;
  private final Earlier earlier;
  private final Consumer<Throwable> log;
  private final Map<Mandate, RuleBook> books = new ConcurrentHashMap<>();

  public DayLimits(
      RiskProfiles profiles,
      RegulatoryFigures figures,
      LocalDate date,
      Earlier earlier,
      Consumer<Throwable> log) {
    this.profiles = profiles;
    this.figures = figures;
    this.date = date;
    this.earlier = earlier;
    this.log = log;
  }

  /** For a priced fund with a mandate. The report also has every limit that is {@code watched}. */
  public Checked check(Fund fund, Priced result, Watch watched) {
    try {
      List<Finding> findings = new ArrayList<>();
      LimitReport report = report(fund, result, watched, findings);
      findings.replaceAll(finding -> finding.in(result.fund()));
      return new Checked(report, findings);
    } catch (RuntimeException failure) {
      log.accept(failure);
      Text why =
          text(
              "limits.not-checked",
              failure instanceof Refusal refusal
                  ? refusal.findings().get(0).placed()
                  : text("common.run-again-see-log", failure));
      return new Checked(
          new LimitReport(
              List.of(
                  new LimitReport.Row(
                      LimitRule.ISSUER,
                      "",
                      Double.NaN,
                      Double.NaN,
                      Double.NaN,
                      Double.NaN,
                      "",
                      List.of(),
                      why,
                      null))),
          List.of(Finding.warning(Code.LIMIT_INCOMPLETE, why).in(result.fund())));
    }
  }

  private LimitReport report(Fund fund, Priced result, Watch watched, List<Finding> findings) {
    Mandate mandate = requireNonNull(fund.mandate());
    RuleBook book =
        books.computeIfAbsent(
            new Mandate(
                fund.type() == Fund.Type.HEDGE ? Mandate.Category.HEDGE : mandate.category(),
                mandate.traits(),
                mandate.indexMembers(),
                Collections.emptyNavigableMap()),
            shared -> new RuleBook(shared, figures, date));
    Supplier<Optional<BreachCause>> cause =
        Lazy.of(() -> earlier.result(fund).map(before -> new BreachCause(before, result, date)));
    List<LimitReport.Row> rows = new ArrayList<>();
    for (FundLimits.Measured measured :
        new FundLimits(
                book,
                mandate.ownOn(date),
                profiles.of(fund, result, Settings.DEFAULTS).all(),
                result)
            .rows(use -> watched.includes(use))) {
      LimitReport.Row row = measured.row();
      Predicate<BreachCause> active =
          known ->
              known.isActive(measured.use(), line -> counted(line, fund, book, measured.use()));
      LimitReport.Breach breach =
          row.status() != LimitReport.Status.BREACH
              ? null
              : earlier
                  .breach(fund, row)
                  .orElseGet(() -> begun(cause.get().filter(active).isPresent()));
      rows.add(row.with(measured.use().parts(breach != null), breach));
      if (breach != null) {
        findings.add(
            Finding.warning(
                Code.LIMIT_BREACH,
                describe(row, breach, breach.since().equals(date) && cause.get().isEmpty())));
      }
    }
    findings.addAll(incomplete(rows));
    return new LimitReport(rows);
  }

  /** One warning for each thing that is lacking, with the rules that lack it. */
  private static List<Finding> incomplete(List<LimitReport.Row> rows) {
    Map<Text, Set<String>> rules = new LinkedHashMap<>();
    for (LimitReport.Row row : rows) {
      if (row.lacking() != null) {
        rules.computeIfAbsent(row.lacking(), any -> new LinkedHashSet<>()).add(row.rule().label());
      }
    }
    return rules.entrySet().stream()
        .map(
            why ->
                text("limits.not-fully-checked", String.join(", ", why.getValue()), why.getKey()))
        .map(message -> Finding.warning(Code.LIMIT_INCOMPLETE, message))
        .toList();
  }

  private LimitReport.Breach begun(boolean active) {
    return new LimitReport.Breach(
        date,
        active,
        active
            ? date
            : date.plusDays(
                figures.value("cure-days", "", date).map(BigDecimal::longValue).orElse(0L)));
  }

  /** Whether something that the fund has sold counted towards a least. */
  private boolean counted(Line sold, Fund fund, RuleBook book, LimitUse use) {
    return profiles
        .ofSold(fund, sold.price())
        .filter(
            profile ->
                use.limit.rule == LimitRule.PROSPECTUS_LEAST
                    ? List.of(use.subject.split("\\+", -1))
                        .contains(Names.label(profile.issuers().own().assetClass()))
                    : book.charges(profile).stream()
                        .anyMatch(
                            charge ->
                                charge instanceof Charge.Counts counts
                                    && counts.limit().rule == use.limit.rule))
        .isPresent();
  }

  private static Text describe(LimitReport.Row row, LimitReport.Breach breach, boolean firstDay) {
    // A breach that is too small to show at two decimals gets more.
    BigDecimal level =
        Money.trimmed(
            BigDecimal.valueOf(row.level())
                .setScale(
                    Math.abs(row.level() - row.limit()) < 0.005 ? 6 : 2, RoundingMode.HALF_UP));
    Text what =
        row.rule().isInDays()
            ? text("limits.breach", row.name(), level, row.limit(), row.article())
            : text(
                "limits.breach-with-excess",
                row.name(),
                level,
                row.limit(),
                row.article(),
                Math.round(Math.ceil(-row.room() - 0.005)));
    if (breach.active()) {
      return text("limits.active-breach", what, breach.since());
    }
    return firstDay
        ? text("limits.passive-breach-assumed", what, breach.deadline())
        : text("limits.passive-breach", what, breach.since(), breach.deadline());
  }
}
