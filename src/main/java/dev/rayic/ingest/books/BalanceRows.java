package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.TurkishTerms;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of balances, which may be laid out as the Fon Toplam Değeri Tablosu. */
final class BalanceRows implements BookRows {
  /** What that table shows beside the balances. A run works these out itself. */
  private static final Pattern WORKED_OUT =
      Pattern.compile(
          "(fon)?portfoydegeri(tablosu)?|portfoliovalue|fontoplamdegeri?|totalvalue|gunun(yonetim|kurul)ucreti|gunungiderleri|thedays(managementfee|boardfee|expenses)");

  private static final Pattern ITEM = Pattern.compile("\\p{Lu}[.)]\\s.*");
  private static final Pattern PART_OF_ITEM = Pattern.compile("\\p{Ll}\\).*");
  private static final Pattern FOREIGN_WORD =
      Pattern.compile("(?iU)\\b(USD|EUR|GBP|CHF|JPY|dolar|avro|euro|sterlin|döviz)\\b|[$€£]");

  private final DayBooks books;

  /** The rows of a total value table, which shows what is owed with a minus sign. */
  private final Set<Origin> items = new HashSet<>();

  private boolean underItem;
  private String lastType = "";
  private String lastFund = "";
  private String lastCurrency = "";
  private String totalledType = "";

  BalanceRows(DayBooks books) {
    this.books = books;
  }

  @Override
  public Captions.Role role(Row row, Captions.Role usual, TotalRows totals) {
    String label = row.words(BookColumns.TYPE);
    if (label.indexOf(' ') > 0
        && (WORKED_OUT.matcher(Names.fold(Captions.unlettered(label))).matches()
            || (underItem && PART_OF_ITEM.matcher(label).matches()))) {
      return Captions.Role.CAPTION;
    }
    // "Hazır değerler, Toplam" under two accounts is their total, and on its own it is the balance.
    boolean labelled =
        usual == Captions.Role.DATA
            && Captions.isTotal(row.words(BookColumns.DESCRIPTION))
            && row.has(Columns.AMOUNT);
    return labelled && (totals.explains(row.number(Columns.AMOUNT)) || followsItsType(row))
        ? Captions.Role.TOTAL
        : usual;
  }

  private boolean followsItsType(Row row) {
    return row.words(BookColumns.TYPE).equals(lastType)
        && row.words(Columns.FUND).equals(lastFund)
        && row.words(Columns.CURRENCY).equals(lastCurrency);
  }

  @Override
  public void passed(@Nullable Row caption) {
    underItem &= caption != null;
  }

  @Override
  public String subject(Row row, Column column) {
    return row.owner(column)
        + " "
        + row.owner(Columns.CURRENCY)
        + " "
        + row.owner(BookColumns.DESCRIPTION);
  }

  @Override
  public BigDecimal read(String fund, Row row) {
    Balance balance =
        new Balance(
            type(row),
            row.table().has(Columns.CURRENCY) ? row.currency(Columns.CURRENCY) : currency(row),
            row.number(Columns.AMOUNT),
            row.words(BookColumns.DESCRIPTION),
            row.origin());
    if (books.asKept()
        && !balance.currency().equals(Currencies.LIRA)
        && Names.fold(row.table().heading(Columns.AMOUNT)).endsWith("tl")) {
      throw row.fault(
          Columns.AMOUNT,
          text(
              "The heading says lira, but the row is in {0}. Give the amount in its own currency, under the heading amount (Tutar).",
              balance.currency()));
    }
    lastType = row.words(BookColumns.TYPE);
    lastFund = row.words(Columns.FUND);
    lastCurrency = row.words(Columns.CURRENCY);
    underItem = lastType.indexOf(' ') > 0 && ITEM.matcher(lastType).matches();
    if (underItem) {
      items.add(row.origin());
    }
    books.book(fund).balances().add(balance);
    return balance.amount();
  }

