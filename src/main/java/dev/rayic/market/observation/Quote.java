package dev.rayic.market.observation;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field of a vendor's quote, at an Istanbul time. The currency is empty if the file gives none.
 * It was taken later than its date if it is a last trade that a later snapshot repeats.
 */
public record Quote(
    String key,
    LocalDate date,
    Origin origin,
    LocalTime time,
    Field field,
    BigDecimal value,
    String currency,
    LocalDate taken)
    implements Observation {
  /** The time of a quote that is only dated, which is its day's final one. */
  public static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);

  /** No file gives a MID: it is made from a bid and an ask. */
  public enum Field {
    BID,
    ASK,
    MID,
    LAST,
    CLOSE,
    VWAP;

    public Text describe() {
      return switch (this) {
        case BID -> text("market.bid");
        case ASK -> text("market.ask");
        case MID -> text("market.mid");
        case LAST -> text("market.last-price");
        case CLOSE -> text("market.closing-price");
        case VWAP -> text("market.weighted-average");
      };
    }
  }

  /** The same price, written as so much of another currency or unit. */
  public Quote as(BigDecimal amount, String unit) {
    return new Quote(key, date, origin, time, field, amount, unit, taken);
  }

  /** Whether it was seen at a time of its day, as against being that day's final one. */
  public boolean isSnapshot() {
    return !time.equals(END_OF_DAY);
  }

  @Override
  public String slot() {
    return time + " " + field;
  }

  @Override
  public List<@Nullable Object> figures() {
    return List.of(value);
  }
}
