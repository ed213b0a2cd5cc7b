package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row of the equity bulletin. A price that the bulletin gives as 0 is absent. */
public record EquityRow(
    String key,
    LocalDate date,
    Origin origin,
    String name,
    @Nullable BigDecimal closingSession,
    @Nullable BigDecimal average,
    @Nullable BigDecimal close,
    @Nullable BigDecimal previousClose,
    @Nullable BigDecimal volume,
    boolean suspended,
    String corporateAction,
    @Nullable BigDecimal low,
    @Nullable BigDecimal high)
    implements Observation {
  /** The closing session's price, or else the weighted average. */
  public Optional<BigDecimal> price() {
    return Optional.ofNullable(closingSession != null ? closingSession : average);
  }

  /** Whether a rights (01, 02) or bonus (03) issue takes effect on this day. */
  public boolean issuesShares() {
    return hasAction("01") || hasAction("02") || hasAction("03");
  }

  /**
   * Whether the number of shares that a holder has changes: by an issue, a reduction (04) or a
   * merger (05).
   */
  public boolean changesQuantity() {
    return issuesShares() || hasAction("04") || hasAction("05");
  }

  public boolean hasAction(String code) {
    return corporateAction.contains(code);
  }

  @Override
  public List<@Nullable Object> figures() {
    return Arrays.asList(closingSession, average, previousClose);
  }
}
