package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.nav.Totals;
import dev.rayic.report.FindingTitles;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.ReportWriter;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.revision.Revision;
import dev.rayic.risk.figure.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * All funds on one screen: a row for each, the blocked ones first, then the rejected and withdrawn,
 * and then those with a warning.
 */
public final class OverviewTable {
  private static final int CODES_NAMED = 3;

  private final List<Entry> blocked = new ArrayList<>();
  private final List<Entry> fallen = new ArrayList<>();
  private final List<Entry> warned = new ArrayList<>();
  private final List<Entry> quiet = new ArrayList<>();
  private final List<Entry> breaches = new ArrayList<>();

  /** Gathers one thread's funds, and appends their rows to this table. */
  public ReportWriter.Drafter drafter() {
    OverviewTable part = new OverviewTable();
    return new ReportWriter.Drafter() {
      @Override
      public void draft(FundDay fund) {
        part.add(fund);
      }

      @Override
      public void append() {
        move(part.blocked, blocked);
        move(part.fallen, fallen);
        move(part.warned, warned);
        move(part.quiet, quiet);
        move(part.breaches, breaches);
      }
    };
  }

  private static void move(List<Entry> from, List<Entry> to) {
    to.addAll(from);
    from.clear();
  }

  private void add(FundDay fund) {
    if (fund.limits() != null) {
      fund.limits()
          .breaches()
          .forEach(
              row ->
                  breaches.add(
                      Entry.of(
                          Role.ALERT,
                          fund.result().fund(),
                          row.name(),
                          row.level(),
                          row.limit(),
                          row.use(),
                          LimitsTable.note(row))));
    }
    if (fund.risk() != null) {
      fund.risk().figures().stream()
          .filter(Figure::breaches)
          .forEach(
              figure ->
                  breaches.add(
                      Entry.of(
                          Role.ALERT,
                          fund.result().fund(),
                          RiskTables.name(figure),
                          figure.limited(),
                          figure.limit(),
                          figure.limitUse(),
                          null)));
    }
    addPrice(fund);
  }

  private void addPrice(FundDay fund) {
    Revision revision = fund.revision();
    List<Finding> attention = fund.attention();
    Text findings = FindingTitles.summary(attention, CODES_NAMED);
    boolean hasFallen = fund.standing().hasFallen(revision);
    (revision.isBlocked() ? blocked : hasFallen ? fallen : attention.isEmpty() ? quiet : warned)
        .add(
            Entry.of(
                revision.isBlocked() || hasFallen
                    ? Role.ALERT
                    : attention.isEmpty() ? Role.PLAIN : Role.WARNING,
                fund.result().fund(),
                fund.result().name(),
                Labels.status(revision, fund.standing()),
                fund.revision().number() == 0 ? null : fund.revision().number(),
                revision.unitPrice().orElse(null),
                fund.changePct(),
                revision.totals().map(Totals::unitPriceUsd).orElse(null),
                revision.totals().map(Totals::totalValue).orElse(null),
                findings));
  }

  public long blocked() {
    return blocked.size();
  }

  /** How many prices are rejected or withdrawn. */
  public long fallen() {
    return fallen.size();
  }

  public ReportTable breaches() {
    return new ReportTable(
        text("report.limit-breaches"),
        List.of(
            Shape.CODE.named(text("report.fund")),
            Shape.WORDS.named(text("report.measure")),
            Shape.PERCENT.named(text("report.level")),
            Shape.PERCENT.named(text("report.limit")),
            Shape.BAR.named(text("report.limit-use")),
            Shape.WORDS.named(text("report.note"))),
        breaches);
  }

  public ReportTable table() {
    return new ReportTable(
        text("report.prices"),
        List.of(
            Shape.CODE.named(text("report.fund")),
            Shape.WORDS.named(text("report.name")),
            Shape.CODE.named(text("report.status")),
            Shape.WHOLE.named(text("report.revision")),
            Shape.PRICE.named(text("report.unit-price-tl")),
            Shape.PERCENT.named(text("report.change-pct")),
            Shape.PRICE.named(text("report.unit-price-usd")),
            Shape.MONEY.named(text("report.total-value-tl")),
            Shape.WORDS.named(text("report.findings"))),
        Stream.of(blocked, fallen, warned, quiet).flatMap(List::stream).toList());
  }
}
