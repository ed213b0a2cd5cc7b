package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.market.MarketFileParser;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.ingest.table.Tables;
import dev.rayic.instrument.Kind;
import dev.rayic.market.FileSummary;
import dev.rayic.market.ObservationList;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.nav.Reconciliation.Figure;
import dev.rayic.nav.Reconciliation.Measure;
import dev.rayic.revision.RunRecord;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The other side of a reconciliation: a TEFAS export, or a custodian's prices or lines. */
public final class ReconcileReader {
  private static final Column UNIT_PRICE =
      Column.number("unit_price", "price", "fiyat", "birim fiyat", "birim pay değeri");
  private static final Column TOTAL_VALUE =
      Column.amount("total_value", "toplam değer", "fon toplam değer", "fon toplam değeri");
  private static final Column CLASS = Column.words("class", "grup", "pay grubu");
  private static final Column VALUE =
      Column.amount("value", "değer", "rayiç değer", "rayiç değeri", "tutar");
  private static final Column KIND = Column.words("kind");
  private static final Layout LINES =
      Layout.of(Columns.FUND, Columns.INSTRUMENT)
          .and(Columns.DATE, Columns.QUANTITY, Columns.PRICE, VALUE, KIND);
  private static final Layout PRICES =
      Layout.of(Columns.FUND, UNIT_PRICE).and(Columns.DATE, CLASS, TOTAL_VALUE);

  private ReconcileReader() {}

  /**
   * TEFAS dates a price by the day on which it applies. A custodian's rows may carry either day, or
   * none.
   */
  public static List<Figure> read(
      String name, byte[] bytes, Settings input, RunRecord run, Set<String> fundKeys) {
    NumberAndDateStyle style = NumberAndDateStyle.of(name, input);
    ObservationList tefas = new ObservationList();
    FileSummary summary = MarketFileParser.read(bytes, style, tefas).named(name);
    if (summary.coverage().containsKey(FundPrice.class)) {

      refuse(summary.findings());
      return tefas
          .of(FundPrice.class)
          .filter(price -> fundKeys.contains(price.key()) && price.date().equals(run.priceDate()))
          .map(price -> new Figure(price.key(), "", Measure.UNIT_PRICE, price.price()))
          .toList();
    }
    Map<LocalDate, List<Figure>> byDate = new HashMap<>();
    List<Finding> faults = new ArrayList<>();
    try {
      Table table = Tables.all(name, new FileContent(bytes), style, List.of(LINES, PRICES)).get(0);
      table.each(
          row -> {
            List<Figure> figures = figures(row, table.layout().equals(LINES));
            byDate
                .computeIfAbsent(
                    row.has(Columns.DATE) ? row.date(Columns.DATE) : run.date(),
                    any -> new ArrayList<>())
                .addAll(figures);
          },
          (row, found) -> faults.addAll(found));
    } catch (Refusal refusal) {
      Finding first = refusal.findings().get(0);
      faults.add(
          (first.code() == Code.UNKNOWN_FILE
                  ? first.saying(
                      text(
                          "This is no TEFAS export, and has neither the columns fund,unit_price nor fund,instrument,value."))
                  : first)
              .orAt(Origin.of(name)));
    }
    refuse(faults);
    return byDate.getOrDefault(run.date(), byDate.getOrDefault(run.priceDate(), List.of()));
  }

  private static List<Figure> figures(Row row, boolean lines) {
    String fund = row.key(Columns.FUND);
    String subject = lines ? row.key(Columns.INSTRUMENT) : Names.key(row.words(CLASS));
    Map<Measure, Column> columns =
        new EnumMap<>(
            lines
                ? Map.of(
                    Measure.VALUE,
                    VALUE,
                    Measure.PRICE,
                    Columns.PRICE,
                    Measure.QUANTITY,
                    Columns.QUANTITY)
                : Map.of(Measure.UNIT_PRICE, UNIT_PRICE, Measure.TOTAL_VALUE, TOTAL_VALUE));
    // In a portfolio.csv, a future's margin line repeats its quantity, and a pending trade has its
    // own price.
    if (row.words(KIND).equals(Kind.MARGIN.label())) {
      columns.remove(Measure.QUANTITY);
    } else if (row.words(KIND).equals(Kind.FORWARD_SETTLED.label())) {
      columns.remove(Measure.PRICE);
    }
    return columns.entrySet().stream()
        .filter(column -> row.has(column.getValue()))
        .map(
            column ->
                new Figure(
                    fund,
                    column.getKey() == Measure.TOTAL_VALUE ? "" : subject,
                    column.getKey(),
                    row.number(column.getValue())))
        .toList();
  }

  private static void refuse(List<Finding> faults) {
    if (!faults.isEmpty()) {
      throw new SetupException(faults);
    }
  }
}
