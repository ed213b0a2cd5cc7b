package dev.rayic.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Text;
import dev.rayic.report.FundDay;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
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
   *
   * @param onlyFor if given, a day has the file only if one of its funds is such
   */
  public record Csv(
      String fileName,
      String header,
      Supplier<RowWriter> writers,
      @Nullable Predicate<FundDay> onlyFor) {
    public byte[] headerLine() {
      return (header + "\n").getBytes(UTF_8);
    }

    /** The whole file for one fund. */
    public byte[] of(FundDay fund) {
      CsvBuffer file = new CsvBuffer().put(headerLine());
      writers.get().write(file, start(fund.revision().date(), fund), fund);
      return file.toBytes();
    }

    public static byte[] start(LocalDate date, FundDay fund) {
      return new CsvBuffer().date(date).words(fund.result().fund()).toBytes();
    }
  }

  /** Writes a fund's rows, each after the date and the fund in {@code start}. */
  public interface RowWriter {
    void write(CsvBuffer file, byte[] start, FundDay fund);
  }

  /** The fund's table, which is built once for its page and the workbook. */
  public Optional<ReportTable> tableOf(FundDay fund) {
    return fund.once(table);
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
        new Csv(name + ".csv", "date,fund," + header, writers, null),
        fund -> Optional.empty(),
        false);
  }

  /** A table alone, which the fund's template places. */
  static ReportSection placed(Function<FundDay, Optional<ReportTable>> table) {
    return new ReportSection(null, table, true);
  }

  /** This CSV file, with a table that the fund's template places. */
  ReportSection withPlaced(Function<FundDay, Optional<ReportTable>> shown) {
    return new ReportSection(csv, shown, true);
  }

  /** This CSV file, with a table that has other rows. */
  ReportSection withTable(Function<FundDay, Optional<ReportTable>> shown) {
    return new ReportSection(csv, shown, false);
  }

  /** Other funds are not asked for rows, and a day that has none of these has no file. */
  ReportSection onlyFor(Predicate<FundDay> some) {
    return new ReportSection(
        csv == null ? null : new Csv(csv.fileName(), csv.header(), csv.writers(), some),
        fund -> some.test(fund) ? table.apply(fund) : Optional.empty(),
        placed);
  }
}
