package dev.rayic.report.console;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.period.FundSummary;
import dev.rayic.report.Language;
import dev.rayic.report.table.MeasureNames;
import dev.rayic.report.table.PeriodOverview;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The short table of a period's funds, and why a few of them have figures that are incomplete. */
public final class PeriodView {
  private static final int MOST_FUNDS = 40;
  private static final int MOST_EXPLAINED = 3;

  private PeriodView() {}

  public static void print(ConsolePrinter console, List<FundSummary> all) {
    List<FundSummary> funds = PeriodOverview.ordered(all);
    List<Text> header = new ArrayList<>(List.of(text("report.fund")));
    FundSummary.SHOWN.forEach(measure -> header.add(PeriodOverview.heading(measure)));
    header.add(PeriodOverview.remarksHeading());
    console.table(
        0,
        "l" + "r".repeat(FundSummary.SHOWN.size()) + "l",
        header,
        funds.stream().limit(MOST_FUNDS).map(fund -> row(fund, console.language())).toList());
    if (funds.size() > MOST_FUNDS) {
      console.say(text("report.more-funds", funds.size() - MOST_FUNDS));
    }
    funds.stream()
        .filter(fund -> fund.incomplete() > 0)
        .limit(MOST_EXPLAINED)
        .forEach(fund -> explain(console, fund));
    console.gap();
  }

  private static List<String> row(FundSummary fund, Language language) {
    List<String> cells = new ArrayList<>(List.of(fund.fund()));
    FundSummary.SHOWN.forEach(
        measure -> cells.add(MeasureNames.shown(fund.headlines().get(measure), language)));
    cells.add(PeriodOverview.remarks(fund).map(language::say).orElse(""));
    return cells;
  }

  private static void explain(ConsolePrinter console, FundSummary fund) {
    console.gap();
    console.say(text("period.list-why-incomplete", fund.fund()));
    fund.lacking()
        .forEach(
            figure ->
                console.say(
                    2,
                    text(
                        "{0}: {1}",
                        MeasureNames.of(figure),
                        Objects.requireNonNullElse(figure.note(), MeasureNames.incomplete()))));
  }
}
