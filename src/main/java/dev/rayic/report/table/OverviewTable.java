package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.nav.Totals;
import dev.rayic.report.FindingTitles;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.revision.Revision;
import dev.rayic.risk.figure.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * All funds on one screen: a row for each, the blocked ones first, and then those with a warning.
 */
public final class OverviewTable {
  private static final int CODES_NAMED = 3;

  private final List<Entry> blocked = new ArrayList<>();
  private final List<Entry> warned = new ArrayList<>();
  private final List<Entry> quiet = new ArrayList<>();
  private final List<Entry> breaches = new ArrayList<>();

  public void add(FundDay fund) {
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
                          figure.name(),
                          figure.limited(),
                          figure.limit(),
                          figure.limitUse(),
                          null)));
    }
    Revision revision = fund.revision();
    List<Finding> attention = fund.attention();
    Text findings = FindingTitles.summary(attention, CODES_NAMED);
    (revision.isBlocked() ? blocked : attention.isEmpty() ? quiet : warned)
        .add(
            Entry.of(
                revision.isBlocked() ? Role.ALERT : attention.isEmpty() ? Role.PLAIN : Role.WARNING,
                fund.result().fund(),
                fund.result().name(),
                Labels.status(!revision.isBlocked()),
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

  public ReportTable breaches() {
    return new ReportTable(
        text("Limit breaches"),
        List.of(
            Shape.CODE.named(text("Fund")),
            Shape.WORDS.named(text("Measure")),
            Shape.PERCENT.named(text("Level")),
            Shape.PERCENT.named(text("Limit")),
            Shape.BAR.named(text("Limit use")),
            Shape.WORDS.named(text("Note"))),
        breaches);
  }

  public ReportTable table() {
    return new ReportTable(
        text("Prices"),
        List.of(
            Shape.CODE.named(text("Fund")),
            Shape.WORDS.named(text("Name")),
            Shape.CODE.named(text("Status")),
            Shape.WHOLE.named(text("Revision")),
            Shape.PRICE.named(text("Unit price (TL)")),
            Shape.PERCENT.named(text("Change %")),
            Shape.PRICE.named(text("Unit price (USD)")),
            Shape.MONEY.named(text("Total value (TL)")),
            Shape.WORDS.named(text("Findings"))),
        Stream.of(blocked, warned, quiet).flatMap(List::stream).toList());
  }
}