  private static Balance.Type type(Row row) {
    String label = row.code(BookColumns.TYPE);
    return TurkishTerms.parse(Balance.Type.class, label)
        .or(() -> TurkishTerms.parse(Balance.Type.class, Captions.unlettered(label)))
        .orElseGet(() -> row.constant(BookColumns.TYPE, Balance.Type.class));
  }

  /** A row with no currency is in lira, unless something in it speaks of another. */
  static String currency(Row row) {
    if (row.has(Columns.CURRENCY)) {
      return row.currency(Columns.CURRENCY);
    }
    for (String cell : row.whole().filled()) {
      if (FOREIGN_WORD.matcher(cell).find()
          || (row.whole().unread().containsValue(cell)
              && Currencies.isIso(cell)
              && !cell.equals(Currencies.LIRA))) {
        throw row.fault(
            Columns.CURRENCY,
            text(
                "The row has no currency, but it says \"{0}\". Give it one under the heading currency (Para Birimi), or map your heading to currency in rayic.yml.",
                cell));
      }
    }
    return Currencies.LIRA;
  }

  @Override
  public void addTo(TotalRows totals, String fund, Row row, BigDecimal figure) {
    if (!row.words(BookColumns.TYPE).equals(totalledType)) {
      totalledType = row.words(BookColumns.TYPE);
      totals.edge();
    }
    totals.add(
        fund,
        figure.doubleValue(),
        type(row).isOwed(),
        !row.has(Columns.CURRENCY) || row.currency(Columns.CURRENCY).equals(Currencies.LIRA));
  }

  /** Ledgers print what is owed with a minus sign, where we take it as positive. */
  @Override
  public void finish() {
    BookSettings.NegativePayables meaning = books.input().get(BookSettings.NEGATIVE_PAYABLES);
    if (books.asKept() && meaning != BookSettings.NegativePayables.OFFSET) {
      books.byFund().values().stream()
          .filter(book -> book.balances().stream().anyMatch(BalanceRows::isNegativePayable))
          .forEach(book -> turnSigns(book, meaning));
    }
  }

  private static boolean isNegativePayable(Balance row) {
    return row.type().isOwed() && row.amount().signum() < 0;
  }

  private void turnSigns(Book book, BookSettings.NegativePayables meaning) {
    Balance first =
        book.balances().stream().filter(BalanceRows::isNegativePayable).findFirst().orElseThrow();
    if (book.balances().stream()
        .anyMatch(row -> row.type().isOwed() && row.amount().signum() > 0)) {
      book.faults()
          .add(
              Finding.error(
                      Code.SUSPECT_BOOKS,
                      text(
                          "A payable is negative ({0}) and another is positive, so it is not clear what is owed. Write all that is owed with one sign, and the rest as a receivable. If a negative one reduces the others, add to rayic.yml: {1}",
                          first.amount(), line(BookSettings.NegativePayables.OFFSET)))
                  .at(first.origin()));
      return;
    }
    if (meaning == BookSettings.NegativePayables.AUTO && !items.contains(first.origin())) {
      book.faults()
          .add(
              Finding.warning(
                      Code.SUSPECT_BOOKS,
                      text(
                          "A payable is negative ({0}). It was read as ledgers print it, as money that the fund owes. If it is owed to the fund, make it a receivable. If your ledger always prints payables so, add to rayic.yml: {1}",
                          first.amount(), line(BookSettings.NegativePayables.OWED)))
                  .at(first.origin()));
    }
    book.balances()
        .replaceAll(
            row ->
                isNegativePayable(row)
                    ? new Balance(
                        row.type(),
                        row.currency(),
                        row.amount().negate(),
                        row.description(),
                        row.origin())
                    : row);
  }

  private static String line(BookSettings.NegativePayables meaning) {
    return "input: {" + BookSettings.NEGATIVE_PAYABLES.name() + ": " + Names.label(meaning) + "}";
  }
}
