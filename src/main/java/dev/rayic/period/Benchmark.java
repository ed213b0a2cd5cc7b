package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Currencies;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.market.MarketData;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.SeriesPoint;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A fund's benchmark (karşılaştırma ölçütü). Its return between two days is its members' returns by
 * their weights.
 */
public final class Benchmark {

  private final Map<String, BigDecimal> weights;
  private final MarketData market;
  private final BusinessCalendar calendar;

  Benchmark(Map<String, BigDecimal> weights, MarketData market, BusinessCalendar calendar) {
    this.weights = weights;
    this.market = market;
    this.calendar = calendar;
  }

  /** Empty unless every member has a level on both days. */
  public OptionalDouble change(LocalDate after, LocalDate upTo) {
    double change = 0;
    for (Map.Entry<String, BigDecimal> member : weights.entrySet()) {
      Optional<BigDecimal> start = level(member.getKey(), after);
      Optional<BigDecimal> end = level(member.getKey(), upTo);
      if (start.isEmpty() || end.isEmpty()) {
        return OptionalDouble.empty();
      }
      change +=
          member.getValue().doubleValue()
              / 100
              * (end.get().doubleValue() / start.get().doubleValue() - 1);
    }
    return OptionalDouble.of(change);
  }

  Measured measure(PeriodMeasure measure, LocalDate after, LocalDate upTo) {
    OptionalDouble change = change(after, upTo);
    if (change.isEmpty()) {
      return Measured.lacking(measure, lacking(List.of(after, upTo)));
    }
    return Measured.of(measure, Measured.rounded(100 * change.getAsDouble()))
        .after(
            weights.entrySet().stream()
                .map(
                    member ->
                        text(
                            "period.benchmark-member",
                            member.getKey(),
                            member.getValue(),
                            level(member.getKey(), upTo).orElseThrow(),
                            upTo,
                            level(member.getKey(), after).orElseThrow(),
                            after))
                .toList());
  }

  /** Of the first member that lacks any of these days. One must. */
  Text lacking(List<LocalDate> days) {
    for (String member : weights.keySet()) {
      List<LocalDate> missing = days.stream().filter(day -> level(member, day).isEmpty()).toList();
      if (!missing.isEmpty()) {
        return text("period.benchmark-lacks", member, DayLists.of(missing, calendar));
      }
    }
    throw new IllegalArgumentException("No day is lacking.");
  }

  /** A series, or else a currency's buying rate. Lira is cash, which earns nothing. */
  private Optional<BigDecimal> level(String member, LocalDate day) {
    if (member.equals(Currencies.LIRA)) {
      return Optional.of(BigDecimal.ONE);
    }
    try {
      return market.series(member).on(day).stream()
          .findFirst()
          .map(SeriesPoint::value)
          .or(
              () ->
                  Currencies.isIso(member)
                      ? market
                          .on(
                              FxRate.class,
                              member,
                              calendar.isHalfDay(day) ? calendar.previous(day) : day)
                          .stream()
                          .findFirst()
                          .map(FxRate::buying)
                      : Optional.empty())
          .filter(value -> value.signum() > 0);
    } catch (Refusal conflicting) {
      return Optional.empty();
    }
  }
}
