package dev.rayic.ingest.table;

import dev.rayic.core.Lazy;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.workbook.EscapedText;
import dev.rayic.ingest.workbook.SharedTexts;
import dev.rayic.ingest.workbook.XlsxPackage;
import dev.rayic.ingest.workbook.XmlElement;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook. A formula gives its saved result and is never worked out. */
final class XlsxSheet implements Grid {
  private final XlsxPackage book;
  private final XlsxPackage.SheetPart sheet;
  private final NumberAndDateStyle style;
  private final Supplier<SheetLayout> layout;
  private final CellFormats formats = new CellFormats();

  private XlsxSheet(XlsxPackage book, XlsxPackage.SheetPart sheet, NumberAndDateStyle style) {
    this.book = book;
    this.sheet = sheet;
    this.style = style;
    this.layout = Lazy.of(() -> XlsxLayout.of(book, sheet));
  }

  static List<Grid> all(FileContent content, NumberAndDateStyle style) {
    XlsxPackage book = new XlsxPackage(content);
    return book.sheets().stream()
        // A module of macros is listed as a hidden sheet that has no part.
        .filter(sheet -> !sheet.hidden() || book.has(sheet.part()))
        .<Grid>map(sheet -> new XlsxSheet(book, sheet, style))
        .toList();
  }

  @Override
  public void scan(Visitor visitor) {
    book.read(
        sheet.part(),
        root -> {
          XmlElement data = root.nextChild("sheetData");
          RowBuilder rows = new RowBuilder(style, book.from1904(), formats);
          XmlElement row = data == null ? null : data.nextChild("row");
          while (data != null && row != null) {
            readRow(row, rows);
            row = visitor.visit(rows.row(), rows.cells()) ? data.nextChild("row") : null;
          }
        });
  }

  /** A row or a cell that does not state its place follows the one before it. */
  private void readRow(XmlElement row, RowBuilder rows) {
    int stated = row.number("r", 0);
    XmlElement cell = row.nextChild("c");
    rows.start(stated > 0 ? stated : rowOf(cell, rows.row() + 1));
    for (int column = -1; cell != null; cell = row.nextChild("c")) {
      String address = cell.attribute("r");
      column = address.isEmpty() ? column + 1 : Workbooks.column(address);
      readCell(cell, column, rows);
    }
  }

  static int rowOf(@Nullable XmlElement cell, int otherwise) {
    return cell == null || cell.attribute("r").isEmpty()
        ? otherwise
        : Workbooks.row(cell.attribute("r"));
  }

  private void readCell(XmlElement cell, int column, RowBuilder rows) {
    String type = cell.attribute("t");
    int cellStyle = cell.number("s", 0);
    String value = null;
    boolean formula = false;
    for (XmlElement part = cell.nextChild(); part != null; part = cell.nextChild()) {
      if (part.is("is")) {
        rows.text(column, SharedTexts.text(part));
        return;
      }
      formula |= part.is("f");
      value = part.is("v") ? part.text() : value;
    }
    if (formula && !type.equals("e") && isNoResult(type, value)) {
      rows.text(column, NOT_CALCULATED);
    } else if (type.equals("e")) {
      rows.text(column, value == null || value.isEmpty() ? "#VALUE!" : value);
    } else if (value != null && !value.isEmpty()) {
      switch (type) {
        case "s" -> rows.text(column, book.texts().get(XmlElement.count(value)));
        case "str", "inlineStr" -> rows.text(column, EscapedText.decode(value));
        case "b" -> rows.text(column, String.valueOf(value.strip().matches("(?i)1|true")));
        case "d" -> rows.moment(column, value);
        default -> rows.number(column, value, format(cellStyle));
      }
    }
  }

  /** A program that only writes formulas gives them no result, an empty one, or 0. */
  private boolean isNoResult(String type, @Nullable String value) {
    if (value == null || value.isEmpty()) {
      return value == null || !type.equals("str") || book.awaitsCalculation();
    }
    BigDecimal number = type.isEmpty() || type.equals("n") ? Workbooks.stored(value) : null;
    return number != null
        && number.signum() == 0
        && style.mappings() != null
        && book.awaitsCalculation();
  }

  private String format(int cellStyle) {
    List<String> all = book.formats();
    return cellStyle < all.size() ? all.get(cellStyle) : "";
  }

  @Override
  public String sheetName() {
    return sheet.name();
  }

  @Override
  public boolean isHidden() {
    return sheet.hidden();
  }

  @Override
  public boolean from1904() {
    return book.from1904();
  }

  @Override
  public String numberFormat(int row, int column) {
    return formats.at(row, column);
  }

  @Override
  public SheetLayout layout() {
    return layout.get();
  }
}
