package dev.rayic.report.csv;

import dev.rayic.instrument.Identity;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Totals;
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
      "date,fund,instrument,kind,quantity,currency,price,fx_rate,value,value_usd,weight_pct,yield_pct,accrued,rule,source,source_date,source_row";

  private record Shared(String beforeQuantity, String beforeRate, String end) {}

  private final IdentityHashMap<Price, Shared> shared = new IdentityHashMap<>();

  CharSequence of(LocalDate date, FundResult result, Totals totals) {
    String start = CsvFile.cells(date, result.fund()) + ",";
    StringBuilder rows = new StringBuilder(200 * result.lines().size());
    for (Line line : result.lines()) {
      Shared cells = shared.computeIfAbsent(line.price(), PortfolioRows::format);
      rows.append(start)
          .append(cells.beforeQuantity())
          .append(line.quantity().toPlainString())
          .append(cells.beforeRate());
      rows.append(
              CsvFile.cells(
                  line.conversion().rate(),
                  line.value(),
                  totals.inUsd(line.value()),
                  totals.weightPct(line.value())))
          .append(cells.end());
    }
    return rows;
  }

  private static Shared format(Price price) {
    Identity identity = price.identity();
    return new Shared(
        CsvFile.cells(identity.id(), identity.kind().label()) + ",",
        "," + CsvFile.cells(identity.currency(), atMost(12, price.amount())) + ",",
        ","
            + CsvFile.cells(
                price.yield() == null ? null : atMost(8, price.yield() * 100),
                atMost(8, price.accrued()),
                price.rule(),
                price.source().file(),
                price.sourceDate(),
                price.source().row() == 0 ? null : price.source().row())
            + "\n");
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
