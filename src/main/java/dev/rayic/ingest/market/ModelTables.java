package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.market.observation.ContractQuote;
import dev.rayic.market.observation.CurvePoint;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.SwapPoint;
import dev.rayic.market.observation.VolatilityPoint;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * The user's tables for over-the-counter contracts: curves, swap points, volatilities and quotes.
 */
final class ModelTables {
  private static final int LONGEST_DAYS = 36_600;

  private static final Column DAYS = Column.number("days", "gün");
  private static final Column CURVE = Column.words("curve", "eğri");
  private static final Column RATE = Column.number("rate_pct", "oran", "faiz");
  private static final Column PAIR = Column.words("pair", "parite");
  private static final Column BID = Column.amount("bid", "alış");
  private static final Column ASK = Column.amount("ask", "satış");
  private static final Column UNDERLYING = Column.words("underlying", "dayanak", "dayanak varlık");
  private static final Column VOLATILITY = Column.number("vol_pct", "oynaklık", "volatilite");
  private static final Column STRIKE = Column.number("strike", "kullanım fiyatı");
  private static final Column SOURCE = Column.words("source", "kaynak");

  static final TableFormat CURVES =
      table(
          CurvePoint.class,
          CURVE,
          Layout.of(Columns.DATE, CURVE, DAYS, RATE),
          (row, date) -> new CurvePoint(row.key(CURVE), date, row.origin(), days(row), rate(row)));
  static final TableFormat SWAP_POINTS =
      table(
          SwapPoint.class,
          PAIR,
          Layout.of(Columns.DATE, PAIR, DAYS, BID, ASK),
          (row, date) ->
              new SwapPoint(
                  pair(row.key(PAIR)),
                  date,
                  row.origin(),
                  days(row),
                  row.number(BID),
                  row.number(ASK)));
  static final TableFormat VOLATILITIES =
      table(
          VolatilityPoint.class,
          UNDERLYING,
          Layout.of(Columns.DATE, UNDERLYING, DAYS, VOLATILITY).and(STRIKE),
          (row, date) ->
              new VolatilityPoint(
                  row.key(UNDERLYING),
                  date,
                  row.origin(),
                  days(row),
                  row.optionalPositive(STRIKE),
                  row.positive(VOLATILITY)));
  static final TableFormat QUOTES =
      table(
          ContractQuote.class,
          Columns.INSTRUMENT,
          Layout.of(Columns.DATE, Columns.INSTRUMENT, SOURCE, Columns.PRICE),
          (row, date) ->
              new ContractQuote(
                  row.key(Columns.INSTRUMENT),
                  date,
                  row.origin(),
                  row.constant(SOURCE, ContractQuote.Giver.class),
                  row.number(Columns.PRICE)));

  private ModelTables() {}

  private static TableFormat table(
      Class<? extends Observation> topic,
      Column key,
      Layout layout,
      BiFunction<Row, LocalDate, Observation> make) {
    return new SimpleFormat(topic, Columns.DATE, key, layout) {
      @Override
      public String owner(Row row) {
        return topic == SwapPoint.class ? pair(super.owner(row)) : super.owner(row);
      }

      @Override
      public void read(Row row, LocalDate date, Consumer<Observation> out) {
        out.accept(make.apply(row, date));
      }
    };
  }

  private static int days(Row row) {
    return row.whole(DAYS, 0, LONGEST_DAYS);
  }

  private static BigDecimal rate(Row row) {
    BigDecimal rate = row.number(RATE);
    if (rate.compareTo(Money.HUNDRED.negate()) <= 0) {
      throw row.fault(RATE, text("common.not-above-minus-100", rate));
    }
    return rate;
  }

  private static String pair(String written) {
    return written.replaceAll("[/ -]", "").replaceFirst("TL$", Currencies.LIRA);
  }
}
