package dev.rayic.instrument;

import dev.rayic.core.DayCount;
import dev.rayic.core.Edition;
import dev.rayic.core.PaymentCycle;
import dev.rayic.core.Tenor;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A rate swap, a cross-currency swap or an FRA. Its quantity is the notional of the first leg, and
 * its price is per 100 of that. A positive quantity receives the fixed leg, or the first if both
 * are alike.
 *
 * @param secondNotional the second leg's notional for one unit of the first's
 * @param listed fixed coupons of the floating leg, from coupons.csv
 */
public record Swap(
    Identity identity,
    LocalDate start,
    LocalDate maturity,
    Leg first,
    Leg second,
    double secondNotional,
    List<ListedCoupon> listed)
    implements Contract {

  /**
   * One side's payments. It floats if it has no fixed rate.
   *
   * @param period absent for a single payment at maturity
   * @param fixingPct the running period's rate
   * @param overnight the series that is compounded over a period, such as TLREF; or empty
   */
  public record Leg(
      String currency,
      String curve,
      @Nullable Tenor period,
      DayCount dayCount,
      @Nullable Double fixedPct,
      @Nullable Double fixingPct,
      double spreadPct,
      String overnight) {
    public boolean floats() {
      return fixedPct == null;
    }

    private void addTo(Terms terms, String prefix) {
      terms.put(prefix + "currency", currency);
      terms.put(prefix + "curve", curve);
      terms.put(prefix + "period", period);
      terms.put(prefix + "day_count", dayCount.label());
      terms.put(prefix + "rate_pct", fixedPct);
      terms.put(prefix + "spread_pct", spreadPct);
      terms.put(prefix + "index", overnight);
    }
  }

  public PaymentCycle cycle(Leg leg, Edition edition) {
    return PaymentCycle.of(
        Objects.requireNonNullElse(leg.period(), new Tenor(12, true)),
        start,
        maturity,
        listed.stream().map(ListedCoupon::date).toList(),
        edition);
  }

  /** The last day of each of a leg's periods. */
  public List<LocalDate> periodEnds(Leg leg, Edition edition) {
    return leg.period() == null ? List.of(maturity) : cycle(leg, edition).dates(start, maturity);
  }

  /** Every day on which either side pays. */
  public NavigableSet<LocalDate> paymentDates(Edition edition) {
    NavigableSet<LocalDate> dates = new TreeSet<>(periodEnds(first, edition));
    dates.addAll(periodEnds(second, edition));
    if (kind() == Kind.CROSS_CURRENCY_SWAP) {
      dates.add(start);
    }
    return dates;
  }

  /** 1 if a positive quantity receives the first leg, else −1. */
  public int direction() {
    return first.floats() && !second.floats() ? -1 : 1;
  }

  @Override
  public String underlying() {
    return "";
  }

  @Override
  public BigDecimal multiplier() {
    return Bond.PER_HUNDRED;
  }

  @Override
  public void addTo(Terms terms) {
    terms.put("start", start);
    terms.put("maturity", maturity);
    terms.put("strike", secondNotional);
    first.addTo(terms, "");
    second.addTo(terms, "leg2_");
  }
}
