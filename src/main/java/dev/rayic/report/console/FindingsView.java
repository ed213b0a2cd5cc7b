package dev.rayic.report.console;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Findings, the gravest first. One that several funds share is shown once. */
public final class FindingsView {
  private FindingsView() {}

  public static void print(ConsolePrinter console, Collection<Finding> findings, int most) {
    Map<Finding, List<String>> funds = new LinkedHashMap<>();
    findings.stream()
        .sorted(Comparator.comparing(Finding::severity))
        .forEach(
            finding ->
                funds
                    .computeIfAbsent(finding.in(""), any -> new ArrayList<>())
                    .add(finding.fund()));
    funds.entrySet().stream()
        .limit(most)
        .forEach(entry -> print(console, entry.getKey(), entry.getValue()));
    if (funds.size() > most) {
      console.say(text("… and {0} more, which findings.csv lists.", funds.size() - most));
    }
  }

  private static void print(ConsolePrinter console, Finding finding, List<String> funds) {
    Language language = console.language();
    console.say(
        Text.verbatim(
            Stream.of(
                    language.say(Labels.of(finding.severity())),
                    finding.code().name(),
                    Names.few(funds),
                    finding.instrument(),
                    language.say(finding.origin().describe()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  "))));
    console.say(2, finding.message());
  }
}
