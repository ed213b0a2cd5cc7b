package dev.rayic.ingest.books;

import dev.rayic.core.Names;
import dev.rayic.fund.JournalRow;
import dev.rayic.ingest.setup.InstrumentColumns;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Table;
import java.util.List;
import java.util.stream.Stream;

/** The columns of the journal. A file has only those that its events need. */
final class JournalColumns {

  static final Column EVENT =
      Column.words("event", "olay", "hareket", "hareket türü", "hareket tipi")
          .orElse("işlem", "işlem türü", "işlem tipi");
  static final Column COSTS =
      Column.money("costs", "masraf", "masraflar", "komisyon")
          .orElse("commission", "fees", "komisyon tutarı");
  static final Column ACCOUNT =
      Column.words("account", "hesap", "hesap adı").orElse("hesap kodu", "kalem");
  static final Column INVESTOR =
      Column.words("investor", "yatırımcı", "yatırımcı no", "yatırımcı kodu")
          .orElse("müşteri no", "müşteri", "hesap no", "sicil no", "yatırımcı adı", "müşteri adı");

  /** A row may repeat the journal's own day, and may name no other. */
  static final Column DAY = Column.date("date", "tarih", "trade_date", "işlem tarihi");

  static final Layout LAYOUT =
      Layout.of(Columns.FUND, EVENT)
          .and(
              Columns.INSTRUMENT,
              Columns.QUANTITY,
              Columns.PRICE,
              Columns.AMOUNT,
              COSTS,
              Columns.CURRENCY,
              BookColumns.VALUE_DATE,
              BookColumns.CLASS,
              INVESTOR,
              ACCOUNT,
              InstrumentColumns.KIND,
              InstrumentColumns.MATURITY,
              InstrumentColumns.RATE_PCT,
              InstrumentColumns.ISSUER,
              BookColumns.DESCRIPTION)
          .andIfPresent(
              Columns.ISIN,
              DAY,
              BookColumns.UNITS,
              InstrumentColumns.DAY_COUNT,
              InstrumentColumns.ACCRUAL,
              InstrumentColumns.LISTED);

  /** Those whose value would be lost on a row whose event does not take it. */
  static final List<Column> FIGURES =
      List.of(
          Columns.QUANTITY,
          BookColumns.UNITS,
          Columns.PRICE,
          Columns.AMOUNT,
          COSTS,
          InstrumentColumns.RATE_PCT);

  private JournalColumns() {}

  static List<Column> figuresOf(JournalRow.Event event) {
    return switch (event) {
      case BUY, SELL ->
          List.of(
              Columns.QUANTITY, Columns.PRICE, Columns.AMOUNT, COSTS, InstrumentColumns.RATE_PCT);
      case LEND, BORROW ->
          List.of(Columns.QUANTITY, Columns.AMOUNT, COSTS, InstrumentColumns.RATE_PCT);
      case SUBSCRIBE, REDEEM ->
          List.of(Columns.QUANTITY, BookColumns.UNITS, Columns.PRICE, Columns.AMOUNT);
      case PAY, COLLECT, EXPENSE, INCOME -> List.of(Columns.AMOUNT);
      case RECEIVE, DELIVER -> List.of(Columns.QUANTITY, Columns.PRICE);
      case PAYMENT -> List.of(Columns.QUANTITY, Columns.AMOUNT);
    };
  }

  /** Whether a table that fits the journal is only a list of trades, whose side is headed İşlem. */
  static boolean listsOnlyTrades(Table table) {
    return BookColumns.SIDE.answersTo(table.heading(EVENT))
        && Stream.of(Columns.INSTRUMENT, Columns.QUANTITY, Columns.PRICE).allMatch(table::has)
        && Stream.of(ACCOUNT, BookColumns.CLASS, InstrumentColumns.RATE_PCT).noneMatch(table::has)
        && !namesInvestors(table);
  }

  /** A broker's list has a Hesap No or a Müşteri No too, and that is the fund's own. */
  private static boolean namesInvestors(Table table) {
    return table.has(INVESTOR)
        && Names.fold(table.heading(INVESTOR)).matches("(investor|yatirimci).*");
  }
}
