package dev.rayic.instrument;

import java.time.LocalDate;
import java.util.Optional;

/**
 * An over-the-counter derivative. Its issuer is the counterparty, and its currency the one in which
 * it settles.
 */
public sealed interface Contract extends Instrument permits Forward, OtcOption, Swap {
  LocalDate maturity();

  @Override
  default Optional<LocalDate> ends() {
    return Optional.of(maturity());
  }

  /** The key of a currency, a metal, an instrument or an index; empty for a swap. */
  @Override
  String underlying();
}
