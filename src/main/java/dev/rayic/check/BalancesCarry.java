package dev.rayic.check;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.instrument.Kind;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Line;
import java.util.HashMap;
import java.util.Map;

/**
 * Carries the balances of a fund's last priced day to the day's rates, and names the slips that its
 * balances may hold.
 */
record BalancesCarry(
    CheckedFund fund, LastPricedDay last, InstrumentFacts facts, Expectation expected) {
  /** Currency is bought and sold about so far from TCMB's rate. */
  private static final double DEALING_SPREAD = 0.005;

  void carry() {
    Map<String, Double> foreignChange = new HashMap<>();
    for (BalanceLine old : last.result().balances()) {
      double value = old.signedValue().doubleValue();
      if (!old.conversion().isLira()) {
        double now =
            value
                * facts.rate(fund.fund(), old.conversion())
                / old.conversion().rate().doubleValue();
        expected.currency += now - value;
        foreignChange.merge(old.balance().currency(), -now, Double::sum);
        expected.exposed += Math.abs(now) / 2;
      }
    }
    for (BalanceLine line : fund.result().balances()) {
      if (!line.conversion().isLira()) {
        foreignChange.merge(
            line.balance().currency(), line.signedValue().doubleValue(), Double::sum);
      }
    }
    foreignChange.values().forEach(change -> expected.allowEitherWay(change * DEALING_SPREAD));
  }

  /** Asked only when something is unexplained. */
  void suspect() {
    fund.result().lines().stream()
        .filter(line -> line.kind() == Kind.FORWARD_SETTLED)
        .forEach(this::suspectPending);
    fund.result().balances().forEach(this::suspectBalance);
    for (BalanceLine old : last.result().balances()) {
      if (isGone(old)) {
        Text cause =
            text("check.cause-balance-gone", old.balance().amount(), old.balance().currency());
        expected.suspect(-old.signedValue().doubleValue(), () -> cause, "", Origin.NONE);
      }
    }
  }

  private void suspectPending(Line pending) {
    double gap =
        pending.value().doubleValue() + fund.money(pending.origin(), BalanceLine::signedValue);
    Text cause = text("check.cause-pending-trade-gap");
    expected.suspects.add(
        0, new Expectation.Suspect(gap, () -> cause, pending.instrument(), pending.origin()));
  }

  private void suspectBalance(BalanceLine line) {
    Balance row = line.balance();
    double value = line.signedValue().doubleValue();
    if (row.amount().signum() < 0) {
      add(2 * value, text("check.balance-wrong-sign", row.amount(), row.currency()), row);
    }
    boolean unchanged = false;
    for (BalanceLine old : last.result().balances()) {
      String was = old.balance().currency();
      if (old.balance().type() == row.type() && isGone(old)) {
        double meant =
            Math.signum(value)
                * Math.abs(row.amount().doubleValue())
                * facts.rate(fund.fund(), old.conversion());
        add(
            value - meant,
            text("check.balance-currency-changed", row.amount(), row.currency(), was),
            row);
      }
      unchanged |= isSameAccount(old, line) && old.balance().amount().compareTo(row.amount()) == 0;
    }
    if (row.type() != Balance.Type.CASH) {
      add(
          value,
          unchanged
              ? text("check.cause-balance-left-in", row.amount(), row.currency())
              : text("check.cause-new-balance", row.amount(), row.currency()),
          row);
    }
  }

  private boolean isGone(BalanceLine old) {
    return fund.result().balances().stream().noneMatch(line -> isSameAccount(old, line));
  }

  private static boolean isSameAccount(BalanceLine one, BalanceLine other) {
    return one.balance().type() == other.balance().type()
        && one.balance().currency().equals(other.balance().currency());
  }

  private void add(double lira, Text cause, Balance row) {
    expected.suspect(lira, () -> cause, "", row.origin());
  }
}
