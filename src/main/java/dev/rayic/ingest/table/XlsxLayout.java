package dev.rayic.ingest.table;

import dev.rayic.ingest.workbook.XlsxPackage;
import dev.rayic.ingest.workbook.XmlElement;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an .xlsx sheet's merged cells and hidden rows. The merged ones come after all its rows. */
final class XlsxLayout {
  private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3}\\d{1,7}):([A-Z]{1,3}\\d{1,7})");

  private final SheetLayout.Builder layout = new SheetLayout.Builder();
  private int row;

  private XlsxLayout() {}

  static SheetLayout of(XlsxPackage book, XlsxPackage.SheetPart sheet) {
    XlsxLayout reader = new XlsxLayout();
    if (book.has(sheet.part())) {
      book.read(sheet.part(), reader::read);
    }
    return reader.layout.build();
  }

  private void read(XmlElement element) {
    switch (element.name()) {
      case "row" -> readRow(element);
      case "filterColumn" -> layout.filter();
      case "sheetPr" -> {
        if (element.isSet("filterMode")) {
          layout.filter();
        }
      }
      case "mergeCell" -> merge(element.attribute("ref"));
      case "worksheet",
          "sheetData",
          "mergeCells",
          "autoFilter",
          "customSheetViews",
          "customSheetView" ->
          element.eachChild(this::read);
      default -> {}
    }
  }

  private void readRow(XmlElement element) {
    boolean hidden = element.isSet("hidden");
    boolean inGroup = hidden && element.attribute("outlineLevel").matches("[1-9]");
    int stated = element.number("r", 0);
    row = stated > 0 ? stated : XlsxSheet.rowOf(element.nextChild("c"), row + 1);
    if (hidden) {
      layout.hide(row, inGroup);
    }
  }

  private void merge(String range) {
    Matcher corners = RANGE.matcher(range);
    if (corners.matches()) {
      layout.merge(
          Workbooks.column(corners.group(1)),
          Workbooks.row(corners.group(1)),
          Workbooks.row(corners.group(2)));
    }
  }
}
