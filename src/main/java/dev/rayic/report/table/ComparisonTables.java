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
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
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
    return new ReportTable(
        text("report.what-changes-in", difference.after().fund()),
        List.of(
            Shape.WORDS.named(text("report.item")),
            Shape.QUANTITY.named(text("report.quantity-before")),
            Shape.QUANTITY.named(text("report.quantity-after")),
            Shape.PRICE.named(text("report.price-before")),
            Shape.PRICE.named(text("report.price-after")),
            Shape.MONEY.named(text("report.effect-tl"))),
        changes(difference, mostLines));
  }

  private static List<Entry> changes(Difference difference, int mostLines) {
    List<Entry> entries = new ArrayList<>();
    if (difference.before() instanceof Priced before
        && difference.after() instanceof Priced after) {
      entries.add(
          totals(
              difference,
              text("report.units-price-and-total"),
              after.totals().totalValue().subtract(before.totals().totalValue())));
      BigDecimal fees = before.totals().costs().subtract(after.totals().costs());
      if (fees.signum() != 0) {
        entries.add(Entry.of(Role.PLAIN, text("report.fees"), null, null, null, null, fees));
      }
      difference.lines().stream()
          .limit(mostLines)
          .map(ComparisonTables::line)
          .forEach(entries::add);
      if (difference.lines().size() > mostLines) {
        entries.add(
            Entry.of(
                Role.PART,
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
    return entries;
  }

  private static Entry totals(Difference difference, Text name, @Nullable BigDecimal effect) {
    Optional<Totals> before = difference.before().priced().map(Priced::totals);
    Optional<Totals> after = difference.after().priced().map(Priced::totals);
    return Entry.of(
        Role.TOTAL,
        name,
        before.map(Totals::units).orElse(null),
        after.map(Totals::units).orElse(null),
        before.map(Totals::unitPrice).orElse(null),
        after.map(Totals::unitPrice).orElse(null),
        effect);
  }

  private static Entry line(Difference.Change change) {
    return Entry.of(
        Role.PLAIN,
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
            Shape.CODE.named(text("report.fund")),
            Shape.CODE.named(text("report.instrument")),
            Shape.CODE.named(text("report.figure")),
            Shape.QUANTITY.named(text("report.ours")),
            Shape.QUANTITY.named(text("report.theirs")),
            Shape.QUANTITY.named(text("report.difference")),
            Shape.PERCENT.named(text("report.bp"))),
        found.differences().stream()
            .limit(most)
            .map(
                gap ->
                    Entry.of(
                        Role.WARNING,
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
