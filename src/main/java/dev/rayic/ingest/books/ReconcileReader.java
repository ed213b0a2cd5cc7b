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
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.market.MarketFileParser;
import dev.rayic.ingest.setup.InstrumentColumns;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.InputMappings;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The other side of a reconciliation: a TEFAS export, or a custodian's prices or lines. */
public final class ReconcileReader {
  private static final Column UNIT_PRICE =
      Column.number("unit_price", "price", "fiyat", "birim fiyat", "birim pay değeri")
          .orElse("pay fiyatı", "katılma payı fiyatı", "birim pay fiyatı")
          .inAnyCurrency();
  private static final Column TOTAL_VALUE =
      Column.money("total_value", "toplam değer", "fon toplam değer", "fon toplam değeri");
  private static final Column VALUE =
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
   */
  public record Read(List<Reconciliation.Figure> figures, List<Text> notes, List<Text> unread) {}

  private final RunRecord run;
  private final Set<String> fundKeys;
  private final Read read = new Read(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  private final List<Finding> faults = new ArrayList<>();
  private @Nullable Kind group;

  private ReconcileReader(RunRecord run, Set<String> fundKeys) {
    this.run = run;
    this.fundKeys = fundKeys;
  }

  /**
   * TEFAS dates a price by the day on which it applies. A custodian's rows may carry either day, or
   * none.
   */
  public static Read read(
      String name, byte[] bytes, Settings input, RunRecord run, Set<String> fundKeys) {
    ReconcileReader reader = new ReconcileReader(run, fundKeys);
    ObservationList tefas = new ObservationList();
    FileSummary summary =
        MarketFileParser.read(bytes, NumberAndDateStyle.of(name, input), tefas).named(name);
    List<Sheet> sheets = reader.sheets(name, bytes, input);
    // A custodian's dated lines have all the columns of TEFAS's export.
    if (summary.coverage().containsKey(FundPrice.class)
        && sheets.stream().noneMatch(sheet -> sheet.find(List.of(LINES)).isPresent())) {
      reader.faults.clear();
      reader.faults.addAll(summary.findings());
      tefas
          .of(FundPrice.class)
          .filter(price -> fundKeys.contains(price.key()) && price.date().equals(run.priceDate()))
          .forEach(
              price ->
                  reader
                      .read
                      .figures()
                      .add(
                          new Reconciliation.Figure(
                              price.key(),
                              "",
                              "",
                              Reconciliation.Measure.UNIT_PRICE,
                              price.price())));
      reader.read.notes().add(compared(Origin.of(name), reader.read.figures().size(), "Fiyat"));
    } else {
      sheets.forEach(reader::read);
    }
    if (reader.faults.isEmpty() && reader.read.notes().isEmpty()) {
      reader.faults.add(
          Finding.error(Code.UNKNOWN_FILE, text("books.unknown-reconcile-format"))
              .at(Origin.of(name)));
      reader.read.unread().forEach(why -> reader.faults.add(Finding.error(Code.BAD_FILE, why)));
    }
    if (!reader.faults.isEmpty()) {
      throw new SetupException(reader.faults);
    }
    return reader.read;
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

  private void read(Sheet sheet) {
    try {
      Table table = sheet.find(List.of(LINES, PRICES)).orElse(null);
      boolean ours = SheetContent.isOurReport(sheet);
      // Of our own report, the tables of prices and of the portfolio have all that is compared.
      if (table != null && (!ours || table.has(TOTAL_VALUE) || table.has(Columns.QUANTITY))) {
        read(table);
      } else if (!ours && SheetContent.mayHoldBooks(sheet, fundKeys::contains)) {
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

  private void read(Table table) {
    boolean lines = table.layout().equals(LINES);
    if (!table.has(Columns.FUND) && fundKeys.size() > 1) {
      throw InputLimits.badFile(text("books.reconcile-needs-fund"));
    }
    Map<Reconciliation.Measure, Column> columns = columns(table, lines);
    Captions captions =
        new Captions(
            lines ? Columns.INSTRUMENT : BookColumns.CLASS,
            lines ? columns.values().stream().findFirst().orElse(VALUE) : UNIT_PRICE,
            code -> fundKeys.contains(Names.key(code)));
    Map<LocalDate, List<List<Reconciliation.Figure>>> byDate = new HashMap<>();
    Set<String> numeric = new LinkedHashSet<>();
    int[] others = {0};
    group = null;
    table.each(
        row -> {
          Captions.Role role = captions.of(row);
          if (role == Captions.Role.CAPTION) {
            group = Captions.kindNamedBy(row).orElse(null);
          } else if (role == Captions.Role.DATA
              && table.has(Columns.FUND)
              && !fundKeys.contains(row.key(Columns.FUND))) {
            others[0]++;
          } else if (role == Captions.Role.DATA) {
            numeric.addAll(unreadNumbers(row));
            LocalDate date = row.has(Columns.DATE) ? row.date(Columns.DATE) : run.date();
            byDate
                .computeIfAbsent(date, any -> new ArrayList<>())
                .add(figures(row, lines, columns));
          }
        },
        (row, found) -> faults.addAll(found));
    List<List<Reconciliation.Figure>> rows =
        byDate.getOrDefault(run.date(), byDate.getOrDefault(run.priceDate(), List.of()));
    rows.forEach(read.figures()::addAll);
    int all = others[0] + byDate.values().stream().mapToInt(List::size).sum();
    describe(table, columns.values(), rows.size(), all - rows.size());
    if (lines && !table.has(VALUE)) {
      suggestValueColumn(table, numeric);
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

  /** The headings of the columns that are not read, and have a number in this row. */
  private static List<String> unreadNumbers(Row row) {
    return row.whole().unread().entrySet().stream()
        .filter(cell -> SheetContent.isNumber(cell.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private void suggestValueColumn(Table table, Set<String> numeric) {
    numeric.stream()
        .filter(heading -> !Names.fold(heading).matches("no|sira(no)?"))
        .findFirst()
        .map(heading -> InputMappings.line(InputMappings.HEADINGS, heading, VALUE.name()))
        .map(line -> text("books.no-value-column", table.file(), String.join(", ", numeric), line))
        .ifPresent(read.unread()::add);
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
      Row row, boolean lines, Map<Reconciliation.Measure, Column> all) {
    String fund =
        row.table().has(Columns.FUND) ? row.key(Columns.FUND) : fundKeys.iterator().next();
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
