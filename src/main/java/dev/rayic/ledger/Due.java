package dev.rayic.ledger;

import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.fund.Balance;
import dev.rayic.fund.PendingTrade;
import dev.rayic.instrument.Identity;
import java.math.BigDecimal;

/** A movement that a fund's books must show, though nobody has dealt. */
public sealed interface Due {
  /** The trade's quantity joins the holding, and its payable or receivable becomes cash. */
  record Settlement(PendingTrade trade, Balance money) implements Due {}

  /**
   * Cash from an issuer or a counterparty, or to one if the quantity is negative.
   *
   * @param price in the unit of the instrument's price, such as per 100 nominal
   * @param closes whether the holding goes with it, as at a redemption or a deal's maturity
   */
  record Payment(
      Identity instrument,
      BigDecimal quantity,
      BigDecimal price,
      BigDecimal multiplier,
      boolean closes)
      implements Due {
    /** For one unit of quantity, not rounded. */
    public BigDecimal each() {
      return price.multiply(multiplier);
    }

    /** In the instrument's currency, to the kuruş. */
    public BigDecimal amount() {
      return Money.round(quantity.multiply(each()));
    }
  }

  /** A payment or a final settlement that only the user can give. */
  record Unknown(Identity instrument, boolean closes) implements Due {}

  /** A lot's result of the last day moves into the margin. It is in the future's currency. */
  record FuturesResult(Identity future, BigDecimal amount, Origin lot) implements Due {}

  /** A fee or an expense of the last day becomes a payable. */
  record Charge(String account, BigDecimal lira) implements Due {}
}
