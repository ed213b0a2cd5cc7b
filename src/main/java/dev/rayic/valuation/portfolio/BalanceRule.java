package dev.rayic.valuation.portfolio;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Policy;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Conversion;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/**
 * Guide 5.6: what a fund has converts at the buying rate, and what it owes at the selling rate. A
 * hedge fund in foreign currency may take the buying rate for the units that it has redeemed.
 *
 * @param all the balances of the fund's books
 */
record BalanceRule(Fund fund, List<Balance> all, PriceCache priceCache) {
  BalanceLine line(Balance balance, Consumer<Finding> noted) {
    boolean liability =
        balance.amount().signum() != 0
            && balance.type().isOwed() == (balance.amount().signum() > 0);
    Conversion conversion =
        priceCache.rate(balance.currency(), liability && !takesBuyingRate(balance, noted), noted);
    return new BalanceLine(balance, conversion, conversion.toLira(balance.amount()));
  }

  private boolean takesBuyingRate(Balance balance, Consumer<Finding> noted) {
    String currency = balance.currency();
    if (balance.type() != Balance.Type.REDEMPTIONS
        || currency.equals(Currencies.LIRA)
        || priceCache.day().setting(Policy.REDEMPTIONS_RATE) == Policy.RateSide.SELLING) {
      return false;
    }
    if (fund.type() != Fund.Type.HEDGE || !fund.classes().containsValue(currency)) {
      noted.accept(
          Finding.warning(Code.BAD_SETTING, text("valuation.redemption-selling-rate", currency)));
      return false;
    }
    BigDecimal owed = sum(Balance.Type.REDEMPTIONS, currency);
    BigDecimal cash = sum(Balance.Type.CASH, currency);
    if (cash.compareTo(owed) < 0) {
      noted.accept(
          Finding.warning(
              Code.SUSPECT_BOOKS, text("valuation.redemption-cash-short", owed, currency, cash)));
    }
    return true;
  }

  private BigDecimal sum(Balance.Type type, String currency) {
    return Money.sum(
        all,
        row -> row.type() == type && row.currency().equals(currency) ? row.amount() : Money.ZERO);
  }
}
