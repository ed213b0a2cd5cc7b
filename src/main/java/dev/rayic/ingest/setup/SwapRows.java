package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;
import static dev.rayic.ingest.setup.InstrumentColumns.CURVE;
import static dev.rayic.ingest.setup.InstrumentColumns.DAY_COUNT;
import static dev.rayic.ingest.setup.InstrumentColumns.FIXING_PCT;
import static dev.rayic.ingest.setup.InstrumentColumns.INDEX;
import static dev.rayic.ingest.setup.InstrumentColumns.LEG2_CURRENCY;
import static dev.rayic.ingest.setup.InstrumentColumns.LEG2_CURVE;
import static dev.rayic.ingest.setup.InstrumentColumns.LEG2_DAY_COUNT;
import static dev.rayic.ingest.setup.InstrumentColumns.LEG2_FIXING_PCT;
import static dev.rayic.ingest.setup.InstrumentColumns.LEG2_INDEX;
import static dev.rayic.ingest.setup.InstrumentColumns.LEG2_PERIOD;
import static dev.rayic.ingest.setup.InstrumentColumns.LEG2_RATE_PCT;
import static dev.rayic.ingest.setup.InstrumentColumns.LEG2_SPREAD_PCT;
import static dev.rayic.ingest.setup.InstrumentColumns.PERIOD;
import static dev.rayic.ingest.setup.InstrumentColumns.RATE_PCT;
import static dev.rayic.ingest.setup.InstrumentColumns.SPREAD_PCT;
import static dev.rayic.ingest.setup.InstrumentColumns.START;
import static dev.rayic.ingest.setup.InstrumentColumns.STRIKE;
import static dev.rayic.ingest.setup.InstrumentColumns.dayCount;
import static dev.rayic.ingest.setup.InstrumentColumns.maturityAfter;
import static dev.rayic.ingest.setup.InstrumentColumns.tenor;

import dev.rayic.core.DayCount;
import dev.rayic.core.Tenor;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Row;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedCoupon;
import dev.rayic.instrument.Swap;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;

/** The instrument rows of rate swaps, cross-currency swaps and FRAs. */
final class SwapRows {
  private static final Set<String> OVERNIGHT_CURVES = Set.of("TLREF", "TLREFK");

  private SwapRows() {}

  static Swap swap(Row row, Identity identity, List<ListedCoupon> listed) {
    LocalDate start = row.date(START);
    boolean twoCurrencies = identity.kind() == Kind.CROSS_CURRENCY_SWAP;
    String currency = identity.currency();
    String otherCurrency = twoCurrencies ? row.currency(LEG2_CURRENCY) : currency;
    if (twoCurrencies && otherCurrency.equals(currency)) {
      throw row.fault(LEG2_CURRENCY, text("setup.swap-legs-same-currency", currency));
    }
    Tenor period = identity.kind() == Kind.FRA ? null : tenor(row, PERIOD);
    DayCount count = dayCount(row, DAY_COUNT, DayCount.ACT_365);
    String curve = row.has(CURVE) ? row.key(CURVE) : currency;
    String otherCurve =
        row.has(LEG2_CURVE) ? row.key(LEG2_CURVE) : twoCurrencies ? otherCurrency : curve;
    Double fixed =
        twoCurrencies
            ? row.optionalDouble(RATE_PCT)
            : Double.valueOf(row.number(RATE_PCT).doubleValue());
    // Beside a fixed first leg, the plain floating columns can only mean the second.
    BinaryOperator<Column> floating = (own, plain) -> row.has(own) || fixed == null ? own : plain;
    Swap.Leg first =
        new Swap.Leg(
            currency,
            curve,
            period,
            count,
            fixed,
            row.optionalDouble(FIXING_PCT),
            spread(row, SPREAD_PCT),
            overnight(row, INDEX, curve));
    Swap.Leg second =
        new Swap.Leg(
            otherCurrency,
            otherCurve,
            row.has(LEG2_PERIOD) && period != null ? tenor(row, LEG2_PERIOD) : period,
            dayCount(row, LEG2_DAY_COUNT, count),
            row.optionalDouble(LEG2_RATE_PCT),
            row.optionalDouble(floating.apply(LEG2_FIXING_PCT, FIXING_PCT)),
            spread(row, floating.apply(LEG2_SPREAD_PCT, SPREAD_PCT)),
            overnight(row, floating.apply(LEG2_INDEX, INDEX), otherCurve));
    return new Swap(
        identity,
        start,
        maturityAfter(row, start),
        first,
        second,
        twoCurrencies ? row.positive(STRIKE).doubleValue() : 1,
        listed);
  }

  private static double spread(Row row, Column column) {
    return row.has(column) ? row.number(column).doubleValue() : 0;
  }

  private static String overnight(Row row, Column index, String curve) {
    return row.has(index) ? row.key(index) : OVERNIGHT_CURVES.contains(curve) ? curve : "";
  }
}
