package dev.rayic.market;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.RepoRate;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A market file without its bulletins of days on which their market was closed, since an exchange
 * may publish one for a day whose trades it then cancels.
 */
public record OpenDaysMarketFile(MarketFile file, BusinessCalendar calendar) implements MarketFile {
  /** The file itself, unless it has such a day. */
  public static MarketFile of(MarketFile file, BusinessCalendar calendar) {
    return closedDays(file, calendar).isEmpty() ? file : new OpenDaysMarketFile(file, calendar);
  }

  public static NavigableSet<LocalDate> closedDays(MarketFile file, BusinessCalendar calendar) {
    NavigableSet<LocalDate> closed = new TreeSet<>();
    file.coverage()
        .forEach(
            (topic, days) -> {
              if (Source.isBulletin(topic)) {
                days.keySet().stream()
                    .filter(day -> isClosed(topic, day, calendar))
                    .forEach(closed::add);
              }
            });
    return closed;
  }

  private static boolean isClosed(Class<?> topic, LocalDate day, BusinessCalendar calendar) {
    return (Source.isBulletin(topic) || topic == RepoRate.class)
        && (!calendar.isBusinessDay(day)
            || (topic == EquityRow.class && calendar.isEquityClosed(day)));
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public Map<Class<? extends Observation>, NavigableMap<LocalDate, Integer>> coverage() {
    Map<Class<? extends Observation>, NavigableMap<LocalDate, Integer>> open = new HashMap<>();
    file.coverage()
        .forEach(
            (topic, days) ->
                days.forEach(
                    (day, rows) -> {
                      if (!isClosed(topic, day, calendar)) {
                        open.computeIfAbsent(topic, any -> new TreeMap<>()).put(day, rows);
                      }
                    }));
    return open;
  }

  @Override
  public List<String> keys(Class<? extends Observation> topic) {
    return file.keys(topic);
  }

  @Override
  public List<UnreadablePart> flaws() {
    return file.flaws().stream()
        .filter(flaw -> flaw.date() == null || !isClosed(flaw.topic(), flaw.date(), calendar))
        .toList();
  }

  @Override
  public <O extends Observation> List<O> find(Class<O> topic, String key) {
    return file.find(topic, key).stream()
        .filter(found -> !isClosed(topic, found.date(), calendar))
        .toList();
  }
}
