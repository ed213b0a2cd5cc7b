package dev.rayic.ingest.books;

import dev.rayic.core.Currencies;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Sheet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a sheet seems to be, when its headings do not say. */
final class SheetContent {
  private static final Pattern NUMBER = Pattern.compile("[-+(]?\\d[\\d.,\\s]*\\)?");
  private static final Pattern DATE = Pattern.compile("\\d{1,2}\\.\\d{1,2}\\.\\d{4}");
  private static final Pattern CODE = Pattern.compile("[A-Z][A-Z0-9_.-]{2,24}");
  private static final Pattern OUR_SUBTITLE =
      Pattern.compile("(Valuation day|Değerleme günü) \\S+ (The prices apply on|Fiyatlar) .*");
  private static final List<Column> TELLING =
      List.of(Columns.FUND, Columns.INSTRUMENT, Columns.QUANTITY, Columns.AMOUNT);

  private SheetContent() {}

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches() && !DATE.matcher(cell).matches();
  }

  /** A sheet of report.xlsx, most of which are not books. */
  static boolean isOurReport(Sheet sheet) {
    return sheet.firstRows().stream()
        .limit(2)
        .anyMatch(row -> OUR_SUBTITLE.matcher(row.get(0)).matches());
  }

  /**
   * It has a number beside something like a security's code, or under a heading that the books
   * have.
   */
  static boolean mayHoldBooks(Sheet sheet, Predicate<String> isFund) {
    boolean headed = false;
    for (List<String> row : sheet.firstRows()) {
      boolean numbers = row.size() > 1 && row.stream().anyMatch(SheetContent::isNumber);
      if (numbers
          && (headed || row.stream().anyMatch(cell -> isCode(cell) && !isFund.test(cell)))) {
        return true;
      }
      headed |=
          !numbers
              && row.size() > 1
              && row.stream()
                  .anyMatch(cell -> TELLING.stream().anyMatch(column -> column.answersTo(cell)));
    }
    return false;
  }

  private static boolean isCode(String cell) {
    return CODE.matcher(cell).matches() && !Currencies.isIso(cell) && !Captions.isTotal(cell);
  }
}
