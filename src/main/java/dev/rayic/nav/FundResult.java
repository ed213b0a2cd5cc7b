package dev.rayic.nav;

import dev.rayic.core.Finding;
import dev.rayic.valuation.Line;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** What became of a fund on a day: it has its figures, or only the findings that block it. */
public sealed interface FundResult permits Priced, Blocked {
  /** Its code, as funds.yml spells it. */
  String fund();

  String name();

  List<Finding> findings();

  /** None if it is blocked. */
  List<Line> lines();

  FundResult withFindings(List<Finding> others);

  /** Empty if it is blocked. */
  Optional<Priced> priced();

  default boolean isBlocked() {
    return priced().isEmpty();
  }

  /** For keeping many funds in memory, which a whole market's lines would not fit. */
  FundResult withoutLines();

  /** Each once, the gravest first, and all marked as the fund's. */
  static List<Finding> ordered(String fund, Collection<Finding> findings) {
    return findings.stream()
        .map(finding -> finding.in(fund))
        .distinct()
        .sorted(Finding.ORDER)
        .toList();
  }
}
