package dev.rayic.period;

import dev.rayic.core.Text;
import dev.rayic.risk.figure.Figure;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The highest and the latest of a risk measure over a period. Of a day's several scenarios it takes
 * the worst.
 */
public final class RiskPeak {

  /** A day's figure, with the total value that it was set against. */
  public record Reading(LocalDate date, Figure figure, BigDecimal totalValue) {}

  private final DayMarks partial;
  private @Nullable Reading highest;
  private @Nullable Reading latest;
  private @Nullable Text whyPartial;
  private boolean breached;

  RiskPeak(Period period) {
    partial = new DayMarks(period);
  }

  void add(Reading reading) {
    Figure figure = reading.figure();
    breached |= figure.breaches();
    if (figure.status() == Figure.Status.INCOMPLETE || Double.isNaN(figure.limited())) {
      partial.mark(reading.date());
      whyPartial = figure.note();
    }
    if (Double.isNaN(figure.limited())) {
      return;
    }
    if (highest == null || figure.limited() > highest.figure().limited()) {
      highest = reading;
    }
    if (latest == null
        || reading.date().isAfter(latest.date())
        || figure.limited() > latest.figure().limited()) {
      latest = reading;
    }
  }

  /** Of equal days, the first. */
  public Optional<Reading> highest() {
    return Optional.ofNullable(highest);
  }

  /** Empty unless that is the last day that had a figure. */
  public Optional<Reading> on(LocalDate last) {
    return Optional.ofNullable(latest).filter(reading -> reading.date().equals(last));
  }

  public boolean wasBreached() {
    return breached;
  }

  /** The days on which the figure left something out. */
  List<LocalDate> partialDays() {
    return partial.days();
  }

  /** What the last of those days asked for. */
  public Optional<Text> whyPartial() {
    return Optional.ofNullable(whyPartial);
  }
}
