package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Trade;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.ingest.table.Tables;
import dev.rayic.instrument.Instruments;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Rows in the columns of trades.csv. */
public final class TradesReader {
  private static final Pattern PURCHASE =
      Pattern.compile(".*(alis|alim)i?|a|al|b|buy|bought|purchase");
  private static final Pattern SALE = Pattern.compile(".*(satis|satim)i?|s|sat|sell|sold|sale");

  private TradesReader() {}

  /** Negative for a sale, which a row may show by its sign or by its side. */
  static BigDecimal quantity(Row row) {
    return signed(row.number(Columns.QUANTITY), row);
  }

  static BigDecimal signed(BigDecimal quantity, Row row) {
    if (!row.table().has(BookColumns.SIDE)
        || (!row.has(BookColumns.SIDE) && quantity.signum() < 0)) {
      return quantity;
    }
    boolean sale = row.parsed(BookColumns.SIDE, TradesReader::isSale, "buy, sell, alış, satış");
    if (!sale && quantity.signum() < 0) {
      throw row.fault(BookColumns.SIDE, text("books.negative-purchase"));
    }
    return sale ? quantity.abs().negate() : quantity;
  }

  static Optional<Boolean> isSale(String side) {
    String word = Names.fold(side);
    // "Alış/Satış" says neither.
    boolean both = word.matches(".*ali[sm].*") && word.contains("sati");
    return Optional.of(SALE.matcher(word).matches())
        .filter(sale -> !both && (sale || PURCHASE.matcher(word).matches()));
  }

  static Trade trade(String instrument, Instruments instruments, Row row) {
    RowCurrency.refuseIfNotOf(instrument, instruments, row, Columns.PRICE);
    RowCurrency.refuseIfNotOf(instrument, instruments, row, Columns.AMOUNT);
    BigDecimal amount = row.optionalNumber(Columns.AMOUNT);
    return new Trade(
        instrument,
        quantity(row),
        row.number(Columns.PRICE),
        amount == null || amount.signum() == 0 ? null : amount.abs(),
        row.origin());
  }

  /**
   * A file of trades that are proposed for one fund. Any fault in it stops the command, and {@code
   * noted} hears of the rows and columns that are passed over.
   */
  public static List<Trade> proposed(
      String name, byte[] bytes, String fundKey, StaticData data, Consumer<Finding> noted) {
    List<Trade> trades = new ArrayList<>();
    List<Finding> faults = new ArrayList<>();
    InstrumentCodes codes = new InstrumentCodes(new DayBooks(data, LocalDate.EPOCH, unused -> {}));
    try {
      for (Table table :
          Tables.all(
              name,
              new FileContent(bytes),
              NumberAndDateStyle.ofOwn(name, data.input()),
              List.of(BookKind.TRADES.layout(data.edition()).being()))) {
        List<String> others = new ArrayList<>();
        Set<String> unused = new LinkedHashSet<>(table.header().unused());
        table.each(
            row -> {
              if (!table.has(Columns.FUND)
                  || Columns.knownFund(row, data.funds().keySet()).equals(fundKey)) {
                trades.add(trade(codes.key(row), data.instruments(), row));
                unused.addAll(row.whole().unread().keySet());
              } else {
                others.add(String.valueOf(row.number()));
              }
            },
            (row, found) -> faults.addAll(found));
        if (!others.isEmpty()) {
          noted.accept(
              Finding.warning(
                      Code.BOOKS_READ, text("books.trades-of-other-funds", Names.few(others)))
                  .at(Origin.of(table.file())));
        }
        if (!unused.isEmpty()) {
          noted.accept(
              BookColumns.unused(table, String.join(", ", unused), unused.iterator().next())
                  .at(table.headerOrigin()));
        }
      }
    } catch (Refusal refusal) {
      refusal.findings().forEach(fault -> faults.add(fault.orAt(Origin.of(name))));
    }
    if (faults.isEmpty() && trades.isEmpty()) {
      throw new SetupException(text("books.no-trade-of-fund", name, fundKey));
    }
    if (!faults.isEmpty()) {
      throw new SetupException(faults);
    }
    return trades;
  }
}
