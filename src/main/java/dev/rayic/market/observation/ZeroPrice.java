package dev.rayic.market.observation;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row that lists a price of 0. That is no price, and it explains why there is none. */
public record ZeroPrice(String key, LocalDate date, Origin origin, Publisher publisher)
    implements Observation {
  /** Whose row it is. */
  public enum Publisher {
    TEFAS,
    VIOP,
    VENDOR
  }

  @Override
  public String slot() {
    return publisher.name();
  }

  @Override
  public List<@Nullable Object> figures() {
    return List.of();
  }

  public Text describe() {
    return text("market.zero-price", origin.describe(), key, date);
  }
}
