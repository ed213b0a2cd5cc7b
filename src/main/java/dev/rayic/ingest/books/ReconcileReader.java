package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.market.MarketFileParser;
import dev.rayic.ingest.setup.InstrumentColumns;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Sheet;
import dev.rayic.ingest.table.Table;
import dev.rayic.ingest.table.Tables;
import dev.rayic.instrument.Isin;
import dev.rayic.instrument.Kind;
import dev.rayic.market.FileSummary;
import dev.rayic.market.ObservationList;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.nav.Reconciliation;
import dev.rayic.revision.RunRecord;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The other side of a reconciliation: a TEFAS export, or a custodian's prices or lines. */
public final class ReconcileReader {
  static final Column UNIT_PRICE =
      Column.number("unit_price", "price", "fiyat", "birim fiyat", "birim pay değeri")
          .orElse("pay fiyatı", "katılma payı fiyatı", "birim pay fiyatı")
          .inAnyCurrency();
  static final Column TOTAL_VALUE =
      Column.money("total_value", "toplam değer", "fon toplam değer", "fon toplam değeri");
  static final Column VALUE =
      Column.money("value", "değer", "rayiç değer", "rayiç değeri", "tutar")
          .orElse("toplam değer", "piyasa değeri");

  static final Layout LINES =
      Layout.of(Columns.INSTRUMENT)
          .and(Columns.FUND, Columns.DATE, Columns.QUANTITY, Columns.PRICE, VALUE)
          .andIfPresent(InstrumentColumns.KIND, Columns.ISIN, BookColumns.POSITION_SIDE)
          .being(Layout.Trait.OWN_TOTALS, Layout.Trait.COMPARED);
  static final Layout PRICES =
      Layout.of(UNIT_PRICE)
          .and(Columns.FUND, Columns.DATE, BookColumns.CLASS, TOTAL_VALUE)
          .andIfPresent(Columns.CURRENCY)
          .being(Layout.Trait.OWN_TOTALS, Layout.Trait.COMPARED);

  /**
   * What a file has to compare.
   *
   * @param notes which rows and columns were read, and which were not
   * @param unread what it may hold and could not be read, so that it cannot pass
   * @param leftOut what it has beyond the figures that were compared, or leaves in doubt
   */
  public record Read(
      List<Reconciliation.Figure> figures,
      List<Text> notes,
      List<Text> unread,
      List<Text> leftOut) {}

  /**
   * What a file is compared with.
   *
   * @param dayFunds the keys of all the day's funds
   * @param wanted those of them to compare
   * @param dating absent if the file's own dates must tell
   */
  public record Scope(
      RunRecord run, Set<String> dayFunds, Set<String> wanted, @Nullable RowDating dating) {}

