package dev.rayic.ledger;

import dev.rayic.core.Origin;
import dev.rayic.fund.JournalRow;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A movement (yevmiye maddesi) with all its sides.
 *
 * @param subject the instrument, account or investor that it is about
 * @param quantity with {@code price}, what its amount was worked out from
 * @param row of the journal or of actions.csv; absent if a rule alone made it
 */
public record Entry(
    Cause cause,
    String subject,
    @Nullable BigDecimal quantity,
    @Nullable BigDecimal price,
    @Nullable Origin row,
    String description,
    List<Posting> postings) {

  /** An event of the journal, or the rule that books something unasked. The names are stored. */
  public enum Cause {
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
    PAYMENT,
    /** A fee or an expense of the day before becomes a payable. */
    CHARGE,
    /** The last quarter's board fee is no longer an accrual. */
    NEW_QUARTER,
    FUTURES_RESULT,
    /** A pending trade, a receivable or a payable has reached its value date. */
    SETTLEMENT,
    COUPON,
    /** The part of a bond's payment that repays principal before its maturity. */
    INSTALMENT,
    /** A bond is redeemed, or a deal has matured. */
    MATURITY,
    EXPIRY,
    DIVIDEND,
    NEW_SHARES,
    /** Another deal of the day has its code. */
    NEW_CODE,
    /** The control goes on from the supplied books. */
    CONTROL;

    static Cause of(JournalRow.Event event) {
      return valueOf(event.name());
    }
  }
}
