package dev.rayic.valuation;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import java.util.ArrayList;
import java.util.List;

/** The steps and findings of one price, written by the code that makes the price. */
public final class Trail {
  private final List<Step> steps = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  public void step(Text text) {
    step(text, List.of());
  }

  public void step(Text text, List<Step.Row> table) {
    steps.add(new Step(text, table));
  }

  /** A finding is a step too, so that the explanation shows it where it arose. */
  public void note(Finding finding) {
    if (!findings.contains(finding)) {
      findings.add(finding);
      step(finding.message());
    }
  }

  public void warn(Code code, Text message, Origin origin) {
    note(Finding.warning(code, message).at(origin));
  }

  public void inform(Code code, Text message, Origin origin) {
    note(Finding.info(code, message).at(origin));
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** A step that names an input, which several parts of a model may each use. */
  public void input(Text text) {
    if (steps.stream().noneMatch(step -> step.text().equals(text))) {
      step(text);
    }
  }
}
