package dev.rayic.report.xlsx;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * One table of the books, as a sheet that their reader takes. Words are always written as text, so
 * they are never a formula.
 */
final class BooksSheet<R> {
  /** A spreadsheet keeps no more of a number. */
  private static final int MOST_DIGITS = 15;

  private record Field<R>(String heading, Function<R, @Nullable Object> value) {}

  private final Workbook book;
  private final Language language;
  private final String name;
  private final List<Field<R>> fields = new ArrayList<>();
  private @Nullable Worksheet sheet;
  private int sheets;
  private int next;

  /** Its name and its headings are words that the reader knows, and so are not messages. */
  BooksSheet(Workbook book, Language language, String english, String turkish) {
    this.book = book;
    this.language = language;
    this.name = language == Language.TR ? turkish : english;
  }

  BooksSheet<R> column(String english, String turkish, Function<R, @Nullable Object> value) {
    fields.add(new Field<>(language == Language.TR ? turkish : english, value));
    return this;
  }

  /** Starts a sheet with its headings, which it has even if no row follows. */
  BooksSheet<R> start() {
    sheets++;
    Worksheet fresh = book.newWorksheet(sheets == 1 ? name : name + " " + sheets);
    fresh.freezePane(0, 1);
    for (int column = 0; column < fields.size(); column++) {
      fresh.value(0, column, fields.get(column).heading());
      fresh.style(0, column).bold().fillColor("1F3A5F").fontColor("FFFFFF").set();
      fresh.width(column, 20);
    }
    sheet = fresh;
    next = 1;
    return this;
  }

  void add(R row) {
    if (next == Worksheet.MAX_ROWS) {
      start();
    }
    for (int column = 0; column < fields.size(); column++) {
      write(requireNonNull(sheet), column, fields.get(column).value().apply(row));
    }
    next++;
  }

  private void write(Worksheet to, int column, @Nullable Object value) {
    if (value instanceof BigDecimal number) {
      BigDecimal plain = number.stripTrailingZeros();
      if (plain.precision() > MOST_DIGITS) {
        to.value(next, column, language.plain(plain));
      } else {
        to.value(next, column, number);
        to.style(next, column).format("#,##0.00######").set();
      }
    } else if (value instanceof LocalDate date) {
      to.value(next, column, date);
      to.style(next, column).format(language == Language.TR ? "dd.mm.yyyy" : "yyyy-mm-dd").set();
    } else if (value instanceof Text words) {
      to.value(next, column, language.say(words));
    } else if (value != null && !value.toString().isEmpty()) {
      to.value(next, column, value.toString());
    }
  }
}
