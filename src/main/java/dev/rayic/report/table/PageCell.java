package dev.rayic.report.table;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.table.ReportTable.Shape;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A cell as a person reads it, on a page or on the console. */
public record PageCell(Language language, Shape shape) implements CellFormat<String> {
  @Override
  public String none() {
    return "";
  }

  @Override
  public String count(int number) {
    return language.number(number, 0);
  }

  /** A quantity is never rounded, and has decimals only if it needs them. */
  @Override
  public String decimal(BigDecimal number) {
    return shape == Shape.QUANTITY
        ? language.number(number)
        : language.number(number, shape.decimals());
  }

  @Override
  public String real(double number) {
    return language.number(number, shape.decimals());
  }

  @Override
  public String date(LocalDate date) {
    return language.date(date);
  }

  @Override
  public String sentence(Text text) {
    return language.briefly(text);
  }

  @Override
  public String words(String words) {
    return words;
  }
}
