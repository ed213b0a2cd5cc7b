package dev.rayic.nav;

import dev.rayic.core.Finding;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Step;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fund's figures for a day. A blocked fund has no totals, classes or lines: only its findings.
 *
 * @param steps how the totals and the unit price came about
 */
public record FundResult(
    String fund,
    String name,
    String policy,
    @Nullable Totals totals,
    List<ClassPrice> classes,
    List<Line> lines,
    List<BalanceLine> balances,
    List<ExpenseLine> expenses,
    List<Step> steps,
    List<Finding> findings) {

  public static FundResult blocked(String fund, String name, Collection<Finding> findings) {
    return new FundResult(
        fund,
        name,
        "",
        null,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        ordered(fund, findings));
  }

  /** Each once, the gravest first, and all marked as the fund's. */
  public static List<Finding> ordered(String fund, Collection<Finding> findings) {
    return findings.stream()
        .map(finding -> finding.in(fund))
        .distinct()
        .sorted(Finding.ORDER)
        .toList();
  }

  public FundResult withFindings(List<Finding> others) {
    return new FundResult(
        fund, name, policy, totals, classes, lines, balances, expenses, steps, others);
  }

  /** For keeping many funds in memory, which a whole market's lines would not fit. */
  public FundResult withoutLines() {
    return new FundResult(
        fund, name, policy, totals, classes, List.of(), List.of(), List.of(), List.of(), findings);
  }

  public boolean priced() {
    return totals != null;
  }
}
