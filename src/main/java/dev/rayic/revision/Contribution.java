package dev.rayic.revision;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Names;
import java.time.Instant;
import java.time.LocalDate;

/**
 * A change that someone made to the inputs at the desk.
 *
 * @param date the valuation day that they were working on
 * @param fund a key, if the change concerns that fund alone
 */
public record Contribution(LocalDate date, String path, String fund, Instant at, String by) {
  /**
   * Whether it may have had a part in a revision. A bulletin that was put in weeks ago bars nobody
   * from tonight's prices.
   */
  public boolean entered(Revision revision, Manifest inputs) {
    boolean recent =
        date.equals(revision.date())
            || !at.isBefore(revision.date().atStartOfDay(BusinessCalendar.ISTANBUL).toInstant());
    return recent
        && !at.isAfter(revision.run().at())
        && (fund.isEmpty() || fund.equals(Names.key(revision.fund())))
        && (path.startsWith("books/")
            ? date.equals(revision.date())
            : inputs.hashes().containsKey(path));
  }
}
