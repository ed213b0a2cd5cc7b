package dev.rayic.report.table;

import static dev.rayic.report.table.CsvBuffer.atMost;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Identity;
import dev.rayic.nav.Totals;
import dev.rayic.report.FundDay;
import dev.rayic.valuation.AssetClasses;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The rows of portfolio.csv, which are most of what a night writes. So it does without {@link
 * ReportColumns}, and formats a price's cells once, however many lines share it.
 */
final class PortfolioCsv implements ReportSection.RowWriter {
  static final String HEADER =
      "instrument,kind,quantity,currency,price,fx_rate,value,value_usd,weight_pct,yield_pct,accrued,rule,source,source_date,source_row,isin,asset_class";

  private static final Map<AssetClass, byte[]> NAMES =
      Arrays.stream(AssetClass.values())
          .collect(
              Collectors.toMap(
                  type -> type, type -> new CsvBuffer().words(Names.label(type)).toBytes()));

  /** They are in one array, so that they are fetched from memory together. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record PriceCells(byte[] bytes, int quantityAt, int rateAt) {}

  private final IdentityHashMap<Price, PriceCells> byPrice = new IdentityHashMap<>();
  private final IdentityHashMap<Price, AssetClass> usualClasses = new IdentityHashMap<>();
  private AssetClasses classes = AssetClasses.NONE;

  @Override
  public void write(CsvBuffer file, byte[] start, FundDay fund) {
    for (Line line : Line.asShown(fund.result().lines())) {
      Totals totals = fund.revision().totals().orElseThrow();
      PriceCells cells = byPrice.get(line.price());
      if (cells == null) {
        cells = cells(line.price());
        byPrice.put(line.price(), cells);
      }
      file.put(start)
          .put(cells.bytes(), 0, cells.quantityAt())
          .decimal(line.quantity())
          .put(cells.bytes(), cells.quantityAt(), cells.rateAt())
          .decimal(line.conversion().rate())
          .decimal(line.value())
          .format(totals.inUsd(line.value()))
          .format(totals.weightPct(line.value()))
          .put(cells.bytes(), cells.rateAt(), cells.bytes().length)
          .put(name(classOf(line, fund)))
          .end();
    }
  }

  /** The rows of allocation.csv. */
  void writeAllocation(CsvBuffer file, byte[] start, FundDay fund) {
    Map<AssetClass, BigDecimal> values = new EnumMap<>(AssetClass.class);
    for (Line line : fund.result().lines()) {
      values.merge(classOf(line, fund), line.value(), BigDecimal::add);
    }
    values.forEach(
        (type, value) ->
            file.put(start)
                .put(name(type))
                .decimal(value)
                .format(fund.revision().totals().orElseThrow().weightPct(value))
                .end());
  }

  /**
   * It is found by the price, since a search by the instrument's code is slow for so many lines.
   */
  @SuppressWarnings("ReferenceEquality") // The funds of one run share its classes.
  private AssetClass classOf(Line line, FundDay fund) {
    if (fund.classes() != classes) {
      classes = fund.classes();
      usualClasses.clear();
    }
    AssetClass usual = usualClasses.get(line.price());
    if (usual == null) {
      usual = classes.of(line.price().identity());
      usualClasses.put(line.price(), usual);
    }
    return AssetClasses.bySide(usual, line.quantity().signum());
  }

  private static byte[] name(AssetClass type) {
    return requireNonNull(NAMES.get(type));
  }

  private static PriceCells cells(Price price) {
    Identity identity = price.identity();
    CsvBuffer cells = new CsvBuffer();
    int quantityAt = cells.words(identity.id()).words(identity.kind().label()).size();
    int rateAt = cells.words(identity.currency()).decimal(atMost(12, price.amount())).size();
    cells
        .format(price.yield() == null ? null : atMost(8, price.yield() * 100))
        .format(atMost(8, price.accrued()))
        .words(price.rule())
        .words(price.source().place())
        .format(price.sourceDate())
        .format(price.source().row() == 0 ? null : price.source().row())
        .words(identity.isin());
    return new PriceCells(cells.toBytes(), quantityAt, rateAt);
  }
}
