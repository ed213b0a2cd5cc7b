package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.workbook.EscapedText;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A text file cut at one separator. */
final class CsvGrid implements Grid {
  private static final String SEPARATORS = ",;\t|";

  private final FileContent content;
  private final String head;
  private final CSVFormat format;
  private final boolean escaped;
  private int charsInRow;

  private CsvGrid(FileContent content, String head, char separator, boolean escaped) {
    this.escaped = escaped;
    this.content = content;
    this.head = head;
    this.format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
  }

  /** The file as each separator would cut it. The header decides among them. */
  static List<Grid> candidates(FileContent content, Edition edition) {
    content.refuseIfNotData();
    if (content.lineBreaks() > InputLimits.ROWS) {
      throw InputLimits.badFile(text("common.too-many-rows", InputLimits.ROWS));
    }
    String head = content.head();
    boolean escaped = edition.has(Correction.CELL_FORMATS) && content.mayHaveControlCodes();
    return SEPARATORS
        .chars()
        // A table of one column has no separator, and its numbers may have commas.
        .filter(separator -> head.indexOf(separator) >= 0 || separator == ';')
        .<Grid>mapToObj(separator -> new CsvGrid(content, head, (char) separator, escaped))
        .toList();
  }

  @Override
  public void scan(Visitor visitor) {
    cut(decoding(visitor));
  }

  private Visitor decoding(Visitor visitor) {
    return escaped
        ? (number, cells) ->
            visitor.visit(
                number,
                Arrays.stream(cells)
                    .map(cell -> EscapedText.decodeControls(cell).strip())
                    .toArray(String[]::new))
        : visitor;
  }

  private void cut(Visitor visitor) {
    if (content.isPlain()) {
      new PlainRows(content, format.getDelimiterString().charAt(0)).scan(visitor);
      return;
    }
    Reader bounded =
        new FilterReader(content.reader()) {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            if (charsInRow > InputLimits.ROW_CHARS) {
              throw rowTooLong();
            }
            int count = in.read(buffer, offset, length);
            charsInRow += count;
            return count;
          }
        };
    if (!parse(bounded, visitor)) {
      throw InputLimits.badFile(text("table.unclosed-quote"));
    }
  }

  static Refusal rowTooLong() {
    return InputLimits.badFile(text("common.row-too-long", InputLimits.ROW_CHARS));
  }

  @Override
  public void scanHead(Visitor visitor) {
    parse(new StringReader(head), decoding(visitor));
  }

  private boolean parse(Reader text, Visitor visitor) {
    charsInRow = 0;
    try (CSVParser parser = format.parse(text)) {
      for (CSVRecord record : parser) {
        charsInRow = 0;
        if (!visitor.visit((int) record.getRecordNumber(), record.values())) {
          break;
        }
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  @Override
  public boolean commaSeparated() {
    return format.getDelimiterString().equals(",");
  }

  @Override
  public boolean endsAbruptly() {
    return !content.endsWithLineBreak();
  }

  CSVFormat format() {
    return format;
  }
}
