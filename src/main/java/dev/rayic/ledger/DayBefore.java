package dev.rayic.ledger;

import dev.rayic.nav.ClassPrice;
import dev.rayic.nav.Priced;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;

/**
 * The priced day that a fund's books go on from.
 *
 * @param dealt the price of each class at which the day's orders are dealt
 */
public record DayBefore(
    Movements.Start start,
    Priced result,
    ClosingBooks books,
    OwnInstruments own,
    Supplier<List<ClassPrice>> dealt) {

  LocalDate date() {
    return start.date();
  }
}
