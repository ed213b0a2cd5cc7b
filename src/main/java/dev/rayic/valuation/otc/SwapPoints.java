package dev.rayic.valuation.otc;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.Refusal;
import dev.rayic.core.Tenor;
import dev.rayic.core.TimeWindow;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.SwapPoint;
import dev.rayic.pricing.LinearInterpolation;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * A currency pair's forward points, from the user's table or from the vendor's quotes such as TRY1M
 * Curncy.
 */
final class SwapPoints {
  private static final String YEN = "JPY";
  private static final List<String> TENORS =
      List.of(
          "1W", "2W", "3W", "1M", "2M", "3M", "4M", "5M", "6M", "7M", "8M", "9M", "10M", "11M",
          "12M", "1Y", "15M", "18M", "2Y", "3Y", "4Y", "5Y");

  private static final Set<String> BEFORE_DOLLAR = Set.of("EUR", "GBP", "AUD", "NZD");

  /** Vendors quote the points of other currencies in other units. */
  private static final Set<String> OF_KNOWN_UNIT = Set.of("TRY", "USD", "GBP", "CHF", "CAD", YEN);

  private SwapPoints() {}

  /** What is added to the spot for a term: the ask, or else the mid. */
  static double of(
      String base, String counter, double spot, int days, boolean ask, Day day, Trail trail) {
    String pair = base + counter;
    List<SwapPoint> points = require(base, counter, day, trail);
    boolean corrected = day.has(Correction.SWAP_POINT_ENDS);
    double perUnit = corrected && counter.equals(YEN) ? 100 : 10_000;
    NavigableMap<Integer, Double> byTerm = new TreeMap<>(corrected ? Map.of(0, 0.0) : Map.of());
    points.forEach(
        point ->
            byTerm.put(
                point.days(),
                ask ? point.ask().doubleValue() : point.ask().add(point.bid()).doubleValue() / 2));
    double found =
        LinearInterpolation.through(byTerm.entrySet(), Map.Entry::getKey, Map.Entry::getValue)
            .applyAsDouble(days);
    List<SwapPoint> used = LinearInterpolation.around(points, SwapPoint::days, days);
    used.forEach(
        point ->
            trail.step(
                text(
                    "valuation.swap-point",
                    pair,
                    point.days(),
                    point.bid(),
                    point.ask(),
                    point.origin().describe())));
    int last = byTerm.lastKey();
    if (corrected && days > last) {
      found = (Math.pow(1 + found / perUnit / spot, days / (double) last) - 1) * spot * perUnit;
      trail.warn(
          Code.FALLBACK_PRICE,
          text("valuation.swap-points-extrapolated", days, pair, last),
          used.get(0).origin());
    }
    trail.step(
        text(
            "valuation.swap-points-for-term",
            pair,
            days,
            (ask ? Quote.Field.ASK : Quote.Field.MID).describe(),
            found,
            perUnit,
            found / perUnit));
    return found / perUnit;
  }

  private static List<SwapPoint> on(
      String base, String counter, LocalDate date, Day day, Trail trail) {
    String pair = base + counter;
    List<SwapPoint> table = day.market().on(SwapPoint.class, pair, date);
    if (!table.isEmpty() || !OF_KNOWN_UNIT.contains(counter)) {
      return table;
    }
    // The vendor leaves the dollar out of a ticker, which then stands for the pair in its customary
    // order alone.
    boolean customary =
        BEFORE_DOLLAR.contains(base)
            ? counter.equals(Currencies.DOLLAR)
            : base.equals(Currencies.DOLLAR) && !BEFORE_DOLLAR.contains(counter);
    String shortName = customary ? pair.replace(Currencies.DOLLAR, "") : pair;
    Map<Integer, SwapPoint> byTerm = new TreeMap<>();
    for (String tenor : TENORS) {
      int days =
          BusinessCalendar.daysBetween(date, Tenor.parse(tenor).orElseThrow().shift(date, 1));
      new VendorQuotes(day, shortName + tenor + " Curncy", pair + tenor + " Curncy")
          .lastPair(date, TimeWindow.WHOLE_DAY)
          .ifPresent(
              quoted -> {
                if (byTerm.isEmpty()) {
                  VendorQuotes.warnIfEarly(
                      quoted.bid(), VendorQuotes.usualWindow(day), null, day, trail);
                }
                byTerm.putIfAbsent(
                    days,
                    new SwapPoint(
                        pair,
                        date,
                        quoted.bid().origin(),
                        days,
                        quoted.bid().value(),
                        quoted.ask().value()));
              });
    }
    return List.copyOf(byTerm.values());
  }

  private static List<SwapPoint> require(String base, String counter, Day day, Trail trail) {
    String pair = base + counter;
    List<SwapPoint> points =
        ModelInputOfDay.find(
            text("valuation.the-swap-points", pair),
            date -> on(base, counter, date, day, trail),
            day,
            trail);
    if (points.isEmpty()) {
      throw new Refusal(
          Code.NO_MODEL_INPUT, text("valuation.swap-points-missing", pair, day.date()));
    }
    return points;
  }
}
