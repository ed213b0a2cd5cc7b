package dev.rayic.report.xlsx;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.kap.KapReport;
import dev.rayic.report.kap.KapSection;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * A fund's monthly portfolio report, with a sheet for each section. Text is always written as text,
 * so it is never a formula.
 */
public final class KapWorkbook {
  private static final int HEADER_ROW = 3;
  private static final int WIDEST = 70;
  private static final int LINE_POINTS = 15;
  private static final int MOST_CELL_CHARS = 32_000;

  private final Worksheet sheet;
  private final KapSection section;
  private final Language language;
  private final int[] widths;

  private KapWorkbook(Worksheet sheet, KapSection section, Language language) {
    this.sheet = sheet;
    this.section = section;
    this.language = language;
    this.widths = new int[section.width()];
  }

  public static void write(Path folder, KapReport report, Language language) throws IOException {
    try (OutputStream file =
        new BufferedOutputStream(Files.newOutputStream(report.file(folder, ".xlsx")))) {
      Workbook book = new Workbook(file, "Rayic", "1.0");
      book.setCompressionLevel(Deflater.BEST_SPEED);
      book.setGlobalDefaultFont("Calibri", 11);
      for (KapSection section : report.sections()) {
        new KapWorkbook(book.newWorksheet(section.number()), section, language).fill(report);
      }
      new KapWorkbook(book.newWorksheet(language.say(text("kap.notes"))), report.gaps(), language)
          .fill(report);
      book.finish();
    }
  }

  private void fill(KapReport report) {
    put(0, 0, report.heading() + " · " + report.monthName(language));
    put(1, 0, report.caveat());
    put(
        2,
        0,
        heading(
            section.number().isEmpty()
                ? section.title()
                : text("{0}-{1}", section.number(), section.title())));
    sheet.range(0, 0, 2, 0).style().bold().set();
    for (int column = 0; column < section.headings().size(); column++) {
      put(HEADER_ROW, column, heading(section.headings().get(column)));
    }
    if (!section.headings().isEmpty()) {
      sheet
          .range(HEADER_ROW, 0, HEADER_ROW, widths.length - 1)
          .style()
          .bold()
          .fillColor("1F3A5F")
          .fontColor("FFFFFF")
          .wrapText(true)
          .verticalAlignment("center")
          .horizontalAlignment("center")
          .set();
      sheet.rowHeight(HEADER_ROW, (language == Language.TR ? 3 : 4) * LINE_POINTS);
    }
    for (int row = 0; row < section.rows().size(); row++) {
      add(HEADER_ROW + 1 + row, section.rows().get(row));
    }
    for (int column = 0; column < widths.length; column++) {
      format(column);
      sheet.width(
          column,
          Math.min(WIDEST, Math.max(section.rows().isEmpty() ? 20 : 11, widths[column] + 3)));
    }
    sheet.freezePane(0, HEADER_ROW + 1);
    sheet.repeatRows(0, HEADER_ROW);
    sheet.pageOrientation(widths.length > 6 ? "landscape" : "portrait");
    sheet.paperSize(PaperSize.A4_PAPER);
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
  }

  private String heading(Text words) {
    return language.say(words)
        + KapSection.original(words, language)
            .filter(any -> !section.number().isEmpty())
            .map(original -> " / " + original)
            .orElse("");
  }

  private void add(int at, KapSection.Row row) {
    for (int column = 0; column < row.cells().size(); column++) {
      Object cell = row.cells().get(column);
      int length =
          put(
              at,
              column,
              column == 0 && cell instanceof Text name && row.role() != KapSection.Role.REMARK
                  ? heading(name)
                  : cell);
      if (row.cells().size() > 1) {
        widths[column] = Math.max(widths[column], length);
        if (length > WIDEST) {
          sheet.style(at, column).wrapText(true).set();
          sheet.rowHeight(at, Math.min(27, 1 + length / WIDEST) * LINE_POINTS);
        }
      }
    }
    switch (row.role()) {
      case GROUP, TOTAL ->
          sheet.range(at, 0, at, widths.length - 1).style().bold().fillColor("EEF2F7").set();
      case SUBGROUP, SUBTOTAL -> sheet.range(at, 0, at, widths.length - 1).style().bold().set();
      case REMARK -> sheet.style(at, 0).bold().fontColor("B3261E").set();
      default -> {}
    }
  }

  /** Gives about the number of characters that it shows. */
  private int put(int row, int column, @Nullable Object cell) {
    if (cell instanceof BigDecimal number) {
      sheet.value(row, column, number);
      return number.precision() * 4 / 3 + 1;
    }
    if (cell instanceof LocalDate date) {
      sheet.value(row, column, date);
      return 10;
    }
    String words =
        cell instanceof Text sentence ? language.briefly(sentence) : Objects.toString(cell, "");
    if (!words.isEmpty()) {
      sheet.value(row, column, words.substring(0, Math.min(MOST_CELL_CHARS, words.length())));
    }
    return words.length();
  }

  /** A style is slow to set, so each run of alike cells gets one. */
  private void format(int column) {
    List<KapSection.Row> rows = section.rows();
    int from = 0;
    String run = "";
    for (int row = 0; row <= rows.size(); row++) {
      String format =
          row < rows.size() && column < rows.get(row).cells().size()
              ? formatOf(rows.get(row).cells().get(column))
              : "";
      if (!format.equals(run)) {
        if (!run.isEmpty()) {
          sheet
              .range(HEADER_ROW + 1 + from, column, HEADER_ROW + row, column)
              .style()
              .format(run)
              .set();
        }
        run = format;
        from = row;
      }
    }
  }

  private String formatOf(@Nullable Object cell) {
    if (cell instanceof BigDecimal number) {
      return number.scale() <= 0 ? "#,##0" : "#,##0." + "0".repeat(number.scale());
    }
    return cell instanceof LocalDate ? (language == Language.TR ? "dd.mm.yyyy" : "yyyy-mm-dd") : "";
  }
}
