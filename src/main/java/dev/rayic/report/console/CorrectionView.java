package dev.rayic.report.console;

import static dev.rayic.core.Text.text;

import dev.rayic.correction.Assessment;
import dev.rayic.report.table.CorrectionTables;
import dev.rayic.report.table.PageCell;
import dev.rayic.report.table.ReportTable;
import dev.rayic.revision.Manifest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a correction changes, and what is owed for it. */
public final class CorrectionView {
  private static final int MOST_INPUTS = 10;

  private CorrectionView() {}

  public static void print(ConsolePrinter console, Assessment assessment) {
    print(console, CorrectionTables.prices(assessment, Integer.MAX_VALUE));
    print(console, CorrectionTables.totals(assessment));
    CorrectionTables.summary(assessment).forEach(console::say);
    assessment.inputs().stream()
        .limit(MOST_INPUTS)
        .map(Manifest.Change::describe)
        .forEach(console::say);
    if (assessment.inputs().size() > MOST_INPUTS) {
      console.say(text("report.more-lines", assessment.inputs().size() - MOST_INPUTS));
    }
  }

  private static void print(ConsolePrinter console, ReportTable table) {
    if (table.entries().isEmpty()) {
      return;
    }
    List<ReportTable.Heading> headings = table.headings();
    console.table(
        0,
        headings.stream()
            .map(heading -> heading.shape().isNumber() ? "r" : "l")
            .collect(Collectors.joining()),
        headings.stream().map(ReportTable.Heading::name).toList(),
        table.entries().stream()
            .map(
                entry ->
                    IntStream.range(0, headings.size())
                        .mapToObj(
                            column ->
                                new PageCell(console.language(), headings.get(column).shape())
                                    .format(entry.cells().get(column)))
                        .toList())
            .toList());
    console.gap();
  }
}
