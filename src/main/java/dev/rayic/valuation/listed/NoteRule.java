package dev.rayic.valuation.listed;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.Origin;
import dev.rayic.core.TimeWindow;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Exchange;
import dev.rayic.instrument.Note;
import dev.rayic.market.Source;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.Quote;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.SourceArrivals;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Directive 4.6: structured notes, loan participation notes and credit-linked notes. */
public final class NoteRule implements Rule<Note> {

  @Override
  public PriceBuilder price(Note note, Day day, Trail trail) {
    return note.listed()
        ? listed(note, day, trail).under("4.6(a)")
        : unlisted(note, day, trail).under("4.6(b)");
  }

  private static PriceBuilder listed(Note note, Day day, Trail trail) {
    // The equity market trades in lira alone.
    boolean mayBeAbroad =
        day.has(Correction.NOTES_LISTED_ABROAD)
            && (note.exchange() != null || !note.currency().equals(Currencies.LIRA));
    return (mayBeAbroad ? Optional.<PriceBuilder>empty() : onEquityMarket(note, day, trail))
        .or(() -> onDebtMarket(note, day, trail))
        .or(() -> mayBeAbroad ? abroad(note, day, trail) : Optional.empty())
        .orElseGet(() -> neverTraded(note, day, trail));
  }

  private static Optional<PriceBuilder> onEquityMarket(Note note, Day day, Trail trail) {
    LocalDate bulletin = SourceArrivals.require(Source.EQUITY, day, trail);
    String key = note.identity().key();
    return ShareRule.row(key, bulletin, day)
        .flatMap(row -> ShareRule.fromBulletin(row, day, trail))
        .or(
            () ->
                day
                    .market()
                    .latest(
                        EquityRow.class,
                        key,
                        LocalDate.MIN,
                        bulletin,
                        row -> row.price().isPresent())
                    .stream()
                    .findFirst()
                    .flatMap(row -> ShareRule.fromBulletin(row, day, trail)));
  }

  private static Optional<PriceBuilder> onDebtMarket(Note note, Day day, Trail trail) {
    return day.market()
        .latest(DebtTrade.class, day.debtKey(note), day.date())
        .filter(trade -> trade.currency().isEmpty() || trade.currency().equals(note.currency()))
        .map(trade -> fromDebtMarket(trade, day, trail));
  }

  private static Optional<PriceBuilder> abroad(Note note, Day day, Trail trail) {
    Exchange exchange = note.exchange();
    VendorQuotes quotes = VendorQuotes.of(note, day);
    if (exchange != null) {
      VendorQuotes.require(exchange, day, trail);
    } else if (!note.identity().ticker().isEmpty()
        || quotes.before(day.date(), Optional::of).isPresent()) {
      VendorQuotes.require(day, trail);
    }
    return exchangePrice(quotes, exchange, day.date(), day)
        .or(() -> quotes.before(day.date(), date -> exchangePrice(quotes, exchange, date, day)))
        .map(
            quote -> {
              if (!quote.date().equals(day.date())) {
                trail.warn(
                    Code.STALE_PRICE,
                    text("valuation.last-trading-day-used", day.date(), quote.date()),
                    quote.origin());
              }
              VendorQuotes.warnIfEarly(
                  quote,
                  day.halfDay() ? day.setting(Policy.HALF_DAY_WINDOW) : window(day),
                  exchange,
                  day,
                  trail);
              return VendorQuotes.priced(quote, note, day, trail);
            });
  }

  /** The close, else the weighted average, else the last price. */
  private static Optional<Quote> exchangePrice(
      VendorQuotes quotes, @Nullable Exchange exchange, LocalDate date, Day day) {
    PolicyQuotes byHours = new PolicyQuotes(quotes, exchange, day);
    return byHours
        .close(date, TimeWindow.WHOLE_DAY)
        // Where the hours are unknown, a close that equals the last price is taken for the day's
        // own.
        .or(
            () ->
                quotes
                    .last(date, TimeWindow.WHOLE_DAY, Quote.Field.LAST)
                    .filter(any -> exchange == null)
                    .flatMap(
                        last ->
                            quotes.last(
                                date,
                                TimeWindow.WHOLE_DAY,
                                quote ->
                                    quote.field() == Quote.Field.CLOSE
                                        && quote.value().compareTo(last.value()) == 0)))
        .or(() -> quotes.last(date, TimeWindow.WHOLE_DAY, Quote.Field.VWAP))
        .or(
            () ->
                exchange == null
                    ? LatestQuote.lastTraded(quotes, date, TimeWindow.WHOLE_DAY)
                    : quotes
                        .last(date, TimeWindow.WHOLE_DAY, Quote.Field.LAST)
                        .or(() -> byHours.previousClose(date, TimeWindow.WHOLE_DAY)));
  }

  private static PriceBuilder neverTraded(Note note, Day day, Trail trail) {
    Origin origin = note.identity().origin();
    if (note.issuePrice() != null) {
      trail.warn(
          Code.FALLBACK_PRICE, text("valuation.note-issue-price-used", note.issuePrice()), origin);
      return PriceBuilder.at(
          note.issuePrice(), origin, Objects.requireNonNullElse(note.issueDate(), day.date()));
    }
    trail.warn(Code.FALLBACK_PRICE, text("valuation.note-issuer-quote-used"), origin);
    return LatestQuote.of(note, window(day).upToEnd(), day, trail);
  }

  private static PriceBuilder fromDebtMarket(DebtTrade trade, Day day, Trail trail) {
    SourceArrivals.require(Source.DEBT, day, trail);
    if (!trade.date().equals(day.date())) {
      trail.warn(
          Code.STALE_PRICE,
          text("valuation.last-trading-day-used", day.date(), trade.date()),
          trade.origin());
    }
    trail.step(
        text(
            "valuation.start-from-weighted-average",
            trade.date(),
            trade.valueDate(),
            trade.price(),
            trade.origin().describe()));
    return PriceBuilder.at(trade.price(), trade);
  }

  private static PriceBuilder unlisted(Note note, Day day, Trail trail) {
    if (day.setting(Policy.UNLISTED_NOTE) == Policy.UnlistedNote.WINDOW_AVERAGE) {
      Optional<Quote> average =
          VendorQuotes.of(note, day).last(day.date(), window(day), Quote.Field.VWAP);
      if (average.isPresent()) {
        return VendorQuotes.priced(average.get(), note, day, trail);
      }
      trail.inform(
          Code.FALLBACK_PRICE, text("valuation.note-vendor-price-used", window(day)), Origin.NONE);
    }
    return LatestQuote.of(note, window(day).upToEnd(), day, trail);
  }

  private static TimeWindow window(Day day) {
    return day.setting(Policy.NOTE_WINDOW);
  }
}
