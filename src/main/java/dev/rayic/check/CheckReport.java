package dev.rayic.check;

import dev.rayic.core.Code;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The checks that a fund passed or failed in a run, so that a quiet night is on record too.
 *
 * @param move absent if the fund has no earlier price
 */
public record CheckReport(List<Row> rows, @Nullable Move move) {
  /** The names are stored. */
  public enum Status {
    OK,
    ALERT,
    NOT_CHECKED
  }

  /** One check. A figure that it does not have is NaN. */
  public record Row(Code check, double figure, double threshold, Status status) {
    /** What its figure and its threshold count. */
    public String unit() {
      return switch (check) {
        case UNEXPLAINED_MOVE -> "bp";
        case PRICE_MOVE, LINE_JUMP -> "pct";
        default -> "findings";
      };
    }
  }

  /**
   * From the last unit price to the day's, in lira for one unit. Trading, income and rounding are
   * what these parts leave.
   */
  public record Move(
      LocalDate since,
      BigDecimal from,
      double prices,
      double carry,
      double currency,
      double fees,
      double unexplained) {}
}
