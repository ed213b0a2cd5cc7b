package dev.rayic.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A workbook for tests, which can be saved as .xlsx and as Excel 97–2003's .xls. A cell is a
 * string, a number, a date or one of the records here.
 */
public final class TestWorkbook {
  /** A number under a format of Excel's. */
  public record Formatted(double value, String format) {}

  /** It is merged with the cell above. */
  public static final Object DITTO = new Object();

  private record Page(String name, List<List<Object>> rows, Set<Integer> hiddenRows) {}

  private final List<Page> pages = new ArrayList<>();

  public TestWorkbook sheet(String name) {
    pages.add(new Page(name, new ArrayList<>(), new HashSet<>()));
    return this;
  }

  public TestWorkbook row(Object... cells) {
    pages.get(pages.size() - 1).rows().add(List.of(cells));
    return this;
  }

  public TestWorkbook hiddenRow(Object... cells) {
    Page page = pages.get(pages.size() - 1);
    page.hiddenRows().add(page.rows().size());
    return row(cells);
  }

  /** The form is xlsx or xls. */
  public byte[] as(String form) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      if (form.equals("xls")) {
        writeXls(bytes);
      } else {
        writeXlsx(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static Object stored(Object cell) {
    return cell instanceof LocalDate date
        ? new Formatted(date.toEpochDay() + 25_569.0, "dd.mm.yyyy")
        : cell instanceof Number number ? new Formatted(number.doubleValue(), "General") : cell;
  }

  private void writeXlsx(OutputStream out) throws IOException {
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      for (Page page : pages) {
        Worksheet sheet = book.newWorksheet(page.name());
        page.hiddenRows().forEach(sheet::hideRow);
        for (int row = 0; row < page.rows().size(); row++) {
          for (int column = 0; column < page.rows().get(row).size(); column++) {
            Object cell = stored(page.rows().get(row).get(column));
            if (cell instanceof Formatted number) {
              sheet.value(row, column, number.value());
              sheet.style(row, column).format(number.format()).set();
            } else if (cell.equals(DITTO)) {
              sheet.range(row - 1, column, row, column).merge();
            } else if (!cell.equals("")) {
              sheet.value(row, column, (String) cell);
            }
          }
        }
      }
    }
  }

  private void writeXls(OutputStream out) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      Map<String, HSSFCellStyle> styles = new HashMap<>();
      for (Page page : pages) {
        HSSFSheet sheet = book.createSheet(page.name());
        for (int row = 0; row < page.rows().size(); row++) {
          HSSFRow cells = sheet.createRow(row);
          cells.setZeroHeight(page.hiddenRows().contains(row));
          for (int column = 0; column < page.rows().get(row).size(); column++) {
            Object cell = stored(page.rows().get(row).get(column));
            if (cell instanceof Formatted number) {
              cells.createCell(column).setCellValue(number.value());
              cells
                  .getCell(column)
                  .setCellStyle(
                      styles.computeIfAbsent(
                          number.format(),
                          format -> {
                            HSSFCellStyle style = book.createCellStyle();
                            style.setDataFormat(book.createDataFormat().getFormat(format));
                            return style;
                          }));
            } else if (cell.equals(DITTO)) {
              sheet.addMergedRegion(new CellRangeAddress(row - 1, row, column, column));
            } else if (!cell.equals("")) {
              cells.createCell(column).setCellValue((String) cell);
            }
          }
        }
      }
      book.write(out);
    }
  }
}
