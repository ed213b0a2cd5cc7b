package dev.rayic.ingest.table;

import dev.rayic.core.Lazy;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.CompressedFiles;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.workbook.WorkbookFaults;
import dev.rayic.ingest.workbook.XlsxPackage;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an .xlsx workbook as fastexcel reads it. It serves only to replay the revisions from
 * before {@link dev.rayic.core.Correction#CELL_FORMATS}, with that library's misreadings.
 */
final class FormerXlsxSheet implements Grid {
  private final FileContent content;
  private final NumberAndDateStyle style;
  private final int index;
  private final String name;
  private final boolean hidden;
  private final boolean from1904;
  private final Supplier<XlsxPackage> parts;
  private final Supplier<SheetLayout> layout;

  private FormerXlsxSheet(
      FileContent content,
      NumberAndDateStyle style,
      Sheet sheet,
      boolean from1904,
      Supplier<XlsxPackage> parts) {
    this.content = content;
    this.style = style;
    this.index = sheet.getIndex();
    this.name = sheet.getName();
    this.hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
    this.from1904 = from1904;
    this.parts = parts;
    this.layout =
        Lazy.of(
            () ->
                hasUsualParts()
                    ? XlsxLayout.of(parts.get(), parts.get().sheets().get(index))
                    : SheetLayout.NONE);
  }

  static List<Grid> all(FileContent content, NumberAndDateStyle style) {
    CompressedFiles.checkWorkbook(content);
    Supplier<XlsxPackage> parts = Lazy.of(() -> new XlsxPackage(content));
    return open(
        content,
        book ->
            book.getSheets()
                .<Grid>map(
                    sheet -> new FormerXlsxSheet(content, style, sheet, book.isDate1904(), parts))
                .toList());
  }

  @Override
  public void scan(Visitor visitor) {
    boolean zeroIsNoResult =
        style.mappings() != null && (!hasUsualParts() || parts.get().awaitsCalculation());
    open(
        content,
        book -> {
          try (var rows = book.getSheet(index).orElseThrow().openStream()) {
            return rows.allMatch(
                row ->
                    visitor.visit(
                        row.getRowNum(),
                        row.stream()
                            .map(cell -> cellText(cell, zeroIsNoResult))
                            .toArray(String[]::new)));
          }
        });
  }

  @Override
  public String sheetName() {
    return name;
  }

  @Override
  public boolean isHidden() {
    return hidden;
  }

  @Override
  public boolean from1904() {
    return from1904;
  }

  @Override
  public SheetLayout layout() {
    return layout.get();
  }

  private boolean hasUsualParts() {
    return parts.get().mainPart().equals(XlsxPackage.USUAL_MAIN_PART);
  }

  private String cellText(@Nullable Cell cell, boolean zeroIsNoResult) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
    }
    Object value = cell.getValue();
    boolean formula = cell.getType() == CellType.FORMULA;
    if (value instanceof BigDecimal number) {
      return formula && zeroIsNoResult && number.signum() == 0
          ? NOT_CALCULATED
          : Workbooks.cell(number, cell.getDataFormatString(), from1904, style);
    }
    return value != null ? value.toString() : formula ? NOT_CALCULATED : "";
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
      throw WorkbookFaults.damaged();
    }
  }
}
