package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Table;
import dev.rayic.revision.RunRecord;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which day's rows of another's file are to be compared: the valuation day's, or the price
 * date's, as TEFAS dates them.
 *
 * @param dating absent if the file's own dates must tell
 */
record ReconcileDates(RunRecord run, @Nullable RowDating dating) {

  /** A custodian may use TEFAS's other headings, but has no count of investors. */
  static boolean isTefasExport(Table table) {
    return table.header().unused().stream().map(Names::fold).anyMatch("kisisayisi"::equals);
  }

  LocalDate ofTefas() {
    return Objects.requireNonNullElse(dating, RowDating.PRICE).dayOf(run);
  }

  /** A file with rows of both days cannot say which is meant, so the likelier is only a guess. */
  LocalDate among(Set<LocalDate> dates, Table table, Consumer<Text> doubt) {
    if (dating != null || isTefasExport(table) || !dates.contains(run.date())) {
      return ofTefas();
    }
    if (!dates.contains(run.priceDate())) {
      return run.date();
    }
    boolean headedAsTefas =
        Stream.of(Columns.DATE, Columns.FUND, ReconcileReader.UNIT_PRICE)
            .map(table::heading)
            .map(Names::fold)
            .toList()
            .equals(List.of("tarih", "fonkodu", "fiyat"));
    LocalDate guess = headedAsTefas ? run.priceDate() : run.date();
    doubt.accept(
        text("books.reconcile-two-days", table.file(), run.date(), run.priceDate(), guess));
    return guess;
  }
}
