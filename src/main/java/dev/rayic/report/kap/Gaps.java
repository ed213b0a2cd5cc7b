package dev.rayic.report.kap;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.period.Measured;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a report leaves blank or incomplete, and what else its reader must know, with the places
 * that each concerns.
 */
final class Gaps {
  private final Map<Text, Set<String>> places = new LinkedHashMap<>();

  void add(String place, Text why) {
    places.computeIfAbsent(why, any -> new LinkedHashSet<>()).add(place);
  }

  /**
   * The cell of a figure. One that is incomplete never passes for a number, so it cannot be pasted
   * as one.
   */
  Object cell(String place, Measured figure, int decimals) {
    if (figure.note() != null) {
      add(place, figure.note());
    }
    return figure
        .whole()
        .<Object>map(value -> value.setScale(decimals, RoundingMode.HALF_UP))
        .orElse(KapReport.INCOMPLETE);
  }

  static List<Text> steps(Measured figure) {
    return Stream.concat(figure.steps().stream(), Stream.ofNullable(figure.note())).toList();
  }

  KapSection section() {
    return new KapSection(
        "",
        text("kap.gaps"),
        List.of(text("kap.gap-place"), text("kap.gap-reason")),
        places.entrySet().stream()
            .map(
                gap ->
                    KapSection.Row.of(
                        KapSection.Role.PLAIN,
                        List.of(),
                        String.join(", ", gap.getValue()),
                        gap.getKey()))
            .toList());
  }
}