  private final Scope scope;
  private final ReconcileDates dates;
  private final Read read =
      new Read(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private final List<Finding> faults = new ArrayList<>();
  private final Set<String> unknownFunds = new TreeSet<>();
  private @Nullable Kind group;

  private ReconcileReader(Scope scope) {
    this.scope = scope;
    this.dates = new ReconcileDates(scope.run(), scope.dating());
  }

  public static Read read(String name, byte[] bytes, Settings input, Scope scope) {
    ReconcileReader reader = new ReconcileReader(scope);
    List<Sheet> sheets = reader.sheets(name, bytes, input);
    if (sheets.stream().anyMatch(sheet -> sheet.find(List.of(LINES, PRICES)).isPresent())
        || !reader.readAsMarketFile(name, bytes, input)) {
      SheetFunds funds = new SheetFunds(sheets, scope.dayFunds(), scope.wanted());
      sheets.forEach(sheet -> reader.read(sheet, funds));
    }
    return reader.finish(name);
  }

  private Read finish(String name) {
    if (faults.isEmpty() && read.notes().isEmpty()) {
      faults.add(
          Finding.error(Code.UNKNOWN_FILE, text("books.unknown-reconcile-format"))
              .at(Origin.of(name)));
      read.unread().forEach(why -> faults.add(Finding.error(Code.BAD_FILE, why)));
    }
    if (!faults.isEmpty()) {
      throw new SetupException(faults);
    }
    // Whoever names one fund expects the file to have others.
    if (!unknownFunds.isEmpty() && scope.wanted().equals(scope.dayFunds())) {
      read.leftOut()
          .add(text("books.reconcile-unknown-funds", Names.few(List.copyOf(unknownFunds))));
    }
    return read;
  }

  /** TEFAS's replies that are no table. False if the file is none of them. */
  private boolean readAsMarketFile(String name, byte[] bytes, Settings input) {
    ObservationList tefas = new ObservationList();
    FileSummary summary =
        MarketFileParser.read(bytes, NumberAndDateStyle.of(name, input), tefas).named(name);
    if (!summary.coverage().containsKey(FundPrice.class)) {
      return false;
    }
    faults.clear();
    faults.addAll(summary.findings());
    LocalDate day = dates.ofTefas();
    tefas
        .of(FundPrice.class)
        .filter(price -> scope.wanted().contains(price.key()) && price.date().equals(day))
        .map(
            price ->
                new Reconciliation.Figure(
                    price.key(), "", "", Reconciliation.Measure.UNIT_PRICE, price.price()))
        .forEach(read.figures()::add);
    read.notes().add(compared(Origin.of(name), read.figures().size(), "Fiyat"));
    return true;
  }

  private List<Sheet> sheets(String name, byte[] bytes, Settings input) {
    try {
      return Sheet.all(name, new FileContent(bytes), NumberAndDateStyle.ofOwn(name, input)).stream()
          .filter(sheet -> !sheet.isHidden() && !BookSettings.ignores(sheet, input))
          .toList();
    } catch (Refusal refusal) {
      refusal.findings().forEach(fault -> faults.add(fault.orAt(Origin.of(name))));
      return List.of();
    }
  }

  private void read(Sheet sheet, SheetFunds funds) {
    try {
      Table table = sheet.find(List.of(LINES, PRICES)).orElse(null);
      boolean ours = SheetContent.isOurReport(sheet);
      // Of our own report, the tables of prices and of the portfolio have all that is compared.
      if (table != null && (!ours || table.has(TOTAL_VALUE) || table.has(Columns.QUANTITY))) {
        read(table, table.has(Columns.FUND) ? "" : funds.of(sheet, table), ours);
      } else if (!ours && SheetContent.mayHoldBooks(sheet, scope.dayFunds()::contains)) {
        read.unread()
            .add(
                text(
                    "{0}: {1}",
                    sheet.origin().describe(), Tables.noHeader(List.of(sheet), LINES).reason()));
      }
    } catch (Refusal refusal) {
      refusal.findings().forEach(fault -> faults.add(fault.orAt(sheet.origin())));
    }
  }

  /** {@code onlyFund} is empty if the table has a column of funds. */
  private void read(Table table, String onlyFund, boolean ours) {
    boolean lines = table.layout().equals(LINES);
    Map<Reconciliation.Measure, Column> columns = columns(table, lines);
    Captions captions =
        new Captions(
            lines ? Columns.INSTRUMENT : BookColumns.CLASS,
            lines ? columns.values().stream().findFirst().orElse(VALUE) : UNIT_PRICE,
            code -> scope.dayFunds().contains(Names.key(code)));
    Map<LocalDate, List<List<Reconciliation.Figure>>> byDate = new HashMap<>();
    List<List<Reconciliation.Figure>> rows = new ArrayList<>();
    UnreadNumbers unread = new UnreadNumbers();
    boolean wholeMarket = ReconcileDates.isTefasExport(table);
    int[] all = {0};
    group = null;
    table.each(
        row -> {
          Captions.Role role = captions.of(row);
          if (role == Captions.Role.CAPTION) {
            group = Captions.kindNamedBy(row).orElse(null);
          } else if (role == Captions.Role.DATA) {
            all[0]++;
            String fund = onlyFund.isEmpty() ? row.key(Columns.FUND) : onlyFund;
            if (scope.wanted().contains(fund)) {
              unread.note(row);
              (row.has(Columns.DATE)
                      ? byDate.computeIfAbsent(row.date(Columns.DATE), any -> new ArrayList<>())
                      : rows)
                  .add(figures(fund, row, lines, columns));
            } else if (!wholeMarket) {
              unknownFunds.add(fund);
            }
          }
        },
        (row, found) -> faults.addAll(found));
    rows.addAll(
        byDate.getOrDefault(dates.among(byDate.keySet(), table, read.leftOut()::add), List.of()));
    rows.forEach(read.figures()::addAll);
    describe(table, columns.values(), rows.size(), all[0] - rows.size());
    if (!ours && !wholeMarket) {
      unread.tell(table, lines, read);
    }
  }

  private static Map<Reconciliation.Measure, Column> columns(Table table, boolean lines) {
    Map<Reconciliation.Measure, Column> columns = new EnumMap<>(Reconciliation.Measure.class);
    if (lines) {
      columns.put(Reconciliation.Measure.VALUE, VALUE);
      columns.put(Reconciliation.Measure.PRICE, Columns.PRICE);
      columns.put(Reconciliation.Measure.QUANTITY, Columns.QUANTITY);
    } else {
      columns.put(Reconciliation.Measure.UNIT_PRICE, UNIT_PRICE);
      columns.put(Reconciliation.Measure.TOTAL_VALUE, TOTAL_VALUE);
    }
    columns.values().removeIf(column -> !table.has(column));
    return columns;
  }

  private void describe(Table table, Collection<Column> columns, int rows, int passedOver) {
    read.notes()
        .add(
            compared(
                Origin.of(table.file()),
                rows,
                columns.stream().map(table::heading).collect(Collectors.joining(", "))));
    if (passedOver > 0) {
      read.notes().add(text("books.other-funds-or-days", passedOver));
    }
    if (!table.header().unused().isEmpty()) {
      read.notes().add(text("books.unused-columns", String.join(", ", table.header().unused())));
    }
  }

  private static Text compared(Origin place, int rows, String columns) {
    return text("books.rows-compared", place.describe(), rows, columns);
  }

  private List<Reconciliation.Figure> figures(
      String fund, Row row, boolean lines, Map<Reconciliation.Measure, Column> all) {
    Kind kind = Captions.kindOf(row.words(InstrumentColumns.KIND), row).orElse(group);
    Optional<String> provided = Captions.providedFor(row.words(Columns.INSTRUMENT));
    String subject =
        !lines
            ? Names.key(row.words(BookColumns.CLASS))
            : provided.isPresent()
                ? Names.key(provided.get())
                : row.has(Columns.INSTRUMENT)
                    ? row.key(Columns.INSTRUMENT)
                    : kind == Kind.MARGIN
                        ? PositionRows.MARGIN_CODE
                        : row.key(row.has(Columns.ISIN) ? Columns.ISIN : Columns.INSTRUMENT);
    Map<Reconciliation.Measure, Column> columns = new EnumMap<>(Reconciliation.Measure.class);
    columns.putAll(all);
    // In our own reports a future's margin line repeats its quantity, and a pending trade has its
    // own price.
    columns.remove(
        kind == Kind.MARGIN
            ? Reconciliation.Measure.QUANTITY
            : kind == Kind.FORWARD_SETTLED ? Reconciliation.Measure.PRICE : null);
    columns
        .keySet()
        .removeIf(measure -> kind == Kind.PROVISION && measure != Reconciliation.Measure.VALUE);
    Column needed = lines ? VALUE : UNIT_PRICE;
    if (row.table().has(needed) && !row.has(needed)) {
      read.unread()
          .add(
              text(
                  "{0}: {1}",
                  row.origin().describe(),
                  row.fault(needed, text("books.empty-cell-not-compared")).reason()));
    }
    String isin =
        Isin.inTicker(row.has(Columns.ISIN) ? Names.key(row.words(Columns.ISIN)) : subject);
    return columns.entrySet().stream()
        .filter(column -> row.has(column.getValue()))
        .map(
            column ->
                new Reconciliation.Figure(
                    fund,
                    column.getKey() == Reconciliation.Measure.TOTAL_VALUE ? "" : subject,
                    isin,
                    column.getKey(),
                    figure(row, column.getKey(), column.getValue())))
        .toList();
  }

  /** Our values are in lira, and a short position is negative. */
  private static BigDecimal figure(Row row, Reconciliation.Measure measure, Column column) {
    BigDecimal figure = row.number(column);
    if (column == VALUE || column == TOTAL_VALUE) {
      row.denomination(column).refuseUnlessIn(List.of(Currencies.LIRA));
    }
    return measure != Reconciliation.Measure.PRICE && Sides.isShort(row)
        ? figure.abs().negate()
        : figure;
  }
}
