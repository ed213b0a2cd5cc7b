package dev.rayic.ingest.table;

import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.workbook.EscapedText;
import dev.rayic.ingest.workbook.NumberFormats;
import dev.rayic.ingest.workbook.WorkbookFaults;
import dev.rayic.ingest.workbook.XmlElement;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An Excel 2003 XML spreadsheet (SpreadsheetML), which banks often export under the name .xls. */
final class XmlWorkbook {
  private static final String DEFAULT_STYLE = "Default";

  private final NumberAndDateStyle style;
  private final Map<String, String> formatOfStyle = new HashMap<>();
  private final List<Grid> sheets = new ArrayList<>();
  private boolean from1904;
  private int cellCount;

  private XmlWorkbook(NumberAndDateStyle style) {
    this.style = style;
  }

  static List<Grid> sheets(FileContent content, NumberAndDateStyle style) {
    WorkbookFaults.refuseIfTooLarge(content);
    XmlWorkbook book = new XmlWorkbook(style);
    XmlElement.root(new StringReader(content.markup().stripLeading())).eachChild(book::read);
    return book.sheets;
  }

  private void read(XmlElement element) {
    switch (element.name()) {
      case "ExcelWorkbook" -> from1904 = element.nextChild("Date1904") != null;
      case "Styles" -> element.each("Style", this::readStyle);
      case "Worksheet" -> sheets.add(new SheetReader().read(element));
      default -> {}
    }
    if (sheets.size() > InputLimits.ARCHIVE_ENTRIES) {
      throw WorkbookFaults.damaged();
    }
  }

  private void readStyle(XmlElement element) {
    String id = element.attribute("ID");
    String inherited = format(element.attribute("Parent"));
    XmlElement own = element.nextChild("NumberFormat");
    formatOfStyle.put(id, own == null ? inherited : NumberFormats.named(own.attribute("Format")));
  }

  private String format(String styleId) {
    return formatOfStyle.getOrDefault(styleId.isEmpty() ? DEFAULT_STYLE : styleId, "");
  }

  /** A cell takes its own style, or else that of its row, its column or its table. */
  private final class SheetReader {
    private final HeldSheet.Builder sheet = new HeldSheet.Builder(style, from1904, cellCount);
    private final RowBuilder row = sheet.row();

    /** The style that holds from each column on. */
    private final NavigableMap<Integer, String> columnStyles = new TreeMap<>(Map.of(0, ""));

    private String tableStyle = "";
    private int lastRow;
    private int lastColumn;
    private boolean hidden;

    Grid read(XmlElement worksheet) {
      String name = worksheet.attribute("Name");
      worksheet.eachChild(this::readPart);
      cellCount = sheet.cellCount();
      return sheet.build(name, hidden);
    }

    private void readPart(XmlElement element) {
      switch (element.name()) {
        case "Table" -> {
          tableStyle = element.attribute("StyleID");
          element.eachChild(this::readPart);
        }
        case "Column" -> readColumn(element);
        case "Row" -> readRow(element);
        case "WorksheetOptions", "AutoFilter" -> element.eachChild(this::readPart);
        case "Visible" -> hidden = element.text().contains("Hidden");
        case "FilterOn", "AutoFilterColumn" -> sheet.layout().filter();
        default -> {}
      }
    }

    private void readColumn(XmlElement column) {
      int first = column.number("Index", lastColumn + 1);
      lastColumn = first + column.number("Span", 0);
      columnStyles.put(first - 1, column.attribute("StyleID"));
      columnStyles.put(lastColumn, "");
    }

    private void readRow(XmlElement element) {
      row.start(element.number("Index", lastRow + 1));
      lastRow = row.row() + element.number("Span", 0);
      if (element.isSet("Hidden")) {
        sheet.layout().hide(row.row(), false);
      }
      String rowStyle = element.attribute("StyleID");
      int next = 0;
      for (XmlElement cell = element.nextChild("Cell");
          cell != null;
          cell = element.nextChild("Cell")) {
        int column = cell.number("Index", next + 1) - 1;
        if (column < next) {
          throw WorkbookFaults.damaged();
        }
        next = column + 1 + cell.number("MergeAcross", 0);
        sheet.layout().merge(column, row.row(), row.row() + cell.number("MergeDown", 0));
        readCell(cell, column, formatOf(cell.attribute("StyleID"), rowStyle, column));
      }
      sheet.endRow();
    }

    private String formatOf(String cellStyle, String rowStyle, int column) {
      Map.Entry<Integer, String> ofColumn = columnStyles.floorEntry(column);
      return format(
          Stream.of(cellStyle, rowStyle, ofColumn == null ? "" : ofColumn.getValue(), tableStyle)
              .filter(id -> !id.isEmpty())
              .findFirst()
              .orElse(""));
    }

    private void readCell(XmlElement cell, int column, String format) {
      boolean formula = !cell.attribute("Formula").isEmpty();
      XmlElement data = cell.nextChild("Data");
      String type = data == null ? "" : data.attribute("Type");
      String value = data == null ? "" : data.text();
      if (formula && value.isBlank() && !type.equals("String")) {
        row.text(column, Grid.NOT_CALCULATED);
        return;
      }
      switch (type) {
        case "Number" -> row.number(column, value, format);
        case "DateTime" -> row.moment(column, value);
        case "Boolean" -> row.text(column, String.valueOf(value.strip().equals("1")));
        default -> row.text(column, EscapedText.decodeControls(value));
      }
    }
  }
}
