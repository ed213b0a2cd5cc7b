package dev.rayic.ledger;

import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.instrument.Bond;
import dev.rayic.valuation.debt.BondPayments;
import java.math.BigDecimal;

/**
 * A bond may repay a part of its principal with a coupon, and its nominal stays. That part is no
 * income: it takes the same part of the holding's cost with it.
 */
record Instalments(LedgerDay day, Accounts accounts) {

  /** {@code due} has been booked as income, by the terms or by the journal. */
  void takeOutOfIncome(Due due) {
    if (!due.closes() && day.find(due.instrument().key()) instanceof Bond bond) {
      BigDecimal nominal =
          due instanceof Due.Payment worked
              ? worked.quantity()
              : accounts.held(bond.identity().key()).quantity();
      day.ledger().instalment(bond).ifPresent(repaid -> book(bond, nominal, repaid));
    }
  }

  private void book(Bond bond, BigDecimal nominal, BondPayments.Instalment repaid) {
    String key = bond.identity().key();
    String currency = Currencies.whole(bond.currency());
    BigDecimal price = BigDecimal.valueOf(repaid.paid()).round(Ledger.SOUND_DIGITS);
    BigDecimal amount =
        Money.round(
            Currencies.restate(
                nominal.multiply(price).multiply(bond.multiplier()), bond.currency(), currency));
    BigDecimal part =
        BigDecimal.valueOf(repaid.part())
            .round(Ledger.SOUND_DIGITS)
            .multiply(entitledPart(key, nominal));
    accounts.recost(key, cost -> cost.repaid(part, day.inLira(amount, currency)));
    accounts
        .movement(Entry.Cause.INSTALMENT, key)
        .of(nominal, price)
        .against(
            amount.signum() > 0 ? Account.Type.INCOME : Account.Type.EXPENSE, key, currency, amount)
        .holding(key, BigDecimal.ZERO, currency, amount.negate())
        .post();
  }

  /** The cost is also of the pending trades, and a purchase among them is paid nothing. */
  private BigDecimal entitledPart(String key, BigDecimal entitled) {
    BigDecimal owned = accounts.owned(key);
    return owned.signum() != entitled.signum()
        ? BigDecimal.ZERO
        : entitled.divide(owned, Money.EXACT).min(BigDecimal.ONE);
  }
}
