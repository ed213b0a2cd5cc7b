package dev.rayic.report.console;

import static dev.rayic.core.Text.text;

import dev.rayic.nav.Reconciliation;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The differences from a custodian or TEFAS, the largest first. */
public final class ReconciliationView {
  private ReconciliationView() {}

  public static void print(ConsolePrinter console, Reconciliation found) {
    if (!found.differences().isEmpty()) {
      console.table(
          0,
          "lllrrrr",
          List.of(
              text("report.fund"),
              text("report.instrument"),
              text("report.figure"),
              text("report.ours"),
              text("report.theirs"),
              text("report.difference"),
              text("report.bp")),
          found.differences().stream().map(gap -> row(console.language(), gap)).toList());
      console.gap();
    }
  }

  private static List<String> row(Language language, Reconciliation.Gap gap) {

    Function<@Nullable BigDecimal, String> shown =
        figure -> figure == null ? language.say(text("report.none")) : language.number(figure);
    return List.of(
        gap.fund(),
        gap.subject(),
        language.say(Labels.of(gap.measure())),
        shown.apply(gap.ours()),
        shown.apply(gap.theirs()),
        language.number(gap.difference()),
        language.number(gap.basisPoints(), 2));
  }
}
