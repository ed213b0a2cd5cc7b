package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.fund.Balance;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Difference;
import dev.rayic.nav.Reconciliation;
import dev.rayic.nav.Totals;
import dev.rayic.report.Labels;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What differs between two results of a fund, or between ours and another's. */
public final class ComparisonTables {
  private ComparisonTables() {}

  /** The fund's own figures, and then its lines. */
  public static ReportTable of(Difference difference, int mostLines) {
    List<ReportTable.Entry> entries = new ArrayList<>();
    Totals before = difference.before().totals();
    Totals after = difference.after().totals();
    BiFunction<@Nullable Totals, Function<Totals, BigDecimal>, @Nullable BigDecimal> figure =
        (totals, which) -> totals == null ? null : which.apply(totals);
    entries.add(
        ReportTable.Entry.of(
            ReportTable.Role.TOTAL,
            before == null || after == null
                ? text(
                    "{0}: {1} → {2}",
                    text("Status"), Labels.status(before != null), Labels.status(after != null))
                : text("Units, unit price and total value"),
            figure.apply(before, Totals::units),
            figure.apply(after, Totals::units),
            figure.apply(before, Totals::unitPrice),
            figure.apply(after, Totals::unitPrice),
            before == null || after == null
                ? null
                : after.totalValue().subtract(before.totalValue())));
    if (before != null && after != null) {
      if (before.costs().compareTo(after.costs()) != 0) {
        entries.add(
            ReportTable.Entry.of(
                ReportTable.Role.PLAIN,
                text("Fees"),
                null,
                null,
                null,
                null,
                before.costs().subtract(after.costs())));
      }
      difference.lines().stream()
          .limit(mostLines)
          .forEach(
              change ->
                  entries.add(
                      ReportTable.Entry.of(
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
                          change.effect())));
      if (difference.lines().size() > mostLines) {
        entries.add(
            ReportTable.Entry.of(
                ReportTable.Role.PART,
                text("… and {0} more lines.", difference.lines().size() - mostLines),
                null,
                null,
                null,
                null,
                null));
      }
    }
    return new ReportTable(
        text("What changes in {0}", difference.after().fund()),
        List.of(
            ReportTable.Shape.WORDS.named(text("Item")),
            ReportTable.Shape.QUANTITY.named(text("Quantity before")),
            ReportTable.Shape.QUANTITY.named(text("Quantity after")),
            ReportTable.Shape.PRICE.named(text("Price before")),
            ReportTable.Shape.PRICE.named(text("Price after")),
            ReportTable.Shape.MONEY.named(text("Effect (TL)"))),
        entries);
  }

  public static ReportTable of(Reconciliation found, int most) {
    return new ReportTable(
        text("Differences"),
        List.of(
            ReportTable.Shape.CODE.named(text("Fund")),
            ReportTable.Shape.CODE.named(text("Instrument")),
            ReportTable.Shape.CODE.named(text("Figure")),
            ReportTable.Shape.QUANTITY.named(text("Ours")),
            ReportTable.Shape.QUANTITY.named(text("Theirs")),
            ReportTable.Shape.QUANTITY.named(text("Difference")),
            ReportTable.Shape.PERCENT.named(text("bp"))),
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
