package dev.rayic.revision;

import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The rows of the inputs that a fund's figures, explanations and findings name. */
public final class CitedRows {
  private final Set<Origin> rows = new LinkedHashSet<>();

  private CitedRows() {}

  public static Set<Origin> of(FundResult result) {
    CitedRows cited = new CitedRows();
    result.lines().forEach(cited::add);
    result.priced().ifPresent(cited::addBalances);
    result.findings().forEach(finding -> cited.add(finding.placed()));
    cited.rows.remove(Origin.NONE);
    return cited.rows;
  }

  /** Each line's row in the books comes first, and then its price's. */
  public static Set<Origin> ofLines(List<Line> lines) {
    CitedRows cited = new CitedRows();
    lines.forEach(cited::add);
    return cited.rows;
  }

  /** Those between the portfolio's value and the unit price. */
  public static Set<Origin> ofBalances(Priced result) {
    CitedRows cited = new CitedRows();
    cited.addBalances(result);
    return cited.rows;
  }

  public static Set<Origin> ofFindings(List<Finding> findings) {
    CitedRows cited = new CitedRows();
    findings.forEach(finding -> cited.add(finding.placed()));
    return cited.rows;
  }

  private void addBalances(Priced result) {
    for (BalanceLine line : result.balances()) {
      Collections.addAll(rows, line.balance().origin(), line.conversion().origin());
    }
    result.steps().forEach(step -> add(step.text()));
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
        rows, line.origin(), price.source(), line.conversion().origin(), price.identity().origin());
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
