package dev.rayic.check;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Origin;
import dev.rayic.core.Severity;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Exchange;
import dev.rayic.instrument.ForeignShare;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Note;
import dev.rayic.market.observation.ContractQuote;
import dev.rayic.market.observation.CurvePoint;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.SwapPoint;
import dev.rayic.market.observation.VolatilityPoint;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.VendorQuotes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks for a file that is an earlier day's under a new date, as when a sheet's links were not
 * refreshed. It covers the files that a user dates; a publisher's bulletin carries its own date.
 * The files are examined once, for all funds.
 */
final class FrozenFiles {
  private static final int FEWEST = 5;
  private static final double NEARLY_ALL = 0.8;

  /** How many business days back the rows to compare with are sought. */
  private static final int DAYS_BACK = 5;

  private static final List<Class<? extends Observation>> TOPICS =
      List.of(
          Quote.class,
          ContractQuote.class,
          CurvePoint.class,
          VolatilityPoint.class,
          SwapPoint.class);

  /**
   * The day's rows of one security, or of one point of a curve, against those of an earlier day.
   */
  private record Compared(List<? extends Observation> rows, LocalDate since, boolean unchanged) {
    String file() {
      return rows.get(0).origin().place();
    }
  }

  /** The origins and the keys are those of the unchanged rows. */
  private record Frozen(Class<?> topic, Set<Origin> origins, Set<String> keys, Finding finding) {}

  private final Day day;
  private final Supplier<Map<String, Exchange>> exchanges = Lazy.of(this::exchanges);
  private final Supplier<List<Frozen>> frozen =
      Lazy.of(() -> TOPICS.stream().flatMap(this::frozen).toList());

  FrozenFiles(Day day) {
    this.day = day;
  }

  /** One finding for each such file that a price of the fund rests on. */
  List<Finding> of(CheckedFund fund) {
    return frozen.get().stream().filter(file -> isUsed(file, fund)).map(Frozen::finding).toList();
  }

  private boolean isUsed(Frozen file, CheckedFund fund) {
    return fund.linesFrom(Kind.FOREIGN_SHARE).stream().anyMatch(line -> restsOn(line, file))
        || fund.result().balances().stream()
            .anyMatch(line -> file.origins().contains(line.conversion().origin()));
  }

  private boolean restsOn(Line line, Frozen file) {
    Price price = line.price();
    if (file.origins().contains(price.source())
        || file.origins().contains(line.conversion().origin())) {
      return true;
    }
    if (price.rule().equals(Price.OVERRIDE)
        || !(day.instruments().rows().get(price.identity().key()) instanceof Contract contract)) {
      return false;
    }
    if (file.topic() == Quote.class) {
      Instrument underlying = day.instruments().rows().get(contract.underlying());
      return (underlying == null ? Stream.of(contract.underlying()) : names(underlying))
          .anyMatch(file.keys()::contains);
    }
    return file.topic() == CurvePoint.class
        || (file.topic() == VolatilityPoint.class && line.kind() == Kind.OPTION)
        || (file.topic() == SwapPoint.class
            && (line.kind() == Kind.FORWARD || line.kind() == Kind.FX_SWAP));
  }

