package dev.rayic.valuation;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.Edition;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.core.TimeWindow;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Exchange;
import dev.rayic.instrument.ForeignShare;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.market.Source;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.Quote.Field;
import dev.rayic.market.observation.ZeroPrice;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A vendor's quotes of one security, under any of its names. */
public final class VendorQuotes {
  /** The last bid and the last ask of a window. */
  public record Pair(Quote bid, Quote ask) {
    public BigDecimal mid() {
      return bid.value().add(ask.value()).divide(BigDecimal.valueOf(2), Money.EXACT);
    }
  }

  private static final BigDecimal PER_HUNDRED = new BigDecimal("0.01");
  private static final Duration EARLY = Duration.ofHours(2);

  private final List<String> keys;
  private final Day day;

  public VendorQuotes(Day day, String... names) {
    this.keys =
        Arrays.stream(names).filter(name -> !name.isEmpty()).map(Names::key).distinct().toList();
    this.day = day;
  }

  public static VendorQuotes of(Instrument instrument, Day day) {
    return of(instrument.identity(), day);
  }

  /** A ticker names one pricing source, so the ISIN serves only where no ticker is quoted. */
  public static VendorQuotes of(Identity security, Day day) {
    VendorQuotes named = new VendorQuotes(day, security.ticker(), security.id());
    String isin = security.isin();
    return isin.isEmpty()
            || !day.has(Correction.QUOTES_BY_ISIN)
            || (!security.ticker().isEmpty() && named.isQuoted())
        ? named
        : new VendorQuotes(
            day,
            security.id(),
            isin,
            isin + " Corp",
            isin + " Govt",
            isin + " ISIN",
            "/isin/" + isin);
  }

  /** The keys under which its quotes are sought. */
  public List<String> keys() {
    return keys;
  }

  private boolean isQuoted() {
    return keys.stream().anyMatch(key -> day.market().mentions(Quote.class, key));
  }

  /**
   * For what trades on no one exchange: its quotes are not missing on a day when London and New
   * York are both shut.
   */
  public static void require(Day day, Trail trail) {
    if (SourceArrivals.arrived(Source.QUOTES, day.date(), day)
        || !Exchange.isHoliday("GBLO", day.date())
        || !Exchange.isHoliday("NYSE", day.date())) {
      SourceArrivals.require(Source.QUOTES, day, trail);
    }
  }

  /** A market that was shut has nothing to send, so its quotes are not missing. */
  public static void require(Exchange exchange, Day day, Trail trail) {
    if (SourceArrivals.arrived(Source.QUOTES, day.date(), day) || !exchange.isShut(day.date())) {
      SourceArrivals.require(Source.QUOTES, day, trail);
    }
  }

  /** A day's quotes in a window, earliest first. */
  public List<Quote> on(LocalDate date, TimeWindow window) {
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
        .map(this::withCurrency)
        .sorted(Comparator.comparing(Quote::time))
        .toList();
  }

  /**
   * A history names no currency, so a quote with none takes that of the security's nearest quotes,
   * if those agree.
   */
  private Quote withCurrency(Quote quote) {
    if (!quote.currency().isEmpty() || !day.has(Correction.MINOR_UNITS)) {
      return quote;
    }
    Map<Integer, Set<String>> byDistance = new TreeMap<>();
    for (String key : keys) {
      NavigableMap<LocalDate, Set<String>> named = day.market().quoteCurrencies(key);
      Stream.of(named.floorEntry(quote.date()), named.ceilingEntry(quote.date()))
          .filter(Objects::nonNull)
          .forEach(
              near ->
                  byDistance
                      .computeIfAbsent(
                          Math.abs(daysBetween(quote.date(), near.getKey())),
                          any -> new TreeSet<>())
                      .addAll(near.getValue()));
    }
    Set<String> nearest = byDistance.values().stream().findFirst().orElse(Set.of());
    if (nearest.size() > 1) {
      throw new Refusal(
          Code.CONFLICTING_DATA,
          text("valuation.quote-lacks-currency", quote.key(), String.join(", ", nearest)),
          quote.origin());
    }
    return nearest.isEmpty() ? quote : quote.as(quote.value(), nearest.iterator().next());
  }

  public Optional<Quote> last(LocalDate date, TimeWindow window, Predicate<Quote> wanted) {
    return on(date, window).stream().filter(wanted).reduce((earlier, later) -> later);
  }

  public Optional<Quote> last(LocalDate date, TimeWindow window, Field field) {
    return last(date, window, quote -> quote.field() == field);
  }

