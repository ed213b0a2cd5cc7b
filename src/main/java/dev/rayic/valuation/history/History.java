package dev.rayic.valuation.history;

import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.TimeWindow;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Metal;
import dev.rayic.instrument.Share;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.market.observation.ViopContract;
import dev.rayic.market.observation.ViopSettlement;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.ExchangeRates;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import dev.rayic.valuation.listed.LatestQuote;
import dev.rayic.valuation.listed.ShareRule;
import dev.rayic.valuation.metal.OuncePrice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run of business days, and the levels and moves of prices on them. The series table comes first,
 * then the publishers' files.
 */
public final class History {
  private final Day day;
  private final List<LocalDate> dates;
  private final long firstDay;

  /** For each calendar day from the first, its place among the dates, or −1. */
  private final int[] places;

  /** Covers so many daily moves up to a day, and so one more day. */
  public History(Day day, LocalDate last, int moves) {
    this.day = day;
    List<LocalDate> back =
        new ArrayList<>(Stream.iterate(last, day.calendar()::previous).limit(moves + 1L).toList());
    Collections.reverse(back);
    this.dates = List.copyOf(back);
    this.firstDay = dates.get(0).toEpochDay();
    this.places = new int[(int) (last.toEpochDay() - firstDay) + 1];
    Arrays.fill(places, -1);
    for (int i = 0; i < dates.size(); i++) {
      places[(int) (dates.get(i).toEpochDay() - firstDay)] = i;
    }
  }

  private <O extends Observation> List<@Nullable O> along(Class<O> type, String key) {
    return day.market()
        .timeline(type, key, dates.get(0))
        .along(
            dates,
            date -> {
              long offset = date.toEpochDay() - firstDay;
              return offset < places.length ? places[(int) offset] : -1;
            });
  }

  public List<LocalDate> dates() {
    return dates;
  }

  /** The valuation day, made quick for asking about one key on each of these days. */
  public Day recalling() {
    return day.seeing(day.market().recalling());
  }

  public FactorMoves of(Factor.Level factor) {
    double[] own = series(seriesName(factor));
    FactorMoves fromSeries = ratios(own);
    if (fromSeries.gaps() == 0 && fromSeries.carried() == 0) {
      return fromSeries;
    }
    FactorMoves fromFiles = fromFiles(factor);
    double[] merged = fromSeries.values().clone();
    int carried = 0;
    int filled = 0;
    for (int from = 0, to = 1; to < own.length; to++) {
      if (Double.isNaN(own[to]) && to < merged.length) {
        continue;
      }
      // The series puts a gap's whole move on its last day, so the files take over all of such a
      // gap or none of it.
      boolean bridged = !Double.isNaN(own[to]) && !Double.isNaN(merged[from]);
      if (!bridged
          || (to - from > 1
              && Arrays.stream(fromFiles.values(), from, to).noneMatch(Double::isNaN))) {
        for (int day = from; day < to; day++) {
          boolean known = !Double.isNaN(fromFiles.values()[day]);
          filled += known ? 1 : 0;
          carried += known || Double.isNaN(merged[day]) ? 0 : 1;
          merged[day] = known ? fromFiles.values()[day] : merged[day];
        }
      } else {
        carried += to - from - 1;
      }
      from = to;
    }
    return new FactorMoves(
        merged,
        carried + Math.min(filled, fromFiles.carried()),
        Math.min(filled, fromFiles.neutralised()));
  }

  private FactorMoves fromFiles(Factor.Level factor) {
    if (factor instanceof Factor.PriceOf price) {
      String key = price.identity().key();
      Optional<EquityRow> share = ShareRule.latestRow(key, day);
      if (share.isPresent() || price.identity().kind() == Kind.SHARE) {
        return BulletinMoves.ofShare(
            along(EquityRow.class, share.map(EquityRow::key).orElse(key)),
            place -> day.calendar().isEquityClosed(dates.get(place)),
            day.edition());
      }
      if (price.identity().kind() == Kind.FUTURE) {
        return BulletinMoves.ofFuture(
            along(ViopSettlement.class, key),
            along(
                EquityRow.class,
                day.market()
                    .latest(ViopContract.class, key, day.date())
                    .map(ViopContract::underlying)
                    .orElse(key)));
      }
    }
    Day files = recalling();
    return ratios(levels(date -> published(factor, date, files)));
  }

