package dev.rayic.correction;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How the price of one class and day is corrected, and what is owed for it.
 *
 * @param old the price that was dealt at; if none ever stood, the one that is replaced
 * @param replaced the latest price before the correction, if that is another than the old one
 * @param orders those that are known, which a later correction uses again
 */
public record PriceChange(
    ClassDay of,
    @Nullable Revised old,
    @Nullable BigDecimal replaced,
    int newRevision,
    @Nullable BigDecimal newPrice,
    BigDecimal thresholdBp,
    Basis basis,
    List<Order> orders,
    List<Compensation> owed) {
  /** A class's price in one revision. */
  public record Revised(int revision, BigDecimal price) {}

  /** What the amounts rest on, or why there are none. */
  public enum Basis {
    ORDERS,
    /** No orders are on file, so the change in units up to the next stored day stands for them. */
    ESTIMATE,
    /** No orders are on file, and no later day gives the change in units. */
    UNKNOWN,
    /** The old price never stood, so nobody dealt at it. */
    NEVER_STOOD,
    FIRST_PRICE,
    WITHDRAWN
  }

  public Optional<BigDecimal> errorBp() {
    return error().flatMap(PriceError::basisPoints);
  }

  /** Empty for a first price or a withdrawal. */
  public Optional<Boolean> material() {
    return error().map(error -> error.isMaterial(thresholdBp));
  }

  private Optional<PriceError> error() {
    return old == null || newPrice == null
        ? Optional.empty()
        : Optional.of(new PriceError(old.price(), newPrice));
  }
}
