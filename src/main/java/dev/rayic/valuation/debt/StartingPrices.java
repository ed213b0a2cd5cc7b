package dev.rayic.valuation.debt;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Bond;
import dev.rayic.market.Source;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.market.observation.OpeningPrice;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.SourceArrivals;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Directive 4.1(1): finds a bond's latest settlement price, or else its issue price. */
final class StartingPrices {
  private StartingPrices() {}

  /** For lira debt: same-day trades, and next-day trades only where the policy accepts them. */
  static StartingPrice sameDay(Bond bond, Day day, Trail trail) {
    boolean nextDayToo = day.setting(Policy.ACCEPT_NEXT_DAY_TRADES);
    return latest(
        bond, trade -> trade.sameDay() || (nextDayToo && isNextDay(trade, day)), day, trail);
  }

  /**
   * Directive 4.5: the last trade of any value date. Of one day's trades, that for the next day
   * comes first.
   */
  static StartingPrice nextDayOrAny(Bond bond, Day day, Trail trail) {
    boolean any = day.has(Correction.ANY_VALUE_DATE);
    return latest(
        bond,
        trade -> any || isNextDay(trade, day),
        Comparator.comparing((DebtTrade trade) -> !isNextDay(trade, day))
            .thenComparing(DebtTrade::valueDate),
        day,
        trail);
  }

  private static boolean isNextDay(DebtTrade trade, Day day) {
    return trade.nextDay() || trade.valueDate().equals(day.calendar().next(trade.date()));
  }

  static StartingPrice latest(Bond bond, Predicate<DebtTrade> serves, Day day, Trail trail) {
    return latest(bond, serves, Comparator.comparing(DebtTrade::valueDate), day, trail);
  }

  private static StartingPrice latest(
      Bond bond,
      Predicate<DebtTrade> serves,
      Comparator<DebtTrade> preferred,
      Day day,
      Trail trail) {
    SourceArrivals.require(Source.DEBT, day, trail);
    String key = bond.identity().key();
    // A trade for value on the issue date is struck before it.
    LocalDate from =
        bond.issueDate() == null ? LocalDate.MIN : day.calendar().previous(bond.issueDate());
    Optional<DebtTrade> trade =
        day.market().latest(DebtTrade.class, day.debtKey(bond), from, day.date(), serves).stream()
            .min(preferred);
    LocalDate after = trade.map(found -> found.date().plusDays(1)).orElse(LocalDate.MIN);
    StartingPrice anchor =
        Stream.of(key, day.debtKey(bond))
            .distinct()
            .flatMap(
                code ->
                    day
                        .market()
                        .latest(OpeningPrice.class, code, after, day.date(), any -> true)
                        .stream())
            .findFirst()
            .map(opening -> opening(opening, trail))
            .or(() -> trade.map(found -> traded(found, bond, trail)))
            .orElseGet(() -> atIssue(bond, trail));
    SourceArrivals.warnOfGap(Source.DEBT, anchor.seen(), day, trail);
    return anchor;
  }

  static StartingPrice traded(DebtTrade trade, Bond bond, Trail trail) {
    if (!trade.currency().isEmpty() && !trade.currency().equals(bond.currency())) {
      throw new Refusal(
          Code.BAD_TERMS,
          text(
              "valuation.bulletin-currency-mismatch", bond.id(), trade.currency(), bond.currency()),
          bond.identity().origin());
    }
    trail.step(
        text(
            "valuation.start-from-weighted-average",
            trade.date(),
            trade.valueDate(),
            trade.price(),
            trade.origin().describe()));
    return StartingPrice.of(trade);
  }

  private static StartingPrice opening(OpeningPrice opening, Trail trail) {
    trail.step(
        text(
            "valuation.start-from-opening-price",
            opening.date(),
            opening.price(),
            opening.origin().describe()));
    return new StartingPrice(
        opening.price().doubleValue(), opening.date(), opening.date(), opening.origin(), false);
  }

  private static StartingPrice atIssue(Bond bond, Trail trail) {
    BigDecimal price = bond.issuePrice();
    LocalDate date = bond.issueDate();
    Origin origin = bond.identity().origin();
    if (price == null || date == null) {
      throw new Refusal(Code.NO_PRICE, text("valuation.no-starting-price", bond.id()), origin);
    }
    trail.inform(
        Code.FALLBACK_PRICE, text("valuation.start-from-issue-price", date, price), origin);
    return new StartingPrice(price.doubleValue(), date, date, origin, true);
  }
}
