package dev.rayic.ingest.table;

import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.workbook.NumberFormats;
import dev.rayic.ingest.workbook.WorkbookFaults;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the values that a sheet's markup states into the rows of a {@link Grid}, one at a time. */
final class RowBuilder {
  private static final int COLUMNS = 1 << 14;
  private static final BigDecimal SECONDS_IN_DAY = BigDecimal.valueOf(86_400);
  private static final LocalDate EXCEL_DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final Pattern ISO_MOMENT =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)?[T ]?(\\d\\d:\\d\\d(?::\\d\\d)?)?(?:\\.\\d+)?(?:Z|[-+]\\d\\d:?\\d\\d)?");

  private final NumberAndDateStyle style;
  private final boolean from1904;
  private final CellFormats formats;
  private final List<String> cells = new ArrayList<>();
  private int row;
  private int chars;

  RowBuilder(NumberAndDateStyle style, boolean from1904, CellFormats formats) {
    this.style = style;
    this.from1904 = from1904;
    this.formats = formats;
  }

  /** Rows count from 1, and come in their order. */
  void start(int number) {
    if (number <= row || number > InputLimits.ROWS) {
      throw WorkbookFaults.damaged();
    }
    row = number;
    chars = 0;
    cells.clear();
  }

  int row() {
    return row;
  }

  String[] cells() {
    return cells.toArray(String[]::new);
  }

  void text(int column, String text) {
    put(column, Workbooks.withoutMarks(text));
  }

  /** A text that may be a number in its writer's notation, under a format. */
  void text(int column, String text, String format) {
    text(column, text);
    if (!text.isEmpty()) {
      formats.note(row, column, format);
    }
  }

  /** A number as programs write it. Anything else stays a text, whose notation is found later. */
  void number(int column, String written, String format) {
    BigDecimal number = Workbooks.stored(written);
    if (number == null) {
      text(column, written);
    } else {
      number(column, number, format);
    }
  }

  void number(int column, BigDecimal number, String format) {
    put(column, Workbooks.cell(number, format, from1904, style));
    formats.note(row, column, format);
  }

  /** A date or a time in ISO 8601 becomes Excel's day number. Like Excel, it heeds no time zone. */
  void moment(int column, String written) {
    Matcher parts = ISO_MOMENT.matcher(written.strip());
    if (!parts.matches() || (parts.group(1) == null && parts.group(2) == null)) {
      text(column, written);
      return;
    }
    try {
      LocalDate date = parts.group(1) == null ? EXCEL_DAY_ZERO : LocalDate.parse(parts.group(1));
      LocalTime time =
          parts.group(2) == null ? LocalTime.MIDNIGHT : LocalTime.parse(parts.group(2));
      // A time alone is written on one of the days that Excel counts from.
      boolean dated = date.getYear() > 1904;
      long days =
          ChronoUnit.DAYS.between(EXCEL_DAY_ZERO, date) - (from1904 ? DateCell.DAYS_TO_1904 : 0);
      number(
          column,
          BigDecimal.valueOf(time.toSecondOfDay())
              .divide(SECONDS_IN_DAY, MathContext.DECIMAL64)
              .add(BigDecimal.valueOf(dated ? days : 0)),
          dated ? NumberFormats.DATE : "hh:mm:ss");
    } catch (DateTimeParseException e) {
      text(column, written);
    }
  }

  private void put(int column, String cell) {
    if (cell.isEmpty()) {
      return;
    }
    if (column < 0
        || column >= COLUMNS
        || (column < cells.size() && !cells.get(column).isEmpty())) {
      throw WorkbookFaults.damaged();
    }
    chars += cell.length();
    if (chars > InputLimits.ROW_CHARS) {
      throw WorkbookFaults.rowTooLong();
    }
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, cell);
  }
}
