package dev.rayic.limits;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.Mandate;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Priced;
import dev.rayic.risk.holding.RiskPosition;
import dev.rayic.valuation.AssetClasses;
import dev.rayic.valuation.Exposure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Adds up one fund's holdings under each of its limits. */
final class FundLimits {

  /** A row of the report, with what is behind it. */
  record Measured(LimitReport.Row row, LimitUse use) {}

  private final RuleBook book;
  private final List<RiskPosition> holdings;
  private final double totalValue;
  private final double portfolioValue;
  private final Map<Limit, LimitUse> uses = new HashMap<>(512);
  private final Map<LimitRule, List<LimitUse>> byRule = new EnumMap<>(LimitRule.class);
  private final Map<LimitRule, Map<Charge.Attribute, Set<String>>> lacking =
      new EnumMap<>(LimitRule.class);

  FundLimits(
      RuleBook book, List<Mandate.ClassLimit> own, List<RiskPosition> holdings, Priced result) {
    this.book = book;
    this.holdings = holdings;
    this.totalValue = result.totals().totalValue().doubleValue();
    this.portfolioValue = result.totals().portfolioValue().doubleValue();
    for (RiskPosition holding : holdings) {
      for (Charge charge : book.charges(holding.profile())) {
        charge(holding, charge);
      }
    }
    largeIssuers();
    shortSales();
    maturities();
    for (LimitUse.Share loan : Loans.among(result.balances())) {
      use(LimitRule.BORROWING, "").ifPresent(use -> use.add(loan));
    }
    own.forEach(this::prospectus);
  }

  private void charge(RiskPosition holding, Charge charge) {
    if (charge instanceof Charge.Counts counts) {
      double amount = counts.amount().of(holding);
      if (Double.isNaN(amount)) {
        lack(counts.limit().rule, Charge.Attribute.UNDERLYING, holding.name());
      } else {
        use(counts.limit(), counts.subject()).add(holding, amount);
      }
    } else if (charge instanceof Charge.Lacks lacks && holding.size() != 0) {
      lack(lacks.rule(), lacks.attribute(), lacks.name());
    }
  }

  private LimitUse use(Limit limit, String subject) {
    LimitUse use = uses.get(limit);
    if (use == null) {
      use = new LimitUse(limit, subject);
      uses.put(limit, use);
      byRule.computeIfAbsent(limit.rule, any -> new ArrayList<>()).add(use);
    }
    return use;
  }

  private Optional<LimitUse> use(LimitRule rule, String subject) {
    return Optional.ofNullable(book.limit(rule, LimitRule.Variant.USUAL, subject))
        .map(limit -> use(limit, subject));
  }

  private void lack(LimitRule rule, Charge.Attribute attribute, String name) {
    lacking
        .computeIfAbsent(rule, any -> new EnumMap<>(Charge.Attribute.class))
        .computeIfAbsent(attribute, any -> new LinkedHashSet<>())
        .add(name);
    if (rule == LimitRule.ISSUER && attribute == Charge.Attribute.UNDERLYING) {
      lack(LimitRule.ISSUERS_OVER_5, attribute, name);
    }
  }

  private void largeIssuers() {
    use(LimitRule.ISSUERS_OVER_5, "")
        .ifPresent(
            together -> {
              Map<String, List<LimitUse>> byIssuer = new LinkedHashMap<>();
              double least = book.largeIssuerPct() / 100 * totalValue + 0.005;
              List<LimitUse> issuers = byRule.getOrDefault(LimitRule.ISSUER, List.of());
              // An issuer's covered bonds have a limit of their own, and count here with the rest.
              boolean anyCovered =
                  issuers.stream().anyMatch(use -> use.limit.variant == LimitRule.Variant.COVERED);
              for (LimitUse use : issuers) {
                if (use.limit.variant != LimitRule.Variant.LEASE
                    && (anyCovered || use.amount() > least)) {
                  byIssuer.computeIfAbsent(use.limit.subjectKey, any -> new ArrayList<>()).add(use);
                }
              }
              for (List<LimitUse> issuer : byIssuer.values()) {
                double sum = issuer.stream().mapToDouble(LimitUse::sum).sum();
                if (Math.abs(sum) > least) {
                  issuer.forEach(
                      use ->
                          use.shares.forEach(
                              share ->
                                  together.add(
                                      new LimitUse.Share(
                                          issuer.get(0).subject,
                                          Math.signum(sum) * share.amount(),
                                          share.holding()))));
                }
              }
            });
  }

  /**
   * A pending sale and a negative lot count with the rest of their instrument. Futures, forwards
   * and swaps may be sold.
   */
  private void shortSales() {
    for (RiskPosition sold : holdings) {
      Kind kind = sold.profile().instrument().kind();
      if (sold.quantity() < 0 && !(kind.isDeal() || kind == Kind.MARGIN || kind.isUnfunded())) {
        List<RiskPosition> all =
            holdings.stream()
                .filter(
                    other ->
                        other.profile().key().equals(sold.profile().key())
                            && other.profile().instrument().kind() == kind)
                .toList();
        if (all.stream().mapToDouble(RiskPosition::quantity).sum() < -1e-6) {
          use(LimitRule.SHORT_SALE, sold.name())
              .filter(use -> use.shares.isEmpty())
              .ifPresent(
                  use ->
                      use.add(
                          sold,
                          Math.max(
                              0.01,
                              Math.abs(all.stream().mapToDouble(RiskPosition::value).sum()))));
        }
      }
    }
  }

