package dev.rayic.instrument;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A bill, bond or lease certificate. Its quantity is the nominal. */
public record Bond(
    Identity identity,
    @Nullable LocalDate issueDate,
    @Nullable BigDecimal issuePrice,
    LocalDate maturity,
    CouponTerms coupon,
    BondLink link,
    List<ListedCoupon> listed)
    implements Instrument {
  public static final BigDecimal PER_HUNDRED = new BigDecimal("0.01");

  @Override
  public Optional<LocalDate> ends() {
    return Optional.of(maturity);
  }

  @Override
  public BigDecimal multiplier() {
    // A gold bond is quoted in lira for one gram of nominal.
    return link instanceof BondLink.Gold ? BigDecimal.ONE : PER_HUNDRED;
  }

  @Override
  public void addTo(Terms terms) {

    terms.put("issue_date", issueDate);
    terms.put("issue_price", issuePrice);
    terms.put("maturity", maturity);
    terms.put("coupon_type", coupon.type());
    terms.put("period", coupon.period());
    terms.put("first_coupon", coupon.firstCoupon());
    terms.put("period_coupon", coupon.perPeriod());
    terms.put("annual_coupon", coupon.perYear());
    terms.put("day_count", coupon.dayCount().label());
    if (link instanceof BondLink.Cpi cpi) {
      terms.put("base_year", cpi.baseYear());
      terms.put("base_index", cpi.baseIndex());
    } else if (link instanceof BondLink.Overnight overnight) {
      terms.put("index", overnight.index());
      terms.put("lag", overnight.lag());
      terms.put("spread_pct", overnight.spreadPct());
    }
  }
}
