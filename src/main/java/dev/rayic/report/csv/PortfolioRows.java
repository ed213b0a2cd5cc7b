package dev.rayic.report.csv;

import dev.rayic.instrument.Identity;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Totals;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The rows of portfolio.csv. The cells that come from a price are formatted once, however many
 * lines share it.
 */
final class PortfolioRows {
  static final String HEADER =
      "date,fund,instrument,kind,quantity,currency,price,fx_rate,value,value_usd,weight_pct,yield_pct,accrued,rule,source,source_date,source_row,isin";

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Shared(byte[] beforeQuantity, byte[] beforeRate, byte[] end) {}

  private static final byte[] LIRA_RATE = CsvBuffer.encode(Conversion.LIRA.rate());

  private final IdentityHashMap<Price, Shared> shared = new IdentityHashMap<>();

  void write(CsvBuffer file, LocalDate date, FundResult result, Totals totals) {
    byte[] start = CsvBuffer.encode(date, result.fund());
    // Where there is no such figure these are not finite, which sends every line the exact way.
    double centsPerLira =
        totals.usdRate() == null ? Double.NaN : 100 / totals.usdRate().doubleValue();
    double weightPerLira = 1e6 / totals.portfolioValue().doubleValue();
    for (Line line : result.lines()) {
      Shared cells = shared.computeIfAbsent(line.price(), PortfolioRows::format);
      file.cell(start).cell(cells.beforeQuantity()).cell(line.quantity()).cell(cells.beforeRate());
      (line.conversion().isLira() ? file.cell(LIRA_RATE) : file.cell(line.conversion().rate()))
          .cell(line.value());
      double lira = line.value().doubleValue();
      if (!file.roundedCell(lira * centsPerLira, 2)) {
        file.cell(totals.inUsd(line.value()));
      }
      if (!file.roundedCell(lira * weightPerLira, 4)) {
        file.cell(totals.weightPct(line.value()));
      }
      file.cell(cells.end()).end();
    }
  }

  private static Shared format(Price price) {
    Identity identity = price.identity();
    return new Shared(
        CsvBuffer.encode(identity.id(), identity.kind().label()),
        CsvBuffer.encode(identity.currency(), atMost(12, price.amount())),
        CsvBuffer.encode(
            price.yield() == null ? null : atMost(8, price.yield() * 100),
            atMost(8, price.accrued()),
            price.rule(),
            price.source().file(),
            price.sourceDate(),
            price.source().row() == 0 ? null : price.source().row(),
            identity.isin()));
  }

  static @Nullable BigDecimal atMost(int decimals, @Nullable Double number) {
    return number == null || !Double.isFinite(number)
        ? null
        : atMost(decimals, BigDecimal.valueOf(number));
  }

  static BigDecimal atMost(int decimals, BigDecimal number) {
    return number.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros();
  }
}
