package dev.rayic.valuation.listed;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Severity;
import dev.rayic.core.TimeWindow;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Exchange;
import dev.rayic.instrument.Instrument;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.Quote.Field;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.PriceBuilder;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Picks the quotes whose mean is a foreign security's price under the policy: one, except under
 * mean-of-last.
 *
 * @param exchange absent for a fund, whose market's hours are unknown
 */
record PolicyQuotes(VendorQuotes quotes, @Nullable Exchange exchange, Day day) {
  /** T's own price, or else an earlier one with a finding. Empty if the quotes have neither. */
  Optional<PriceBuilder> price(Instrument instrument, Trail trail) {
    List<Quote> found = current(day.date());
    if (found.isEmpty()) {
      found = earlier();
      if (found.isEmpty()) {
        return Optional.empty();
      }
      quotes.warnOfZero(trail);
      Quote first = found.get(0);
      boolean byDesign = day.halfDay() && !first.date().isBefore(day.previous());
      trail.note(
          Finding.warning(
                  Code.STALE_PRICE,
                  text(
                      "valuation.policy-price-not-quoted",
                      day.date(),
                      first.field().describe(),
                      first.date()))
              .as(byDesign ? day.halfDayFallback() : Severity.WARNING)
              .at(first.origin()));
    }
    Quote used = found.get(found.size() - 1);
    VendorQuotes.warnIfEarly(used, VendorQuotes.usualWindow(day), exchange, day, trail);
    if (hasClosedInTime(day.date())
        && used.field() == Field.VWAP
        && used.date().equals(day.date())
        && day.setting(Policy.FOREIGN_SHARE) == Policy.ForeignSharePrice.CLOSE_OR_AVERAGE) {
      trail.inform(Code.FALLBACK_PRICE, text("valuation.no-close-quoted"), used.origin());
    }
    if (found.size() == 1) {
      return Optional.of(VendorQuotes.priced(used, instrument, day, trail));
    }
    BigDecimal mean =
        Money.sum(found, quote -> VendorQuotes.priced(quote, instrument, day, trail).amount())
            .divide(BigDecimal.valueOf(found.size()), Money.EXACT);
    trail.step(text("valuation.mean-of-prices", found.size(), mean));
    return Optional.of(PriceBuilder.at(mean, used));
  }

  /** Whether the exchange has closed by the end of the policy's window. */
  boolean hasClosedInTime(LocalDate date) {
    return hasClosed(date, day.setting(Policy.FOREIGN_SHARE_WINDOW).to());
  }

  private boolean hasClosed(LocalDate date, LocalTime time) {
    return exchange != null && exchange.hasClosed(date, time);
  }

  private List<Quote> current(LocalDate date) {
    if (isHalf(date)) {
      TimeWindow window = day.setting(Policy.HALF_DAY_WINDOW);
      return switch (day.setting(Policy.FOREIGN_SHARE_HALF_DAY)) {
        case CLOSE_IN_WINDOW -> one(close(date, window));
        case LATEST_CLOSE -> one(close(date, window.upToEnd()));
        case PREVIOUS_VALUATION -> List.of();
      };
    }
    TimeWindow window = day.setting(Policy.FOREIGN_SHARE_WINDOW);
    boolean closed = hasClosedInTime(date);
    Optional<Quote> close = closed ? close(date, TimeWindow.WHOLE_DAY) : Optional.empty();
    return switch (day.setting(Policy.FOREIGN_SHARE)) {
      case CLOSE_OR_AVERAGE ->
          one(
              close.or(
                  () -> quotes.last(date, closed ? TimeWindow.WHOLE_DAY : window, Field.VWAP)));
      case LAST_PRICE -> one(quotes.last(date, window.upToEnd(), Field.LAST).or(() -> close));
      case MEAN_OF_LAST ->
          quotes.on(date, window).stream().filter(quote -> quote.field() == Field.LAST).toList();
      case WINDOW_AVERAGE -> one(quotes.last(date, window, Field.VWAP));
    };
  }

  /**
   * The policy's own fallback, or else the previous valuation price, worked out again from that
   * day's quotes.
   */
  private List<Quote> earlier() {
    LocalDate oldest = day.market().reported(Quote.class).ceilingKey(LocalDate.MIN);
    for (LocalDate date = day.date();
        oldest != null && !date.isBefore(oldest);
        date = day.calendar().previous(date)) {
      List<Quote> found = current(date);
      found = found.isEmpty() ? one(fallback(date)) : found;
      if (!found.isEmpty()) {
        return found;
      }
    }
    return one(
        previousClose(day.date(), VendorQuotes.usualWindow(day).upToEnd())
            .filter(any -> hasClosedInTime(day.date()) || day.halfDay()));
  }

  private Optional<Quote> fallback(LocalDate date) {
    Supplier<Optional<Quote>> lastAverage =
        () ->
            quotes.before(date, earlier -> quotes.last(earlier, TimeWindow.WHOLE_DAY, Field.VWAP));
    if (isHalf(date)) {
      return switch (day.setting(Policy.FOREIGN_SHARE_HALF_DAY)) {
        case CLOSE_IN_WINDOW ->
            previousClose(date, day.setting(Policy.HALF_DAY_WINDOW)).or(lastAverage);
        case LATEST_CLOSE ->
            previousClose(date, day.setting(Policy.HALF_DAY_WINDOW).upToEnd())
                .or(() -> quotes.before(date, earlier -> close(earlier, TimeWindow.WHOLE_DAY)))
                .or(lastAverage);
        case PREVIOUS_VALUATION -> Optional.empty();
      };
    }
    return day.setting(Policy.FOREIGN_SHARE) == Policy.ForeignSharePrice.LAST_PRICE
        ? quotes
            .last(date, day.setting(Policy.FOREIGN_SHARE_WINDOW).upToEnd(), Field.VWAP)
            .or(lastAverage)
        : Optional.empty();
  }

  /** The day's own close: a close or a last price that was seen after the exchange had closed. */
  Optional<Quote> close(LocalDate date, TimeWindow window) {
    Predicate<Quote> afterHours = quote -> !quote.isSnapshot() || hasClosed(date, quote.time());
    return Stream.of(Field.CLOSE, Field.LAST)
        .flatMap(
            field ->
                quotes.last(date, window, afterHours.and(quote -> quote.field() == field)).stream())
        .findFirst()
        .or(
            () ->
                day.has(Correction.CLOSE_BEFORE_CLOSING)
                    ? Optional.empty()
                    : quotes.last(date, window, Field.CLOSE));
  }

  /**
   * What a snapshot shows as the close while the exchange has yet to close, dated to the day on
   * which it last traded.
   */
  Optional<Quote> previousClose(LocalDate date, TimeWindow window) {
    LocalDate traded =
        Stream.iterate(date.minusDays(1), earlier -> earlier.minusDays(1))
            .filter(earlier -> exchange == null || !exchange.isShut(earlier))
            .findFirst()
            .orElseThrow();
    return quotes
        .last(date, window, Field.CLOSE)
        .map(
            seen ->
                new Quote(
                    seen.key(),
                    traded,
                    seen.origin(),
                    Quote.END_OF_DAY,
                    Field.CLOSE,
                    seen.value(),
                    seen.currency(),
                    date));
  }

  private boolean isHalf(LocalDate date) {
    return date.equals(day.date()) ? day.halfDay() : day.calendar().isHalfDay(date);
  }

  private static List<Quote> one(Optional<Quote> quote) {
    return quote.stream().toList();
  }
}
