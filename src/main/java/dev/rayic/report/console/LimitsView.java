package dev.rayic.report.console;

import static dev.rayic.core.Text.text;

import dev.rayic.limits.LimitReport;
import dev.rayic.report.Language;
import dev.rayic.report.table.LimitsTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Each limit before and after proposed trades. */
public final class LimitsView {
  private LimitsView() {}

  public static void print(ConsolePrinter console, LimitReport before, LimitReport after) {
    List<List<String>> rows = new ArrayList<>();
    int worse = 0;
    for (LimitReport.Row row : after.rows()) {
      Optional<LimitReport.Row> old = before.rows().stream().filter(row::isAbout).findFirst();
      worse += row.breach() != null && old.filter(was -> wasAsBad(was, row)).isEmpty() ? 1 : 0;
      rows.add(cells(console.language(), old, row));
    }
    console.table(
        0,
        "llrrrllr",
        List.of(
            text("report.rule"),
            text("report.subject"),
            text("report.before"),
            text("report.after"),
            text("report.limit"),
            text("report.status-before"),
            text("report.status-after"),
            text("report.room-tl")),
        rows);
    console.gap();
    after.rows().stream()
        .flatMap(row -> Stream.ofNullable(row.lacking()))
        .distinct()
        .forEach(console::say);
    console.say(
        worse == 0
            ? text("report.trades-cause-no-breach")
            : text("report.trades-cause-breaches", worse));
  }

  private static boolean wasAsBad(LimitReport.Row was, LimitReport.Row row) {
    return was.breach() != null
        && (row.rule().isLeast() ? was.amount() <= row.amount() : was.amount() >= row.amount());
  }

  private static List<String> cells(
      Language language, Optional<LimitReport.Row> old, LimitReport.Row row) {
    return List.of(
        row.rule().label(),
        row.subject(),
        language.number(old.map(LimitReport.Row::level).orElse(0.0), 2),
        language.number(row.level(), 2),
        (row.rule().isLeast() ? "≥ " : "≤ ") + language.number(row.limit(), 2),
        language.say(
            LimitsTable.status(old.map(LimitReport.Row::status).orElse(LimitReport.Status.OK))),
        language.say(LimitsTable.status(row.status())),
        row.rule().isInDays() ? "" : language.number(row.room(), 0));
  }
}
