package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Difference;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Reconciliation;
import dev.rayic.nav.Totals;
import dev.rayic.report.Labels;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What differs between two results of a fund, or between ours and another's. */
public final class ComparisonTables {
  private ComparisonTables() {}

  /** The fund's own figures, and then its lines. */
  public static ReportTable of(Difference difference, int mostLines) {
    List<ReportTable.Entry> entries = new ArrayList<>();
    if (difference.before() instanceof Priced before
        && difference.after() instanceof Priced after) {
      entries.add(
          totals(
              difference,
              text("report.units-price-and-total"),
              after.totals().totalValue().subtract(before.totals().totalValue())));
      BigDecimal fees = before.totals().costs().subtract(after.totals().costs());
      if (fees.signum() != 0) {
        entries.add(
            ReportTable.Entry.of(
                ReportTable.Role.PLAIN, text("report.fees"), null, null, null, null, fees));
      }
      difference.lines().stream()
          .limit(mostLines)
          .map(ComparisonTables::line)
          .forEach(entries::add);
      if (difference.lines().size() > mostLines) {
        entries.add(
            ReportTable.Entry.of(
                ReportTable.Role.PART,
                text("report.more-lines", difference.lines().size() - mostLines),
                null,
                null,
                null,
                null,
                null));
      }
    } else {
      entries.add(
          totals(
              difference,
              text(
                  "{0}: {1} → {2}",
                  text("report.status"),
                  Labels.status(!difference.before().isBlocked()),
                  Labels.status(!difference.after().isBlocked())),
              null));
    }
    return new ReportTable(
        text("report.what-changes-in", difference.after().fund()),
        List.of(
            ReportTable.Shape.WORDS.named(text("report.item")),
            ReportTable.Shape.QUANTITY.named(text("report.quantity-before")),
            ReportTable.Shape.QUANTITY.named(text("report.quantity-after")),
            ReportTable.Shape.PRICE.named(text("report.price-before")),
            ReportTable.Shape.PRICE.named(text("report.price-after")),
            ReportTable.Shape.MONEY.named(text("report.effect-tl"))),
        entries);
  }

  private static ReportTable.Entry totals(
      Difference difference, Text name, @Nullable BigDecimal effect) {
    Optional<Totals> before = difference.before().priced().map(Priced::totals);
    Optional<Totals> after = difference.after().priced().map(Priced::totals);
    return ReportTable.Entry.of(
        ReportTable.Role.TOTAL,
        name,
        before.map(Totals::units).orElse(null),
        after.map(Totals::units).orElse(null),
        before.map(Totals::unitPrice).orElse(null),
        after.map(Totals::unitPrice).orElse(null),
        effect);
  }

  private static ReportTable.Entry line(Difference.Change change) {
    return ReportTable.Entry.of(
        ReportTable.Role.PLAIN,
        text(
            "{0} · {1}",
            change.name(),
            change.kind() instanceof Balance.Type type
                ? Labels.of(type)
                : KindNames.of((Kind) change.kind())),
        change.before().quantity(),
        change.after().quantity(),
        change.before().price(),
        change.after().price(),
        change.effect());
  }

  public static ReportTable of(Reconciliation found, int most) {
    return new ReportTable(
        text("report.differences"),
        List.of(
            ReportTable.Shape.CODE.named(text("report.fund")),
            ReportTable.Shape.CODE.named(text("report.instrument")),
            ReportTable.Shape.CODE.named(text("report.figure")),
            ReportTable.Shape.QUANTITY.named(text("report.ours")),
            ReportTable.Shape.QUANTITY.named(text("report.theirs")),
            ReportTable.Shape.QUANTITY.named(text("report.difference")),
            ReportTable.Shape.PERCENT.named(text("report.bp"))),
        found.differences().stream()
            .limit(most)
            .map(
                gap ->
                    ReportTable.Entry.of(
                        ReportTable.Role.WARNING,
                        gap.fund(),
                        gap.subject(),
                        Labels.of(gap.measure()),
                        gap.ours(),
                        gap.theirs(),
                        gap.difference(),
                        gap.basisPoints()))
            .toList());
  }
}
