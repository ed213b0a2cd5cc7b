package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.check.CheckReport;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.nav.Attribution;
import dev.rayic.nav.ClassPrice;
import dev.rayic.nav.ExpenseLine;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.revision.Standing;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;

/** The tables about one fund, other than its portfolio. */
public final class FundTables {
  public static final ReportSection TOTALS =
      ReportSection.csv(
              "totals",
              new ReportColumns<Totals>()
                  .csv("portfolio_value", Totals::portfolioValue)
                  .csv("cash", Totals::cash)
                  .csv("receivables", Totals::receivables)
                  .csv("other_assets", Totals::otherAssets)
                  .csv("payables", Totals::payables)
                  .csv("management_fee", Totals::managementFee)
                  .csv("board_fee", Totals::boardFee)
                  .csv("total_value", Totals::totalValue)
                  .csv("expenses", Totals::expenses),
              fund -> fund.revision().totals().map(List::of).orElse(List.of()))
          .withPlaced(
              fund ->
                  fund.result().priced().map(priced -> totals(priced.totals(), priced.expenses())));

  private record ClassRow(ClassPrice price, Totals fund) {}

  private static final ReportColumns<ClassRow> CLASS_COLUMNS =
      new ReportColumns<ClassRow>()
          .column("class", Shape.CODE.named(text("report.class")), row -> row.price().name())
          .csv("currency", row -> row.price().currency())
          .column("units", Shape.QUANTITY.named(text("report.units")), row -> row.price().units())
          .column(
              "unit_price",
              Shape.PRICE.named(text("report.unit-price")),
              row -> row.price().unitPrice())
          .shown(Shape.CODE.named(text("report.currency")), row -> row.price().currency())
          .shown(Shape.PRICE.named(text("report.tl")), row -> row.fund().unitPrice())
          .shown(Shape.PRICE.named(text("report.usd")), row -> row.fund().unitPriceUsd());

  public static final ReportSection CLASSES =
      ReportSection.csv(
              "classes",
              CLASS_COLUMNS,
              fund -> fund.result().priced().map(FundTables::classRows).orElse(List.of()))
          .withPlaced(fund -> fund.result().priced().map(FundTables::classes));

  public static final ReportSection MOVE = ReportSection.placed(FundTables::move);

  public static final ReportSection REVISIONS =
      ReportSection.placed(fund -> Optional.of(revisions(fund)));

  private FundTables() {}

  /** The Fon Toplam Değeri Tablosu. What is taken off is negative, so that the column adds up. */
  public static ReportTable totals(Totals totals, List<ExpenseLine> expenses) {
    List<Entry> entries = new ArrayList<>();
    BiConsumer<Text, BigDecimal> item =
        (name, lira) -> entries.add(part(Role.PLAIN, name, lira, totals));
    item.accept(text("report.total-portfolio-value"), totals.portfolioValue());
    item.accept(text("report.total-cash"), totals.cash());
    item.accept(text("report.total-receivables"), totals.receivables());
    item.accept(text("report.total-other-assets"), totals.otherAssets());
    item.accept(text("report.total-payables"), totals.payables().negate());
    item.accept(text("report.total-management-fee"), totals.managementFee().negate());
    item.accept(text("report.total-board-fee"), totals.boardFee().negate());
    if (!expenses.isEmpty()) {
      item.accept(text("report.total-expenses"), totals.expenses().negate());
    }
    for (int i = 0; i < expenses.size(); i++) {
      // Its parts stand in the label, so that the column still adds up.
      Text label =
          text(
              "{0}) {1}: {2}",
              (char) ('a' + i % 26), expenses.get(i).name(), expenses.get(i).amount());
      entries.add(Entry.of(Role.PART, label, null, null, null));
    }
    entries.add(part(Role.TOTAL, text("report.total-value"), totals.totalValue(), totals));
    return new ReportTable(
        text("report.total-value-table"),
        List.of(
            Shape.WORDS.named(text("report.item")),
            Shape.MONEY.named(text("report.tl")),
            Shape.MONEY.named(text("report.usd")),
            Shape.PERCENT.named(text("report.weight-pct"))),
        entries);
  }

  private static Entry part(Role role, Text name, BigDecimal lira, Totals totals) {
    return Entry.of(
        role,
        name,
        lira,
        totals.inUsd(lira),
        totals.totalValue().signum() == 0
            ? null
            : Money.divide(lira.movePointRight(2), totals.totalValue()));
  }

