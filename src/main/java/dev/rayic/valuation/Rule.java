package dev.rayic.valuation;

import dev.rayic.instrument.Instrument;

/**
 * Prices one class of instrument, writing its steps to the trail as it goes. It throws a {@code
 * Refusal} if it cannot.
 */
@FunctionalInterface
public interface Rule<I extends Instrument> {
  PriceBuilder price(I instrument, Day day, Trail trail);
}
