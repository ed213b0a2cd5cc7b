package dev.rayic.nav;

import dev.rayic.instrument.Kind;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/**
 * What moved a unit price since the previous day, in lira for one unit. The first four are measured
 * on the previous day's holdings; {@code other} is the rest: trading, income, expenses and
 * rounding.
 */
public record Attribution(double prices, double carry, double currency, double fees, double other) {

  /** {@code days} lie between the two price dates. */
  public static Attribution between(Priced before, Priced now, int days) {
    Totals old = before.totals();
    Totals current = now.totals();

    Map<String, Line> today = new HashMap<>();
    double prices = 0;
    for (Line line : now.lines()) {
      if (line.isFuturesResult()) {
        prices += line.value().doubleValue();
      } else {
        today.put(name(line), line);
      }
    }
    double carry = 0;
    double currency = balances(before, now);
    for (Line held : before.lines()) {
      Line later = today.get(name(held));
      if (later != null && !held.isFuturesResult()) {
        double quantity = held.quantity().doubleValue();
        double rate = held.conversion().rate().doubleValue();
        // A payment that was in the old price has since become cash, and is no loss.
        double was =
            held.price().unitValue().doubleValue()
                - held.price().due() * held.price().scale().multiplier().doubleValue();
        double is = later.price().unitValue().doubleValue();
        double earned =
            held.kind().isDeal()
                ? is - was
                : held.price().yield() == null
                    ? 0
                    : was * (Math.pow(1 + held.price().yield(), days / 365.0) - 1);
        carry += quantity * earned * rate;
        prices += quantity * (is - was - earned) * rate;
        currency += quantity * is * (later.conversion().rate().doubleValue() - rate);
      }
    }
    double units = old.units().doubleValue();
    double fees = -current.costs().doubleValue() / current.units().doubleValue();
    double change = current.unitPrice().subtract(old.unitPrice()).doubleValue();
    return new Attribution(
        prices / units,
        carry / units,
        currency / units,
        fees,
        change - (prices + carry + currency) / units - fees);
  }

  private static double balances(Priced before, Priced now) {
    Map<String, BigDecimal> rates = new HashMap<>();
    now.balances()
        .forEach(
            line ->
                rates.put(
                    line.conversion().currency() + line.conversion().selling(),
                    line.conversion().rate()));
    double effect = 0;
    for (BalanceLine line : before.balances()) {
      BigDecimal move =
          rates
              .getOrDefault(
                  line.conversion().currency() + line.conversion().selling(),
                  line.conversion().rate())
              .subtract(line.conversion().rate());
      effect +=
          (line.balance().type().isOwed() ? -1 : 1)
              * line.balance().amount().multiply(move).doubleValue();
    }
    return effect;
  }

  /** A bought and a sold option have different prices. */
  private static String name(Line line) {
    return line.instrument()
        + (line.kind() == Kind.FORWARD_SETTLED ? "\n" : "")
        + (line.quantity().signum() < 0 ? "\n\n" : "");
  }
}
