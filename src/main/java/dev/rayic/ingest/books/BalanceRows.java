package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.UnitNote;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of balances, which may be laid out as the Fon Toplam Değeri Tablosu. */
final class BalanceRows implements BookRows {
  private final DayBooks books;

  /** The rows of a total value table, which shows what is owed with a minus sign. */
  private final Set<Origin> items = new HashSet<>();

  /** Each fund's first bank account with a credit balance, and the funds that have any debit. */
  private final Map<String, Origin> overdrawn = new HashMap<>();

  private final Set<String> withDebits = new HashSet<>();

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
    if (BalanceLabels.isWorkedOut(label)
        || (underItem
            && BalanceLabels.isPartOfItem(label)
            && (books.asMeant() || label.indexOf(' ') > 0))) {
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
    if (caption != null && books.asMeant() && !caption.table().has(Columns.CURRENCY)) {
      refuseIfItNamesACurrency(caption);
    }
  }

  /** A heading or a note among the rows may be about those above it, below it, or all. */
  private static void refuseIfItNamesACurrency(Row caption) {
    String words = String.join(" ", caption.whole().filled());
    if (!caption.has(Columns.AMOUNT)
        && UnitNote.ofTitle(words).isForeign()
        && UnitNote.ofHeading(caption.table().heading(Columns.AMOUNT)).currencies().isEmpty()) {
      throw new Refusal(
          Code.BAD_FILE, text("books.unclear-currency-rows", words), caption.origin());
    }
  }

  @Override
  public String subject(Row row, Column column) {
    return row.owner(column)
        + " "
        + (row.has(Columns.CURRENCY)
            ? row.owner(Columns.CURRENCY)
            : row.denomination(Columns.AMOUNT)
                .shown()
                .filter(shown -> !shown.equals(Currencies.LIRA))
                .orElse(""))
        + " "
        + row.owner(BookColumns.DESCRIPTION);
  }

  @Override
  public BigDecimal read(String fund, Row row) {
    Balance.Type type = BalanceLabels.type(row);
    if (books.asKept()
        && row.has(Columns.CURRENCY)
        && !row.currency(Columns.CURRENCY).equals(Currencies.LIRA)
        && Names.fold(row.table().heading(Columns.AMOUNT)).endsWith("tl")) {
      throw row.fault(
          Columns.AMOUNT, text("books.lira-heading-foreign-row", row.currency(Columns.CURRENCY)));
    }
    String currency = currency(row);
    Balance balance =
        new Balance(
            type,
            currency,
            books.asMeant() ? amount(fund, row, type, currency) : row.number(Columns.AMOUNT),
            BalanceLabels.description(row),
            row.origin(),
            row.words(BookColumns.BALANCE_ACCOUNT),
            books.forTheLedger(fund, () -> row.optionalDate(BookColumns.VALUE_DATE)));
    lastType = row.words(BookColumns.TYPE);
    lastFund = row.words(Columns.FUND);
    lastCurrency = row.words(Columns.CURRENCY);
    underItem = BalanceLabels.isItem(lastType) && (books.asMeant() || lastType.startsWith(" ", 2));
    if (underItem) {
      items.add(row.origin());
    }
    books.book(fund).balances.add(balance);
    return balance.amount();
  }

  /** In a table with a currency column, an empty cell is a slip. */
  private static String currency(Row row) {
    return row.table().has(Columns.CURRENCY)
        ? RowCurrency.inGramsIfMetal(
            row,
            Columns.AMOUNT,
            row.denomination(Columns.AMOUNT)
                .stated()
                .orElseGet(() -> row.currency(Columns.CURRENCY)))
        : RowCurrency.of(row, Columns.AMOUNT);
  }

