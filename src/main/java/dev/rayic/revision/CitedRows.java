package dev.rayic.revision;

import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.nav.FundResult;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The rows of the inputs that a fund's figures, explanations and findings name. */
public final class CitedRows {
  private final Set<Origin> rows = new HashSet<>();

  private CitedRows() {}

  public static Set<Origin> of(FundResult result) {
    CitedRows cited = new CitedRows();
    result.lines().forEach(cited::add);
    result
        .priced()
        .ifPresent(
            priced -> {
              priced.steps().forEach(step -> cited.add(step.text()));
              for (BalanceLine line : priced.balances()) {
                cited.rows.add(line.balance().origin());
                cited.rows.add(line.conversion().origin());
              }
            });
    result.findings().forEach(finding -> cited.add(finding.placed()));
    cited.rows.remove(Origin.NONE);
    return cited.rows;
  }

  /** The paths of their files. An archive stands for its members. */
  public static Set<String> files(Collection<Origin> rows, Manifest inputs) {
    return rows.stream()
        .map(Origin::file)
        .distinct()
        .flatMap(file -> inputs.pathOf(file).stream())
        .collect(Collectors.toSet());
  }

  private void add(Line line) {
    Price price = line.price();
    Collections.addAll(
        rows, line.origin(), line.conversion().origin(), price.source(), price.identity().origin());
    price.candidates().forEach(candidate -> rows.add(candidate.origin()));
    price.steps().forEach(step -> add(step.text()));
  }

  private void add(Text words) {
    Origin.describedBy(words).ifPresent(rows::add);
    for (Object value : words.values()) {
      if (value instanceof Text inner) {
        add(inner);
      }
    }
  }
}
