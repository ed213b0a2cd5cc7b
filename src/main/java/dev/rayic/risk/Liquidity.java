package dev.rayic.risk;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.RiskRules;
import dev.rayic.instrument.Kind;
import dev.rayic.risk.figure.Cause;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.holding.RiskPortfolio;
import dev.rayic.risk.holding.RiskPosition;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Exposure;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** How much of a fund can be turned into money, and how soon. */
final class Liquidity {
  private final RiskPortfolio fund;
  private final double volumeShare;

  Liquidity(RiskPortfolio fund) {
    this.fund = fund;
    this.volumeShare = fund.setting(RiskRules.VOLUME_SHARE_PCT).doubleValue() / 100;
  }

  /** NaN if its volume is unknown or none. A deal turns into money at its maturity. */
  double daysToSell(RiskPosition holding) {
    Exposure.Term term = holding.profile().exposure().term();
    double volume = holding.profile().market().dailyVolume();
    return holding.kind().isDeal() && term != null
        ? term.maturityDays()
        : volume > 0 && isSold(holding)
            ? Math.abs(holding.quantity()) / (volumeShare * volume)
            : Double.NaN;
  }

  double issuePct(RiskPosition holding) {
    return isSold(holding)
        ? holding.quantity() / holding.profile().market().issued() * 100
        : Double.NaN;
  }

  /** As against a line that ends by itself, or a fund's unit, which is redeemed. */
  private static boolean isSold(RiskPosition holding) {
    Kind kind = holding.kind();
    return !kind.isDeal()
        && !kind.isContract()
        && kind != Kind.MARGIN
        && kind != Kind.FORWARD_SETTLED
        && kind != Kind.FUND
        && kind != Kind.FOREIGN_FUND
        && kind != Kind.METAL;
  }

  /** Balances count in full, and so does whatever is owed. */
  Figure ratio(Map<Kind, Double> factors) {
    double liquid = 0;
    for (double lira : fund.money().values()) {
      liquid += lira;
    }
    for (RiskPosition holding : fund.all()) {
      liquid += holding.value() * liquidShare(holding, factors);
    }
    return Figure.of(Measure.LIQUIDITY, "", liquid, fund.totalValue())
        .within(fund.setting(RiskRules.LIQUIDITY_FLOOR))
        .madeOf(fund.lines(holding -> holding.value() * (1 - liquidShare(holding, factors))));
  }

  private static double liquidShare(RiskPosition holding, Map<Kind, Double> factors) {
    return holding.value() < 0 ? 1 : factors.getOrDefault(holding.kind(), 0.0);
  }

  /** For each size of redemption, the money that can be raised in time while volumes are low. */
  List<Figure> redemptions(Map<Kind, Double> factors, Day day) {
    int days = fund.setting(RiskRules.REDEMPTION_DAYS);
    LocalDate paid =
        Stream.iterate(day.date(), day.calendar()::next).skip(days).findFirst().orElseThrow();
    int maturingWithin = daysBetween(day.priceDate(), paid);
    double sellingDays = days * fund.setting(RiskRules.STRESSED_VOLUME_PCT).doubleValue() / 100;
    double raised = 0;
    for (double lira : fund.money().values()) {
      raised += lira;
    }
    List<String> unknown = new ArrayList<>();
    double unknownValue = 0;
    for (RiskPosition holding : fund.all()) {
      double share = raisedShare(holding, maturingWithin, sellingDays, factors);
      if (Double.isNaN(share)) {
        unknown.add(holding.name());
        unknownValue += holding.value();
      } else {
        raised += share * holding.value();
      }
    }
    List<Figure> figures = new ArrayList<>();
    for (BigDecimal size : fund.setting(RiskRules.REDEMPTIONS_PCT)) {
      double asked = fund.totalValue() * size.doubleValue() / 100;
      Figure figure =
          Figure.of(Measure.REDEMPTION, size.toPlainString() + "%", raised, asked)
              .within(fund.setting(RiskRules.REDEMPTION_FLOOR));
      // What is unknown matters only if the rest does not cover the redemption.
      figures.add(
          unknown.isEmpty() || (raised >= asked && !figure.breaches())
              ? figure.madeOf(
                  fund.lines(
                      holding ->
                          holding.value()
                              * (1 - raisedShare(holding, maturingWithin, sellingDays, factors))))
              : figure.leavingOut(fund.sharePct(unknownValue), noVolume(unknown)));
    }
    return figures;
  }

  /**
   * The part of a line that is money in time, or NaN if its volume is unknown. A debt that falls
   * due by then counts against it.
   */
  private double raisedShare(
      RiskPosition holding, int maturingWithin, double sellingDays, Map<Kind, Double> factors) {
    Kind kind = holding.kind();
    if (kind.isDeal()) {
      return daysToSell(holding) <= maturingWithin ? 1 : 0;
    }
    if (holding.value() <= 0) {
      return kind == Kind.FORWARD_SETTLED || kind == Kind.MARGIN ? 1 : 0;
    }
    if (!isSold(holding)) {
      return factors.getOrDefault(kind, 0.0);
    }
    return holding.profile().market().dailyVolume() == 0
        ? 0
        : Math.min(1, sellingDays / daysToSell(holding));
  }

  private static Text noVolume(List<String> names) {
    return text("risk.no-volume", Names.few(names));
  }

  /** The slowest line to sell. */
  Figure slowest() {
    RiskPosition slowest = null;
    double most = 0;
    List<String> unknown = new ArrayList<>();
    double unknownValue = 0;
    for (RiskPosition holding : fund.all()) {
      double days = isSold(holding) ? daysToSell(holding) : 0;
      if (Double.isNaN(days)) {
        unknown.add(holding.name());
        unknownValue += holding.size();
      } else if (days > most) {
        slowest = holding;
        most = days;
      }
    }
    Figure figure =
        Figure.plain(Measure.DAYS_TO_SELL, most).within(fund.setting(RiskRules.DAYS_TO_SELL_LIMIT));
    figure =
        figure.madeOf(over(figure.limit(), holding -> isSold(holding) ? daysToSell(holding) : 0));
    if (!unknown.isEmpty()) {
      return figure.leavingOut(fund.sharePct(unknownValue), noVolume(unknown));
    }
    return slowest == null ? figure : figure.noting(text("risk.slowest-line", slowest.name()));
  }

  /** The largest share of an issue, if any issue's size is on file or a limit asks for it. */
  Optional<Figure> largestShare() {
    Optional<BigDecimal> limit = fund.setting(RiskRules.ISSUE_SHARE_LIMIT);
    RiskPosition largest = null;
    for (RiskPosition holding : fund.all()) {
      largest = issuePct(holding) > (largest == null ? 0 : issuePct(largest)) ? holding : largest;
    }
    if (largest == null) {
      return limit.map(
          any ->
              Figure.plain(Measure.ISSUE_SHARE, 0)
                  .within(limit)
                  .leavingOut(100, text("risk.no-issue-size")));
    }
    Figure figure =
        Figure.of(
                Measure.ISSUE_SHARE,
                largest.name(),
                largest.value(),
                largest.value() / issuePct(largest) * 100)
            .within(limit);
    return Optional.of(figure.madeOf(over(figure.limit(), this::issuePct)));
  }

  /** The lines that are each over a limit by themselves. */
  private Cause.Lines over(double limit, ToDoubleFunction<RiskPosition> level) {
    return fund.lines(
        holding -> level.applyAsDouble(holding) > limit ? level.applyAsDouble(holding) : 0);
  }
}