  /** With the sign that its debit or credit gives it. */
  private BigDecimal amount(String fund, Row row, Balance.Type type, String currency) {
    BigDecimal amount = row.number(Columns.AMOUNT);
    refuseIfTheAmountIsElsewhere(row, amount, currency);
    DebitOrCredit usual = type.isOwed() ? DebitOrCredit.CREDIT : DebitOrCredit.DEBIT;
    DebitOrCredit side = DebitOrCredit.ofAmount(row, amount).orElse(null);
    if (side == null) {
      if (amount.signum() > 0) {
        DebitOrCredit.refuseIfUnread(row, usual);
      }
      return amount;
    }
    if (side == DebitOrCredit.DEBIT) {
      withDebits.add(fund);
    }
    if (side == usual) {
      return amount.abs();
    }
    // In everyday words "borç" is what one owes, which is the opposite of a ledger's debit.
    if (type != Balance.Type.CASH) {
      throw row.fault(
          row.has(Columns.DEBIT_OR_CREDIT) ? Columns.DEBIT_OR_CREDIT : Columns.AMOUNT,
          text("books.type-and-side-disagree"));
    }
    if (amount.signum() > 0) {
      overdrawn.putIfAbsent(fund, row.origin());
    }
    return amount.abs().negate();
  }

  /** A column that is not read may hold the row's amount in its own currency, or its scale. */
  private static void refuseIfTheAmountIsElsewhere(Row row, BigDecimal amount, String currency) {
    row.whole()
        .unread()
        .forEach(
            (heading, cell) -> {
              boolean inDoubt =
                  amount.signum() == 0
                      || (!currency.equals(Currencies.LIRA)
                          && !row.denomination(Columns.AMOUNT).isShown());
              if (SheetContent.isNumber(cell)
                  ? inDoubt
                      && cell.matches(".*[1-9].*")
                      && !cell.equals(row.words(Columns.AMOUNT))
                      && UnitNote.ofHeading(heading).isForeign()
                      && (UnitNote.nameIn(heading).isEmpty()
                          ? amount.signum() == 0
                          : Columns.AMOUNT.answersTo(UnitNote.nameIn(heading)))
                  : UnitNote.ofTitle(cell).isScaled() && UnitNote.ofTitle(cell).firm()) {
                throw row.fault(Columns.AMOUNT, text("books.unclear-amount-column", heading, cell));
              }
            });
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
        BalanceLabels.type(row).isOwed(),
        row.denomination(Columns.AMOUNT).stated().orElse(Currencies.LIRA).equals(Currencies.LIRA));
  }

  /** Ledgers print what is owed with a minus sign, where we take it as positive. */
  @Override
  public void finish() {
    overdrawn.forEach((fund, row) -> books.tell(fund, overdraft(fund).at(row)));
    BookSettings.NegativePayables meaning = books.input().get(BookSettings.NEGATIVE_PAYABLES);
    if (books.asKept() && meaning != BookSettings.NegativePayables.OFFSET) {
      books.byFund().values().stream()
          .filter(book -> book.balances.stream().anyMatch(BalanceRows::isNegativePayable))
          .forEach(book -> turnSigns(book, meaning));
    }
  }

  /** A bank's statement shows the fund's money as a credit, so credits alone prove nothing. */
  private Finding overdraft(String fund) {
    return withDebits.contains(fund)
        ? Finding.info(Code.BOOKS_READ, text("books.read-as-overdrawn"))
        : Finding.error(Code.SUSPECT_BOOKS, text("books.cash-marked-credit"));
  }

  private static boolean isNegativePayable(Balance row) {
    return row.type().isOwed() && row.amount().signum() < 0;
  }

  private void turnSigns(Book.Builder book, BookSettings.NegativePayables meaning) {
    Balance first =
        book.balances.stream().filter(BalanceRows::isNegativePayable).findFirst().orElseThrow();
    if (book.balances.stream().anyMatch(row -> row.type().isOwed() && row.amount().signum() > 0)) {
      book.faults.add(
          Finding.error(
                  Code.SUSPECT_BOOKS,
                  text(
                      "books.payables-mixed-signs",
                      first.amount(),
                      line(BookSettings.NegativePayables.OFFSET)))
              .at(first.origin()));
      return;
    }
    if (meaning == BookSettings.NegativePayables.AUTO && !items.contains(first.origin())) {
      book.faults.add(
          Finding.warning(
                  Code.SUSPECT_BOOKS,
                  text(
                      "books.negative-payable-owed",
                      first.amount(),
                      line(BookSettings.NegativePayables.OWED)))
              .at(first.origin()));
    }
    book.balances.replaceAll(
        row -> isNegativePayable(row) ? row.withAmount(row.amount().negate()) : row);
  }

  private static String line(BookSettings.NegativePayables meaning) {
    return "input: {" + BookSettings.NEGATIVE_PAYABLES.name() + ": " + Names.label(meaning) + "}";
  }
}
