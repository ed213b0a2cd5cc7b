package dev.rayic.revision;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Names;
import java.time.Instant;
import java.time.LocalDate;

/**
 * A change that someone made to the inputs at the desk.
 *
 * @param date the valuation day that they were working on
 * @param path in the data folder; a file that was set aside has the path that {@link #aside} gives
 * @param fund a key, if the change concerns that fund alone
 */
public record Contribution(LocalDate date, String path, String fund, Instant at, String by) {
  /** The folder, beside a file, that keeps its earlier versions. */
  public static final String REPLACED = ".replaced";

  /**
   * In place of a fund, for a change to a part of a file that any fund may use. Unlike an upload,
   * it leaves the hands of those who made the other parts.
   */
  public static final String ANY_FUND = "*";

  /** The path that says that a file was set aside. */
  public static String aside(String path) {
    int name = path.lastIndexOf('/') + 1;
    return path.substring(0, name) + REPLACED + "/" + path.substring(name);
  }

  public boolean setsAside() {
    return path.contains(REPLACED + "/");
  }

  /** The path under which a run reads the file, or would have read it. */
  public String file() {
    return path.replace(REPLACED + "/", "");
  }

  public boolean concerns(String fundCode) {
    return fund.isEmpty() || fund.equals(ANY_FUND) || fund.equals(Names.key(fundCode));
  }

  /** Whether it was made for a day, or since that day began. */
  public boolean isRecent(LocalDate day) {
    return date.equals(day)
        || !at.isBefore(day.atStartOfDay(BusinessCalendar.ISTANBUL).toInstant());
  }

  /** Whether a run of a day met the change: it read the file, or went without it. */
  public boolean entered(RunRecord run, Manifest inputs) {
    if (at.isAfter(run.at())) {
      return false;
    }
    boolean read = inputs.hashes().containsKey(file());
    boolean ofTheDay = date.equals(run.date());
    if (path.startsWith("books/")) {
      return ofTheDay || read;
    }
    // Format 3 did not say that a file was set aside, so one of the day that is gone counts too.
    return setsAside() ? !read : read || ofTheDay;
  }
}
