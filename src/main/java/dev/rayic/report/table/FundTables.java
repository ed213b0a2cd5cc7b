package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.check.CheckReport;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.nav.Attribution;
import dev.rayic.nav.ExpenseLine;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.report.FindingTitles;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The tables about one fund, other than its portfolio. */
public final class FundTables {
  private FundTables() {}

  /** The Fon Toplam Değeri Tablosu. What is taken off is negative, so that the column adds up. */
  public static ReportTable totals(Totals totals, List<ExpenseLine> expenses) {
    BiFunction<Role, Map.Entry<Text, BigDecimal>, Entry> entry =
        (role, item) ->
            Entry.of(
                role,
                item.getKey(),
                item.getValue(),
                totals.inUsd(item.getValue()),
                totals.totalValue().signum() == 0
                    ? null
                    : Money.divide(item.getValue().movePointRight(2), totals.totalValue()));
    Stream<Entry> parts =
        Stream.of(
                Map.entry(text("report.total-portfolio-value"), totals.portfolioValue()),
                Map.entry(text("report.total-cash"), totals.cash()),
                Map.entry(text("report.total-receivables"), totals.receivables()),
                Map.entry(text("report.total-other-assets"), totals.otherAssets()),
                Map.entry(text("report.total-payables"), totals.payables().negate()),
                Map.entry(text("report.total-management-fee"), totals.managementFee().negate()),
                Map.entry(text("report.total-board-fee"), totals.boardFee().negate()))
            .map(item -> entry.apply(Role.PLAIN, item));
    List<Entry> accrued = new ArrayList<>();
    for (ExpenseLine expense : expenses) {
      if (accrued.isEmpty()) {
        accrued.add(
            entry.apply(
                Role.PLAIN, Map.entry(text("report.total-expenses"), totals.expenses().negate())));
      }
      // Its parts stand in the label, so that the column still adds up.
      accrued.add(
          Entry.of(
              Role.PART,
              text(
                  "{0}) {1}: {2}",
                  (char) ('a' + (accrued.size() - 1) % 26), expense.name(), expense.amount()),
              null,
              null,
              null));
    }
    return new ReportTable(
        text("report.total-value-table"),
        List.of(
            Shape.WORDS.named(text("report.item")),
            Shape.MONEY.named(text("report.tl")),
            Shape.MONEY.named(text("report.usd")),
            Shape.PERCENT.named(text("report.weight-pct"))),
        Stream.concat(
                Stream.concat(parts, accrued.stream()),
                Stream.of(
                    entry.apply(
                        Role.TOTAL, Map.entry(text("report.total-value"), totals.totalValue()))))
            .toList());
  }

  public static ReportTable classes(Priced result) {
    Totals totals = result.totals();
    return new ReportTable(
        text("report.share-classes"),
        List.of(
            Shape.CODE.named(text("report.class")),
            Shape.QUANTITY.named(text("report.units")),
            Shape.PRICE.named(text("report.unit-price")),
            Shape.CODE.named(text("report.currency")),
            Shape.PRICE.named(text("report.tl")),
            Shape.PRICE.named(text("report.usd"))),
        result.classes().stream()
            .map(
                each ->
                    Entry.of(
                        Role.PLAIN,
                        each.name(),
                        each.units(),
                        each.unitPrice(),
                        each.currency(),
                        totals.unitPrice(),
                        totals.unitPriceUsd()))
            .toList());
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
        fund.history().revisions(fund.result().fund(), fund.revision().date()).stream()
            .map(FundTables::revision)
            .toList());
  }

  private static Entry revision(Revision revision) {
    RunRecord run = revision.run();
    LocalDateTime at =
        LocalDateTime.ofInstant(run.at(), BusinessCalendar.ISTANBUL)
            .truncatedTo(ChronoUnit.MINUTES);
    return Entry.of(
        Role.PLAIN,
        revision.number() == 0 ? null : revision.number(),
        Labels.status(!revision.isBlocked()),
        revision.unitPrice().orElse(null),
        at.toLocalDate(),
        at.toLocalTime().toString(),
        run.by(),
        run.programVersion(),
        run.reason());
  }

  public static ReportTable findings(List<Finding> findings) {
    return new ReportTable(
        text("report.findings"),
        List.of(
            Shape.CODE.named(text("report.severity")),
            Shape.HIDDEN.named(text("report.code")),
            Shape.CODE.named(text("report.instrument")),
            Shape.WORDS.named(text("report.message")),
            Shape.WORDS.named(text("report.source")),
            Shape.BESIDE_FIRST.named(text("report.subject"))),
        findings.stream()
            .sorted(Comparator.comparing(Finding::severity))
            .map(
                finding ->
                    Entry.of(
                        switch (finding.severity()) {
                          case ERROR -> Role.ALERT;
                          case WARNING -> Role.WARNING;
                          case INFO -> Role.PART;
                        },
                        Labels.of(finding.severity()),
                        finding.code().name(),
                        finding.instrument(),
                        finding.message(),
                        finding.origin().describe(),
                        FindingTitles.of(finding.code())))
            .toList());
  }

  /** For a list that is not one fund's: each message starts with its fund. */
  public static ReportTable findingsOfAll(List<Finding> findings) {
    return findings(
        findings.stream()
            .map(
                finding ->
                    finding.fund().isEmpty()
                        ? finding
                        : finding.saying(text("{0}: {1}", finding.fund(), finding.message())))
            .toList());
  }
}
