package dev.rayic.report.xlsx;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.table.ReportTable;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * A workbook of tables. Those with the same title and columns follow each other on one sheet, and
 * the sheets stand in the order of their first tables. Where a fund is given, its code leads each
 * row.
 */
public final class TableWorkbook implements Closeable {
  private record Key(Text title, List<ReportTable.Heading> headings) {
    Key(ReportTable table) {
      this(table.title(), table.headings());
    }
  }

  private final OutputStream file;
  private final Workbook book;
  private final Text subtitle;
  private final Language language;
  private final Map<Key, TableSheet> sheets = new HashMap<>();
  private final Map<Text, Integer> sheetsOfTitle = new HashMap<>();
  private @Nullable TableSheet streamed;

  public TableWorkbook(Path path, Text subtitle, Language language) throws IOException {
    this(new BufferedOutputStream(Files.newOutputStream(path), 1 << 16), subtitle, language);
  }

  public TableWorkbook(OutputStream file, Text subtitle, Language language) {
    this.file = file;
    this.book = new Workbook(file, "Rayic", "1.0");
    this.subtitle = subtitle;
    this.language = language;
    book.setCompressionLevel(Deflater.BEST_SPEED);
    book.setGlobalDefaultFont("Calibri", 11);
  }

  /** Its sheet stays in memory until the end. */
  public void add(@Nullable String fund, ReportTable table) {
    sheetFor(fund, table).add(fund, table);
  }

  /**
   * Writes the rows out at once. A zip is written one sheet at a time, so streaming another table
   * ends the sheet of this one.
   */
  public void stream(@Nullable String fund, ReportTable table) throws IOException {
    TableSheet sheet = sheetFor(fund, table);
    if (!sheet.equals(streamed)) {
      endStreamed();
      streamed = sheet;
    }
    sheet.add(fund, table);
    sheet.worksheet().flush();
  }

  private void endStreamed() throws IOException {
    if (streamed != null) {
      streamed.worksheet().finish();
      sheets.values().remove(streamed);
    }
  }

  /** A sheet that is full is left for a new one. */
  private TableSheet sheetFor(@Nullable String fund, ReportTable table) {
    Key key = new Key(table);
    TableSheet sheet = sheets.get(key);
    if (sheet == null || !sheet.hasRoomFor(table)) {
      int number = sheetsOfTitle.merge(table.title(), 1, Integer::sum);
      String name = language.say(table.title()) + (number == 1 ? "" : " " + number);
      sheet = new TableSheet(book.newWorksheet(name), table, fund != null, subtitle, language);
      sheets.put(key, sheet);
    }
    return sheet;
  }

  /** The file is whole only after this. */
  public void finish() throws IOException {
    endStreamed();
    book.finish();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
