package dev.rayic.valuation;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.market.Source;
import dev.rayic.market.observation.EvdsRate;
import dev.rayic.market.observation.ZeroPrice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A file that did not arrive is not "no trade": this decides whether a rule may go on without it.
 */
public final class SourceArrivals {
  private static final int DAYS_COMPARED = 5;
  private static final int FEWEST_ROWS_COMPARED = 20;

  private SourceArrivals() {}

  public static boolean arrived(Source source, LocalDate date, Day day) {
    return day.market().reported(source.topic()).containsKey(date)
        || (source == Source.TCMB
            && day.market().reportsAhead(EvdsRate.class, day.calendar().next(date)));
  }

  /** The day whose file serves for T: T itself, or with a warning an earlier one. */
  public static LocalDate require(Source source, Day day, Trail trail) {
    if (arrived(source, day.date(), day)) {
      warnIfShort(source, day, trail);
      return day.date();
    }

    Text due = source.file(day.date());
    if (day.allowedMissing().contains(source)) {
      trail.warn(
          Code.SOURCE_FALLBACK, text("valuation.missing-source-allowed", due, source), Origin.NONE);
    } else if (source == Source.EQUITY && day.calendar().isEquityClosed(day.date())) {
      trail.warn(Code.SOURCE_FALLBACK, shareMarketClosed(day), Origin.NONE);
    } else if (!day.halfDay()) {
      throw missing(source, day.date(), day);
    } else if (source == Source.TCMB && !arrived(source, day.previous(), day)) {
      // The previous business day's rates are the half day's own, so no older ones stand in.
      throw missing(source, day.previous(), day);
    } else if (source == Source.TCMB && day.halfDayFallback() == Severity.WARNING) {
      trail.warn(
          Code.SOURCE_FALLBACK,
          text("valuation.half-day-forced", day.date(), day.previous()),
          Origin.NONE);
    } else if (source == Source.TCMB) {
      trail.inform(
          Code.SOURCE_FALLBACK,
          text("valuation.half-day-earlier-rates", day.previous()),
          Origin.NONE);
    } else {
      trail.warn(
          Code.SOURCE_FALLBACK,
          text("valuation.half-day-latest-used", due, lastArrived(source, day)),
          Origin.NONE);
    }
    return lastArrived(source, day);
  }

  private static Text shareMarketClosed(Day day) {
    return text("valuation.share-market-closed", day.date());
  }

  /**
   * Whether a finding is of a half day's fallback from a source that does publish on such a day.
   * TCMB does not, and its fallback is no warning.
   */
  public static boolean mayOnlyBeLate(Finding finding, Day day) {
    return day.halfDay()
        && finding.code() == Code.SOURCE_FALLBACK
        && finding.severity() != Severity.INFO
        && !finding.message().equals(shareMarketClosed(day));
  }

  /**
   * A bulletin that stops at the end of a row looks whole, and what it lacks would pass for "no
   * trade".
   */
  private static void warnIfShort(Source source, Day day, Trail trail) {
    NavigableMap<LocalDate, Integer> rows = day.market().reported(source.topic());
    Integer today = rows.get(day.date());
    if (today == null || day.halfDay() || source == Source.QUOTES) {
      return;
    }
    int usual = usualRows(rows.headMap(day.date(), false));
    if (usual >= FEWEST_ROWS_COMPARED && 2 * today < usual) {
      trail.warn(
          Code.SHORT_BULLETIN,
          text("valuation.source-unusually-short", source.file(day.date()), today, usual),
          Origin.NONE);
    }
  }

  /** The median of the last days. A stream would first count all the years of them. */
  private static int usualRows(NavigableMap<LocalDate, Integer> earlier) {
    List<Integer> counts = new ArrayList<>();
    Iterator<Integer> newestFirst = earlier.descendingMap().values().iterator();
    while (newestFirst.hasNext() && counts.size() < DAYS_COMPARED) {
      counts.add(newestFirst.next());
    }
    Collections.sort(counts);
    return counts.isEmpty() ? 0 : counts.get(counts.size() / 2);
  }

  private static LocalDate lastArrived(Source source, Day day) {
    LocalDate evds =
        source == Source.TCMB ? day.market().reported(EvdsRate.class).floorKey(day.date()) : null;
    return Stream.of(
            day.market().reported(source.topic()).floorKey(day.date()),
            evds == null ? null : day.calendar().previous(evds))
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElse(day.date());
  }

  public static Refusal missing(Source source, LocalDate date, Day day) {
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Finding.error(
            Code.SOURCE_MISSING,
            text("valuation.source-missing", source.file(date), date, source)));
    day.market()
        .unreadable(source.topic(), date)
        .forEach(finding -> findings.add(finding.as(Severity.ERROR)));
    return new Refusal(findings);
  }

  /** Whether a message, or one inside it, refuses to go on without a source. */
  public static boolean asksFor(Source source, Text message) {
    return (message.id().equals("valuation.source-missing")
            && message.values().contains(Names.label(source)))
        || message.values().stream()
            .anyMatch(value -> value instanceof Text inner && asksFor(source, inner));
  }

  public static Refusal listedAtZero(ZeroPrice row) {
    return new Refusal(
        Code.NO_PRICE, text("valuation.fetch-again-or-override", row.describe()), row.origin());
  }

  /** Warns if a bulletin is absent between a last trade and T, since it may hold a later one. */
  public static void warnOfGap(Source source, LocalDate lastTrade, Day day, Trail trail) {
    for (LocalDate date = day.previous();
        date.isAfter(lastTrade);
        date = day.calendar().previous(date)) {
      if (!arrived(source, date, day)) {
        trail.warn(
            Code.BULLETIN_GAP,
            text("valuation.bulletins-missing-since", lastTrade, date),
            Origin.NONE);
        return;
      }
    }
  }
}