  public Optional<Pair> lastPair(LocalDate date, TimeWindow window) {
    return last(date, window, Field.BID)
        .flatMap(
            bid ->
                last(date, window, Field.ASK)
                    .map(
                        ask ->
                            new Pair(
                                bid,
                                day.has(Correction.MINOR_UNITS)
                                    ? inUnit(ask, bid.currency())
                                    : ask)));
  }

  /**
   * A quote in the minor or the whole unit of its own currency. In any other currency it stays as
   * it is.
   */
  public static Quote inUnit(Quote quote, String unit) {
    return Currencies.whole(unit).equals(Currencies.whole(quote.currency()))
        ? quote.as(Currencies.restate(quote.value(), quote.currency(), unit), unit)
        : quote;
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
  public static BigDecimal restate(BigDecimal amount, Quote quote, Instrument instrument, Day day) {
    String quoted = quote.currency().isEmpty() ? instrument.currency() : quote.currency();
    if (!Currencies.whole(quoted).equals(Currencies.whole(instrument.currency()))) {
      throw new Refusal(
          Code.BAD_TERMS,
          text("valuation.quote-currency-mismatch", instrument.id(), quoted, instrument.currency()),
          quote.origin());
    }
    // A price per 100 of nominal is a percentage, and has no minor unit to be mistaken for.
    boolean perUnit =
        day.has(Correction.MINOR_UNITS)
            ? instrument.multiplier().compareTo(PER_HUNDRED) != 0
            : instrument instanceof ForeignShare;
    if (quote.currency().isEmpty() && perUnit) {
      refuseUnnamedUnit(instrument.id(), quoted, quote, day);
    }
    return Currencies.restate(amount, quoted, instrument.currency());
  }

  /** A quote that names no currency cannot be used where the market may quote in pence or cents. */
  public static void refuseUnnamedUnit(String security, String currency, Quote quote, Day day) {
    if (Currencies.isOftenMinor(currency, day.edition())) {
      throw new Refusal(
          Code.BAD_TERMS,
          text("valuation.quote-maybe-minor-unit", security, currency),
          quote.origin());
    }
  }

  public static PriceBuilder priced(Quote quote, Instrument instrument, Day day, Trail trail) {
    trail.step(
        text(
            "valuation.vendor-quote",
            quote.field().describe(),
            quote.date(),
            quote.time(),
            quote.value(),
            quote.currency().isEmpty() ? instrument.currency() : quote.currency(),
            quote.origin().describe()));
    return PriceBuilder.at(restate(quote.value(), quote, instrument, day), quote);
  }

  /**
   * The window in which the policy takes the day's foreign prices, for a rule that has none of its
   * own.
   */
  public static TimeWindow usualWindow(Day day) {
    return day.setting(day.halfDay() ? Policy.HALF_DAY_WINDOW : Policy.FOREIGN_SHARE_WINDOW);
  }

  /**
   * A snapshot of T from before the open, or from hours before the policy's time, serves with a
   * warning.
   */
  public static void warnIfEarly(
      Quote quote, TimeWindow policy, @Nullable Exchange exchange, Day day, Trail trail) {
    if (!quote.date().equals(day.date()) || !quote.isSnapshot()) {
      return;
    }
    if (exchange != null && !exchange.hasOpened(quote.date(), quote.time())) {
      trail.warn(
          Code.STALE_PRICE,
          text("valuation.quote-before-open", quote.time(), exchange.mic(), policy),
          quote.origin());
    } else if (!policy.holds(quote.time())
        && Duration.between(quote.time(), policy.to()).compareTo(EARLY) >= 0
        && (exchange == null || !exchange.hasClosed(quote.date(), quote.time()))) {
      trail.warn(
          Code.STALE_PRICE,
          text("valuation.quote-too-early", quote.time(), policy),
          quote.origin());
    }
  }

  public Edition edition() {
    return day.edition();
  }

  /** Says so if an earlier price is used because the vendor gave 0 for T. */
  public void warnOfZero(Trail trail) {
    zero().ifPresent(row -> trail.warn(Code.STALE_PRICE, row.describe(), row.origin()));
  }

  private Optional<ZeroPrice> zero() {
    return keys.stream()
        .flatMap(
            key -> day.market().zeroPrice(ZeroPrice.Publisher.VENDOR, key, day.date()).stream())
        .filter(row -> row.date().equals(day.date()))
        .findFirst();
  }

  public Refusal none(Instrument instrument, Text needed) {
    Optional<ZeroPrice> zero = zero();
    if (zero.isPresent()) {
      return SourceArrivals.listedAtZero(zero.get());
    }
    String name =
        instrument.identity().ticker().isEmpty() ? instrument.id() : instrument.identity().ticker();
    return new Refusal(Code.NO_PRICE, text("valuation.no-quote-on-file", needed, name));
  }
}
