package dev.rayic.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Text;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Heading;
import dev.rayic.report.table.ReportTable.Role;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a report whose rows are {@code R}: each one's name in the CSV file, its heading on
 * a page and in a workbook, and its value, which is any that {@link CellFormat} knows. Once its
 * columns are added, several threads may use it.
 *
 * <p>The CSV columns are a contract: new ones go at the end, and none is renamed or removed.
 */
public final class ReportColumns<R> {
  private static final int BYTES_AT_A_TIME = 1 << 16;

  /** A column of the CSV file has a value or a figure. */
  private record Field<R>(
      @Nullable Function<R, @Nullable Object> value,
      @Nullable ToDoubleFunction<R> figure,
      int decimals) {
    void write(CsvBuffer file, R row) {
      if (figure != null) {
        file.real(figure.applyAsDouble(row), decimals);
      } else if (value != null) {
        file.format(value.apply(row));
      }
    }
  }

  private final List<String> names = new ArrayList<>();
  private final ArrayList<Field<R>> fields = new ArrayList<>();
  private final List<Heading> headings = new ArrayList<>();
  private final List<Function<R, @Nullable Object>> cells = new ArrayList<>();
  private Function<R, Role> role = row -> Role.PLAIN;
  private Function<R, ReportTable.Behind> behind = row -> ReportTable.Behind.NONE;

  /** A column for programs and for people. */
  public ReportColumns<R> column(
      String name, Heading heading, Function<R, @Nullable Object> value) {
    return csv(name, value).shown(heading, value);
  }

  /** The same for a figure, which the CSV file gives to so many decimals. */
  public ReportColumns<R> column(
      String name, int decimals, Heading heading, ToDoubleFunction<R> value) {
    return csv(name, decimals, value).shown(heading, value::applyAsDouble);
  }

  /** A column for programs only. */
  public ReportColumns<R> csv(String name, Function<R, @Nullable Object> value) {
    names.add(name);
    fields.add(new Field<>(value, null, 0));
    return this;
  }

  public ReportColumns<R> csv(String name, int decimals, ToDoubleFunction<R> value) {
    names.add(name);
    fields.add(new Field<>(null, value, decimals));
    return this;
  }

  /** A column for people only. */
  public ReportColumns<R> shown(Heading heading, Function<R, @Nullable Object> value) {
    headings.add(heading);
    cells.add(value);
    return this;
  }

  /** Says which rows stand out. */
  public ReportColumns<R> role(Function<R, Role> ofRow) {
    role = ofRow;
    return this;
  }

  /** The named amounts behind a row's figure, which a click on the page opens. */
  public ReportColumns<R> behind(Function<R, ReportTable.Behind> ofRow) {
    behind = ofRow;
    return this;
  }

  /** For a page or a workbook. */
  public ReportTable table(Text title, List<R> rows) {
    return new ReportTable(title, headings, rows.stream().map(this::entry).toList());
  }

  private Entry entry(R row) {
    List<@Nullable Object> values = new ArrayList<>(cells.size());
    for (Function<R, @Nullable Object> cell : cells) {
      values.add(cell.apply(row));
    }
    return new Entry(role.apply(row), values, null, behind.apply(row));
  }

  /** A whole CSV file. It keeps no row in memory, and leaves the stream open. */
  public void writeCsv(OutputStream out, Stream<R> rows) throws IOException {
    out.write((header() + "\n").getBytes(UTF_8));
    appendCsv(out, rows);
  }

  /** More rows of a file that has its header. */
  public void appendCsv(OutputStream out, Stream<R> rows) throws IOException {
    CsvBuffer file = new CsvBuffer();
    for (Iterator<R> each = rows.iterator(); each.hasNext(); ) {
      write(file, each.next());
      if (file.size() >= BYTES_AT_A_TIME) {
        file.drainTo(out);
      }
    }
    file.drainTo(out);
  }

  String header() {
    return String.join(",", names);
  }

  void write(CsvBuffer file, R row) {
    for (int i = 0; i < fields.size(); i++) {
      fields.get(i).write(file, row);
    }
    file.end();
  }
}
