package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Row;
import dev.rayic.instrument.Deal;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Tells from a row's own value whether a deal's quantity is its principal or, as KAP's reports have
 * it for repo, the amount that is returned at maturity (dönüş tutarı).
 *
 * @param quantity as it is written, without its sign
 */
record DealPrincipal(Row row, Deal deal, BigDecimal quantity) {
  /** A ledger rounds to the kuruş, and its unit prices to about six decimals. */
  private double slack() {
    return 1e-6 + 0.02 / quantity.doubleValue();
  }

  private double growth() {
    return deal.repayment().doubleValue() / 100;
  }

  /** The principal, if the quantity is the amount returned. */
  BigDecimal discounted() {
    return Money.round(quantity.multiply(Money.HUNDRED).divide(deal.repayment(), Money.EXACT));
  }

  /** {@code value} is the ledger's own, if it may be in the deal's currency. */
  boolean isAmountReturned(@Nullable BigDecimal value, LocalDate day, LocalDate priceDate) {
    if (growth() - 1 <= 2 * slack()) {
      return false;
    }
    BigDecimal returned = row.optionalNumber(BookColumns.RETURNED);
    if (returned != null && returned.signum() != 0 && share(returned) >= 1 - slack()) {
      return share(returned) <= 1 + slack();
    }
    if (value == null || share(value) > 1 + slack() || share(value) < 1 / growth() - slack()) {
      return false;
    }
    if (share(value) < 1 - slack()) {
      if (isWorth(share(value) * growth(), day)
          || isWorth(share(value) * growth(), priceDate)
          || isWorth(share(value) * growth(), deal.start())) {
        return true;
      }
      throw doubtful(value);
    }
    // The value is the quantity: a principal that is carried at cost, or the amount returned.
    boolean due = !deal.maturity().isAfter(priceDate);
    boolean roundPrincipal = zeros(discounted()) >= 3 && zeros(discounted()) > zeros(quantity);
    if (due != roundPrincipal) {
      throw doubtful(value);
    }
    return due;
  }

  private double share(BigDecimal amount) {
    return amount.abs().doubleValue() / quantity.doubleValue();
  }

  /** Whether 1 of principal has grown to this by a date, by simple or by compound interest. */
  private boolean isWorth(double grown, LocalDate date) {
    int days = Math.max(0, deal.daysTo(date));
    double compound = Math.pow(growth(), days / (double) deal.daysTo(deal.maturity()));
    return Math.abs(grown - compound) <= 2 * slack()
        || Math.abs(grown - deal.withInterest(days).doubleValue() / 100) <= 2 * slack();
  }

  private static int zeros(BigDecimal amount) {
    return -amount.stripTrailingZeros().scale();
  }

  private Refusal doubtful(BigDecimal value) {
    return row.fault(Columns.QUANTITY, text("books.principal-or-return", value, discounted()));
  }
}
