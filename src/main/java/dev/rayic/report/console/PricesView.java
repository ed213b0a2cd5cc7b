package dev.rayic.report.console;

import static dev.rayic.core.Text.text;

import dev.rayic.nav.Totals;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.revision.Revision;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * The short table of a day's prices, with the blocked funds first and then those that have a
 * warning.
 */
public final class PricesView {
  private static final int MOST_FUNDS = 40;

  private PricesView() {}

  public static void print(ConsolePrinter console, List<Revision> funds, Set<String> warned) {
    List<List<String>> rows =
        funds.stream()
            .sorted(
                Comparator.comparingInt(
                    each -> each.isBlocked() ? 0 : warned.contains(each.fund()) ? 1 : 2))
            .limit(MOST_FUNDS)
            .map(each -> row(console.language(), each))
            .toList();
    console.table(
        0,
        "llrrrr",
        List.of(
            text("report.fund"),
            text("report.status"),
            text("report.revision"),
            text("report.total-value-tl"),
            text("report.unit-price-tl"),
            text("report.unit-price-usd")),
        rows);
    if (funds.size() > MOST_FUNDS) {
      console.say(text("report.more-funds", funds.size() - MOST_FUNDS));
    }
  }

  private static List<String> row(Language language, Revision each) {

    return List.of(
        each.fund(),
        language.say(Labels.status(!each.isBlocked())),
        each.number() == 0 ? "" : String.valueOf(each.number()),
        each.totals().map(Totals::totalValue).map(language::number).orElse(""),
        each.unitPrice().map(language::plain).orElse(""),
        each.totals().map(Totals::unitPriceUsd).map(language::number).orElse(""));
  }
}
