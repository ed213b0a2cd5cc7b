package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.core.SetupException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A range of days, for the commands that take one in place of --date. */
final class RangeOptions {
  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "With --to: every business day of a range, in place of --date.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day of the range.")
  private @Nullable LocalDate to;

  boolean isGiven() {
    return from != null || to != null;
  }

  /** {@code forOneDay} says that an option was given which cannot go with a range. */
  List<LocalDate> daysOr(LocalDate day, boolean forOneDay) {
    if (!isGiven()) {
      return List.of(day);
    }
    if (from == null || to == null || from.isAfter(to) || forOneDay) {
      throw new SetupException(text("app.bad-date-range"));
    }
    return from.datesUntil(to.plusDays(1)).toList();
  }
}
