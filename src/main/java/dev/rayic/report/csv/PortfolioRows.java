package dev.rayic.report.csv;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Identity;
import dev.rayic.nav.Totals;
import dev.rayic.report.FundDay;
import dev.rayic.valuation.AssetClasses;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rows of portfolio.csv. The cells that come from a price are formatted once, however many
 * lines share it.
 */
final class PortfolioRows {
  static final String HEADER =
      "date,fund,instrument,kind,quantity,currency,price,fx_rate,value,value_usd,weight_pct,yield_pct,accrued,rule,source,source_date,source_row,isin,asset_class";

  /**
   * A price's cells with their commas, in one array so that they are fetched from memory together.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Shared(
      byte[] cells, int quantityAt, int rateAt, AssetClasses classes, AssetClass usualClass) {}

  private static final byte[] LIRA_RATE = CsvBuffer.encode(Conversion.LIRA.rate());

  private static final Map<AssetClass, byte[]> NAMES =
      Arrays.stream(AssetClass.values())
          .collect(Collectors.toMap(type -> type, type -> CsvBuffer.encode(Names.label(type))));

  private final IdentityHashMap<Price, Shared> shared = new IdentityHashMap<>();

  static byte[] name(AssetClass type) {
    return requireNonNull(NAMES.get(type));
  }

  /** It gives the value of each class, which it adds up on the way. */
  @SuppressWarnings("ReferenceEquality") // The funds of one run share its classes.
  Map<AssetClass, BigDecimal> write(CsvBuffer file, byte[] start, FundDay fund, Totals totals) {
    Map<AssetClass, BigDecimal> allocation = new EnumMap<>(AssetClass.class);
    // Where there is no such figure these are not finite, which sends every line the exact way.
    double centsPerLira =
        totals.usdRate() == null ? Double.NaN : 100 / totals.usdRate().doubleValue();
    double weightPerLira = 1e6 / totals.portfolioValue().doubleValue();
    for (Line line : Line.asShown(fund.result().lines())) {
      Shared cells = shared.get(line.price());
      if (cells == null || cells.classes() != fund.classes()) {
        cells = format(line.price(), fund.classes());
        shared.put(line.price(), cells);
      }
      AssetClass type = AssetClasses.bySide(cells.usualClass(), line.quantity().signum());
      BigDecimal before = allocation.get(type);
      allocation.put(type, before == null ? line.value() : before.add(line.value()));
      file.cell(start)
          .part(cells.cells(), 0, cells.quantityAt())
          .cell(line.quantity())
          .part(cells.cells(), cells.quantityAt(), cells.rateAt());
      (line.conversion().isLira() ? file.cell(LIRA_RATE) : file.cell(line.conversion().rate()))
          .cell(line.value());
      double lira = line.value().doubleValue();
      if (!file.roundedCell(lira * centsPerLira, 2)) {
        file.cell(totals.inUsd(line.value()));
      }
      if (!file.roundedCell(lira * weightPerLira, 4)) {
        file.cell(totals.weightPct(line.value()));
      }
      file.part(cells.cells(), cells.rateAt(), cells.cells().length).cell(name(type)).end();
    }
    return allocation;
  }

  private static Shared format(Price price, AssetClasses classes) {
    Identity identity = price.identity();
    CsvBuffer scratch = new CsvBuffer();
    int quantityAt = scratch.cells(identity.id(), identity.kind().label()).size();
    int rateAt = scratch.cells(identity.currency(), atMost(12, price.amount())).size();
    scratch.cells(
        price.yield() == null ? null : atMost(8, price.yield() * 100),
        atMost(8, price.accrued()),
        price.rule(),
        price.source().place(),
        price.sourceDate(),
        price.source().row() == 0 ? null : price.source().row(),
        identity.isin());
    return new Shared(scratch.toBytes(), quantityAt, rateAt, classes, classes.of(identity));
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
