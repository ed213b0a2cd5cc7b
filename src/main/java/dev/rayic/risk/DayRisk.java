package dev.rayic.risk;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.fund.Book;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Issuers;
import dev.rayic.fund.RiskRules;
import dev.rayic.nav.DayPricing;
import dev.rayic.nav.Priced;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.LineRisk;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.figure.RiskReport;
import dev.rayic.risk.figure.ScenarioProfits;
import dev.rayic.risk.holding.RiskPortfolio;
import dev.rayic.risk.holding.RiskPosition;
import dev.rayic.risk.holding.RiskProfiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Measures the risk of one day's priced funds. It may be called from several threads, and no
 * failure gets out of it.
 */
public final class DayRisk {
  private record Shared(RiskProfiles profiles, MarketRisk market, RiskTables tables) {}

  /** A fund's report, and what the accountant is told about it. */
  public record Measured(RiskReport report, List<Finding> findings) {}

  private final DayPricing pricing;
  private final Issuers issuers;
  private final Settings defaults;
  private final Supplier<Shared> shared;
  private final Consumer<Throwable> log;

  public DayRisk(
      DayPricing pricing,
      RiskProfiles profiles,
      Issuers issuers,
      Settings defaults,
      Supplier<RiskTables> tables,
      Consumer<Throwable> log) {
    this.pricing = pricing;
    this.defaults = defaults;
    this.log = log;
    this.issuers = issuers;
    this.shared =
        Lazy.of(
            () ->
                new Shared(
                    profiles, new MarketRisk(pricing.day(), tables.get().shocks()), tables.get()));
  }

  /** For a priced fund with a risk section. */
  public Measured measure(Fund fund, Priced result, Book book) {
    List<Finding> found = new ArrayList<>();
    RiskReport report;
    try {
      report = report(fund, result, book, found);
    } catch (RuntimeException | OutOfMemoryError failure) {
      log.accept(failure);
      Text why = text("risk.not-measured", cause(failure));
      found.add(Finding.warning(Code.RISK_FAILED, why));
      report =
          new RiskReport(
              List.of(Figure.plain(Measure.VAR, 0).leavingOut(100, why)),
              List.of(),
              ScenarioProfits.NONE);
    }
    found.replaceAll(finding -> finding.in(result.fund()));
    return new Measured(report, found);
  }

  private static Text cause(Throwable failure) {
    if (failure instanceof SetupException setup) {
      return setup.findings().get(0).placed();
    }
    return failure instanceof Refusal refusal
        ? refusal.findings().get(0).placed()
        : text("common.run-again-see-log", failure);
  }

  private RiskReport report(Fund fund, Priced result, Book book, List<Finding> found) {
    RiskRules rules = requireNonNull(fund.risk());
    RiskPortfolio holdings =
        shared
            .get()
            .profiles()
            .of(
                fund,
                result,
                rules.over(defaults, fund.type(), fund.policyOn(pricing.day().date())));
    Leverage leverage =
        new Leverage(holdings).withPurchases(result.lines(), book, pricing.valuer(), pricing.day());
    MarketRisk.Result market =
        shared.get().market().measure(holdings, leverage.transactions(), rules);
    RiskTables tables = shared.get().tables();

    Liquidity liquidity = new Liquidity(holdings);

    List<Figure> figures = new ArrayList<>(market.figures());
    figures.add(leverage.sumOfNotionals());
    figures.add(leverage.openPosition());
    figures.addAll(
        Concentration.counterparties(
            holdings, book.collateral(), pricing.valuer().priceCache(fund)));
    figures.addAll(Concentration.issuers(holdings));
    figures.addAll(CreditRatings.figures(holdings, issuers));
    figures.add(liquidity.ratio(tables.liquidity()));
    figures.addAll(liquidity.redemptions(tables.liquidity(), pricing.day()));
    figures.add(liquidity.slowest());
    liquidity.largestShare().ifPresent(figures::add);
    figures.addAll(Sensitivities.terms(holdings));
    figures.addAll(Sensitivities.greeks(holdings));

    holdings.all().forEach(holding -> market.notes().addAll(holding.profile().notes()));
    found.addAll(RiskFindings.of(holdings, figures, market.notes()));
    List<LineRisk> lines = lines(holdings, market.valueAtRisk(), leverage, liquidity);
    return new RiskReport(figures, lines, market.outcomes());
  }

  private static List<LineRisk> lines(
      RiskPortfolio fund, ValueAtRisk risk, Leverage leverage, Liquidity liquidity) {
    List<LineRisk> lines = new ArrayList<>();
    for (RiskPosition holding : fund.all()) {
      lines.add(
          new LineRisk(
              holding.name(),
              holding.kind().label(),
              holding.value(),
              risk.contribution(lines.size()),
              leverage.of(holding),
              liquidity.daysToSell(holding),
              liquidity.issuePct(holding)));
    }
    for (Map.Entry<String, Double> money : fund.money().entrySet()) {
      double part = risk.contribution(lines.size());
      lines.add(
          new LineRisk(
              money.getKey(),
              "balance",
              money.getValue(),
              part,
              Double.NaN,
              Double.NaN,
              Double.NaN));
    }
    return lines;
  }
}
