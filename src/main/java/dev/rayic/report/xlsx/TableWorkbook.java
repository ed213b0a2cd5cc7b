package dev.rayic.report.xlsx;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.table.ReportTable;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * A workbook of tables. Those with the same title and columns follow each other on one sheet, and
 * the sheets stand in the order of their first tables. Where a fund is given, its code leads each
 * row. No row stays in memory.
 */
public final class TableWorkbook implements Closeable {
  /** The rows of one table in a draft's XML. */
  private record Piece(TableSheet.Layout layout, int rows, int from, int to) {}

  private final OutputStream file;
  private final Path scratch;
  private final Text subtitle;
  private final Language language;
  private final WorkbookParts parts = new WorkbookParts();
  private final List<TableSheet> sheets = new ArrayList<>();
  private final Map<TableSheet.Layout, TableSheet> current = new HashMap<>();
  private final Draft own;

  public TableWorkbook(Path path, Text subtitle, Language language) throws IOException {
    this(
        new BufferedOutputStream(Files.newOutputStream(path), 1 << 16),
        requireNonNull(path.toAbsolutePath().getParent()),
        subtitle,
        language);
  }

  /** The sheets wait in the folder {@code scratch}, until the workbook is closed. */
  public TableWorkbook(OutputStream file, Path scratch, Text subtitle, Language language) {
    this.file = file;
    this.scratch = scratch;
    this.subtitle = subtitle;
    this.language = language;
    this.own = new Draft();
  }

  public void add(@Nullable String fund, ReportTable table) throws IOException {
    own.add(fund, table);
    own.append();
  }

  /** Tables that one thread prepares while others do the same. Only one at a time may append. */
  final class Draft {
    private final XmlBuffer xml = new XmlBuffer();
    private final SheetRows rows = new SheetRows(xml, language);
    private final List<Piece> pieces = new ArrayList<>();

    /** A table with no rows still has its sheet, and one that no sheet can hold has several. */
    void add(@Nullable String fund, ReportTable table) {
      TableSheet.Layout layout =
          new TableSheet.Layout(table.title(), table.headings(), fund != null);
      int done = 0;
      do {
        int count = Math.min(TableSheet.MOST_ROWS, table.entries().size() - done);
        int from = xml.size();
        rows.add(fund, table.headings(), table.entries().subList(done, done + count));
        pieces.add(new Piece(layout, count, from, xml.size()));
        done += count;
      } while (done < table.entries().size());
    }

    /** It leaves the draft empty. */
    void append() throws IOException {
      for (Piece piece : pieces) {
        xml.writeTo(sheetFor(piece).forRows(piece.rows()), piece.from(), piece.to());
      }
      pieces.clear();
      xml.clear();
    }
  }

  /** A sheet that is full is left for a new one. */
  private TableSheet sheetFor(Piece piece) throws IOException {
    TableSheet sheet = current.get(piece.layout());
    if (sheet == null || !sheet.hasRoomFor(piece.rows())) {
      sheet = new TableSheet(scratch);
      sheets.add(sheet);
      current.put(piece.layout(), sheet);
      parts.addSheet(language.say(piece.layout().title()));
      sheet.start(piece.layout(), subtitle, language);
    }
    return sheet;
  }

  /** The file is whole only after this. */
  public void finish() throws IOException {
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      for (Map.Entry<String, String> member : parts.members(language).entrySet()) {
        zip.putArchiveEntry(new ZipArchiveEntry(member.getKey()));
        zip.write(XmlBuffer.tag(member.getValue()));
        zip.closeArchiveEntry();
      }
      for (int index = 0; index < sheets.size(); index++) {
        sheets.get(index).endInto(zip, WorkbookParts.sheet(index));
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (file) {
      IOUtils.close(sheets.toArray(Closeable[]::new));
    }
  }
}
