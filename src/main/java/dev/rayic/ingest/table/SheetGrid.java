package dev.rayic.ingest.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.CompressedFiles;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. A formula gives its cached value and is never worked out. */
final class SheetGrid implements Grid {
  /** Excel keeps 15 digits, and writes 40.9441 as 40.944099999999999. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final BigDecimal DAYS_TO_1904 = BigDecimal.valueOf(1462);
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");

  private final FileContent content;
  private final int index;

  private SheetGrid(FileContent content, int index) {
    this.content = content;
    this.index = index;
  }

  static List<Grid> visibleSheets(FileContent content) {
    CompressedFiles.checkWorkbook(content);
    return open(
        content,
        book ->
            book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .<Grid>map(sheet -> new SheetGrid(content, sheet.getIndex()))
                .toList());
  }

  @Override
  public void scan(Visitor visitor) {
    open(
        content,
        book -> {
          Sheet sheet = book.getSheet(index).orElseThrow();
          try (var rows = sheet.openStream()) {
            return rows.allMatch(
                row ->
                    visitor.visit(
                        row.getRowNum(),
                        row.stream()
                            .map(cell -> cellText(cell, book.isDate1904()))
                            .toArray(String[]::new)));
          }
        });
  }

  @Override
  public void scanHead(Visitor visitor) {
    scan(visitor);
  }

  private static String cellText(@Nullable Cell cell, boolean from1904) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
    }
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      if (Math.abs((long) number.scale()) > 400) {
        return "#NUM!";
      }
      String shown =
          LITERALS
              .matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
              .replaceAll("");
      BigDecimal kept = number.round(EXCEL_DIGITS);
      // A cell that shows 45.2% holds 0.452, and every rate here is in percent.
      kept = shown.contains("%") ? kept.movePointRight(2) : kept;
      kept = from1904 && shown.contains("y") ? kept.add(DAYS_TO_1904) : kept;
      return TYPED + kept.stripTrailingZeros().toPlainString();
    }
    return value != null
        ? value.toString()
        : cell.getType() == CellType.FORMULA ? "#NO-CACHED-VALUE" : "";
  }

  private interface Work<T> {
    T on(ReadableWorkbook book) throws IOException;
  }

  private static <T> T open(FileContent content, Work<T> work) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(content.stream(), new ReadingOptions(true, true))) {
      return work.on(book);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged part with whatever exception it happens on.
      throw InputLimits.badFile(
          text("The workbook is damaged. Open it in Excel and save it again."));
    }
  }
}
