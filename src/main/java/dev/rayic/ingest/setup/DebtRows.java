package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;
import static dev.rayic.ingest.setup.InstrumentColumns.ACCRUAL;
import static dev.rayic.ingest.setup.InstrumentColumns.ANNUAL_COUPON;
import static dev.rayic.ingest.setup.InstrumentColumns.BASE_INDEX;
import static dev.rayic.ingest.setup.InstrumentColumns.BASE_YEAR;
import static dev.rayic.ingest.setup.InstrumentColumns.COUPON_TYPE;
import static dev.rayic.ingest.setup.InstrumentColumns.DAY_COUNT;
import static dev.rayic.ingest.setup.InstrumentColumns.FIRST_COUPON;
import static dev.rayic.ingest.setup.InstrumentColumns.INDEX;
import static dev.rayic.ingest.setup.InstrumentColumns.ISSUE_DATE;
import static dev.rayic.ingest.setup.InstrumentColumns.ISSUE_PRICE;
import static dev.rayic.ingest.setup.InstrumentColumns.LAG;
import static dev.rayic.ingest.setup.InstrumentColumns.LISTED;
import static dev.rayic.ingest.setup.InstrumentColumns.PERIOD;
import static dev.rayic.ingest.setup.InstrumentColumns.PERIOD_COUPON;
import static dev.rayic.ingest.setup.InstrumentColumns.RATE_PCT;
import static dev.rayic.ingest.setup.InstrumentColumns.SPREAD_PCT;
import static dev.rayic.ingest.setup.InstrumentColumns.START;
import static dev.rayic.ingest.setup.InstrumentColumns.dayCount;
import static dev.rayic.ingest.setup.InstrumentColumns.maturityAfter;
import static dev.rayic.ingest.setup.InstrumentColumns.tenor;

import dev.rayic.core.Correction;
import dev.rayic.core.DayCount;
import dev.rayic.core.Names;
import dev.rayic.ingest.table.Row;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.BondLink;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedCoupon;
import dev.rayic.instrument.Strip;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The instrument rows of bonds and money-market deals. */
public final class DebtRows {
  private DebtRows() {}

  static Bond bond(Row row, Identity identity, List<ListedCoupon> listed) {
    LocalDate issued = row.optionalDate(ISSUE_DATE);

    CouponTerms coupon = coupon(row, identity);
    Bond bond =
        new Bond(
            identity,
            issued,
            row.optionalPositive(ISSUE_PRICE),
            maturityAfter(row, issued),
            coupon,
            link(row, identity.kind(), coupon.type()),
            listed);
    Optional<Strip> strip = Strip.of(identity.isin(), row.edition());
    if (strip.isPresent() && !isOnePayment(bond, strip.get())) {
      throw row.fault(COUPON_TYPE, strip.get().howToEnter());
    }
    return bond;
  }

  private static boolean isOnePayment(Bond bond, Strip strip) {
    return bond.coupon().type() == CouponTerms.Type.ZERO
        && (strip == Strip.PRINCIPAL || !bond.listed().isEmpty())
        && bond.listed().stream()
            .allMatch(
                row ->
                    row.date().equals(bond.maturity())
                        && Objects.requireNonNullElse(row.amount(), 0.0) == 0
                        && Objects.requireNonNullElse(row.principal(), 0.0) > 0);
  }

  private static BondLink link(Row row, Kind kind, CouponTerms.Type type) {
    if (type.isOvernight()) {
      if (Set.of(Kind.CPI_BOND, Kind.GOLD_BOND, Kind.EUROBOND, Kind.FX_BOND).contains(kind)) {
        throw row.fault(COUPON_TYPE, text("setup.tlref-coupon-not-allowed", kind));
      }
      String index =
          row.has(INDEX)
              ? row.parsed(
                  INDEX,
                  written ->
                      Optional.of(Names.key(written)).filter(Set.of("TLREF", "TLREFK")::contains),
                  "TLREF, TLREFK")
              : "TLREF";
      return new BondLink.Overnight(
          index,
          row.whole(LAG, 0, 30),
          row.has(SPREAD_PCT) ? row.number(SPREAD_PCT).doubleValue() : 0);
    }
    if (kind == Kind.CPI_BOND) {
      // Bonds issued before the 2026 rebasing all follow the old index.
      boolean old =
          !row.has(BASE_YEAR) && row.has(ISSUE_DATE) && row.date(ISSUE_DATE).getYear() < 2026;
      int year =
          old
              ? 2003
              : row.parsed(
                  BASE_YEAR,
                  written ->
                      Optional.of(written)
                          .filter(Set.of("2003", "2025")::contains)
                          .map(Integer::parseInt),
                  "2003, 2025");
      return new BondLink.Cpi(
          year,
          row.has(BASE_INDEX) || !row.has(ISSUE_DATE)
              ? row.positive(BASE_INDEX).doubleValue()
              : null);
    }
    return kind == Kind.GOLD_BOND ? BondLink.GOLD : BondLink.NONE;
  }

  /**
   * Directive 4.1(2) gives dollar and euro eurobonds a day count. Any other that pays coupons must
   * name its own.
   */
  private static DayCount bondDayCount(Row row, Identity identity, CouponTerms.Type type) {
    DayCount usual =
        identity.kind() != Kind.EUROBOND || type == CouponTerms.Type.ZERO
            ? DayCount.ACT_365
            : Map.of("USD", DayCount.THIRTY_360, "EUR", DayCount.ACT_ACT_ICMA)
                .get(identity.currency());
    return usual == null ? dayCount(row, DAY_COUNT) : dayCount(row, DAY_COUNT, usual);
  }

  private static CouponTerms coupon(Row row, Identity identity) {
    CouponTerms.Type type = row.constant(COUPON_TYPE, CouponTerms.Type.class);
    Double perPeriod = row.optionalDouble(PERIOD_COUPON);
    Double perYear = row.optionalDouble(ANNUAL_COUPON);
    if (perPeriod != null && perYear != null) {
      throw row.fault(ANNUAL_COUPON, text("setup.both-coupon-rates"));
    }
    double rate = perPeriod != null ? perPeriod : perYear != null ? perYear : 0;
    if (rate < 0 || (rate > 0 && type == CouponTerms.Type.ZERO)) {
      throw row.fault(COUPON_TYPE, text("setup.coupon-type-mismatch", rate, type));
    }
    return new CouponTerms(
        type,
        row.has(PERIOD) ? tenor(row, PERIOD) : null,
        row.optionalDate(FIRST_COUPON),
        perPeriod,
        perYear,
        bondDayCount(row, identity, type));
  }

  public static Deal deal(Row row, Identity identity) {
    return deal(row, identity, row.date(START));
  }

  public static Deal deal(Row row, Identity identity, LocalDate start) {
    DayCount count = dayCount(row, DAY_COUNT, DayCount.ACT_365);
    return new Deal(
        identity,
        start,
        maturityAfter(row, start),
        row.number(RATE_PCT),
        row.isReadWith(Correction.DEAL_DAY_COUNT) || count == DayCount.ACT_360
            ? count
            : DayCount.ACT_365,
        row.has(ACCRUAL) ? row.constant(ACCRUAL, Deal.Accrual.class) : null,
        row.flag(LISTED, identity.kind() != Kind.PROMISE));
  }
}
