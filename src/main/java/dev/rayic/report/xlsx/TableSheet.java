package dev.rayic.report.xlsx;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.table.ReportTable.Heading;
import dev.rayic.report.table.ReportTable.Shape;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * A sheet that gathers one kind of table for all funds. A zip is written one member at a time, so
 * the sheet waits in a scratch file, already deflated.
 */
final class TableSheet implements Closeable {
  /** What Excel allows, less the title, the subtitle and the headings. */
  static final int MOST_ROWS = (1 << 20) - 3;

  /** Tables that are alike in these follow each other on one sheet. */
  record Layout(Text title, List<Heading> headings, boolean byFund) {}

  private static final int BUFFER = 1 << 16;
  private static final int FUND_WIDTH = 9;
  private static final String VIEW =
      """
      <sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0">\
      <pane ySplit="3" topLeftCell="A4" activePane="bottomLeft" state="frozen"/>\
      <selection pane="bottomLeft" activeCell="A4" sqref="A4"/></sheetView></sheetViews>\
      <sheetFormatPr defaultRowHeight="15"/>""";
  private static final String END =
      """
      </sheetData><pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>\
      <pageSetup paperSize="9" fitToWidth="1" fitToHeight="0" orientation="landscape"/></worksheet>""";

  private final FileChannel file;
  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
  private final CRC32 checksum = new CRC32();
  private final DeflaterOutputStream deflated;
  private final OutputStream out;
  private int rows;

  TableSheet(Path scratch) throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile(scratch, "sheet", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    deflated = new DeflaterOutputStream(Channels.newOutputStream(file), deflater, BUFFER);
    out = new BufferedOutputStream(new CheckedOutputStream(deflated, checksum), BUFFER);
  }

  void start(Layout layout, Text subtitle, Language language) throws IOException {
    List<Heading> headings = new ArrayList<>(layout.headings());
    if (layout.byFund()) {
      headings.add(0, Shape.CODE.named(text("report.fund")));
    }
    StringBuilder start =
        new StringBuilder(WorkbookParts.opening("worksheet")).append(VIEW).append("<cols>");
    for (int column = 1; column <= headings.size(); column++) {
      Heading heading = headings.get(column - 1);
      int width =
          layout.byFund() && column == 1
              ? FUND_WIDTH
              : Math.max(width(heading.shape()), language.say(heading.name()).length() + 3);
      start.append(
          "<col min=\""
              + column
              + "\" max=\""
              + column
              + "\" width=\""
              + width
              + "\" customWidth=\"1\"/>");
    }
    XmlBuffer xml = new XmlBuffer().put(XmlBuffer.tag(start + "</cols><sheetData>"));
    new SheetRows(xml, language).head(layout.title(), subtitle, headings);
    xml.writeTo(out, 0, xml.size());
  }

  private static int width(Shape shape) {
    return switch (shape) {
      case WORDS -> SheetRows.WORDS_WIDTH;
      case NAME, BAR -> 34;
      case CODE, HIDDEN, BESIDE_FIRST, MONEY -> 21;
      case QUANTITY, PRICE -> 17;
      case DATE, WHOLE, PERCENT, RATIO -> 12;
    };
  }

  boolean hasRoomFor(int more) {
    return rows + more <= MOST_ROWS;
  }

  /** Where to write so many more rows. */
  OutputStream forRows(int more) {
    rows += more;
    return out;
  }

  void endInto(ZipArchiveOutputStream zip, String name) throws IOException {
    out.write(XmlBuffer.tag(END));
    out.flush();
    deflated.finish();
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    entry.setMethod(ZipEntry.DEFLATED);
    entry.setCrc(checksum.getValue());
    entry.setSize(deflater.getBytesRead());
    entry.setCompressedSize(deflater.getBytesWritten());
    zip.addRawArchiveEntry(
        entry, new BufferedInputStream(Channels.newInputStream(file.position(0)), BUFFER));
  }

  @Override
  public void close() throws IOException {
    deflater.end();
    file.close();
  }
}