  /** Each file is judged alone, and then the day's files together, since each may have few rows. */
  private Stream<Frozen> frozen(Class<? extends Observation> topic) {
    List<Compared> all =
        day.market().keysOn(topic, day.date()).stream()
            .flatMap(key -> compare(topic, key))
            .toList();
    boolean wholeDay = isFrozen(all);
    return all.stream()
        .collect(Collectors.groupingBy(Compared::file, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(file -> isFrozen(file) || (wholeDay && file.stream().anyMatch(Compared::unchanged)))
        .map(file -> describe(topic, file, isFrozen(file) ? file : all));
  }

  private static boolean isFrozen(List<Compared> all) {
    long unchanged = all.stream().filter(Compared::unchanged).count();
    return unchanged >= FEWEST && unchanged >= NEARLY_ALL * all.size();
  }

  /** Rows that clash or are faulty block elsewhere, if a price needs them. */
  private Stream<Compared> compare(Class<? extends Observation> topic, String key) {
    List<? extends Observation> recent =
        day.market().timeline(topic, key, day.calendar().minus(day.date(), DAYS_BACK)).unchecked();
    LocalDate since =
        recent.stream()
            .map(Observation::date)
            .filter(day.date()::isAfter)
            .max(LocalDate::compareTo)
            .orElse(null);
    if (since == null) {
      return Stream.empty();
    }
    Set<List<Object>> before =
        recent.stream()
            .filter(row -> row.date().equals(since))
            .map(FrozenFiles::reading)
            .collect(Collectors.toSet());
    return recent.stream()
        .filter(row -> row.date().equals(day.date()) && couldHaveMoved(row))
        .collect(
            Collectors.groupingBy(
                row -> row.origin().place() + "\n" + (row instanceof Quote ? "" : row.slot()),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            rows ->
                new Compared(
                    rows,
                    since,
                    rows.stream().map(FrozenFiles::reading).allMatch(before::contains)));
  }

  /** What a row says, whatever the time of a quote and however many zeros end a figure. */
  private static List<Object> reading(Observation row) {
    List<Object> reading = new ArrayList<>();
    reading.add(row instanceof Quote quote ? quote.field() : row.slot());
    for (Object figure : row.figures()) {
      if (figure instanceof BigDecimal number) {
        reading.add(number.stripTrailingZeros());
      }
    }
    return reading;
  }

  /** A market that is shut, or has not opened yet, rightly repeats its last prices. */
  private boolean couldHaveMoved(Observation row) {
    Exchange exchange = row instanceof Quote ? exchanges.get().get(row.key()) : null;
    if (exchange == null || !(row instanceof Quote quote)) {
      return !Exchange.isHoliday("GBLO", day.date()) && !Exchange.isHoliday("NYSE", day.date());
    }
    // Until an exchange has closed, its closing price is that of the day before.
    return exchange.hasOpened(day.date(), quote.time())
        && (quote.field() != Quote.Field.CLOSE
            || exchange.hasClosed(day.date(), quote.time())
            || !exchange.isShut(day.previous()));
  }

  /** By each name under which a security may be quoted. */
  private Map<String, Exchange> exchanges() {
    Map<String, Exchange> byName = new HashMap<>();
    for (Instrument instrument : day.instruments().rows().values()) {
      Exchange exchange =
          instrument instanceof ForeignShare share
              ? share.exchange()
              : instrument instanceof Note note ? note.exchange() : null;
      if (exchange != null) {
        names(instrument).forEach(name -> byName.put(name, exchange));
      }
    }
    return byName;
  }

  private Stream<String> names(Instrument instrument) {
    return VendorQuotes.of(instrument, day).keys().stream();
  }

  private static Frozen describe(Class<?> topic, List<Compared> file, List<Compared> judged) {
    List<Compared> same = file.stream().filter(Compared::unchanged).toList();
    List<Observation> rows =
        same.stream().<Observation>flatMap(each -> each.rows().stream()).toList();
    LocalDate since = same.stream().map(Compared::since).max(LocalDate::compareTo).orElseThrow();
    // A curve or a volatility may be meant to stand for some days.
    boolean isPrice = topic == Quote.class || topic == ContractQuote.class;
    return new Frozen(
        topic,
        rows.stream().map(Observation::origin).collect(Collectors.toSet()),
        rows.stream().map(Observation::key).collect(Collectors.toSet()),
        Finding.warning(
                Code.STALE_PRICE,
                text(
                    "check.frozen-quotes",
                    judged.stream().filter(Compared::unchanged).count(),
                    judged.size(),
                    since))
            .as(isPrice ? Severity.WARNING : Severity.INFO)
            .at(Origin.of(same.get(0).file())));
  }
}
