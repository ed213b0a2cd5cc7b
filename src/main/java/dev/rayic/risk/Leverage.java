package dev.rayic.risk;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Text;
import dev.rayic.fund.Book;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.RiskRules;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Metal;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.holding.RiskPortfolio;
import dev.rayic.risk.holding.RiskPosition;
import dev.rayic.risk.holding.RiskProfile;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Guide 7.5: the sum of notionals, and the open position that is left after netting. */
final class Leverage {
  private final RiskPortfolio fund;
  private final Map<String, Double> byInstrument = new TreeMap<>();
  private final Map<String, Double> byUnderlying = new TreeMap<>();
  private final Map<String, String> underlyings = new TreeMap<>();
  private final Set<String> unknown = new TreeSet<>();
  private double unknownValue;

  Leverage(RiskPortfolio fund) {
    this.fund = fund;
    for (RiskPosition holding : fund.all()) {
      double position = holding.position();
      if (Double.isNaN(position)) {
        unknown.add(holding.name());
        unknownValue += holding.size();
      } else if (position != 0) {
        add(
            holding.name(),
            requireNonNull(holding.profile().exposure().stake()).underlying(),
            position);
      }
    }
  }

  /**
   * Counts the bonds and metals that are bought for a later day. Guide 7.2.2(e) leaves those for
   * the next day out of the open position alone.
   */
  Leverage withPurchases(List<Line> lines, Book book, PortfolioValuer valuer, Day day) {
    for (PendingTrade trade : book.pending()) {
      Instrument bought = valuer.instrument(trade.instrument());
      if (trade.isPurchase() && (bought instanceof Bond || bought instanceof Metal)) {

        lines.stream()
            .filter(
                line -> line.kind() == Kind.FORWARD_SETTLED && line.origin().equals(trade.origin()))
            .forEach(
                line -> {
                  double value = line.value().doubleValue();
                  if (trade.valueDate().isAfter(day.priceDate())) {
                    add(bought.id(), underlying(bought), value);
                  } else {
                    byInstrument.merge(bought.id(), value, Double::sum);
                  }
                });
      }
    }
    return this;
  }

  private static String underlying(Instrument held) {
    return held instanceof Metal metal ? metal.symbol().name() : held.identity().key();
  }

  private void add(String instrument, String underlying, double position) {
    byInstrument.merge(instrument, position, Double::sum);
    String key = RiskProfile.underlyingKey(underlying);
    byUnderlying.merge(key, position, Double::sum);
    underlyings.put(instrument, key);
  }

  /** A line's position, or NaN if it has none. */
  double of(RiskPosition holding) {
    boolean purchase =
        holding.kind() == Kind.FORWARD_SETTLED
            && holding.value() > 0
            && byInstrument.containsKey(holding.name());
    return holding.position() != 0 ? holding.position() : purchase ? holding.value() : Double.NaN;
  }

  /** The holdings that make leverage, as a fund of their own. */
  RiskPortfolio transactions() {
    return new RiskPortfolio(
        fund.all().stream()
            .filter(holding -> holding.position() != 0 || !Double.isNaN(of(holding)))
            .toList(),
        Collections.emptySortedMap(),
        fund.totalValue(),
        fund.limits());
  }

  Figure sumOfNotionals() {
    double sum = 0;
    for (double position : byInstrument.values()) {
      sum += Math.abs(position);
    }
    return qualified(
            Figure.of(Measure.LEVERAGE, "", sum, fund.totalValue())
                .within(fund.setting(RiskRules.LEVERAGE_LIMIT)))
        .madeOf(
            part ->
                byInstrument.forEach((name, position) -> part.accept(name, Math.abs(position))));
  }

  /** A spot holding offsets an opposite position in the very same thing, down to 0 at most. */
  Figure openPosition() {
    Map<String, Double> spot = new HashMap<>(fund.money());
    for (RiskPosition holding : byUnderlying.isEmpty() ? List.<RiskPosition>of() : fund.all()) {
      if (holding.position() == 0
          && holding.kind() != Kind.FORWARD_SETTLED
          && holding.kind() != Kind.MARGIN) {
        String key =
            holding.profile().instrument() instanceof Metal metal
                ? metal.symbol().name()
                : holding.profile().key();
        spot.merge(key, holding.value(), Double::sum);
      }
    }
    Map<String, Double> open = new TreeMap<>();
    double sum = 0;
    for (Map.Entry<String, Double> net : byUnderlying.entrySet()) {
      double held = spot.getOrDefault(net.getKey(), 0.0);
      double left =
          Math.max(0, Math.abs(net.getValue()) - (held * net.getValue() < 0 ? Math.abs(held) : 0));
      open.put(net.getKey(), left);
      sum += left;
    }
    return qualified(
            Figure.of(Measure.OPEN_POSITION, "", sum, fund.totalValue())
                .within(fund.setting(RiskRules.OPEN_POSITION_LIMIT)))
        .madeOf(part -> open.forEach((key, left) -> part.accept(withItsLines(key), left)));
  }

  private String withItsLines(String underlying) {
    return underlyings.keySet().stream()
        .filter(line -> underlying.equals(underlyings.get(line)))
        .collect(Collectors.joining(", ", underlying + " (", ")"));
  }

  private Figure qualified(Figure figure) {
    return unknown.isEmpty()
        ? figure
        : figure.leavingOut(
            fund.sharePct(unknownValue), text("risk.unknown-position", Text.few(unknown)));
  }
}
