package dev.rayic.ingest.books;

import dev.rayic.revision.RunRecord;
import java.time.LocalDate;

/** The day by which another's file dates a valuation. */
public enum RowDating {
  /** The day that was valued, as most custodians have it. */
  VALUATION,
  /** The next business day, on which the price applies, as TEFAS has it. */
  PRICE;

  LocalDate dayOf(RunRecord run) {
    return this == VALUATION ? run.date() : run.priceDate();
  }
}
