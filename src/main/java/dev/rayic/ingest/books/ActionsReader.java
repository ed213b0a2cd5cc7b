package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.fund.CorporateAction;
import dev.rayic.fund.CorporateActions;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.ingest.table.Tables;
import dev.rayic.instrument.Share;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * actions.csv at the top of the data folder. Only the rows that take effect on the day are kept.
 */
final class ActionsReader {

  static final String TABLE = "actions";
  static final String DESK_TABLE = "desk-actions";

  private static final Column DATE = Column.date("date", "tarih", "ex_date", "hak kullanım tarihi");
  private static final Column KIND = Column.words("kind", "tür", "type", "özsermaye hali");
  private static final Column PER_SHARE =
      Column.number("per_share", "pay başına", "pay başına temettü", "pay başına net temettü")
          .inAnyCurrency();
  private static final Column PCT = Column.number("pct", "oran", "bedelsiz oranı");
  private static final Column PAY_DATE = Column.date("pay_date", "ödeme tarihi");

  static final Layout LAYOUT =
      Layout.of(Columns.INSTRUMENT, DATE, KIND)
          .and(PER_SHARE, PCT, PAY_DATE)
          .andIfPresent(BookColumns.DESCRIPTION);

  private final DayBooks books;
  private final InstrumentCodes codes;
  private final Map<String, List<CorporateAction>> actions = new HashMap<>();
  private final Map<String, List<Finding>> faulty = new HashMap<>();
  private final List<Finding> unreadable = new ArrayList<>();

  private ActionsReader(DayBooks books, InstrumentCodes codes) {
    this.books = books;
    this.codes = codes;
  }

  static CorporateActions read(Inputs inputs, DayBooks books, InstrumentCodes codes) {
    ActionsReader reader = new ActionsReader(books, codes);
    for (String table : List.of(TABLE, DESK_TABLE)) {
      reader.unreadable.addAll(
          Tables.readIfPresent(inputs, table, books.input(), LAYOUT, reader::read, reader::reject));
    }
    return new CorporateActions(reader.actions, reader.faulty, reader.unreadable);
  }

  private void read(Row row) {
    LocalDate date = row.date(DATE);
    if (!date.isAfter(books.previous()) || date.isAfter(books.date())) {
      return;
    }
    String key = codes.key(row);
    CorporateAction.Type type = row.constant(KIND, CorporateAction.Type.class);
    CorporateAction action =
        new CorporateAction(
            key, date, type, figure(row, key, type), payDate(row, date), row.origin());
    for (CorporateAction other : actions.getOrDefault(key, List.of())) {
      if (other.type() == type && !other.origin().isOnSheetOf(row.origin())) {
        throw row.fault(KIND, text("ledger.action-in-two-files", other.origin().describe()));
      }
      if (other.type() == type) {
        throw row.fault(KIND, text("ledger.action-twice", other.origin().row()));
      }
    }
    Share.spellings(key)
        .forEach(code -> actions.computeIfAbsent(code, any -> new ArrayList<>()).add(action));
  }

  private BigDecimal figure(Row row, String key, CorporateAction.Type type) {
    return switch (type) {
      case DIVIDEND -> {
        RowCurrency.refuseIfNotOf(key, books.instruments(), row, PER_SHARE);
        yield row.positive(PER_SHARE);
      }
      case BONUS -> row.positive(PCT);
      case SPLIT -> splitPct(row);
      case JOURNAL -> BigDecimal.ZERO;
    };
  }

  /** A reverse split takes shares away, and never all of them. */
  private static BigDecimal splitPct(Row row) {
    BigDecimal pct = row.number(PCT);
    if (pct.signum() == 0 || pct.compareTo(Money.HUNDRED.negate()) <= 0) {
      throw row.fault(PCT, text("ledger.bad-split"));
    }
    return pct;
  }

  private static @Nullable LocalDate payDate(Row row, LocalDate exDate) {
    LocalDate payDate = row.optionalDate(PAY_DATE);
    if (payDate != null && payDate.isBefore(exDate)) {
      throw row.fault(PAY_DATE, text("ledger.paid-before-ex-date", payDate, exDate));
    }
    return payDate;
  }

  private void reject(Row row, List<Finding> faults) {
    String code = row.owner(Columns.INSTRUMENT);
    if (code.isEmpty()) {
      unreadable.addAll(faults);
    } else {
      Share.spellings(codes.key(code))
          .forEach(key -> faulty.computeIfAbsent(key, any -> new ArrayList<>()).addAll(faults));
    }
  }

  static boolean hasFigures(Table table) {
    return Stream.of(PER_SHARE, PCT, PAY_DATE).anyMatch(table::has);
  }

  /**
   * The ex-date of each row, by its cells. A row that cannot be read enters no price, and is left
   * out.
   */
  static Map<String, LocalDate> exDates(String path, byte[] bytes, Settings input) {
    Map<String, LocalDate> dates = new HashMap<>();
    try {
      for (Table table :
          Tables.all(
              path,
              new FileContent(bytes),
              NumberAndDateStyle.ofOwn(path, input),
              List.of(LAYOUT))) {
        table.preview(
            row ->
                dates.put(
                    Stream.of(Columns.INSTRUMENT, DATE, KIND, PER_SHARE, PCT, PAY_DATE)
                        .map(row::words)
                        .collect(Collectors.joining("\t")),
                    row.date(DATE)));
      }
      return dates;
    } catch (Refusal unreadable) {
      return Map.of();
    }
  }
}
