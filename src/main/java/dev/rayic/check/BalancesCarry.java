package dev.rayic.check;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.instrument.Kind;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Line;
import java.util.HashMap;
import java.util.List;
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
    List<BalanceLine> before = last.result().balances();
    List<BalanceLine> today = fund.result().balances();
    for (Line pending : fund.result().lines()) {
      if (pending.kind() == Kind.FORWARD_SETTLED) {
        Origin row = pending.origin();
        double settlement =
            today.stream()
                .filter(line -> line.balance().origin().equals(row))
                .mapToDouble(line -> line.signedValue().doubleValue())
                .sum();
        expected.suspects.add(
            0,
            new Expectation.Suspect(
                pending.value().doubleValue() + settlement,
                () -> text("check.cause-pending-trade-gap"),
                pending.instrument(),
                row));
      }
    }
    for (BalanceLine line : today) {
      Balance row = line.balance();
      double value = line.signedValue().doubleValue();
      if (row.amount().signum() < 0) {
        add(2 * value, text("check.balance-wrong-sign", row.amount(), row.currency()), row);
      }
      before.stream()
          .filter(
              old ->
                  old.balance().type() == row.type()
                      && !old.balance().currency().equals(row.currency())
                      && today.stream().noneMatch(other -> isSameAccount(old, other)))
          .forEach(
              old ->
                  add(
                      value
                          - Math.signum(value)
                              * Math.abs(row.amount().doubleValue())
                              * facts.rate(fund.fund(), old.conversion()),
                      text(
                          "check.balance-currency-changed",
                          row.amount(),
                          row.currency(),
                          old.balance().currency()),
                      row));
      if (row.type() != Balance.Type.CASH) {
        boolean unchanged =
            before.stream()
                .anyMatch(
                    old ->
                        isSameAccount(old, line)
                            && old.balance().amount().compareTo(row.amount()) == 0);
        add(
            value,
            unchanged
                ? text("check.cause-balance-left-in", row.amount(), row.currency())
                : text("check.cause-new-balance", row.amount(), row.currency()),
            row);
      }
    }
    for (BalanceLine old : before) {
      if (today.stream().noneMatch(line -> isSameAccount(old, line))) {
        expected.suspect(
            -old.signedValue().doubleValue(),
            () ->
                text("check.cause-balance-gone", old.balance().amount(), old.balance().currency()),
            "",
            Origin.NONE);
      }
    }
  }

  private static boolean isSameAccount(BalanceLine one, BalanceLine other) {
    return one.balance().type() == other.balance().type()
        && one.balance().currency().equals(other.balance().currency());
  }

  private void add(double lira, Text cause, Balance row) {
    expected.suspect(lira, () -> cause, "", row.origin());
  }
}
