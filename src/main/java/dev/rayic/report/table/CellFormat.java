package dev.rayic.report.table;

import dev.rayic.core.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a CSV file, a page or a sheet makes of each kind of value that a cell may hold. */
public interface CellFormat<T> {
  T none();

  T count(int number);

  T decimal(BigDecimal number);

  /** One that is not finite is a figure that is lacking. */
  T real(double number);

  T date(LocalDate date);

  T sentence(Text text);

  /** They may be a user's own, and must stay text. */
  T words(String words);

  /** A value of any other kind is shown as its own words. */
  default T format(@Nullable Object cell) {
    if (cell instanceof BigDecimal number) {
      return decimal(number);
    }
    if (cell instanceof Integer number) {
      return count(number);
    }
    if (cell instanceof Long number) {
      return decimal(BigDecimal.valueOf(number));
    }
    if (cell instanceof Double number) {
      return real(number);
    }
    if (cell instanceof LocalDate date) {
      return date(date);
    }
    if (cell instanceof Text text) {
      return sentence(text);
    }
    return cell == null ? none() : words(cell.toString());
  }
}
