package dev.rayic.valuation;

import dev.rayic.core.Text;
import java.time.LocalDate;
import java.util.List;

/** One step towards a price. Where flows were discounted, it has the table of Ek/2. */
public record Step(Text text, List<Row> table) {

  /** A flow, its days from the date discounted to, and its discount factor. */
  public record Row(LocalDate date, double amount, int days, double factor) {
    public double presentValue() {
      return amount * factor;
    }
  }
}
