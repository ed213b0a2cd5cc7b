package dev.rayic.market.observation;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A day's value of a rate, an index, or a price or yield history. */
public record SeriesPoint(String key, LocalDate date, Origin origin, BigDecimal value)
    implements Observation {
  /** Ends the key of a yield history, which is in percent. */
  public static final String YIELD = ":YIELD";

  /** Ends the key of the delta that an option's or a warrant's issuer gives. */
  public static final String DELTA = ":DELTA";

  /** Ends the key of a day's traded quantity. */
  public static final String VOLUME = ":VOLUME";

  /** Ends the key of the quantity in issue. */
  public static final String ISSUED = ":ISSUED";

  @Override
  public List<@Nullable Object> figures() {
    return List.of(value);
  }
}
