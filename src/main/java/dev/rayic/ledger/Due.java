package dev.rayic.ledger;

import dev.rayic.core.Money;
import dev.rayic.instrument.Identity;
import java.math.BigDecimal;

/** What a holding has paid, or has to pay, though nobody has dealt. */
public sealed interface Due {

  Identity instrument();

  /** Whether the holding goes with it, as at a redemption or a deal's maturity. */
  boolean closes();

  /**
   * Cash from an issuer or a counterparty, or to one if the quantity is negative.
   *
   * @param price in the unit of the instrument's price, such as per 100 nominal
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
}
