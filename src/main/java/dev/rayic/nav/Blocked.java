package dev.rayic.nav;

import dev.rayic.core.Finding;
import dev.rayic.valuation.Line;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A fund that has no price for a day. Its findings say what to mend. */
public record Blocked(String fund, String name, List<Finding> findings) implements FundResult {
  public static Blocked by(String fund, String name, Collection<Finding> findings) {
    return new Blocked(fund, name, FundResult.ordered(fund, findings));
  }

  @Override
  public Blocked withFindings(List<Finding> others) {
    return new Blocked(fund, name, others);
  }

  @Override
  public Optional<Priced> priced() {
    return Optional.empty();
  }

  @Override
  public List<Line> lines() {
    return List.of();
  }

  @Override
  public Blocked withoutLines() {
    return this;
  }
}
