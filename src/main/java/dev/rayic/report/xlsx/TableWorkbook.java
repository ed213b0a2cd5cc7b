package dev.rayic.report.xlsx;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.table.ReportTable;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A workbook of tables. Those with the same title and columns follow each other on one sheet, and
 * the sheets stand in the order of their first tables. Where a fund is given, its code leads each
 * row. No row stays in memory.
 */
public final class TableWorkbook implements Closeable {
  /** Rows of one table, and what writes their XML. */
  private record Piece(TableSheet.Layout layout, int rows, IOConsumer<OutputStream> xml) {}

  private static final int ROWS_IN_A_PIECE = 10_000;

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
    void add(@Nullable String fund, ReportTable table) throws IOException {
      TableSheet.Layout layout =
          new TableSheet.Layout(table.title(), table.headings(), fund != null);
      int done = 0;
      do {
        int count = Math.min(ROWS_IN_A_PIECE, table.entries().size() - done);
        int from = xml.size();
        rows.add(fund, table.headings(), table.entries().subList(done, done + count));
        int to = xml.size();
        pieces.add(
            new Piece(
                layout,
                count,
                count == ROWS_IN_A_PIECE ? deflated(from) : out -> xml.writeTo(out, from, to)));
        done += count;
      } while (done < table.entries().size());
    }

    /** Takes the last rows out of the XML, where a very long table would fill the heap. */
    private IOConsumer<OutputStream> deflated(int from) throws IOException {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new DeflaterOutputStream(packed)) {
        xml.writeTo(out, from, xml.size());
      }
      xml.cutTo(from);
      return out -> {
        try (InputStream in =
            new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
          in.transferTo(out);
        }
      };
    }

    /** It leaves the draft empty. */
    void append() throws IOException {
      for (Piece piece : pieces) {
        piece.xml().accept(sheetFor(piece).forRows(piece.rows()));
      }
      pieces.clear();
      xml.cutTo(0);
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
