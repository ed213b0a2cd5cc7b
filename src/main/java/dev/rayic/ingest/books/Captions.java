package dev.rayic.ingest.books;

import dev.rayic.core.Correction;
import dev.rayic.core.Names;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.TurkishTerms;
import dev.rayic.instrument.Kind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Tells the rows that a table has for its reader's eye, such as totals, group headings and notes,
 * from its data.
 */
record Captions(Column subject, Column figure, Predicate<String> isKnownCode) {
  /** What a row is. */
  enum Role {
    DATA,
    TOTAL,
    CAPTION
  }

  private static final Pattern LETTER = Pattern.compile("^\\p{L}{1,2}(\\s?-?\\)\\s*|[.-]\\s+)");
  private static final Pattern DERIVATIVES =
      Pattern.compile("viop(islemleri|sozlesmeleri|pozisyonlari)?|vadeliislemler|turev");
  private static final Pattern TOTAL =
      Pattern.compile(
          "toplam.*|.*(toplam|toplami|toplamlar|toplamlari|total|totals)|(fon)?portfoydegeri(tablosu)?|fontoplamdegeri?|portfoliovalue|totalvalue");
  private static final Set<String> SHORT_HEADINGS = Set.of("viop", "repo", "diger");
  private static final Pattern NOTE = Pattern.compile("(?s)[*(].*|.*:.*");

  /** "B. Hazır değerler" and "A) HİSSE SENETLERİ" without their letters. */
  static String unlettered(String label) {
    return LETTER.matcher(label).replaceFirst("");
  }

  /** The code in the label that our own portfolio table gives a provision's line. */
  static Optional<String> providedFor(String label) {
    return label.startsWith("Provision: ") || label.startsWith("Karşılık: ")
        ? Optional.of(label.substring(label.indexOf(' ') + 1))
        : Optional.empty();
  }

  static boolean isTotal(String label) {
    return mayBeTotal(label) && TOTAL.matcher(Names.fold(unlettered(label))).matches();
  }

  /** Nearly every label is a code, which one look at its letters rules out. */
  private static boolean mayBeTotal(String label) {
    int length = label.length();
    char before = 0;
    for (int at = 0; at < length && length >= 5; at++) {
      char letter = label.charAt(at);
      if ((letter == ' ' && at > 0)
          || ((before | 0x20) == 't'
              && (label.regionMatches(true, at, "OPLAM", 0, 5)
                  || label.regionMatches(true, at, "OTAL", 0, 4)))) {
        return true;
      }
      before = letter;
    }
    return false;
  }

  Role of(Row row) {
    String name = row.words(subject);
    if (labelsTotal(name) || labelsTotal(row.words(Columns.FUND))) {
      return Role.TOTAL;
    }
    if (!name.isEmpty() && row.hasOwn(figure)) {
      return Role.DATA;
    }
    List<String> own =
        row.whole().filled().stream()
            .filter(
                cell ->
                    !cell.equals(":")
                        && !cell.equals(row.words(Columns.FUND))
                        && !cell.equals(row.words(BookColumns.DATE)))
            .toList();
    if (row.hasOwn(subject) || row.hasOwn(Columns.ISIN)) {
      return !row.has(figure) && own.size() == 1 && isHeading(own.get(0), row)
          ? Role.CAPTION
          : Role.DATA;
    }
    if (own.stream().anyMatch(Captions::isTotal)) {
      return Role.TOTAL;
    }
    // What is left may be a note, or the second line of a name that was too long.
    return row.hasOwn(figure) || own.stream().anyMatch(SheetContent::isNumber)
        ? Role.DATA
        : Role.CAPTION;
  }

  private boolean labelsTotal(String label) {
    return isTotal(label) && !isKnownCode.test(label);
  }

  /**
   * A code with no quantity is a slip, so only what cannot be a code passes. "TPP" is a kind's word
   * and a usual code too.
   */
  private boolean isHeading(String label, Row row) {
    return !isKnownCode.test(label)
        && (NOTE.matcher(label).matches()
            || (subject == Columns.INSTRUMENT
                && (LETTER.matcher(label).find()
                    || (label.length() > 4 && kindOf(label, row).isPresent())
                    || (row.isReadWith(Correction.BOOKS_AS_MEANT)
                        && (SHORT_HEADINGS.contains(Names.fold(label))
                            || Sides.isHeading(label))))));
  }

  /** The kind that a group's heading names. */
  static Optional<Kind> kindOf(String heading, Row row) {
    String name = unlettered(heading);
    return TurkishTerms.parse(Kind.class, name)
        .or(
            () ->
                Optional.of(Kind.FUTURE)
                    .filter(
                        any ->
                            row.isReadWith(Correction.BOOKS_AS_MEANT)
                                && DERIVATIVES.matcher(Names.fold(name)).matches()));
  }

  static Optional<Kind> kindNamedBy(Row caption) {
    return caption.whole().filled().stream()
        .flatMap(cell -> kindOf(cell, caption).stream())
        .findFirst();
  }
}
