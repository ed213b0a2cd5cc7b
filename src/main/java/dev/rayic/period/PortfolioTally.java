package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Kind;
import dev.rayic.ledger.Entry;
import dev.rayic.ledger.Movements;
import dev.rayic.nav.ExpenseLine;
import dev.rayic.nav.Priced;
import dev.rayic.valuation.AssetClasses;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds up what one fund's lines show, day after day. It keeps only the sums and the last day's
 * quantities, so that a whole market's fit in memory.
 */
public final class PortfolioTally {

  private final Map<AssetClass, Double> shares = new EnumMap<>(AssetClass.class);
  private final Map<AssetClass, Double> bought = new EnumMap<>(AssetClass.class);
  private final Map<AssetClass, Double> sold = new EnumMap<>(AssetClass.class);
  private final Map<String, BigDecimal> accrued = new LinkedHashMap<>();
  private final Map<String, BigDecimal> accruedInYear = new LinkedHashMap<>();
  private Map<String, Lot> last = Map.of();
  private @Nullable LocalDate lastDay;
  private double portfolioValues;
  private double maturities;
  private int dayCount;
  private int emptyDays;
  private int netDays;
  private int unknownDays;

  /**
   * A holding with its pending trades. {@code each} is the lira value of one unit of its quantity.
   */
  private record Lot(
      AssetClass assetClass, double quantity, double each, @Nullable LocalDate ends) {}

  /** Notes the names of a day's accrued expenses. */
  public void accrue(Priced day, boolean inPeriod, boolean inYear) {
    for (ExpenseLine expense : day.expenses()) {
      if (inPeriod) {
        accrued.merge(expense.name(), expense.amount(), BigDecimal::add);
      }
      if (inYear) {
        accruedInYear.merge(expense.name(), expense.amount(), BigDecimal::add);
      }
    }
  }

  /** The day before the period, from which the first day's dealing is told. */
  public void start(LocalDate date, Priced day, AssetClasses classes) {
    last = lots(day, classes);
    lastDay = date;
  }

  /** The period's days, in order. {@code booked} is absent for a day with no journal. */
  public void add(
      LocalDate date,
      LocalDate previous,
      Priced day,
      AssetClasses classes,
      @Nullable Movements booked) {
    double portfolio = day.totals().portfolioValue().doubleValue();
    dayCount++;
    portfolioValues += portfolio;
    if (portfolio == 0) {
      emptyDays++;
    } else {
      for (Line line : day.lines()) {
        double share = line.value().doubleValue() / portfolio;
        LocalDate ends = line.price().maturity();
        shares.merge(classes.of(line), share, Double::sum);
        maturities +=
            ends == null || line.kind().isDerivative() || line.isFuturesResult()
                ? 0
                : share * Math.max(0, BusinessCalendar.daysBetween(date, ends));
      }
    }
    Map<String, Lot> now = lots(day, classes);
    if (booked != null) {
      traded(booked, now);
    } else if (previous.equals(lastDay)) {
      changed(date, now);
    } else {
      unknownDays++;
    }
    last = now;
    lastDay = date;
  }

  /** Deals, collateral and derivatives are not bought and sold as securities are. */
  private static Map<String, Lot> lots(Priced day, AssetClasses classes) {
    Map<String, Lot> lots = new HashMap<>();
    Holding.of(day.lines())
        .forEach(
            (id, held) -> {
              if (!held.kind().isDeal()
                  && !held.kind().isDerivative()
                  && held.kind() != Kind.MARGIN) {
                lots.put(
                    held.identity().key(),
                    new Lot(
                        classes.of(held.identity()),
                        held.quantity(),
                        held.price().unitValue().doubleValue() * held.rate(),
                        held.price().maturity()));
              }
            });
    return lots;
  }

