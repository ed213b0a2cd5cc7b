package dev.rayic.risk.holding;

import dev.rayic.core.Refusal;
import dev.rayic.instrument.Instrument;
import dev.rayic.market.Timeline;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.market.observation.ViopSettlement;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.listed.ShareRule;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How much of an instrument trades, and how much of it is in issue. */
final class Volumes {
  private static final int DAYS_IN_MONTH = 21;

  private final Day day;
  private final LocalDate from;

  Volumes(Day day) {
    this.day = day;
    this.from = day.calendar().minus(day.date(), DAYS_IN_MONTH - 1);
  }

  RiskProfile.Market of(Instrument instrument) {
    String key = instrument.identity().key();
    try {
      return new RiskProfile.Market(
          daily(instrument, key),
          day.market()
              .latest(SeriesPoint.class, key + SeriesPoint.ISSUED, day.date())
              .map(point -> point.value().doubleValue())
              .orElse(Double.NaN));
    } catch (Refusal unreadable) {
      return new RiskProfile.Market(Double.NaN, Double.NaN);
    }
  }

  private double daily(Instrument instrument, String key) {
    Timeline<SeriesPoint> given =
        day.market().timeline(SeriesPoint.class, key + SeriesPoint.VOLUME, from);
    if (!given.days().isEmpty()) {
      return sum(given, SeriesPoint::value) / given.days().size();
    }
    return switch (instrument.kind()) {
      case FUTURE, LISTED_OPTION -> mean(ViopSettlement.class, key, ViopSettlement::volume);
      case BOND, CPI_BOND, GOLD_BOND, LEASE_CERTIFICATE, ASSET_BACKED, COVERED_BOND, FX_BOND ->
          mean(DebtTrade.class, day.debtKey(instrument), DebtTrade::volume);
      case SHARE, STRUCTURED_NOTE, LOAN_PARTICIPATION_NOTE, CREDIT_LINKED_NOTE ->
          ShareRule.latestRow(key, day)
              .map(row -> mean(EquityRow.class, row.key(), EquityRow::volume))
              .orElse(Double.NaN);
      default -> Double.NaN;
    };
  }

  /**
   * Over the month's bulletins that are on file. One that lacks the instrument is a day without a
   * trade.
   */
  private <O extends Observation> double mean(
      Class<O> type, String key, Function<O, @Nullable BigDecimal> volume) {
    return sum(day.market().timeline(type, key, from), volume)
        / day.market().reported(type).tailMap(from, true).size();
  }

  private static <O extends Observation> double sum(
      Timeline<O> timeline, Function<O, @Nullable BigDecimal> volume) {
    double sum = 0;
    for (LocalDate date : timeline.days()) {
      for (O each : timeline.on(date)) {
        sum += Objects.requireNonNullElse(volume.apply(each), BigDecimal.ZERO).doubleValue();
      }
    }
    return sum;
  }
}
