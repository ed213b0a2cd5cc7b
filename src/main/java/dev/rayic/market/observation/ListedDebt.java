package dev.rayic.market.observation;

import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the exchange's list of debt securities. What the list leaves empty is absent or "".
 *
 * @param returnType fixed, discounted or variable, in the list's own words
 * @param couponsAYear as it is written, which may be a dash
 * @param nextCouponPct for the period; absent if it is not fixed yet
 */
public record ListedDebt(
    String key,
    LocalDate date,
    Origin origin,
    String issuer,
    String returnType,
    String securityType,
    String couponsAYear,
    String currency,
    @Nullable LocalDate maturity,
    @Nullable BigDecimal nextCouponPct,
    @Nullable LocalDate nextCoupon,
    @Nullable LocalDate issueDate,
    @Nullable BigDecimal issuePrice,
    String spread)
    implements Observation {
  /** The list may have an ISIN twice, and its reader decides what to do then. */
  @Override
  public String slot() {
    return origin.toString();
  }

  @Override
  public List<@Nullable Object> figures() {
    return Arrays.asList(
        returnType,
        couponsAYear,
        currency,
        maturity,
        nextCouponPct == null ? null : nextCouponPct.stripTrailingZeros(),
        nextCoupon,
        spread);
  }

  public boolean isTreasurys() {
    return Names.fold(issuer).matches("(tc)?hazine.*|.*turkishtreasury.*");
  }

  public boolean isFixed() {
    return Names.fold(returnType).matches("sabit(fixed)?|fixed");
  }

  public boolean isDiscounted() {
    return Names.fold(returnType).matches("iskontolu(discounted)?|discounted");
  }
}
