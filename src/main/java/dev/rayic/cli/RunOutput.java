package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.pricing.RunResult;
import dev.rayic.core.Finding;
import dev.rayic.report.Labels;
import dev.rayic.report.console.ConsolePrinter;
import dev.rayic.report.console.DifferenceView;
import dev.rayic.report.console.FindingsView;
import dev.rayic.report.console.PricesView;
import java.util.List;
import java.util.stream.Collectors;

/** What the console shows of a day's run. */
final class RunOutput {
  private static final int MOST_FINDINGS = 25;
  private static final int MOST_CHANGES = 10;

  private RunOutput() {}

  /** Gives the exit code. */
  static int print(ConsolePrinter console, RunResult result) {
    if (result instanceof RunResult.Published published) {
      return print(console, published);
    }
    RunResult.NeedsReason refused = (RunResult.NeedsReason) result;
    refused
        .firstDifferences()
        .forEach(difference -> DifferenceView.print(console, difference, MOST_CHANGES));
    console.gap();
    console.say(text("app.revision-needs-reason", refused.funds(), refused.date()));
    return ExitCode.WRONG_CALL;
  }

  private static int print(ConsolePrinter console, RunResult.Published published) {
    console.say(Labels.day(published.run()));
    console.gap();
    PricesView.print(
        console,
        published.funds(),
        published.attention().stream().map(Finding::fund).collect(Collectors.toSet()));
    List<Finding> attention = published.attention();
    if (!attention.isEmpty()) {
      console.gap();
      FindingsView.print(console, attention, MOST_FINDINGS);
    }
    int blocked = published.blocked().size();
    console.gap();
    console.say(
        text("app.run-summary", published.funds().size() - blocked, blocked, published.reports()));
    published.notes().forEach(console::say);
    if (published.pending() > 0) {
      console.say(text("app.pending-approval", published.run().date()));
    }
    return blocked == 0 ? ExitCode.DONE : ExitCode.ATTENTION;
  }
}
