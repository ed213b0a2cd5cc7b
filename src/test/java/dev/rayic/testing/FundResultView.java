package dev.rayic.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Blocked;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Scenario;
import dev.rayic.valuation.Step;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fund's result, with the questions that tests ask of it. */
public record FundResultView(FundResult fund) {

  public Priced priced() {
    assertThat(fund.isBlocked()).as("blocked; findings: %s", fund.findings()).isFalse();
    return (Priced) fund;
  }

  public Totals totals() {
    return priced().totals();
  }

  public List<Line> lines() {
    return priced().lines();
  }

  /** The fund's only line. */
  public Line line() {
    assertThat(lines()).hasSize(1);
    return lines().get(0);
  }

  public Line line(Kind kind) {
    return lines().stream().filter(line -> line.kind() == kind).findFirst().orElseThrow();
  }

  public double price() {
    return line().price().amount().doubleValue();
  }

  public BigDecimal value() {
    return totals().portfolioValue();
  }

  public String trail() {
    return lines().stream()
        .flatMap(line -> line.price().steps().stream())
        .map(step -> step.text().toString())
        .collect(Collectors.joining("\n"));
  }

  /**
   * Asserts that a step of a line's trail, or of the fund's own, has these words, and shows each of
   * these figures to six digits.
   */
  public FundResultView explains(String words, double... figures) {
    assertThat(
            steps()
                .anyMatch(
                    step ->
                        step.text().toString().contains(words)
                            && Arrays.stream(figures)
                                .allMatch(figure -> shows(step.text(), figure))))
        .as("%s %s in:%n%s", words, Arrays.toString(figures), trail())
        .isTrue();
    return this;
  }

  private Stream<Step> steps() {
    return Stream.concat(
        lines().stream().flatMap(line -> line.price().steps().stream()), priced().steps().stream());
  }

  private static boolean shows(Text step, double figure) {
    return step.values().stream()
        .map(Object::toString)
        .filter(shown -> shown.matches("-?\\d+(\\.\\d+)?(E[-+]?\\d+)?"))
        .anyMatch(shown -> Math.abs(Double.parseDouble(shown) - figure) <= 1e-6 * Math.abs(figure));
  }

  /** What one unit of its only line gains, in the line's currency. */
  public double gainIn(Scenario scenario) {
    ToDoubleFunction<Scenario> value = line().price().exposure().unitValue();
    return value.applyAsDouble(scenario) - value.applyAsDouble(Scenario.TODAY);
  }

  /**
   * Without NEGATIVE_TOTAL, which a test's fund of one line often has, and NOT_CHECKED, which any
   * fund with no earlier day has.
   */
  public List<Code> codes() {
    return fund.findings().stream()
        .map(Finding::code)
        .filter(code -> code != Code.NEGATIVE_TOTAL && code != Code.NOT_CHECKED)
        .toList();
  }

  public Finding finding(Code code) {
    assertThat(fund.findings()).anyMatch(finding -> finding.code() == code);
    return fund.findings().stream()
        .filter(finding -> finding.code() == code)
        .findFirst()
        .orElseThrow();
  }

  /** The message of the error with the code, which must have blocked the fund. */
  public String blockedBy(Code code) {
    assertThat(fund).isInstanceOf(Blocked.class);
    assertThat(finding(code).severity()).isEqualTo(Severity.ERROR);
    return finding(code).message().toString();
  }
}
