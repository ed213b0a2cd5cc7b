package dev.rayic.period;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.market.MarketData;
import dev.rayic.market.Timeline;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.revision.Revision;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A fund's unit prices by valuation day: those that stand, and TEFAS's for the days that were never
 * priced here.
 */
public final class PriceSeries {

  /** A jump over a longer gap may be a return. */
  private static final int MOST_DAYS_OVER_A_SPLIT = 12;

  /** {@code source} says where it is from. */
  public record Point(BigDecimal price, Text source) {}

  private final FundDays days;
  private final NavigableMap<LocalDate, Point> points = new TreeMap<>();
  private final NavigableMap<LocalDate, BigDecimal> splits = new TreeMap<>();
  private final Map<LocalDate, Text> faults = new HashMap<>();

  PriceSeries(FundDays days, MarketData market, Period span) {
    this.days = days;
    BusinessCalendar calendar = days.calendar();
    Timeline<FundPrice> tefas =
        market.timeline(FundPrice.class, Names.key(days.fund().code()), span.from());
    for (LocalDate date : days.valuationDays(span)) {
      Optional<Revision> own = days.revision(date);
      if (own.isPresent()) {
        own.get()
            .unitPrice()
            .filter(price -> price.signum() > 0)
            .ifPresent(
                price ->
                    points.put(
                        date, new Point(price, text("period.own-revision", own.get().number()))));
      } else if (!tefas.unchecked().isEmpty() && !days.wasPriced(date)) {
        published(tefas, date, calendar.next(date));
      }
    }
    findSplits();
  }

  /** TEFAS dates a price by the day on which it applies. */
  private void published(Timeline<FundPrice> tefas, LocalDate date, LocalDate announced) {
    try {
      tefas.on(announced).stream()
          .findFirst()
          .ifPresent(
              row ->
                  points.put(
                      date,
                      new Point(
                          row.price(),
                          text("period.from-tefas", announced, row.origin().describe()))));
    } catch (Refusal doubtful) {
      faults.put(date, doubtful.findings().get(0).placed());
    }
  }

  private void findSplits() {
    NavigableMap<LocalDate, BigDecimal> stated = days.fund().periodTerms().splits();
    splits.putAll(stated);
    Map.Entry<LocalDate, Point> last = null;
    for (Map.Entry<LocalDate, Point> next : points.entrySet()) {
      if (last != null
          && stated.subMap(last.getKey(), false, next.getKey(), true).isEmpty()
          && BusinessCalendar.daysBetween(last.getKey(), next.getKey()) <= MOST_DAYS_OVER_A_SPLIT) {
        Splits.between(
                last.getValue().price(),
                next.getValue().price(),
                units(next.getKey()) / units(last.getKey()))
            .ifPresent(factor -> splits.put(next.getKey(), factor));
      }
      last = next;
    }
    splits.values().removeIf(factor -> factor.compareTo(BigDecimal.ONE) == 0);
  }

  private double units(LocalDate date) {
    return days.totals(date).map(totals -> totals.units().doubleValue()).orElse(Double.NaN);
  }

  public Optional<Point> on(LocalDate date) {
    return Optional.ofNullable(points.get(date));
  }

  public NavigableSet<LocalDate> dates() {
    return Collections.unmodifiableNavigableSet(points.navigableKeySet());
  }

  /** The units that one of {@code after} has become by {@code upTo}. */
  public BigDecimal unitsForOne(LocalDate after, LocalDate upTo) {
    return splits.isEmpty()
        ? BigDecimal.ONE
        : splits.subMap(after, false, upTo, true).values().stream()
            .reduce(BigDecimal.ONE, BigDecimal::multiply);
  }

  /** What 1 has become between two days that both have a price. */
  public double growth(LocalDate after, LocalDate upTo) {
    return on(upTo).orElseThrow().price().doubleValue()
        * unitsForOne(after, upTo).doubleValue()
        / on(after).orElseThrow().price().doubleValue();
  }

  /** Null if there was none between two days. */
  @Nullable Text splitsBetween(LocalDate after, LocalDate upTo) {
    return splits.subMap(after, false, upTo, true).entrySet().stream()
        .map(split -> text("period.split", split.getKey(), split.getValue()))
        .reduce(Text::then)
        .orElse(null);
  }

  /** What to say of those among some days that have no price, if there are any. */
  Optional<Text> lacking(List<LocalDate> needed) {
    List<LocalDate> missing =
        needed.stream().filter(date -> !points.containsKey(date)).distinct().toList();
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    LocalDate launched = days.fund().launched();
    if (launched != null && missing.get(0).isBefore(launched)) {
      return Optional.of(text("period.before-launch", launched, missing.get(0)));
    }
    Text said = text("period.no-price-for", days.list(missing));
    return Optional.of(
        missing.stream()
            .filter(faults::containsKey)
            .findFirst()
            .map(date -> text("{0} {1}", said, requireNonNull(faults.get(date))))
            .orElse(said));
  }
}
