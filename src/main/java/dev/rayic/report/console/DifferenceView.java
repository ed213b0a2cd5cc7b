package dev.rayic.report.console;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.nav.Difference;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What changed between two results of a fund, and the lines behind it. */
public final class DifferenceView {
  private DifferenceView() {}

  public static void print(ConsolePrinter console, Difference difference, int mostLines) {
    String fund = difference.after().fund();
    if (difference.before() instanceof Priced before
        && difference.after() instanceof Priced after) {
      figures(console, before, after);
      lines(console, difference, mostLines);
      return;
    }
    console.say(
        text("{0}: {1} → {2}", fund, state(difference.before()), state(difference.after())));
    FindingsView.print(
        console,
        (difference.after().isBlocked() ? difference.after() : difference.before())
            .findings().stream().filter(Finding::blocks).toList(),
        mostLines);
  }

  private static void figures(ConsolePrinter console, Priced old, Priced now) {
    Totals before = old.totals();
    Totals after = now.totals();
    console.say(
        text(
            "report.difference-summary",
            now.fund(),
            before.unitPrice(),
            after.unitPrice(),
            before.totalValue(),
            after.totalValue()));
    changed(console, text("report.units"), before.units(), after.units());
    changed(console, text("report.management-fee"), before.managementFee(), after.managementFee());
    changed(console, text("report.board-fee"), before.boardFee(), after.boardFee());
    changed(console, text("report.expenses"), before.expenses(), after.expenses());
    changed(console, text("report.usd-rate"), before.usdRate(), after.usdRate());
    if (!classes(console, old).equals(classes(console, now))
        && now.classes().size() + old.classes().size() > 2) {
      console.say(
          2,
          text(
              "{0}: {1} → {2}",
              text("report.share-classes"), classes(console, old), classes(console, now)));
    }
  }

  private static void lines(ConsolePrinter console, Difference difference, int mostLines) {
    if (!difference.lines().isEmpty()) {
      console.table(
          2,
          "llrrrrr",
          List.of(
              text("report.instrument"),
              text("report.kind"),
              text("report.quantity-before"),
              text("report.quantity-after"),
              text("report.price-before"),
              text("report.price-after"),
              text("report.effect-tl")),
          difference.lines().stream()
              .limit(mostLines)
              .map(change -> row(console.language(), change))
              .toList());
    }
    if (difference.lines().size() > mostLines) {
      console.say(2, text("report.more-lines", difference.lines().size() - mostLines));
    }
  }

  private static Text state(FundResult result) {
    return result
        .priced()
        .map(priced -> text("report.with-unit-price", priced.totals().unitPrice()))
        .orElse(Labels.status(false));
  }

  private static String classes(ConsolePrinter console, Priced result) {
    return result.classes().stream()
        .map(
            price ->
                price.name()
                    + " "
                    + console.language().number(price.units())
                    + " × "
                    + console.language().plain(price.unitPrice())
                    + " "
                    + price.currency())
        .collect(Collectors.joining("; "));
  }

  private static void changed(
      ConsolePrinter console, Text what, @Nullable BigDecimal before, @Nullable BigDecimal after) {
    if ((before == null || after == null)
        ? before != null || after != null
        : before.compareTo(after) != 0) {
      console.say(
          2,
          text(
              "{0}: {1} → {2}",
              what, console.language().number(before), console.language().number(after)));
    }
  }

  private static List<String> row(Language language, Difference.Change change) {
    return List.of(
        change.name(),
        Names.label(change.kind()),
        language.number(change.before().quantity()),
        language.number(change.after().quantity()),
        language.number(change.before().price()),
        language.number(change.after().price()),
        language.number(change.effect()));
  }
}
