package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides for a whole file between two ways of writing, such as decimal comma and decimal point.
 * The user's setting or any cell that fits only one way decides; a cell that fits both is never
 * guessed.
 */
final class NotationDetector<T> {
  /** What the file shows, and the cell that shows it; row 0 is the user's setting. */
  record Proof(boolean first, String cell, int row) {}

  private final Supplier<Optional<Proof>> search;
  private @Nullable Proof proof;
  private boolean searched;
  private boolean reliedOn;
  private boolean contradicted;

  /**
   * The search goes through the whole file. It runs at most once, and only for an ambiguous cell.
   */
  NotationDetector(@Nullable Boolean setting, Supplier<Optional<Proof>> search) {
    this.proof = setting == null ? null : new Proof(setting, "", 0);
    this.search = search;
  }

  /**
   * The cell's value; null if it is ambiguous and the file does not tell. At least one reading must
   * exist.
   */
  @Nullable T resolve(AmbiguousValue<T> readings, String cell, int row) {
    Boolean proves = readings.proves();
    if (proves != null) {
      if (proof == null) {
        proof = new Proof(proves, cell, row);
      } else if (proof.first() != proves) {
        throw contradiction(proof, cell, row);
      }
      return proves ? readings.first() : readings.second();
    }
    if (!readings.isAmbiguous()) {
      return readings.first();
    }
    if (proof == null && !searched) {
      searched = true;
      proof = search.get().orElse(null);
    }
    if (proof == null) {
      return null;
    }
    reliedOn = true;
    return proof.first() ? readings.first() : readings.second();
  }

  /** Takes a proof from outside the cells. */
  void settle(Proof found) {
    proof = found;
  }

  /**
   * Whether an ambiguous cell was read by a convention that another cell contradicts. Then no row
   * can be trusted.
   */
  boolean isUnsafe() {
    return contradicted && reliedOn;
  }

  private Refusal contradiction(Proof earlier, String cell, int row) {
    contradicted = contradicted || earlier.row() > 0;
    return new Refusal(
        Code.BAD_ROW,
        earlier.row() == 0
            ? text("table.style-against-setting", cell)
            : text("table.cells-differ-in-style", earlier.cell(), earlier.row(), cell, row));
  }
}
