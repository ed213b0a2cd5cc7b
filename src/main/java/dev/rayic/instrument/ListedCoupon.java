package dev.rayic.instrument;

import dev.rayic.core.Origin;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row of coupons.csv. With no amount, it gives only the date. */
public record ListedCoupon(
    LocalDate date,
    @Nullable Double amount,
    @Nullable Double principal,
    @Nullable LocalDate knownFrom,
    Origin origin) {

  /** The amount, unless it was announced after the day. */
  public Optional<Double> knownOn(LocalDate day) {
    return knownFrom != null && knownFrom.isAfter(day)
        ? Optional.empty()
        : Optional.ofNullable(amount);
  }
}
