package dev.rayic.valuation.listed;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.TimeWindow;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Note;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.Quote.Field;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The latest price that a vendor has announced, of whatever sort. */
public final class LatestQuote {
  /** Of the prices of one moment, the first of these serves, and the mid after them. */
  private static final List<Field> PREFERRED = List.of(Field.CLOSE, Field.LAST, Field.VWAP);

  private LatestQuote() {}

  /** On T within the window, or else on an earlier day with a warning. */
  static PriceBuilder of(Instrument instrument, TimeWindow onT, Day day, Trail trail) {
    VendorQuotes.require(day, trail);
    VendorQuotes quotes = VendorQuotes.of(instrument, day);
    Quote quote =
        on(quotes, day.date(), onT)
            .or(() -> quotes.before(day.date(), date -> on(quotes, date, TimeWindow.WHOLE_DAY)))
            .orElseThrow(() -> quotes.none(instrument, text("valuation.a-price")));
    if (!quote.date().equals(day.date())) {
      quotes.warnOfZero(trail);
      trail.warn(
          Code.STALE_PRICE,
          text("valuation.vendor-earlier-price-used", day.date(), quote.date()),
          quote.origin());
    }
    VendorQuotes.warnIfEarly(
        quote,
        day.halfDay() || !(instrument instanceof Note)
            ? VendorQuotes.usualWindow(day)
            : day.setting(Policy.NOTE_WINDOW),
        null,
        day,
        trail);
    return VendorQuotes.priced(quote, instrument, day, trail);
  }

  public static Optional<Quote> on(VendorQuotes quotes, LocalDate date, TimeWindow window) {
    Stream<Quote> mid =
        quotes.lastPair(date, window).stream()
            .map(
                pair ->
                    new Quote(
                        pair.bid().key(),
                        date,
                        pair.bid().origin(),
                        pair.bid().time(),
                        Field.MID,
                        pair.mid(),
                        pair.bid().currency(),
                        date));
    return latest(Stream.concat(traded(quotes, date, window), mid), quotes);
  }

  /** The latest price at which it changed hands, as against a bid or an ask. */
  static Optional<Quote> lastTraded(VendorQuotes quotes, LocalDate date, TimeWindow window) {
    return latest(traded(quotes, date, window), quotes);
  }

  private static Stream<Quote> traded(VendorQuotes quotes, LocalDate date, TimeWindow window) {
    return PREFERRED.stream().flatMap(field -> quotes.last(date, window, field).stream());
  }

  private static Optional<Quote> latest(Stream<Quote> preferredFirst, VendorQuotes quotes) {
    // With the market's hours unknown, the close in a snapshot may still be the previous day's.
    boolean doubted = quotes.edition().has(Correction.CLOSE_BEFORE_CLOSING);
    return preferredFirst
        .sorted(
            Comparator.comparing(
                quote -> doubted && quote.field() == Field.CLOSE && quote.isSnapshot()))
        .reduce((best, next) -> next.time().isAfter(best.time()) ? next : best);
  }
}
