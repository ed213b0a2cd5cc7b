package dev.rayic.report.xlsx;

import static dev.rayic.core.Text.text;
import static dev.rayic.report.xlsx.XmlBuffer.tag;

import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.table.CellFormat;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Heading;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows as a sheet's XML. No row or cell names its place, so rows can be written before that
 * is known. Text is always written as text, so it is never a formula. An instance serves one
 * thread.
 */
final class SheetRows implements CellFormat<XmlBuffer> {
  static final int WORDS_WIDTH = 50;

  private static final int MOST_CELL_CHARS = 32_000;
  private static final int BAR_BLOCKS = 20;
  private static final int MOST_LINES = 27;
  private static final int LINE_POINTS = 15;

  /** Excel keeps no more. */
  private static final int DIGITS = 15;

  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> power * 10).limit(19).toArray();

  /** Excel's number for 1 January 1970. */
  private static final int EPOCH = 25_569;

  private static final byte[] ROW = tag("<row>");
  private static final byte[] END_OF_ROW = tag("</row>");
  private static final byte[] END_OF_NUMBER = tag("</v></c>");
  private static final byte[] END_OF_WORDS = tag("</t></is></c>");
  private static final byte[] KEEP_SPACES = tag(" xml:space=\"preserve\"");

  private final XmlBuffer xml;
  private final Language language;

  private Role role = Role.PLAIN;
  private Shape shape = Shape.CODE;
  private boolean wraps;

  /** The lines of text in the row's tallest cell. */
  private int lines;

  SheetRows(XmlBuffer xml, Language language) {
    this.xml = xml;
    this.language = language;
  }

  /** The three rows above a sheet's tables. */
  void head(Text title, Text subtitle, List<Heading> headings) {
    xml.put(ROW);
    cell(CellStyle.TITLE, language.say(title)).put(END_OF_ROW).put(ROW);
    cell(CellStyle.PLAIN, language.say(subtitle)).put(END_OF_ROW).put(ROW);
    for (Heading heading : headings) {
      cell(
          heading.shape().isNumber() ? CellStyle.NUMBER_HEADING : CellStyle.HEADING,
          language.say(heading.name()));
    }
    xml.put(END_OF_ROW);
  }

  /**
   * Where a fund is given, its code leads each row. A table of portfolio lines keeps each to one
   * line.
   */
  void add(@Nullable String fund, List<Heading> headings, List<Entry> entries) {
    Shape[] shapes = headings.stream().map(Heading::shape).toArray(Shape[]::new);
    wraps = entries.stream().allMatch(entry -> entry.line() == null);
    for (Entry entry : entries) {
      int start = xml.put(ROW).size();
      role = entry.role();
      lines = 1;
      if (fund != null) {
        cell(CellStyle.of(role, Shape.CODE), fund);
      }
      List<@Nullable Object> cells = entry.cells();
      int given = cells.size();
      for (int column = 0; column < shapes.length; column++) {
        shape = shapes[column];
        format(column < given ? cells.get(column) : null);
      }
      xml.put(END_OF_ROW);
      if (lines > 1 && entry.line() == null) {
        // A spreadsheet works out a row's height only when someone types in it.
        xml.insert(
            start - 1,
            tag(" ht=\"" + Math.min(MOST_LINES, lines) * LINE_POINTS + "\" customHeight=\"1\""));
      }
    }
  }

  @Override
  public XmlBuffer none() {
    return xml.put(CellStyle.of(role, Shape.CODE).empty);
  }

  /** A count has no decimals, whatever its column. */
  @Override
  public XmlBuffer count(int number) {
    return cell(Shape.WHOLE, number, 0);
  }

  @Override
  public XmlBuffer decimal(BigDecimal number) {
    return Money.fitsLong(number)
        ? cell(shape, Money.unscaled(number), number.scale())
        : digits(number.toString());
  }

  @Override
  public XmlBuffer real(double number) {
    if (!Double.isFinite(number)) {
      return none();
    }
    if (shape == Shape.BAR) {
      return words(
          "█".repeat((int) Math.round(BAR_BLOCKS * Math.max(0, Math.min(1, number))))
              + " "
              + language.say(text("common.percent", Math.round(100 * number))));
    }
    int scale =
        Math.rint(number * 100) / 100 == number
            ? 2
            : DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(number)));
    return Math.abs(number) < POWERS[DIGITS] && scale >= 0 && scale < POWERS.length
        ? cell(shape, Math.round(number * POWERS[scale]), scale)
        : digits(Double.toString(number));
  }

  @Override
  public XmlBuffer date(LocalDate date) {
    return cell(Shape.DATE, date.toEpochDay() + EPOCH, 0);
  }

  @Override
  public XmlBuffer sentence(Text text) {
    return words(language.briefly(text));
  }

  @Override
  public XmlBuffer words(String words) {
    if (shape == Shape.WORDS) {
      lines = Math.max(lines, 1 + words.length() / WORDS_WIDTH);
    }
    return cell(CellStyle.of(role, shape == Shape.WORDS && !wraps ? Shape.CODE : shape), words);
  }

  private XmlBuffer cell(Shape shown, long units, int scale) {
    return xml.put(CellStyle.of(role, shown).number).number(units, scale).put(END_OF_NUMBER);
  }

  private XmlBuffer digits(String number) {
    return xml.put(CellStyle.of(role, shape).number).words(number).put(END_OF_NUMBER);
  }

  private XmlBuffer cell(CellStyle style, String words) {
    if (words.isEmpty()) {
      return xml.put(style.empty);
    }
    String kept = words.length() > MOST_CELL_CHARS ? words.substring(0, MOST_CELL_CHARS) : words;
    xml.put(style.words);
    if (kept.charAt(0) <= ' ' || kept.charAt(kept.length() - 1) <= ' ') {
      xml.insert(xml.size() - 1, KEEP_SPACES);
    }
    return xml.words(kept).put(END_OF_WORDS);
  }
}
