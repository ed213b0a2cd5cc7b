package dev.rayic.valuation.portfolio;

import java.math.BigDecimal;
import java.util.Optional;

/** The unit prices that this run gives our own funds, for the funds-of-funds that hold them. */
public interface OwnPrices {
  /** Empty if the fund is not valued on this day. Throws a {@code Refusal} if it is blocked. */
  Optional<BigDecimal> of(String fundKey);
}
