package dev.rayic.ingest.books;

import dev.rayic.core.Correction;
import dev.rayic.core.Names;
import dev.rayic.fund.Balance;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.TurkishTerms;
import java.util.Optional;
import java.util.regex.Pattern;

/** What ledgers and the Fon Toplam Değeri Tablosu call a balance. */
final class BalanceLabels {
  /** What that table shows beside the balances. A run works these out itself. */
  private static final Pattern WORKED_OUT =
      Pattern.compile(
          "(fon)?portfoydegeri(tablosu)?|portfoliovalue|fontoplamdegeri?|totalvalue|gunun(yonetim|kurul)ucreti|gunungiderleri|thedays(managementfee|boardfee|expenses)|(fon)?(toplamdegeri?)?(netvarlikdegeri)?|(toplam|katilma|tedavuldeki)?payi?sayisi|(birim|katilma)?payi?(fiyati|degeri)");

  private static final Pattern ITEM = Pattern.compile("\\p{Lu}([.)]\\s|\\s?-\\)|\\)|-\\s).*");
  private static final Pattern PART_OF_ITEM = Pattern.compile("\\p{Ll}(-?\\)|[.-]\\s).*");

  private static final Pattern PAYABLE =
      Pattern.compile(
          ".*(borcu|borclar|borclari|payables?)|odenecek.*|payables?(for|to|on).*|ihtiyat(lar)?|vergi");

  /** Redeemed units, as against a bond's redemption, a profit share or a fee on leaving. */
  private static final Pattern REDEMPTIONS =
      Pattern.compile(
          "(odenecek)?(fon)?((katilma)?pay(i|lari)?(iade|gerialim)(si|i|leri|lari)?|(iadeedilen|gerialinan)(katilma)?pay(i|lar|lari)?)"
              + "(bedeli|bedelleri)?(n?[dt][ae]n)?(borcu|borclar|borclari)?"
              + "|(unit|share)?redemptions?payables?|payables?(for|on)((unit|share)?redemptions?|(units|shares)redeemed|redeemed(units|shares))");

  private static final Pattern RECEIVABLE =
      Pattern.compile(
          ".*(alacagi|alacaklar|alacaklari|receivables?)|(tahsiledilecek|receivables?(for|from|on)).*");

  /** The board fee may be this quarter's or an earlier one's, and a label may name both sides. */
  private static final Pattern DOUBTFUL =
      Pattern.compile(
          "kurul(?!u)|spk|board|borc.*alaca|alaca.*borc|payable.*receiv|receiv.*payable");

  private BalanceLabels() {}

  static boolean isWorkedOut(String label) {
    if (label.indexOf(' ') <= 0) {
      return false;
    }
    String folded = Names.fold(Captions.unlettered(label));
    return !folded.isEmpty() && WORKED_OUT.matcher(folded).matches();
  }

  /** A lettered row of the total value table, such as "B-)HAZIR DEĞERLER". */
  static boolean isItem(String label) {
    return ITEM.matcher(label).matches();
  }

  static boolean isPartOfItem(String label) {
    return PART_OF_ITEM.matcher(label).matches();
  }

  static Balance.Type type(Row row) {
    String label = row.code(BookColumns.TYPE);
    return byItsName(label)
        .or(() -> byItsWords(label).filter(any -> row.isReadWith(Correction.BOOKS_AS_MEANT)))
        .orElseGet(() -> row.constant(BookColumns.TYPE, Balance.Type.class));
  }

  /** A label that says more than its type tells the row from others, if nothing else does. */
  static String description(Row row) {
    return row.has(BookColumns.DESCRIPTION) || byItsName(row.code(BookColumns.TYPE)).isPresent()
        ? row.words(BookColumns.DESCRIPTION)
        : row.words(BookColumns.TYPE);
  }

  private static Optional<Balance.Type> byItsName(String label) {
    return TurkishTerms.parse(Balance.Type.class, label)
        .or(() -> TurkishTerms.parse(Balance.Type.class, Captions.unlettered(label)));
  }

  /** "Temettü Alacakları" and "Katılma Payı İade Borçları" say what they are. */
  private static Optional<Balance.Type> byItsWords(String label) {
    String folded = Names.fold(Captions.unlettered(label));
    if (REDEMPTIONS.matcher(folded).matches()) {
      return Optional.of(Balance.Type.REDEMPTIONS);
    }
    boolean payable = PAYABLE.matcher(folded).matches();
    return DOUBTFUL.matcher(folded).find() || payable == RECEIVABLE.matcher(folded).matches()
        ? Optional.empty()
        : Optional.of(payable ? Balance.Type.PAYABLE : Balance.Type.RECEIVABLE);
  }
}
