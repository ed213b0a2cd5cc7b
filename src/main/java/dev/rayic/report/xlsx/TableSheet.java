package dev.rayic.report.xlsx;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.table.CellFormat;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * A sheet that gathers one kind of table for all funds. Text is always written as text, so it is
 * never a formula.
 */
final class TableSheet {
  private static final int HEADER_ROW = 2;
  private static final int MOST_CELL_CHARS = 32_000;
  private static final int BAR_BLOCKS = 20;
  private static final int MOST_LINES = 27;
  private static final int LINE_POINTS = 15;

  private final Worksheet sheet;
  private final Language language;
  private final List<ReportTable.Heading> headings = new ArrayList<>();
  private final boolean byFund;
  private int next = HEADER_ROW + 1;

  /** With {@code byFund}, the fund's code leads each row. */
  TableSheet(
      Worksheet sheet, ReportTable example, boolean byFund, Text subtitle, Language language) {
    this.sheet = sheet;
    this.language = language;
    this.byFund = byFund;
    if (byFund) {
      headings.add(Shape.CODE.named(text("report.fund")));
    }
    headings.addAll(example.headings());
    sheet.value(0, 0, language.say(example.title()));
    sheet.style(0, 0).bold().fontSize(14).set();
    sheet.value(1, 0, language.say(subtitle));
    for (int column = 0; column < headings.size(); column++) {
      Shape shape = headings.get(column).shape();
      sheet.value(HEADER_ROW, column, language.say(headings.get(column).name()));
      sheet
          .style(HEADER_ROW, column)
          .bold()
          .fillColor("1F3A5F")
          .fontColor("FFFFFF")
          .horizontalAlignment(shape.isNumber() ? "right" : "left")
          .format("@_W")
          .set();
      sheet.width(
          column,
          byFund && column == 0
              ? 9
              : Math.max(width(shape), language.say(headings.get(column).name()).length() + 3));
    }
    sheet.freezePane(0, HEADER_ROW + 1);
    sheet.repeatRows(HEADER_ROW);
    sheet.pageOrientation("landscape");
    sheet.paperSize(PaperSize.A4_PAPER);
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
  }

  private static int width(Shape shape) {
    return switch (shape) {
      case WORDS -> 50;
      case NAME, BAR -> 34;
      case CODE, HIDDEN, BESIDE_FIRST, MONEY -> 21;
      case QUANTITY, PRICE -> 17;
      case DATE, WHOLE, PERCENT, RATIO -> 12;
    };
  }

  Worksheet worksheet() {
    return sheet;
  }

  boolean hasRoomFor(ReportTable table) {
    return next + table.entries().size() < Worksheet.MAX_ROWS;
  }

  void add(@Nullable String fund, ReportTable table) {
    int first = next;
    for (Entry entry : table.entries()) {
      RowWriter row = new RowWriter();
      if (byFund) {
        row.format(fund);
      }
      entry.cells().forEach(row::format);
      emphasise(entry.role());
      if (row.lines > 1 && entry.line() == null) {
        // A spreadsheet works out a row's height only when someone types in it.
        sheet.rowHeight(next, Math.min(MOST_LINES, row.lines) * LINE_POINTS);
      }
      next++;
    }
    formatColumns(table.entries(), first);
  }

  /** A format makes a cell, so it goes only on the runs of rows that have a value. */
  private void formatColumns(List<Entry> entries, int firstRow) {
    boolean wraps = entries.stream().allMatch(entry -> entry.line() == null);
    for (int column = byFund ? 1 : 0; column < headings.size(); column++) {
      int from = 0;
      Shape run = null;
      for (int row = 0; row <= entries.size(); row++) {
        Shape shape = row < entries.size() ? shapeOf(entries.get(row), column) : null;
        if (shape != run) {
          if (run != null) {
            format(sheet.range(firstRow + from, column, firstRow + row - 1, column), run, wraps);
          }
          run = shape;
          from = row;
        }
      }
    }
  }

  /** Null for an empty cell. A count has no decimals, whatever its column. */
  private @Nullable Shape shapeOf(Entry entry, int column) {
    int place = byFund ? column - 1 : column;
    Object cell = place < entry.cells().size() ? entry.cells().get(place) : null;
    return cell == null
        ? null
        : cell instanceof Integer ? Shape.WHOLE : headings.get(column).shape();
  }

  private void format(Range cells, Shape shape, boolean wraps) {
    if (shape == Shape.DATE) {
      cells
          .style()
          .format(language == Language.TR ? "dd.mm.yyyy" : "yyyy-mm-dd")
          .horizontalAlignment("left")
          .set();
    } else if (shape.isNumber()) {
      cells
          .style()
          .format(
              "#,##0" + (shape.decimals() == 0 ? "" : "." + "0".repeat(shape.decimals())) + "_W")
          .set();
    } else if (shape == Shape.WORDS && wraps) {
      cells.style().wrapText(true).set();
    } else if (shape == Shape.BAR) {
      cells.style().fontColor("3D6FA8").set();
    }
  }

  private void emphasise(Role role) {
    if (role != Role.PLAIN && role != Role.PART) {
      var style = sheet.range(next, 0, next, headings.size() - 1).style();
      (role == Role.ALERT || role == Role.WARNING
              ? style.fillColor(role == Role.ALERT ? "FDE8E6" : "FFF4D6")
              : role == Role.SUBTOTAL
                  ? style.bold()
                  : style.bold().fillColor(role == Role.GROUP ? "EEF2F7" : "D9E2EE"))
          .set();
    }
  }

  /** Writes the cells of the next row, from left to right. */
  private final class RowWriter implements CellFormat<RowWriter> {
    private int column;

    /** The lines of text in its tallest cell. */
    private int lines = 1;

    @Override
    public RowWriter none() {
      column++;
      return this;
    }

    @Override
    public RowWriter count(int number) {
      sheet.value(next, column++, number);
      return this;
    }

    @Override
    public RowWriter decimal(BigDecimal number) {
      sheet.value(next, column++, number);
      return this;
    }

    @Override
    public RowWriter real(double number) {
      if (Double.isFinite(number) && headings.get(column).shape() == Shape.BAR) {
        return words(
            "█".repeat((int) Math.round(BAR_BLOCKS * Math.max(0, Math.min(1, number))))
                + " "
                + language.say(text("common.percent", Math.round(100 * number))));
      }
      sheet.value(next, column++, Double.isFinite(number) ? number : null);
      return this;
    }

    @Override
    public RowWriter date(LocalDate date) {
      sheet.value(next, column++, date);
      return this;
    }

    @Override
    public RowWriter sentence(Text text) {
      return words(language.briefly(text));
    }

    @Override
    public RowWriter words(String words) {
      if (headings.get(column).shape() == Shape.WORDS) {
        lines = Math.max(lines, 1 + words.length() / width(Shape.WORDS));
      }
      sheet.value(
          next,
          column++,
          words.isEmpty() ? null : words.substring(0, Math.min(MOST_CELL_CHARS, words.length())));
      return this;
    }
  }
}
