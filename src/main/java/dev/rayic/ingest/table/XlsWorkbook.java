package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Correction;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.workbook.EscapedText;
import dev.rayic.ingest.workbook.NumberFormats;
import dev.rayic.ingest.workbook.WorkbookFaults;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/**
 * An Excel 97–2003 workbook. Apache POI's records are read one by one, since its whole model of a
 * large workbook would not fit a small heap.
 */
final class XlsWorkbook {

  /**
   * Where a compound file's header counts the sectors of its allocation table, each of which maps
   * 64 KB.
   */
  private static final int TABLE_SECTORS_AT = 0x2C;

  private final byte[] stream;
  private final NumberAndDateStyle style;
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final Map<Integer, String> formats = new HashMap<>();
  private final List<Integer> formatOfStyle = new ArrayList<>();
  private boolean from1904;

  XlsWorkbook(FileContent content, NumberAndDateStyle style) {
    this.style = style;
    this.stream = open(content);
    records(
        0,
        in -> {
          readGlobal(in);
          return true;
        });
  }

  private static byte[] open(FileContent content) {
    WorkbookFaults.refuseIfTooLarge(content);
    // POI sets aside as much memory as the header claims.
    if (content.size() < 512
        || Integer.toUnsignedLong(
                    ByteBuffer.wrap(content.bytes())
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getInt(TABLE_SECTORS_AT))
                * 65_536
            > content.size() + 4L * 65_536) {
      throw WorkbookFaults.damaged();
    }
    try (POIFSFileSystem file = new POIFSFileSystem(content.stream())) {
      if (!file.getRoot().hasEntryCaseInsensitive("Workbook")) {
        throw unreadable();
      }
      try (InputStream workbook =
          file.getRoot()
              .createDocumentInputStream(file.getRoot().getEntryCaseInsensitive("Workbook"))) {
        return workbook.readNBytes(content.size());
      }
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw WorkbookFaults.damaged();
    }
  }

  private static Refusal unreadable() {
    return InputLimits.badFile(text("table.xls-protected-or-old"));
  }

  private void readGlobal(RecordInputStream in) {
    switch (in.getSid()) {
      case FilePassRecord.sid -> throw unreadable();
      case BoundSheetRecord.sid -> sheets.add(new BoundSheetRecord(in));
      case DateWindow1904Record.sid -> from1904 = new DateWindow1904Record(in).getWindowing() == 1;
      case ExtendedFormatRecord.sid ->
          formatOfStyle.add((int) new ExtendedFormatRecord(in).getFormatIndex());
      case FormatRecord.sid -> {
        FormatRecord format = new FormatRecord(in);
        formats.put(format.getIndexCode(), NumberFormats.of(format.getFormatString()));
      }
      case SSTRecord.sid -> readStrings(in);
      default -> {}
    }
    if (sheets.size() > InputLimits.ARCHIVE_ENTRIES) {
      throw WorkbookFaults.damaged();
    }
  }

  private void readStrings(RecordInputStream in) {
    in.readInt();
    int count = in.readInt();
    if (count > InputLimits.WORKBOOK_TEXTS - strings.size()) {
      throw WorkbookFaults.tooManyTexts();
    }
    for (int i = 0; i < count; i++) {
      strings.add(shown(new UnicodeString(in).getString()));
    }
  }

  List<Grid> sheets() {
    return sheets.stream().<Grid>map(sheet -> new XlsSheet(this, sheet)).toList();
  }

  boolean from1904() {
    return from1904;
  }

  String shown(String text) {
    return style.edition().has(Correction.CELL_FORMATS)
        ? Workbooks.withoutMarks(EscapedText.decodeControls(text))
        : text;
  }

  String string(int index) {
    return strings.get(index);
  }

  String format(int cellStyle) {
    int id = cellStyle < formatOfStyle.size() ? formatOfStyle.get(cellStyle) : 0;
    return formats.computeIfAbsent(id, NumberFormats::builtIn);
  }

  String number(double value, String format) {
    return Double.isFinite(value)
        ? Workbooks.cell(BigDecimal.valueOf(value), format, from1904, style)
        : "#NUM!";
  }

  /**
   * Gives each record of the part that starts at an offset, but for those of charts inside it,
   * until {@code read} says to stop.
   */
  void records(int offset, Predicate<RecordInputStream> read) {
    try {
      RecordInputStream in =
          new RecordInputStream(new ByteArrayInputStream(stream, offset, stream.length - offset));
      int depth = 0;
      do {
        if (!in.hasNextRecord()) {
          throw WorkbookFaults.damaged();
        }
        in.nextRecord();
        depth += in.getSid() == BOFRecord.sid ? 1 : in.getSid() == EOFRecord.sid ? -1 : 0;
        if (depth == 1 && !read.test(in)) {
          return;
        }
        in.readRemainder();
      } while (depth > 0);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException e) {
      // The library reports a damaged record with whatever exception it happens on.
      throw WorkbookFaults.damaged();
    }
  }
}
