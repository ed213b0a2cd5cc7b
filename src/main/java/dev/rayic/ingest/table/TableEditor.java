package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.FileContent;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Changes one row of a table that the user keeps as text. The file keeps its encoding, its
 * separator, its headings, its style of numbers, and every other line and cell. Cells are given as
 * a {@link PlainEntry} has them.
 */
public final class TableEditor {
  private static final String MARK = "\uFEFF";

  /** A record of the file: its cells, its text as it stands, and the line break after it. */
  private record Line(List<String> cells, String text, String end) {}

  private final String path;
  private final Settings input;
  private final Layout layout;
  private final Table table;
  private final CSVFormat format;
  private final Charset charset;
  private final String text;

  /** It refuses a workbook, whose formulas and formats could not be kept. */
  public TableEditor(String path, byte[] bytes, Settings input, Layout layout) {
    this.path = path;
    this.input = input;
    this.layout = layout;
    this.table = tableIn(bytes);
    this.charset = new FileContent(bytes).charset();
    this.text = new String(bytes, charset);
    if (!(table.grid() instanceof CsvGrid grid) || !Arrays.equals(text.getBytes(charset), bytes)) {
      throw refusal(text("terms.not-a-text-table"));
    }
    this.format = grid.format();
  }

  /** A file of only a header. The mark makes Excel read the Turkish letters rightly. */
  public static byte[] blank(String header) {
    return (MARK + header + "\r\n").getBytes(UTF_8);
  }

  /** Three decimals get a fourth, since 1.250 could be read as a thousand and more. */
  public static String written(BigDecimal number, boolean comma) {
    return (number.scale() == 3 ? number.setScale(4) : number)
        .toPlainString()
        .replace('.', comma ? ',' : '.');
  }

  /** Blank ones and titles too. */
  public int rows() {
    return lines().size();
  }

  /** The file with a new last row. A column that the table lacks is added. */
  public byte[] adding(Map<String, String> cells) {
    List<Line> lines = lines();
    lines.add(new Line(List.of(), "", ""));
    return setting(lines, lines.size(), cells);
  }

  /** The file with other values in these cells of a row. */
  public byte[] changing(int row, Map<String, String> cells) {
    return setting(lines(), row, cells);
  }

  public byte[] without(int row) {
    List<Line> lines = lines();
    lines.remove(row - 1);
    byte[] bytes = bytes(lines);
    refuseIfOthersDiffer(entries(table, row), entries(tableIn(bytes), 0));
    return bytes;
  }

  /** A fault of one of its cells, with the column's name in place of the file's own heading. */
  public Finding byColumnName(Finding fault) {
    return layout.all().stream()
        .flatMap(
            column ->
                Row.problemOf(fault, table.heading(column))
                    .map(why -> fault.saying(text("table.column-problem", column.name(), why)))
                    .stream())
        .findFirst()
        .orElse(fault);
  }

  private byte[] setting(List<Line> lines, int row, Map<String, String> cells) {
    List<String> added = cells.keySet().stream().filter(name -> !table.has(column(name))).toList();
    int width = table.headings().size();
    addColumns(lines, added);
    Line old = lines.get(row - 1);
    List<String> values = new ArrayList<>(old.cells());
    values.addAll(Collections.nCopies(Math.max(0, width + added.size() - values.size()), ""));
    cells.forEach(
        (name, cell) ->
            values.set(
                added.contains(name) ? width + added.indexOf(name) : table.position(column(name)),
                inItsStyle(column(name), cell)));
    lines.set(row - 1, new Line(values, format.format(values.toArray()), old.end()));
    byte[] bytes = bytes(lines);
    Table after = tableIn(bytes);
    refuseIfOthersDiffer(entries(table, row), entries(after, row));
    refuseIfMisread(after, row, cells);
    return bytes;
  }

