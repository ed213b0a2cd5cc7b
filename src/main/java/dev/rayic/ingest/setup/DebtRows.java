package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;
import static dev.rayic.ingest.setup.InstrumentColumns.ACCRUAL;
import static dev.rayic.ingest.setup.InstrumentColumns.ANNUAL_COUPON;
import static dev.rayic.ingest.setup.InstrumentColumns.COUPON_TYPE;
import static dev.rayic.ingest.setup.InstrumentColumns.DAY_COUNT;
import static dev.rayic.ingest.setup.InstrumentColumns.FIRST_COUPON;
import static dev.rayic.ingest.setup.InstrumentColumns.ISSUE_DATE;
import static dev.rayic.ingest.setup.InstrumentColumns.ISSUE_PRICE;
import static dev.rayic.ingest.setup.InstrumentColumns.LISTED;
import static dev.rayic.ingest.setup.InstrumentColumns.PERIOD;
import static dev.rayic.ingest.setup.InstrumentColumns.PERIOD_COUPON;
import static dev.rayic.ingest.setup.InstrumentColumns.RATE_PCT;
import static dev.rayic.ingest.setup.InstrumentColumns.START;
import static dev.rayic.ingest.setup.InstrumentColumns.dayCount;
import static dev.rayic.ingest.setup.InstrumentColumns.maturityAfter;
import static dev.rayic.ingest.setup.InstrumentColumns.tenor;

import dev.rayic.core.DayCount;
import dev.rayic.ingest.table.Row;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedCoupon;
import java.time.LocalDate;
import java.util.List;

/** The instrument rows of bonds and money-market deals. */
final class DebtRows {
  private DebtRows() {}

  static Bond bond(Row row, Identity identity, List<ListedCoupon> listed) {
    LocalDate issued = row.optionalDate(ISSUE_DATE);

    return new Bond(
        identity,
        issued,
        row.optionalPositive(ISSUE_PRICE),
        maturityAfter(row, issued),
        coupon(row),
        listed);
  }

  private static CouponTerms coupon(Row row) {
    CouponTerms.Type type = row.constant(COUPON_TYPE, CouponTerms.Type.class);
    Double perPeriod = row.optionalDouble(PERIOD_COUPON);
    Double perYear = row.optionalDouble(ANNUAL_COUPON);
    if (perPeriod != null && perYear != null) {
      throw row.fault(ANNUAL_COUPON, text("Give period_coupon or annual_coupon, not both."));
    }
    double rate = perPeriod != null ? perPeriod : perYear != null ? perYear : 0;
    if (rate < 0 || (rate > 0 && type == CouponTerms.Type.ZERO)) {
      throw row.fault(
          COUPON_TYPE,
          text("A coupon of {0} does not go with the type {1}. Correct one of them.", rate, type));
    }
    return new CouponTerms(
        type,
        row.has(PERIOD) ? tenor(row, PERIOD) : null,
        row.optionalDate(FIRST_COUPON),
        perPeriod,
        perYear,
        dayCount(row, DAY_COUNT, DayCount.ACT_365));
  }

  static Deal deal(Row row, Identity identity) {
    LocalDate start = row.date(START);
    Deal.Accrual usual =
        identity.kind() == Kind.PARTICIPATION_ACCOUNT ? Deal.Accrual.SIMPLE : Deal.Accrual.COMPOUND;
    return new Deal(
        identity,
        start,
        maturityAfter(row, start),
        row.number(RATE_PCT),
        dayCount(row, DAY_COUNT, DayCount.ACT_365) == DayCount.ACT_360 ? 360 : 365,
        row.has(ACCRUAL) ? row.constant(ACCRUAL, Deal.Accrual.class) : usual,
        row.flag(LISTED, identity.kind() != Kind.PROMISE));
  }
}
