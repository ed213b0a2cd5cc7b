package dev.rayic.cli;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command about one stored day. */
abstract class StoredDayCommand extends StoredCommand {
  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "The valuation day (default: today in Istanbul).")
  private @Nullable LocalDate date;

  boolean namesDay() {
    return date != null;
  }

  LocalDate day() {
    return date != null ? date : process().today();
  }
}
