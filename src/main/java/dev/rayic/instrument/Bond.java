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
  static final BigDecimal PER_HUNDRED = new BigDecimal("0.01");

  @Override
  public Optional<LocalDate> ends() {
    return Optional.of(maturity);
  }

  @Override
  public BigDecimal multiplier() {
    // A gold bond is quoted in lira for one gram of nominal.
    return link instanceof BondLink.Gold ? BigDecimal.ONE : PER_HUNDRED;
  }
}