  /** Guide 4.2.6 says how the days are counted. */
  private void maturities() {
    if (!book.rules().contains(LimitRule.MATURITY)
        && !book.rules().contains(LimitRule.AVERAGE_MATURITY)) {
      return;
    }
    double value =
        holdings.stream()
            .filter(holding -> holding.profile().exposure().term() != null)
            .mapToDouble(RiskPosition::value)
            .sum();
    for (RiskPosition holding : holdings) {
      Exposure.Term term = holding.profile().exposure().term();
      if (term != null && value > 0) {
        use(LimitRule.MATURITY, holding.name())
            .filter(use -> use.shares.isEmpty() && holding.value() > 0)
            .ifPresent(use -> use.add(holding, term.maturityDays()));
        use(LimitRule.AVERAGE_MATURITY, "")
            .ifPresent(use -> use.add(holding, term.maturityDays() * holding.value() / value));
      } else if (term == null
          && holding.value() > 0
          && holding.profile().instrument().kind().isDebt()) {
        lack(LimitRule.MATURITY, Charge.Attribute.TERM, holding.name());
        lack(LimitRule.AVERAGE_MATURITY, Charge.Attribute.TERM, holding.name());
      }
    }
  }

  private void prospectus(Mandate.ClassLimit own) {
    String subject = own.classes().stream().map(Names::label).collect(Collectors.joining("+"));
    LimitRule rule = own.least() ? LimitRule.PROSPECTUS_LEAST : LimitRule.PROSPECTUS_MOST;
    LimitUse use =
        use(
            new Limit(rule, LimitRule.Variant.USUAL, subject, own.pct().doubleValue(), "funds.yml"),
            subject);
    for (RiskPosition holding : holdings) {
      AssetClass type =
          AssetClasses.bySide(
              holding.profile().issuers().own().assetClass(),
              (int) Math.signum(holding.quantity()));
      if (own.classes().contains(type)) {
        use.add(holding, type == AssetClass.REPO ? -holding.value() : holding.value());
      } else if ((type == AssetClass.OTHER_DEBT || type == AssetClass.OTHER_LEASE_CERTIFICATES)
          && own.classes().stream()
              .anyMatch(named -> named.isDebt() && named.isLease() == type.isLease())) {
        lack(rule, Charge.Attribute.ISSUER, holding.name());
      }
    }
  }

  /**
   * For each rule: the whole fund or its largest subject, and every other that is in breach or is
   * {@code wanted}.
   */
  List<Measured> rows(Predicate<LimitUse> wanted) {
    List<Measured> rows = new ArrayList<>();
    for (LimitRule rule : LimitRule.values()) {
      if (!byRule.containsKey(rule) && book.rules().contains(rule)) {
        Optional.ofNullable(
                book.limit(
                    rule,
                    rule == LimitRule.NOTES ? LimitRule.Variant.TOGETHER : LimitRule.Variant.USUAL,
                    ""))
            .ifPresent(limit -> use(limit, ""));
      }
      List<LimitUse> all = byRule.getOrDefault(rule, List.of());
      LimitUse largest = null;
      for (LimitUse use : all) {
        largest =
            !use.subject.isEmpty() && (largest == null || use.closeness() > largest.closeness())
                ? use
                : largest;
      }
      List<LimitUse> shown = new ArrayList<>();
      for (LimitUse use : all) {
        if (use == largest
            || use.subject.isEmpty()
            || rule.compareTo(LimitRule.PROSPECTUS_LEAST) >= 0
            || room(use) < -0.005
            || wanted.test(use)) {
          shown.add(use);
        }
      }
      shown.sort(Comparator.comparingDouble(LimitUse::closeness).reversed());
      shown.forEach(use -> rows.add(new Measured(row(use), use)));
    }
    return rows;
  }

  /** What 100% is. A rule in days has them as its own base. */
  private double base(LimitRule rule) {
    boolean ofPortfolio =
        rule == LimitRule.PUBLIC_DEBT
            || (rule == LimitRule.FUND_TYPE
                && book.mandate().traits().contains(Mandate.Trait.EQUITY_INTENSIVE));
    return rule.isInDays() ? 100 : ofPortfolio ? portfolioValue : totalValue;
  }

  private double room(LimitUse use) {
    return (use.limit.rule.isLeast() ? -1 : 1)
        * (use.limit.figure / 100 * base(use.limit.rule) - use.amount());
  }

  private LimitReport.Row row(LimitUse use) {
    LimitRule rule = use.limit.rule;
    Text missing =
        lacking.getOrDefault(rule, Map.of()).entrySet().stream()
            .map(lack -> lack.getKey().describe(Text.few(lack.getValue())))
            .reduce(Text::then)
            .orElse(null);
    return new LimitReport.Row(
        rule,
        use.subject,
        use.amount(),
        base(rule) > 0 ? use.amount() / base(rule) * 100 : 0,
        use.limit.figure,
        room(use),
        use.limit.article,
        List.of(),
        missing,
        null);
  }
}