  /** A share's series may be named with its suffix or without. */
  private String seriesName(Factor.Level factor) {
    String key = factor.key();
    return factor instanceof Factor.PriceOf price && price.identity().kind() == Kind.SHARE
        ? Share.spellings(key).stream()
            .filter(name -> day.market().mentions(SeriesPoint.class, name))
            .findFirst()
            .orElse(key)
        : key;
  }

  /** A series' value on each day, or NaN. */
  public double[] series(String key) {
    List<@Nullable SeriesPoint> points = along(SeriesPoint.class, key);
    double[] values = new double[points.size()];
    for (int i = 0; i < values.length; i++) {
      SeriesPoint point = points.get(i);
      values[i] = point == null ? Double.NaN : point.value().doubleValue();
    }
    return values;
  }

  public double[] levels(Function<LocalDate, Optional<? extends Number>> level) {
    return dates.stream()
        .mapToDouble(date -> level.apply(date).map(Number::doubleValue).orElse(Double.NaN))
        .toArray();
  }

  /** A factor's level on a day, from the publishers' files. */
  public static Optional<BigDecimal> published(Factor.Level factor, LocalDate date, Day day) {
    if (factor instanceof Factor.Currency currency) {
      return ExchangeRates.heldOn(currency.code(), date, day).map(FxRate::buying);
    }
    if (factor instanceof Factor.Ounce ounce) {
      return ounce(ounce.metal(), date, day);
    }
    return factor instanceof Factor.PriceOf price
        ? price(price.identity(), date, day)
        : finalQuote(new VendorQuotes(day, factor.key(), factor.key() + " Index"), date, "");
  }

  private static Optional<BigDecimal> ounce(Metal.Symbol metal, LocalDate date, Day day) {
    return day.has(Correction.METAL_SERIES)
        ? OuncePrice.spot(metal, date, day, new Trail()).map(OuncePrice::dollars)
        : day.market().on(MetalTrade.class, metal.name(), date).stream()
            .filter(MetalTrade::sameDay)
            .max(Comparator.comparing(MetalTrade::quantity))
            .map(MetalTrade::average);
  }

  private static Optional<BigDecimal> price(Identity identity, LocalDate date, Day day) {
    return switch (identity.kind()) {
      case SHARE -> ShareRule.row(identity.key(), date, day).flatMap(EquityRow::price);
      case FUND ->
          day
              .market()
              .publishedAhead(FundPrice.class, identity.key(), day.calendar().next(date))
              .stream()
              .findFirst()
              .map(FundPrice::price);
      case FUTURE, LISTED_OPTION ->
          day.market().one(ViopSettlement.class, identity.key(), date).map(ViopSettlement::price);
      default ->
          finalQuote(
              VendorQuotes.of(identity, day),
              date,
              day.has(Correction.MINOR_UNITS) ? identity.currency() : "");
    };
  }

  /** In the given unit of the quote's currency, or with none in the whole one. */
  private static Optional<BigDecimal> finalQuote(VendorQuotes quotes, LocalDate date, String unit) {
    return LatestQuote.on(quotes, date, TimeWindow.WHOLE_DAY)
        .map(
            quote ->
                VendorQuotes.inUnit(
                        VendorQuotes.inUnit(quote, Currencies.whole(quote.currency())), unit)
                    .value());
  }

  private static FactorMoves ratios(double[] levels) {
    return FactorMoves.between(levels, (before, after) -> after / before - 1);
  }
}
