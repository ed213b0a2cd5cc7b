package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.ledger.AverageCost;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.ledger.Held;
import dev.rayic.ledger.Movements;
import dev.rayic.report.FundDay;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** gains.csv: each holding's average cost, and what it has gained, in lira. */
final class GainsTable {
  /**
   * @param quantity with the pending trades
   * @param worth absent for a holding that is gone
   */
  private record Row(
      String instrument,
      BigDecimal quantity,
      AverageCost cost,
      @Nullable Worth worth,
      BigDecimal realisedToday) {
    BigDecimal value() {
      return worth == null ? Money.ZERO : worth.lira();
    }

    BigDecimal unrealised() {
      return value().subtract(cost.lira());
    }

    /**
     * In the unit of the price, such as per 100 nominal. Nothing is paid for a future, a forward or
     * a swap.
     */
    @Nullable BigDecimal average() {
      return worth == null || quantity.signum() == 0 || worth.price().identity().kind().isUnfunded()
          ? null
          : cost.lira()
              .divide(
                  quantity.multiply(worth.price().scale().multiplier()), 6, RoundingMode.HALF_UP);
    }
  }

  /**
   * All the lines of one instrument: with its pending trades, its provision, and a future's result
   * of the day.
   */
  private record Worth(Price price, BigDecimal lira) {
    Worth plus(Worth other) {
      return new Worth(price, lira.add(other.lira));
    }
  }

  private static final String HEADER =
      "instrument,quantity,average_cost,cost,value,unrealised,realised_today,realised,cost_from_value_of";

  private static final ReportColumns<Row> COLUMNS =
      new ReportColumns<Row>()
          .shown(Shape.CODE.named(text("report.instrument")), Row::instrument)
          .shown(Shape.QUANTITY.named(text("report.quantity")), Row::quantity)
          .shown(Shape.PRICE.named(text("report.average-cost")), Row::average)
          .shown(Shape.MONEY.named(text("report.cost")), row -> row.cost().lira())
          .shown(Shape.MONEY.named(text("report.value-tl")), Row::value)
          .shown(Shape.MONEY.named(text("report.unrealised")), Row::unrealised)
          .shown(Shape.MONEY.named(text("report.realised-today")), Row::realisedToday)
          .shown(Shape.MONEY.named(text("report.realised")), row -> row.cost().realised())
          .shown(Shape.DATE.named(text("report.cost-from-value")), row -> row.cost().valuedOn());

  static final ReportSection SECTION =
      ReportSection.csv("gains", HEADER, () -> GainsTable::write)
          .withTable(
              fund ->
                  Optional.of(rows(fund))
                      .filter(rows -> !rows.isEmpty())
                      .map(rows -> COLUMNS.table(text("report.gains"), rows)));

  private GainsTable() {}

  /** The file has as many rows as portfolio.csv, so it too is written without the columns. */
  private static void write(CsvBuffer file, byte[] start, FundDay fund) {
    for (Row row : rows(fund)) {
      file.put(start)
          .words(row.instrument())
          .decimal(row.quantity())
          .format(row.average())
          .decimal(row.cost().lira())
          .decimal(row.value())
          .decimal(row.unrealised())
          .decimal(row.realisedToday())
          .decimal(row.cost().realised())
          .format(row.cost().valuedOn())
          .end();
    }
  }

  private static List<Row> rows(FundDay fund) {
    ClosingBooks books = fund.section(ClosingBooks.class).orElseThrow();
    Movements day = fund.section(Movements.class).orElseThrow();
    Map<String, Worth> worths = worths(fund.result().lines());
    Map<String, BigDecimal> pending = books.pendingQuantities();
    List<Row> rows = new ArrayList<>(books.holdings().size());
    for (Held held : withClosed(books.holdings(), day.closed())) {
      String key = held.instrument();
      BigDecimal traded = pending.get(key);
      if (held.cost() != null) {
        rows.add(
            new Row(
                key,
                traded == null ? held.quantity() : held.quantity().add(traded),
                held.cost(),
                worths.get(key),
                day.realised().getOrDefault(key, Money.ZERO)));
      }
    }
    return rows;
  }

  private static Collection<Held> withClosed(List<Held> holdings, List<Held> closed) {
    if (closed.isEmpty()) {
      return holdings;
    }
    Map<String, Held> all = new LinkedHashMap<>();
    Stream.concat(holdings.stream(), closed.stream())
        .forEach(held -> all.putIfAbsent(held.instrument(), held));
    return all.values();
  }

  /**
   * By key. A holding's own line sorts before its other lines, so its price is the one that is
   * kept.
   */
  private static Map<String, Worth> worths(List<Line> lines) {
    // In a loop of their own, the codes are fetched from memory side by side.
    String[] codes = new String[lines.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = lines.get(i).instrument();
    }
    Map<String, Worth> worths = new HashMap<>(2 * codes.length);
    for (int i = 0; i < codes.length; i++) {
      Line line = lines.get(i);
      worths.merge(Names.key(codes[i]), new Worth(line.price(), line.value()), Worth::plus);
    }
    return worths;
  }
}
