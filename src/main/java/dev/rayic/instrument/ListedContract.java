package dev.rayic.instrument;

import static java.util.Objects.requireNonNull;

import dev.rayic.market.observation.ViopContract;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A VİOP future or option. A user's row has no terms: they come from the exchange's contract list.
 */
public record ListedContract(Identity identity, @Nullable ViopContract listing)
    implements Instrument {

  public ViopContract terms() {
    return requireNonNull(listing);
  }

  @Override
  public Optional<LocalDate> ends() {
    return Optional.ofNullable(terms().expiry());
  }

  @Override
  public BigDecimal multiplier() {
    return terms().size();
  }
}
