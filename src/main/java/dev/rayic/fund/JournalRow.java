package dev.rayic.fund;

import dev.rayic.core.Origin;
import dev.rayic.instrument.Deal;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of the journal (hareket): one thing that happened to a fund on the day. What leaves the
 * fund is negative. An empty currency is the usual one, and an absent value date the usual day.
 */
public sealed interface JournalRow {

  /** The event column. */
  enum Event {
    BUY,
    SELL,
    LEND,
    BORROW,
    SUBSCRIBE,
    REDEEM,
    PAY,
    COLLECT,
    EXPENSE,
    INCOME,
    RECEIVE,
    DELIVER,
    PAYMENT
  }

  /** What every row has. */
  record Head(Event event, String description, Origin origin) {}

  /** What is done with each sort of row. */
  interface Visitor {
    void dealing(Dealing row);

    void loan(Loan row);

    void order(UnitOrder row);

    void settling(Settling row);

    void cashItem(CashItem row);

    void transfer(Transfer row);

    void payment(Payment row);
  }

  Head head();

  /** The key of its instrument, or empty. */
  default String instrument() {
    return "";
  }

  void accept(Visitor visitor);

  /**
   * A purchase or a sale.
   *
   * @param amount the whole consideration, costs included
   */
  record Dealing(
      Head head,
      String instrument,
      BigDecimal quantity,
      @Nullable BigDecimal price,
      @Nullable BigDecimal amount,
      BigDecimal costs,
      String currency,
      @Nullable LocalDate valueDate)
      implements JournalRow {
    @Override
    public void accept(Visitor visitor) {
      visitor.dealing(this);
    }
  }

  /** A new deal. The principal is negative if the fund borrows. */
  record Loan(Head head, Deal deal, BigDecimal principal, BigDecimal costs) implements JournalRow {
    @Override
    public void accept(Visitor visitor) {
      visitor.loan(this);
    }
  }

  /** An investor's subscription, or a redemption if the units are negative. */
  record UnitOrder(
      Head head,
      String shareClass,
      String investor,
      BigDecimal units,
      @Nullable BigDecimal price,
      @Nullable BigDecimal amount,
      String currency,
      @Nullable LocalDate valueDate)
      implements JournalRow {
    @Override
    public void accept(Visitor visitor) {
      visitor.order(this);
    }
  }

  /** A payable is paid or a receivable collected, wholly if there is no amount. */
  record Settling(Head head, String account, @Nullable BigDecimal amount, String currency)
      implements JournalRow {
    @Override
    public void accept(Visitor visitor) {
      visitor.settling(this);
    }
  }

  /** Income, or an expense if the amount is negative. */
  record CashItem(
      Head head,
      String account,
      String instrument,
      BigDecimal amount,
      String currency,
      @Nullable LocalDate valueDate)
      implements JournalRow {
    @Override
    public void accept(Visitor visitor) {
      visitor.cashItem(this);
    }
  }

  /** A holding comes or goes with no cash. A price serves only its cost. */
  record Transfer(Head head, String instrument, BigDecimal quantity, @Nullable BigDecimal price)
      implements JournalRow {
    @Override
    public void accept(Visitor visitor) {
      visitor.transfer(this);
    }
  }

  /**
   * What an instrument has really paid.
   *
   * @param quantity the part of the holding that goes with it, where its terms do not say
   */
  record Payment(
      Head head,
      String instrument,
      BigDecimal amount,
      @Nullable BigDecimal quantity,
      String currency,
      @Nullable LocalDate valueDate)
      implements JournalRow {
    @Override
    public void accept(Visitor visitor) {
      visitor.payment(this);
    }
  }
}
