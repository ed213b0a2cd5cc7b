package dev.rayic.check;

import dev.rayic.core.Lazy;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The instruments as the inputs of an earlier run defined them. Those inputs are read when a check
 * first needs them, and the books only for a deal whose terms stood on its own row.
 */
public final class EarlierTerms {
  private final Supplier<Map<String, Instrument>> listed;
  private final Supplier<Map<String, Instrument>> inBooks;

  /** Each gives its instruments by key. */
  public EarlierTerms(
      Supplier<Map<String, Instrument>> listed, Supplier<Map<String, Instrument>> inBooks) {
    this.listed = Lazy.of(listed);
    this.inBooks = Lazy.of(inBooks);
  }

  /** Empty if it had no row. */
  public Optional<Instrument> of(Identity stored) {
    return Optional.ofNullable((stored.standsInBooks() ? inBooks : listed).get().get(stored.key()));
  }

  /** By its key, if it had a row in instruments/. */
  public Optional<Instrument> listed(String key) {
    return Optional.ofNullable(listed.get().get(key));
  }
}