  public static ReportTable classes(Priced result) {
    return CLASS_COLUMNS.table(text("report.share-classes"), classRows(result));
  }

  private static List<ClassRow> classRows(Priced result) {
    return result.classes().stream().map(each -> new ClassRow(each, result.totals())).toList();
  }

  /** Empty if the fund had no price on the last day run. */
  public static Optional<ReportTable> move(FundDay fund) {
    return fund.result()
        .priced()
        .flatMap(
            now ->
                (fund.checks() == null
                        ? fromDayBefore(fund, now)
                        : Optional.ofNullable(fund.checks().move()))
                    .map(move -> move(move, fund, now.totals().unitPrice())));
  }

  /** Release 0.1.0 stored no checks, so its days are compared with the day before here. */
  private static Optional<CheckReport.Move> fromDayBefore(FundDay fund, Priced now) {
    try {
      return fund.history()
          .before(now.fund(), fund.revision().date())
          .map(
              previous -> {
                Priced before = fund.history().books(previous);
                Attribution parts =
                    Attribution.between(
                        before,
                        now,
                        BusinessCalendar.daysBetween(
                            previous.run().priceDate(), fund.revision().run().priceDate()));
                return new CheckReport.Move(
                    previous.date(),
                    before.totals().unitPrice(),
                    parts.prices(),
                    parts.carry(),
                    parts.currency(),
                    parts.fees(),
                    parts.other());
              });
    } catch (DamagedStoreException e) {
      // The page can do without the comparison, and rayic verify names the damage.
      return Optional.empty();
    }
  }

  private static ReportTable move(CheckReport.Move move, FundDay fund, BigDecimal to) {
    BigDecimal from = move.from();

    DoubleUnaryOperator basisPoints = lira -> lira / from.abs().doubleValue() * 10_000;
    BiFunction<Text, Double, Entry> part =
        (name, lira) -> Entry.of(Role.PLAIN, name, lira, basisPoints.applyAsDouble(lira));
    return new ReportTable(
        text("report.what-moved-the-price"),
        List.of(
            Shape.WORDS.named(text("report.item")),
            Shape.PRICE.named(text("report.tl-a-unit")),
            Shape.PERCENT.named(text("report.bp"))),
        List.of(
            Entry.of(Role.SUBTOTAL, text("report.unit-price-of", move.since()), from, null),
            part.apply(text("report.market-prices"), move.prices()),
            part.apply(text("report.carry"), move.carry()),
            part.apply(text("report.exchange-rates"), move.currency()),
            part.apply(text("report.fees"), move.fees()),
            part.apply(
                text("report.trades-and-units"),
                to.subtract(from).doubleValue()
                    - move.prices()
                    - move.carry()
                    - move.currency()
                    - move.fees()
                    - move.unexplained()),
            part.apply(text("report.unexplained"), move.unexplained()),
            Entry.of(
                Role.TOTAL,
                text("report.unit-price-of", fund.revision().date()),
                to,
                basisPoints.applyAsDouble(to.subtract(from).doubleValue()))));
  }

  public static ReportTable revisions(FundDay fund) {
    return new ReportTable(
        text("report.revisions"),
        List.of(
            Shape.WHOLE.named(text("report.revision")),
            Shape.CODE.named(text("report.status")),
            Shape.PRICE.named(text("report.unit-price-tl")),
            Shape.DATE.named(text("report.stored-on")),
            Shape.CODE.named(text("report.time")),
            Shape.CODE.named(text("report.by")),
            Shape.CODE.named(text("report.version")),
            Shape.WORDS.named(text("report.reason"))),
        fund.standing().revisions().stream().map(each -> revision(each, fund.standing())).toList());
  }

  private static Entry revision(Revision revision, Standing standing) {
    RunRecord run = revision.run();
    LocalDateTime at =
        LocalDateTime.ofInstant(run.at(), BusinessCalendar.ISTANBUL)
            .truncatedTo(ChronoUnit.MINUTES);
    return Entry.of(
        standing.hasFallen(revision) ? Role.ALERT : Role.PLAIN,
        revision.number() == 0 ? null : revision.number(),
        Labels.status(revision, standing),
        revision.unitPrice().orElse(null),
        at.toLocalDate(),
        at.toLocalTime().toString(),
        run.by(),
        run.programVersion(),
        run.reason());
  }
}
