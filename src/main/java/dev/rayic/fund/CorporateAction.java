package dev.rayic.fund;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of actions.csv (özsermaye hali).
 *
 * @param date the ex-date
 * @param figure a dividend for one share, or the new shares for 100 held
 * @param payDate absent if a dividend stays a receivable until the journal collects it
 */
public record CorporateAction(
    String instrument,
    LocalDate date,
    Type type,
    BigDecimal figure,
    @Nullable LocalDate payDate,
    Origin origin) {

  /** The kind column. */
  public enum Type {
    DIVIDEND,
    BONUS,
    SPLIT,
    /** Nothing is worked out: the journal books it, as it does rights and mergers. */
    JOURNAL
  }

  public boolean issuesShares() {
    return type == Type.BONUS || type == Type.SPLIT;
  }
}