  /** A row that stops short stays so, since its reader may have to refuse it for that. */
  private void addColumns(List<Line> lines, List<String> names) {
    int header = table.headerOrigin().row() - 1;
    String separator = format.getDelimiterString();
    for (int at = header; at < lines.size() && !names.isEmpty(); at++) {
      Line line = lines.get(at);
      int lacking = table.headings().size() + names.size() - line.cells().size();
      if (line.cells().size() >= table.width() && lacking > 0) {
        String more =
            at == header ? separator + String.join(separator, names) : separator.repeat(lacking);
        lines.set(at, new Line(line.cells(), line.text() + more, line.end()));
      }
    }
  }

  private Column column(String name) {
    return layout.all().stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private String inItsStyle(Column column, String cell) {
    return column.isNumeric() && !cell.isEmpty()
        ? (cell.startsWith("%") ? "%" : "")
            + written(new BigDecimal(cell.replace("%", "")), table.cells().hasDecimalComma())
        : cell;
  }

  /** One cell may settle how the whole file's numbers or dates are read. */
  private void refuseIfOthersDiffer(List<PlainEntry> before, List<PlainEntry> after) {
    for (int at = 0; at < before.size(); at++) {
      if (at >= after.size() || !before.get(at).cells().equals(after.get(at).cells())) {
        throw refusal(text("terms.other-row-reread", before.get(at).origin().row()));
      }
    }
  }

  /** A heading may have a scale, or be one that is passed over. */
  private void refuseIfMisread(Table after, int row, Map<String, String> cells) {
    PlainEntry read =
        entries(after, 0).stream()
            .filter(entry -> entry.origin().row() == row)
            .findFirst()
            .orElse(new PlainEntry(Origin.NONE, Map.of()));
    cells.forEach(
        (name, cell) -> {
          if (!read.get(name).equals(cell)) {
            throw refusal(
                text(
                    "table.column-problem",
                    name,
                    text("terms.would-be-misread", path, read.get(name))));
          }
        });
  }

  private static List<PlainEntry> entries(Table table, int except) {
    List<PlainEntry> entries = new ArrayList<>();
    Consumer<Row> add = row -> entries.add(PlainEntry.of(row));
    table.eachAsWritten(add);
    entries.removeIf(entry -> entry.origin().row() == except);
    return entries;
  }

  private Table tableIn(byte[] bytes) {
    try {
      return Tables.all(
              path, new FileContent(bytes), NumberAndDateStyle.ofOwn(path, input), List.of(layout))
          .get(0);
    } catch (Refusal unreadable) {
      throw refusal(unreadable.reason());
    }
  }

  private List<CSVRecord> records(String body) {
    try (CSVParser parser = format.parse(new StringReader(body))) {
      return parser.getRecords();
    } catch (IOException | UncheckedIOException unclosed) {
      throw refusal(text("table.unclosed-quote"));
    }
  }

  private List<Line> lines() {
    String body = text.startsWith(MARK) ? text.substring(1) : text;
    List<CSVRecord> records = records(body);
    List<Line> lines = new ArrayList<>();
    for (int at = 0; at < records.size(); at++) {
      int next =
          at + 1 < records.size()
              ? (int) records.get(at + 1).getCharacterPosition()
              : body.length();
      String whole = body.substring((int) records.get(at).getCharacterPosition(), next);
      String bare = whole.replaceFirst("(\\r\\n|\\r|\\n)\\z", "");
      lines.add(new Line(records.get(at).toList(), bare, whole.substring(bare.length())));
    }
    return lines;
  }

  /** A letter that the file's encoding lacks turns the file into UTF-8. */
  private byte[] bytes(List<Line> lines) {
    String usual = text.contains("\r\n") ? "\r\n" : "\n";
    String body =
        lines.stream()
            .map(line -> line.text() + (line.end().isEmpty() ? usual : line.end()))
            .collect(Collectors.joining());
    return charset.newEncoder().canEncode(body)
        ? ((text.startsWith(MARK) ? MARK : "") + body).getBytes(charset)
        : (MARK + body).getBytes(UTF_8);
  }

  private Refusal refusal(Text why) {
    return new Refusal(Code.BAD_FILE, why, Origin.of(path));
  }
}
