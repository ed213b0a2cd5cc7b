package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Setting;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** What a table of the books says of itself: the day that it is of, and its total rows. */
final class BookTableAudit {
  /** It is read as words, so that it has no say in how the file's other dates are read. */
  static final Column DATE = Column.words("date", "tarih");

  private final Column summed;
  private final Consumer<Finding> noted;
  private @Nullable Origin firstDated;
  private String written = "";
  private boolean oneDate = true;
  private double sinceLastTotal;
  private double sinceStart;

  BookTableAudit(Column summed, Consumer<Finding> noted) {
    this.summed = summed;
    this.noted = noted;
  }

  /**
   * {@code read} adds a row to the books and gives its figure. A total row fails there, for want of
   * a cell.
   */
  void read(Row row, Function<Row, BigDecimal> read) {
    try {
      double figure = read.apply(row).doubleValue();
      sinceLastTotal += figure;
      sinceStart += figure;
    } catch (Refusal refusal) {
      if (row.isTotal()) {
        total(row);
      }
      throw refusal;
    }
    if (oneDate && row.table().has(DATE)) {
      if (firstDated == null) {
        firstDated = row.origin();
        written = row.words(DATE);
      }
      oneDate = written.equals(row.words(DATE));
    }
  }

  private void total(Row row) {
    BigDecimal total = row.optionalNumber(summed);
    if (total != null
        && DoubleStream.of(sinceLastTotal, sinceStart)
            .noneMatch(
                sum -> Math.abs(sum - total.doubleValue()) <= 0.011 + 1e-10 * Math.abs(sum))) {
      noted.accept(
          Finding.warning(
                  Code.SUSPECT_BOOKS,
                  text(
                      "This total row says {0}, but the rows above it add up to {1}. Check that no row is missing or doubled.",
                      total, Money.round(BigDecimal.valueOf(sinceLastTotal))))
              .at(row.origin()));
    }
    sinceLastTotal = 0;
  }

  /** Dates that differ from row to row are the rows' own, and say nothing of the books. */
  void refuseAnotherDay(LocalDate day) {
    if (firstDated != null && oneDate) {
      Optional<LocalDate> said =
          Setting.parseDate(written.replaceFirst("[ T].*", "").replace('/', '.'));
      if (said.isPresent()
          && !said.get().equals(day)
          && !written.startsWith(
              DateTimeFormatter.ofPattern("MM/dd/uuuu", Locale.ROOT).format(day))) {
        throw new Refusal(
            Code.SUSPECT_BOOKS,
            text(
                "Its date column says that these are the books of {0}, not of {1}. Export the right day's, or rename the column if it means something else.",
                said.get(), day),
            firstDated);
      }
    }
  }
}
