package dev.rayic.valuation.listed;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Severity;
import dev.rayic.core.Window;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.ForeignShare;
import dev.rayic.market.Source;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.Quote.Field;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Priced;
import dev.rayic.valuation.Rule;
import dev.rayic.valuation.Sources;
import dev.rayic.valuation.Trail;
import dev.rayic.valuation.VendorQuotes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Directive 4.7 and 5(1): foreign shares, ADRs, GDRs, ETFs, ETCs and ETNs, from the vendor's
 * quotes.
 */
public final class ForeignShareRule implements Rule<ForeignShare> {

  @Override
  public Priced price(ForeignShare share, Day day, Trail trail) {
    // A market that was shut has nothing to send, so its quotes are not missing.
    if (Sources.arrived(Source.QUOTES, day.date(), day) || !share.exchange().isShut(day.date())) {
      Sources.require(Source.QUOTES, day, trail);
    }
    Search search = new Search(share, VendorQuotes.of(share, day), day);
    List<Quote> quotes = search.current(day.date());
    if (quotes.isEmpty()) {
      quotes = search.earlier();
      Quote first = quotes.get(0);
      boolean byDesign = day.halfDay() && !first.date().isBefore(day.previous());
      trail.note(
          Finding.warning(
                  Code.STALE_PRICE,
                  text(
                      "The policy's price for {0} is not among the quotes. The {1} of {2} is used.",
                      day.date(), first.field().describe(), first.date()))
              .as(byDesign ? Severity.INFO : Severity.WARNING)
              .at(first.origin()));
    }
    boolean closed =
        share.exchange().hasClosed(day.date(), day.setting(Policy.FOREIGN_SHARE_WINDOW).to());
    Quote used = quotes.get(0);
    if (closed
        && used.field() == Field.VWAP
        && used.date().equals(day.date())
        && day.setting(Policy.FOREIGN_SHARE) == Policy.ForeignSharePrice.CLOSE_OR_AVERAGE) {
      trail.inform(
          Code.FALLBACK_PRICE,
          text(
              "The exchange has closed, but no quote gives its close. The weighted average is used."),
          used.origin());
    }
    return mean(quotes, share, trail).under(day.halfDay() ? "5(1)" : closed ? "4.7(a)" : "4.7(b)");
  }

  private static Priced mean(List<Quote> quotes, ForeignShare share, Trail trail) {
    if (quotes.size() == 1) {
      return VendorQuotes.priced(quotes.get(0), share, trail);
    }
    BigDecimal mean =
        Money.sum(quotes, quote -> VendorQuotes.priced(quote, share, trail).amount())
            .divide(BigDecimal.valueOf(quotes.size()), Money.EXACT);
    trail.step(text("Mean of these {0} prices: {1}.", quotes.size(), mean));
    return Priced.at(mean, quotes.get(quotes.size() - 1));
  }

  /** Picks the quotes whose mean is the price: one, except under mean-of-last. */
  private record Search(ForeignShare share, VendorQuotes quotes, Day day) {

    List<Quote> current(LocalDate date) {
      if (isHalf(date)) {
        Window window = day.setting(Policy.HALF_DAY_WINDOW);
        return switch (day.setting(Policy.FOREIGN_SHARE_HALF_DAY)) {
          case CLOSE_IN_WINDOW -> one(close(date, window));
          case LATEST_CLOSE -> one(close(date, window.upToEnd()));
          case PREVIOUS_VALUATION -> List.of();
        };
      }
      Window window = day.setting(Policy.FOREIGN_SHARE_WINDOW);
      boolean closed = share.exchange().hasClosed(date, window.to());
      Optional<Quote> close = closed ? close(date, Window.WHOLE_DAY) : Optional.empty();
      return switch (day.setting(Policy.FOREIGN_SHARE)) {
        case CLOSE_OR_AVERAGE ->
            one(close.or(() -> quotes.last(date, closed ? Window.WHOLE_DAY : window, Field.VWAP)));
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
    List<Quote> earlier() {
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
      throw VendorQuotes.none(share, text("the price that the policy asks for"));
    }

    private Optional<Quote> fallback(LocalDate date) {
      Supplier<Optional<Quote>> lastAverage =
          () -> quotes.before(date, earlier -> quotes.last(earlier, Window.WHOLE_DAY, Field.VWAP));
      if (isHalf(date)) {
        return switch (day.setting(Policy.FOREIGN_SHARE_HALF_DAY)) {
          case CLOSE_IN_WINDOW -> lastAverage.get();
          case LATEST_CLOSE ->
              quotes.before(date, earlier -> close(earlier, Window.WHOLE_DAY)).or(lastAverage);
          case PREVIOUS_VALUATION -> Optional.empty();
        };
      }
      return day.setting(Policy.FOREIGN_SHARE) == Policy.ForeignSharePrice.LAST_PRICE
          ? quotes
              .last(date, day.setting(Policy.FOREIGN_SHARE_WINDOW).upToEnd(), Field.VWAP)
              .or(lastAverage)
          : Optional.empty();
    }

    /**
     * A last price seen after the exchange's close is the close, and beats a close that was stamped
     * while it was still open.
     */
    private Optional<Quote> close(LocalDate date, Window window) {
      Predicate<Quote> afterHours =
          quote ->
              quote.time().equals(Quote.END_OF_DAY)
                  || share.exchange().hasClosed(date, quote.time());
      return Stream.of(Field.CLOSE, Field.LAST)
          .flatMap(
              field ->
                  quotes
                      .last(date, window, afterHours.and(quote -> quote.field() == field))
                      .stream())
          .findFirst()
          .or(() -> quotes.last(date, window, Field.CLOSE));
    }

    private boolean isHalf(LocalDate date) {
      return date.equals(day.date()) ? day.halfDay() : day.calendar().isHalfDay(date);
    }

    private static List<Quote> one(Optional<Quote> quote) {
      return quote.stream().toList();
    }
  }
}
