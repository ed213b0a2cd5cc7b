package dev.rayic.valuation;

import static java.util.stream.Collectors.toSet;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.core.Severity;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Policy;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Instruments;
import dev.rayic.market.MarketData;
import dev.rayic.market.Source;
import dev.rayic.market.observation.DebtTrade;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that a rule may look at.
 *
 * @param date T, whose market data and books are used
 * @param priceDate A, the next business day, on which the price applies
 * @param funds our own funds, by key
 * @param allowedMissing the sources whose absence the user has accepted
 */
public record Day(
    LocalDate date,
    LocalDate priceDate,
    boolean halfDay,
    BusinessCalendar calendar,
    MarketData market,
    Instruments instruments,
    Map<String, Fund> funds,
    Set<Source> allowedMissing,
    Edition edition,
    Settings policy) {

  public Day {
    policy = policy.with(Policy.fixedIn(edition));
  }

  public Day under(Settings settings) {
    return new Day(
        date,
        priceDate,
        halfDay,
        calendar,
        market,
        instruments,
        funds,
        allowedMissing,
        edition,
        settings);
  }

  /** The same day, for a fund that may go without more sources. */
  public Day without(Set<Source> sources) {
    return new Day(
        date,
        priceDate,
        halfDay,
        calendar,
        market,
        instruments,
        funds,
        Stream.concat(allowedMissing.stream(), sources.stream()).collect(toSet()),
        edition,
        policy);
  }

  /** The same day, with prices carried to another date than A. */
  public Day pricedOn(LocalDate other) {
    return new Day(
        date,
        other,
        halfDay,
        calendar,
        market,
        instruments,
        funds,
        allowedMissing,
        edition,
        policy);
  }

  /** An earlier business day, with the same files. */
  public Day on(LocalDate earlier) {
    return new Day(
        earlier,
        calendar.next(earlier),
        calendar.isHalfDay(earlier),
        calendar,
        market,
        instruments,
        funds,
        allowedMissing,
        edition,
        policy);
  }

  public Day seeing(MarketData other) {
    return new Day(
        date,
        priceDate,
        halfDay,
        calendar,
        other,
        instruments,
        funds,
        allowedMissing,
        edition,
        policy);
  }

  public <T> T setting(Setting<T> setting) {
    return policy.get(setting);
  }

  /** False only in a replay of a revision that was stored before the correction. */
  public boolean has(Correction correction) {
    return edition.has(correction);
  }

  /**
   * How grave it is that a half day's rule falls back on earlier data. That is by design, unless
   * the calendar has the day as a full one.
   */
  public Severity halfDayFallback() {
    return calendar.isHalfDay(date) ? Severity.INFO : Severity.WARNING;
  }

  /** The business day before T. */
  public LocalDate previous() {
    return calendar.previous(date);
  }

  /**
   * What the debt bulletin calls a security: its ISIN, unless the bulletins on file know it by its
   * own code.
   */
  public String debtKey(Instrument instrument) {
    String key = instrument.identity().key();
    String isin = instrument.identity().isin();
    return isin.isEmpty()
            || isin.equals(key)
            || !has(Correction.ISINS)
            || market.mentions(DebtTrade.class, key)
        ? key
        : isin;
  }
}
