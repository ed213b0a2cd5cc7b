package dev.rayic.report.console;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Findings, the gravest first. One that several funds share is shown once, and so is a fault that
 * repeats from row to row.
 */
public final class FindingsView {
  private static final int FEWEST_FOLDED = 4;
  private static final int MOST_PLACES = 40;

  /**
   * Faults whose first message says how to mend them all. Any other is folded only if its words are
   * the same.
   */
  private static final Set<Code> ALIKE =
      EnumSet.of(Code.BAD_ROW, Code.UNKNOWN_INSTRUMENT, Code.NO_PRICE, Code.MATURED);

  private FindingsView() {}

  public static void print(ConsolePrinter console, Collection<Finding> findings, int most) {
    List<List<Finding>> groups = fold(findings);
    groups.stream().limit(most).forEach(group -> print(console, group));
    if (groups.size() > most) {
      console.say(text("report.more-findings", groups.size() - most));
    }
  }

  /** For faults that stop a command, and so belong to no fund. */
  public static void printPlaced(ConsolePrinter console, Collection<Finding> findings) {
    for (List<Finding> group : fold(findings)) {
      console.say(group.get(0).placed());
      printOtherPlaces(console, group);
    }
  }

  private static List<List<Finding>> fold(Collection<Finding> findings) {
    Map<List<Object>, Map<Finding, List<Finding>>> alike = new LinkedHashMap<>();
    findings.stream()
        .sorted(Comparator.comparing(Finding::severity))
        .forEach(
            finding ->
                alike
                    .computeIfAbsent(likeness(finding), any -> new LinkedHashMap<>())
                    .computeIfAbsent(finding.in(""), any -> new ArrayList<>())
                    .add(finding));
    return alike.values().stream()
        .flatMap(
            same ->
                same.size() < FEWEST_FOLDED
                    ? same.values().stream()
                    : Stream.of(same.values().stream().flatMap(List::stream).toList()))
        .toList();
  }

  private static List<Object> likeness(Finding finding) {
    Text message = finding.message();
    // The first value of a cell's fault is its column, followed in a workbook by its address.
    return List.of(
        finding.severity(),
        finding.code(),
        finding.origin().place(),
        ALIKE.contains(finding.code())
            ? ids(message)
                + (message.id().equals("table.column-problem")
                    ? message.values().get(0).toString().replaceFirst(" \\(\\w+\\)$", "")
                    : "")
            : message);
  }

  private static String ids(Text text) {
    return text.id()
        + text.values().stream()
            .filter(Text.class::isInstance)
            .map(inner -> ids((Text) inner))
            .collect(Collectors.joining());
  }

  private static void print(ConsolePrinter console, List<Finding> group) {
    Language language = console.language();
    Finding first = group.get(0);
    console.say(
        Text.verbatim(
            Stream.of(
                    language.say(Labels.of(first.severity())),
                    first.code().name(),
                    Names.few(group.stream().map(Finding::fund).distinct().toList()),
                    first.instrument(),
                    language.say(first.origin().describe()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  "))));
    console.say(2, first.message());
    printOtherPlaces(console, group);
  }

  private static void printOtherPlaces(ConsolePrinter console, List<Finding> group) {
    List<String> places =
        group.stream()
            .map(
                finding ->
                    finding.instrument().isEmpty()
                        ? String.valueOf(finding.origin().row())
                        : finding.instrument()
                            + (finding.origin().row() == 0
                                ? ""
                                : " (" + finding.origin().row() + ")"))
            .distinct()
            .skip(1)
            .toList();
    if (!places.isEmpty()) {
      console.say(
          2,
          text(
              "report.same-in-more-rows",
              places.size(),
              places.stream().limit(MOST_PLACES).collect(Collectors.joining(", "))
                  + (places.size() > MOST_PLACES ? ", …" : "")));
    }
  }
}
