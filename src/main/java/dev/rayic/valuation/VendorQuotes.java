package dev.rayic.valuation;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.core.Window;
import dev.rayic.instrument.Exchange;
import dev.rayic.instrument.ForeignShare;
import dev.rayic.instrument.Instrument;
import dev.rayic.market.Source;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.Quote.Field;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A vendor's quotes of one security, under any of its names. */
public final class VendorQuotes {
  /** The last bid and the last ask of a window. */
  public record Pair(Quote bid, Quote ask) {
    public BigDecimal mid() {
      return bid.value().add(ask.value()).divide(BigDecimal.valueOf(2), Money.EXACT);
    }
  }

  private final List<String> keys;
  private final Day day;

  public VendorQuotes(Day day, String... names) {
    this.keys =
        Arrays.stream(names).filter(name -> !name.isEmpty()).map(Names::key).distinct().toList();
    this.day = day;
  }

  public static VendorQuotes of(Instrument instrument, Day day) {
    return new VendorQuotes(day, instrument.identity().ticker(), instrument.id());
  }

  /**
   * For what trades on no one exchange: its quotes are not missing on a day when London and New
   * York are both shut.
   */
  public static void require(Day day, Trail trail) {
    if (Sources.arrived(Source.QUOTES, day.date(), day)
        || !Exchange.isHoliday("GBLO", day.date())
        || !Exchange.isHoliday("NYSE", day.date())) {
      Sources.require(Source.QUOTES, day, trail);
    }
  }

  /** A day's quotes in a window, earliest first. */
  public List<Quote> on(LocalDate date, Window window) {
    return keys.stream()
        .flatMap(
            key ->
                day
                    .market()
                    .on(
                        Quote.class,
                        key,
                        date,
                        quote -> window.holds(quote.time()) && !quote.taken().isAfter(day.date()))
                    .stream())
        .sorted(Comparator.comparing(Quote::time))
        .toList();
  }

  public Optional<Quote> last(LocalDate date, Window window, Predicate<Quote> wanted) {
    return on(date, window).stream().filter(wanted).reduce((earlier, later) -> later);
  }

  public Optional<Quote> last(LocalDate date, Window window, Field field) {
    return last(date, window, quote -> quote.field() == field);
  }

  public Optional<Pair> lastPair(LocalDate date, Window window) {
    return last(date, window, Field.BID)
        .flatMap(bid -> last(date, window, Field.ASK).map(ask -> new Pair(bid, ask)));
  }

  /** Tries each earlier day that has quotes, the latest first, until one gives something. */
  public <T> Optional<T> before(LocalDate date, Function<LocalDate, Optional<T>> attempt) {
    for (Optional<LocalDate> earlier = dayBefore(date);
        earlier.isPresent();
        earlier = dayBefore(earlier.get())) {
      Optional<T> found = attempt.apply(earlier.get());
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  public Set<LocalDate> daysSince(LocalDate from) {
    return keys.stream()
        .flatMap(key -> day.market().timeline(Quote.class, key, from).days().stream())
        .collect(Collectors.toSet());
  }

  private Optional<LocalDate> dayBefore(LocalDate date) {
    return keys.stream()
        .flatMap(key -> day.market().lastDay(Quote.class, key, date.minusDays(1)).stream())
        .max(Comparator.naturalOrder());
  }

  /** An amount quoted like {@code quote}, in the instrument's own currency and unit. */
  public static BigDecimal restate(BigDecimal amount, Quote quote, Instrument instrument) {
    String quoted = quote.currency().isEmpty() ? instrument.currency() : quote.currency();
    if (!Currencies.whole(quoted).equals(Currencies.whole(instrument.currency()))) {
      throw new Refusal(
          Code.BAD_TERMS,
          text(
              "{0} is quoted in {1}, but its instrument row says {2}. Correct the currency or the ticker.",
              instrument.id(), quoted, instrument.currency()),
          quote.origin());
    }
    if (quote.currency().isEmpty()
        && instrument instanceof ForeignShare
        && Currencies.hasHundredths(quoted)) {
      throw new Refusal(
          Code.BAD_TERMS,
          text(
              "The quote of {0} has no currency, so it may be in {1} or in hundredths of it. Add the currency column (CRNCY) to the quotes.",
              instrument.id(), quoted),
          quote.origin());
    }
    return Currencies.restate(amount, quoted, instrument.currency());
  }

  public static Priced priced(Quote quote, Instrument instrument, Trail trail) {
    trail.step(
        text(
            "Vendor's {0} of {1} at {2}: {3} {4} ({5}).",
            quote.field().describe(),
            quote.date(),
            quote.time(),
            quote.value(),
            quote.currency().isEmpty() ? instrument.currency() : quote.currency(),
            quote.origin().describe()));
    return Priced.at(restate(quote.value(), quote, instrument), quote);
  }

  public static Refusal none(Instrument instrument, Text needed) {
    String name =
        instrument.identity().ticker().isEmpty() ? instrument.id() : instrument.identity().ticker();
    return new Refusal(
        Code.NO_PRICE,
        text(
            "No quote on file gives {0} for {1}, on the day or before it. Add one to market/, check the ticker, or enter a price in overrides.csv.",
            needed, name));
  }
}