  private void traded(Movements booked, Map<String, Lot> now) {
    for (Entry entry : booked.entries()) {
      Lot lot = now.getOrDefault(entry.subject(), last.get(entry.subject()));
      if (lot != null && (entry.cause() == Entry.Cause.BUY || entry.cause() == Entry.Cause.SELL)) {
        deal(lot, booked.consideration(entry).doubleValue());
      }
    }
  }

  private void changed(LocalDate date, Map<String, Lot> now) {
    netDays++;
    now.forEach(
        (key, lot) -> {
          Lot old = last.get(key);
          double change = lot.quantity() - (old == null ? 0 : old.quantity());
          // New shares leave the holding's value about as it was.
          boolean issue =
              old != null
                  && old.each() > 0
                  && Math.abs(lot.each() / old.each() - 1) > 0.15
                  && Math.abs(lot.quantity() * lot.each() / (old.quantity() * old.each()) - 1)
                      < 0.12;
          deal(lot, issue ? 0 : change * lot.each());
        });
    last.forEach(
        (key, old) -> {
          if (!now.containsKey(key) && (old.ends() == null || old.ends().isAfter(date))) {
            deal(old, -old.quantity() * old.each());
          }
        });
  }

  private void deal(Lot lot, double lira) {
    if (lira != 0) {
      (lira > 0 ? bought : sold).merge(lot.assetClass(), Math.abs(lira), Double::sum);
    }
  }

  /** Lets go of the last day's holdings. */
  public void finish() {
    last = Map.of();
  }

  Map<String, BigDecimal> accrued(boolean inYear) {
    return inYear ? accruedInYear : accrued;
  }

  /** {@code firstIsLaunch} says that the first day has no day before it. */
  List<Measured> figures(boolean firstIsLaunch, Text dayBeforeLacking) {
    List<Measured> figures = new ArrayList<>();
    int held = dayCount - emptyDays;
    Text empty = emptyDays == 0 ? null : text("period.empty-days", emptyDays);
    shares.forEach(
        (assetClass, sum) ->
            figures.add(
                mean(
                        PeriodMeasure.ALLOCATION_PCT,
                        100 * sum,
                        held,
                        text("period.allocation-step", held, Measured.rounded(100 * sum)))
                    .about(Names.label(assetClass))
                    .noting(empty)));
    if (held > 0) {
      figures.add(
          mean(
                  PeriodMeasure.AVERAGE_MATURITY_DAYS,
                  maturities,
                  held,
                  text("period.maturity-step", held, Measured.rounded(maturities)))
              .noting(empty));
    }
    if (unknownDays > (firstIsLaunch ? 1 : 0)) {
      figures.add(Measured.lacking(PeriodMeasure.TURNOVER_PCT, dayBeforeLacking));
    } else if (portfolioValues > 0) {
      figures.add(turnover(sum(bought), sum(sold)));
      Stream.concat(bought.keySet().stream(), sold.keySet().stream())
          .distinct()
          .sorted()
          .forEach(
              assetClass ->
                  figures.add(
                      turnover(
                              bought.getOrDefault(assetClass, 0.0),
                              sold.getOrDefault(assetClass, 0.0))
                          .about(Names.label(assetClass))));
    }
    return figures;
  }

  private static double sum(Map<AssetClass, Double> byClass) {
    return byClass.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static Measured mean(PeriodMeasure measure, double sum, int count, Text step) {
    BigDecimal mean = Measured.rounded(sum / count);
    return Measured.of(
        measure, mean, step, text("period.quotient", Measured.rounded(sum), count, mean));
  }

  private Measured turnover(double purchases, double sales) {
    double average = portfolioValues / dayCount;
    BigDecimal pct = Measured.rounded(100 * Math.min(purchases, sales) / average);
    return Measured.of(
            PeriodMeasure.TURNOVER_PCT,
            pct,
            text("period.turnover-step", lira(purchases), lira(sales), lira(average), pct))
        .noting(netDays == 0 ? null : text("period.turnover-is-net", netDays));
  }

  private static BigDecimal lira(double amount) {
    return Money.round(BigDecimal.valueOf(amount));
  }
}
