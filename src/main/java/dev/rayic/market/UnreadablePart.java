package dev.rayic.market;

import dev.rayic.core.Finding;
import dev.rayic.market.observation.Observation;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A part of a market file that could not be read. It blocks the prices that it might have changed,
 * so that an unreadable price is never taken for "no trade". If its finding is only a warning, it
 * explains why a bulletin counts as missing.
 *
 * @param key empty if it may concern any key
 * @param date null if it may concern any day
 * @param givesWay whether it hides nothing on a day for which the value is known, since its key has
 *     only one a day
 */
public record UnreadablePart(
    Class<? extends Observation> topic,
    String key,
    @Nullable LocalDate date,
    Finding finding,
    boolean givesWay) {
  public UnreadablePart with(Finding other) {
    return new UnreadablePart(topic, key, date, other, givesWay);
  }

  boolean touches(String wanted, LocalDate from, LocalDate to) {
    return (key.isEmpty() || key.equals(wanted))
        && (date == null || !(date.isBefore(from) || date.isAfter(to)));
  }
}
