package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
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

  private static final ReportColumns<Row> COLUMNS =
      new ReportColumns<Row>()
          .column("instrument", Shape.CODE.named(text("report.instrument")), Row::instrument)
          .column("quantity", Shape.QUANTITY.named(text("report.quantity")), Row::quantity)
          .column("average_cost", Shape.PRICE.named(text("report.average-cost")), Row::average)
          .column("cost", Shape.MONEY.named(text("report.cost")), row -> row.cost().lira())
          .column("value", Shape.MONEY.named(text("report.value-tl")), Row::value)
          .column(
              "unrealised",
              Shape.MONEY.named(text("report.unrealised")),
              row -> row.value().subtract(row.cost().lira()))
          .column(
              "realised_today",
              Shape.MONEY.named(text("report.realised-today")),
              Row::realisedToday)
          .column(
              "realised", Shape.MONEY.named(text("report.realised")), row -> row.cost().realised())
          .column(
              "cost_from_value_of",
              Shape.DATE.named(text("report.cost-from-value")),
              row -> row.cost().valuedOn());

  static final ReportSection SECTION =
      ReportSection.of("gains", text("report.gains"), COLUMNS, GainsTable::rows);

  private GainsTable() {}

  private static List<Row> rows(FundDay fund) {
    ClosingBooks books = fund.section(ClosingBooks.class).orElseThrow();
    Movements day = fund.section(Movements.class).orElseThrow();
    Map<String, Worth> worths = worths(fund.result().lines());
    Map<String, BigDecimal> pending = new HashMap<>();
    books
        .pending()
        .forEach(trade -> pending.merge(trade.instrument(), trade.quantity(), BigDecimal::add));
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
    Map<String, Worth> worths = new HashMap<>(2 * lines.size());
    for (Line line : lines) {
      worths.merge(
          line.price().identity().key(), new Worth(line.price(), line.value()), Worth::plus);
    }
    return worths;
  }
}
