package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.check.CheckReport;
import dev.rayic.core.BusinessCalendar;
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
                Map.entry(text("A. Portfolio value"), totals.portfolioValue()),
                Map.entry(text("B. Cash"), totals.cash()),
                Map.entry(text("C. Receivables"), totals.receivables()),
                Map.entry(text("D. Other assets"), totals.otherAssets()),
                Map.entry(text("E. Payables"), totals.payables().negate()),
                Map.entry(text("F. The day's management fee"), totals.managementFee().negate()),
                Map.entry(text("G. The day's board fee"), totals.boardFee().negate()))
            .map(item -> entry.apply(Role.PLAIN, item));
    List<Entry> accrued = new ArrayList<>();
    for (ExpenseLine expense : expenses) {
      if (accrued.isEmpty()) {
        accrued.add(
            entry.apply(
                Role.PLAIN, Map.entry(text("H. The day's expenses"), totals.expenses().negate())));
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
        text("Fund total value table"),
        List.of(
            Shape.WORDS.named(text("Item")),
            Shape.MONEY.named(text("TL")),
            Shape.MONEY.named(text("USD")),
            Shape.PERCENT.named(text("Weight %"))),
        Stream.concat(
                Stream.concat(parts, accrued.stream()),
                Stream.of(
                    entry.apply(Role.TOTAL, Map.entry(text("Total value"), totals.totalValue()))))
            .toList());
  }

  public static ReportTable classes(Priced result) {
    Totals totals = result.totals();
    return new ReportTable(
        text("Share classes"),
        List.of(
            Shape.CODE.named(text("Class")),
            Shape.QUANTITY.named(text("Units")),
            Shape.PRICE.named(text("Unit price")),
            Shape.CODE.named(text("Currency")),
            Shape.PRICE.named(text("TL")),
            Shape.PRICE.named(text("USD"))),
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
    return fund.past()
        .previous(now.fund())
        .map(
            previous -> {
              Attribution parts =
                  Attribution.between(
                      previous.getValue(),
                      now,
                      BusinessCalendar.daysBetween(
                          previous.getKey().run().priceDate(), fund.revision().run().priceDate()));
              return new CheckReport.Move(
                  previous.getKey().date(),
                  previous.getValue().totals().unitPrice(),
                  parts.prices(),
                  parts.carry(),
                  parts.currency(),
                  parts.fees(),
                  parts.other());
            });
  }

  private static ReportTable move(CheckReport.Move move, FundDay fund, BigDecimal to) {
    BigDecimal from = move.from();

    DoubleUnaryOperator basisPoints = lira -> lira / from.abs().doubleValue() * 10_000;
    BiFunction<Text, Double, Entry> part =
        (name, lira) -> Entry.of(Role.PLAIN, name, lira, basisPoints.applyAsDouble(lira));
    return new ReportTable(
        text("What moved the price"),
        List.of(
            Shape.WORDS.named(text("Item")),
            Shape.PRICE.named(text("TL a unit")),
            Shape.PERCENT.named(text("bp"))),
        List.of(
            Entry.of(Role.SUBTOTAL, text("Unit price of {0}", move.since()), from, null),
            part.apply(text("Market prices"), move.prices()),
            part.apply(text("Carry"), move.carry()),
            part.apply(text("Exchange rates"), move.currency()),
            part.apply(text("Fees"), move.fees()),
            part.apply(
                text("Trades and units"),
                to.subtract(from).doubleValue()
                    - move.prices()
                    - move.carry()
                    - move.currency()
                    - move.fees()
                    - move.unexplained()),
            part.apply(text("Unexplained"), move.unexplained()),
            Entry.of(
                Role.TOTAL,
                text("Unit price of {0}", fund.revision().date()),
                to,
                basisPoints.applyAsDouble(to.subtract(from).doubleValue()))));
  }

  public static ReportTable revisions(FundDay fund) {
    return new ReportTable(
        text("Revisions"),
        List.of(
            Shape.WHOLE.named(text("Revision")),
            Shape.CODE.named(text("Status")),
            Shape.PRICE.named(text("Unit price (TL)")),
            Shape.DATE.named(text("Stored on")),
            Shape.CODE.named(text("Time")),
            Shape.CODE.named(text("By")),
            Shape.CODE.named(text("Version")),
            Shape.WORDS.named(text("Reason"))),
        fund.past().revisions(fund.result().fund()).stream().map(FundTables::revision).toList());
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
        text("Findings"),
        List.of(
            Shape.CODE.named(text("Severity")),
            Shape.HIDDEN.named(text("Code")),
            Shape.CODE.named(text("Instrument")),
            Shape.WORDS.named(text("Message")),
            Shape.WORDS.named(text("Source")),
            Shape.BESIDE_FIRST.named(text("Subject"))),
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
