package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.fund.LedgerValue;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.instrument.Deal;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Gives a lot the quantity that its whole row means, and keeps its own value for the checks. */
final class LotMeaning {
  private final DayBooks books;
  private final Sides sides = new Sides();

  LotMeaning(DayBooks books) {
    this.books = books;
  }

  void passed(@Nullable Row caption) {
    sides.passed(caption);
  }

  /** Whether a table's columns, or the heading above, can make a quantity mean something else. */
  boolean mayMatterIn(Table table) {
    return sides.isUnderAHeading()
        || table.has(BookColumns.OWN_VALUE)
        || table.has(BookColumns.RETURNED)
        || table.has(BookColumns.POSITION_SIDE)
        || table.has(Columns.DEBIT_OR_CREDIT);
  }

  BigDecimal quantity(String fund, Row row, @Nullable Deal deal) {
    BigDecimal written = row.number(Columns.QUANTITY);
    if (!books.asMeant()) {
      return written;
    }
    LedgerValue own = ownValue(row, deal);
    if (own != null) {
      books.book(fund).ledgerValues.add(own);
    }
    if (written.signum() == 0) {
      return written;
    }
    BigDecimal signed = sides.signed(row, written, deal, own == null ? null : own.value());
    if (deal == null) {
      return signed;
    }
    if (signed.signum() != written.signum()) {
      tell(fund, row, Finding.info(Code.BOOKS_READ, text("books.read-as-borrowed", deal.id())));
    }
    DealPrincipal principal = new DealPrincipal(row, deal, written.abs());
    boolean comparable =
        own != null && (own.currency().isEmpty() || own.currency().equals(deal.currency()));
    if ((own == null && !row.has(BookColumns.RETURNED))
        || !principal.isAmountReturned(
            own != null && comparable ? own.value() : null, books.date(), books.priceDate())) {
      return signed;
    }
    tell(
        fund,
        row,
        Finding.info(
            Code.BOOKS_READ,
            text("books.principal-from-return", deal.id(), written.abs(), principal.discounted())));
    return signed.signum() < 0 ? principal.discounted().negate() : principal.discounted();
  }

  private void tell(String fund, Row row, Finding finding) {
    books.tell(fund, finding.at(row.origin()));
  }

  /** Only a deal's price can depend on it, so only a deal's must be readable. */
  private @Nullable LedgerValue ownValue(Row row, @Nullable Deal deal) {
    try {
      BigDecimal value = row.optionalNumber(BookColumns.OWN_VALUE);
      return value == null || value.signum() == 0
          ? null
          : new LedgerValue(
              row.origin(),
              value,
              row.denomination(BookColumns.OWN_VALUE).shown().orElse(""),
              row.number(Columns.QUANTITY),
              deal == null ? 1 : deal.repayment().doubleValue() / 100);
    } catch (Refusal unreadable) {
      if (deal != null) {
        throw unreadable;
      }
      books.tell(
          "",
          Finding.info(Code.BOOKS_READ, text("books.row-value-not-compared", unreadable.reason()))
              .at(row.origin()));
      return null;
    }
  }
}
