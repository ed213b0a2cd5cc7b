package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;
import static dev.rayic.ingest.setup.InstrumentColumns.AVERAGE;
import static dev.rayic.ingest.setup.InstrumentColumns.BARRIER;
import static dev.rayic.ingest.setup.InstrumentColumns.BARRIER_TYPE;
import static dev.rayic.ingest.setup.InstrumentColumns.CONVERSION_RATIO;
import static dev.rayic.ingest.setup.InstrumentColumns.CURVE;
import static dev.rayic.ingest.setup.InstrumentColumns.KNOCKED;
import static dev.rayic.ingest.setup.InstrumentColumns.LARGEST_DELTA;
import static dev.rayic.ingest.setup.InstrumentColumns.MATURITY;
import static dev.rayic.ingest.setup.InstrumentColumns.MODEL;
import static dev.rayic.ingest.setup.InstrumentColumns.PAYOUT;
import static dev.rayic.ingest.setup.InstrumentColumns.PAY_AT;
import static dev.rayic.ingest.setup.InstrumentColumns.PERIOD;
import static dev.rayic.ingest.setup.InstrumentColumns.REBATE;
import static dev.rayic.ingest.setup.InstrumentColumns.RIGHT;
import static dev.rayic.ingest.setup.InstrumentColumns.START;
import static dev.rayic.ingest.setup.InstrumentColumns.STRIKE;
import static dev.rayic.ingest.setup.InstrumentColumns.STYLE;
import static dev.rayic.ingest.setup.InstrumentColumns.UNDERLYING;
import static dev.rayic.ingest.setup.InstrumentColumns.tenor;

import dev.rayic.core.Names;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.TurkishTerms;
import dev.rayic.instrument.Forward;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.OtcOption;
import dev.rayic.instrument.OtcOption.Model;
import dev.rayic.instrument.Warrant;
import dev.rayic.pricing.option.MonteCarlo;
import dev.rayic.pricing.option.Payoff;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The instrument rows of forwards, options and warrants. */
final class ContractRows {
  private enum Right {
    CALL,
    PUT
  }

  private enum BarrierType {
    UP_AND_OUT,
    UP_AND_IN,
    DOWN_AND_OUT,
    DOWN_AND_IN
  }

  private enum PayAt {
    HIT,
    EXPIRY
  }

  private enum Average {
    ARITHMETIC,
    GEOMETRIC
  }

  private ContractRows() {}

  static Forward forward(Row row, Identity identity) {
    return new Forward(
        identity,
        underlying(row, identity),
        row.positive(STRIKE),
        row.date(MATURITY),
        curve(row, identity));
  }

  static OtcOption option(Row row, Identity identity) {
    OtcOption.Style style = row.constant(STYLE, OtcOption.Style.class);
    Payoff payoff = payoff(row, style);
    LocalDate maturity = row.date(MATURITY);
    OtcOption.Averaging averaging =
        style != OtcOption.Style.ASIAN
            ? null
            : new OtcOption.Averaging(
                row.date(START),
                row.has(PERIOD) ? tenor(row, PERIOD) : null,
                row.has(AVERAGE) && row.constant(AVERAGE, Average.class) == Average.GEOMETRIC);
    return new OtcOption(
        identity,
        underlying(row, identity),
        maturity,
        curve(row, identity),
        style,
        payoff,
        row.flag(KNOCKED, false),
        averaging,
        model(row, style, payoff));
  }

  /** A share's row with an underlying is a warrant if it has a strike, and else a certificate. */
  static @Nullable Warrant warrant(Row row) {
    if (!row.has(UNDERLYING)) {
      return null;
    }
    boolean option = row.has(STRIKE);
    return new Warrant(
        row.key(UNDERLYING),
        row.positive(CONVERSION_RATIO).doubleValue(),
        option ? vanilla(row) : null,
        option ? row.date(MATURITY) : null,
        Objects.requireNonNullElse(row.optionalDouble(LARGEST_DELTA), 1.0));
  }

  private static Payoff payoff(Row row, OtcOption.Style style) {
    if (row.has(BARRIER) && style != OtcOption.Style.BARRIER && style != OtcOption.Style.DIGITAL) {
      throw row.fault(BARRIER, text("setup.style-has-no-barrier", style));
    }
    return switch (style) {
      case EUROPEAN, AMERICAN, ASIAN -> vanilla(row);
      case ASSET_DIGITAL -> new Payoff.Digital(vanilla(row), null);
      case BARRIER ->
          new Payoff.Barrier(
              vanilla(row),
              level(row),
              Objects.requireNonNullElse(row.price(REBATE), BigDecimal.ZERO).doubleValue());
      case DIGITAL ->
          row.has(BARRIER)
              ? new Payoff.Touch(
                  level(row),
                  row.positive(PAYOUT).doubleValue(),
                  row.has(PAY_AT) && row.constant(PAY_AT, PayAt.class) == PayAt.HIT)
              : new Payoff.Digital(vanilla(row), row.positive(PAYOUT).doubleValue());
    };
  }

  private static Payoff.Vanilla vanilla(Row row) {
    Right right =
        row.parsed(
            RIGHT,
            written ->
                Names.constant(
                    Right.class,
                    Map.of("alim", "call", "satim", "put")
                        .getOrDefault(Names.fold(written), written)),
            "call, put");
    return new Payoff.Vanilla(right == Right.CALL, row.positive(STRIKE).doubleValue());
  }

  private static Payoff.Level level(Row row) {
    String type = row.constant(BARRIER_TYPE, BarrierType.class).name();
    return new Payoff.Level(
        type.startsWith("UP"), type.endsWith("IN"), row.positive(BARRIER).doubleValue());
  }

  /** The first is the style's usual one. */
  private static Model model(Row row, OtcOption.Style style, Payoff payoff) {
    List<Model> possible =
        switch (style) {
          case EUROPEAN -> List.of(Model.BLACK_SCHOLES, Model.BINOMIAL, Model.MONTE_CARLO);
          case AMERICAN -> List.of(Model.BINOMIAL);
          case ASIAN -> List.of(Model.MONTE_CARLO);
          default ->
              MonteCarlo.handles(payoff)
                  ? List.of(Model.BLACK_SCHOLES, Model.MONTE_CARLO)
                  : List.of(Model.BLACK_SCHOLES);
        };
    return row.has(MODEL)
        ? row.parsed(
            MODEL,
            written -> TurkishTerms.parse(Model.class, written).filter(possible::contains),
            possible.stream().map(Names::label).collect(Collectors.joining(", ")))
        : possible.get(0);
  }

  private static String underlying(Row row, Identity identity) {
    String key = row.key(UNDERLYING);
    if (key.equals(identity.currency())) {
      throw row.fault(UNDERLYING, text("setup.underlying-is-own-currency"));
    }
    return key;
  }

  private static String curve(Row row, Identity identity) {
    return row.has(CURVE) ? row.key(CURVE) : identity.currency();
  }
}
