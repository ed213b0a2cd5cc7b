package dev.rayic.instrument;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;

/** Something that a fund can hold. */
public sealed interface Instrument
    permits Bond,
        Contract,
        Deal,
        ForeignFund,
        ForeignShare,
        FundUnit,
        ListedContract,
        Margin,
        Metal,
        Note,
        Share {
  Identity identity();

  default String id() {
    return identity().id();
  }

  default Kind kind() {
    return identity().kind();
  }

  default String currency() {
    return identity().currency();
  }

  /** The key of what it is written on, or empty. */
  default String underlying() {
    return "";
  }

  /** Adds the terms of its own type. */
  default void addTo(Terms terms) {}

  /** The day on which it is repaid or expires, if it has one. */
  default Optional<LocalDate> ends() {
    return Optional.empty();
  }

  default boolean endsBy(LocalDate day) {
    return ends().filter(end -> !end.isAfter(day)).isPresent();
  }

  /** What one unit of quantity is worth at a price of 1: 0.01 where prices are per 100. */
  default BigDecimal multiplier() {
    return BigDecimal.ONE;
  }
}
