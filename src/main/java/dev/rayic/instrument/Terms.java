package dev.rayic.instrument;

import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The terms on which an instrument's price rests, each under the name of its column. What is set
 * anew during its life, such as a floating leg's fixing, is no term.
 */
public final class Terms {
  /** A term with two values. One is absent if its cell was empty. */
  public record Change(String column, @Nullable Object was, @Nullable Object is) {}

  private final Map<String, Object> values = new LinkedHashMap<>();

  private Terms() {}

  /** The few that a price carries with it, for an instrument that has no row. */
  public static Terms of(Identity identity, @Nullable LocalDate maturity) {
    Terms terms = new Terms();
    terms.put("kind", identity.kind());
    terms.put("currency", identity.currency());
    // An exchange may move the expiry of its own contracts.
    Kind kind = identity.kind();
    terms.put("maturity", kind == Kind.FUTURE || kind == Kind.LISTED_OPTION ? null : maturity);
    return terms;
  }

  public static Terms of(Instrument instrument) {
    Terms terms = new Terms();
    terms.put("kind", instrument.kind());
    terms.put("currency", instrument.currency());
    terms.put("ticker", instrument.identity().ticker());
    terms.put("isin", instrument.identity().isin());
    instrument.addTo(terms);
    return terms;
  }

  /**
   * A ticker or an ISIN that is given for the first time, or no longer, names the same security.
   */
  public List<Change> changesTo(Terms now) {
    return Stream.concat(values.keySet().stream(), now.values.keySet().stream())
        .distinct()
        .map(column -> new Change(column, values.get(column), now.values.get(column)))
        .filter(change -> !Objects.equals(change.was(), change.is()))
        .filter(
            change ->
                !List.of("ticker", "isin").contains(change.column())
                    || (change.was() != null && change.is() != null))
        .toList();
  }

  void put(String column, @Nullable Object value) {
    if (value != null && !value.equals("")) {
      values.put(column, value instanceof BigDecimal number ? Money.trimmed(number) : value);
    }
  }
}
