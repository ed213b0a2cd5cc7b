package dev.rayic.nav;

import dev.rayic.core.Finding;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Step;
import java.util.List;
import java.util.Optional;

/**
 * A fund's figures for a day.
 *
 * @param steps how the totals and the unit price came about
 */
public record Priced(
    String fund,
    String name,
    String policy,
    Totals totals,
    List<ClassPrice> classes,
    List<Line> lines,
    List<BalanceLine> balances,
    List<ExpenseLine> expenses,
    List<Step> steps,
    List<Finding> findings)
    implements FundResult {

  @Override
  public Priced withFindings(List<Finding> others) {
    return new Priced(
        fund, name, policy, totals, classes, lines, balances, expenses, steps, others);
  }

  @Override
  public Optional<Priced> priced() {
    return Optional.of(this);
  }

  @Override
  public Priced withoutLines() {
    return new Priced(
        fund, name, policy, totals, classes, List.of(), List.of(), List.of(), List.of(), findings);
  }
}
