package dev.rayic.report.table;

import dev.rayic.core.Text;
import dev.rayic.report.FundDay;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A report on each fund's day: a CSV file for all funds, a table on the fund's page, and a sheet of
 * the workbook. {@link ReportSections} lists them.
 *
 * @param table empty for a fund that has none
 * @param placed whether the fund's template gives the table a place of its own
 */
public record ReportSection(
    @Nullable Csv csv, Function<FundDay, Optional<ReportTable>> table, boolean placed) {
  /**
   * The file's first two columns are the date and the fund. Each thread asks for a writer of its
   * own.
   */
  public record Csv(String fileName, String header, Supplier<RowWriter> writers) {}

  /** Writes a fund's rows, each after the date and the fund in {@code start}. */
  public interface RowWriter {
    void write(CsvBuffer file, byte[] start, FundDay fund);
  }

  /** NAME.csv, and a table for each fund that has rows. */
  public static <R> ReportSection of(
      String name, Text title, ReportColumns<R> columns, Function<FundDay, List<R>> rows) {
    return new ReportSection(
        csv(name, columns, rows).csv(),
        fund ->
            Optional.of(rows.apply(fund))
                .filter(some -> !some.isEmpty())
                .map(some -> columns.table(title, some)),
        false);
  }

  /** NAME.csv alone. */
  public static <R> ReportSection csv(
      String name, ReportColumns<R> columns, Function<FundDay, List<R>> rows) {
    return csv(
        name,
        columns.header(),
        () ->
            (file, start, fund) ->
                rows.apply(fund).forEach(row -> columns.write(file.put(start), row)));
  }

  static ReportSection csv(String name, String header, Supplier<RowWriter> writers) {
    return new ReportSection(
        new Csv(name + ".csv", "date,fund," + header, writers), fund -> Optional.empty(), false);
  }

  /** A table alone, which the fund's template places. */
  static ReportSection placed(Function<FundDay, Optional<ReportTable>> table) {
    return new ReportSection(null, table, true);
  }

  /** This CSV file, with a table that the fund's template places. */
  ReportSection withPlaced(Function<FundDay, Optional<ReportTable>> shown) {
    return new ReportSection(csv, shown, true);
  }
}
