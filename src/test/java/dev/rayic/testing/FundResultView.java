package dev.rayic.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Totals;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** A fund's result, with the questions that tests ask of it. */
public record FundResultView(FundResult fund) {

  public Totals totals() {
    assertThat(fund.totals()).as("priced; findings: %s", fund.findings()).isNotNull();
    return fund.totals();
  }

  public List<Line> lines() {
    totals();
    return fund.lines();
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
    assertThat(fund.priced()).as("priced").isFalse();
    assertThat(finding(code).severity()).isEqualTo(Severity.ERROR);
    return finding(code).message().toString();
  }
}
