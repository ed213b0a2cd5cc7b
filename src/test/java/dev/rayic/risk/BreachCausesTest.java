package dev.rayic.risk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.risk.figure.Measure;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A breach leads to its lines. The fund has 1,000,000 lira, and 600,000 and 400,000 in two shares.
 */
class BreachCausesTest {
  private static final String DAY = RiskFixtures.DAY;

  private static TestDataFolder fund(String risk) {
    return RiskFixtures.inputs(risk)
        .balance("cash", "TRY", 1_000_000)
        .share(DAY, "X.E", 100)
        .share(DAY, "Y.E", 100)
        .hold("X.E", 6000)
        .hold("Y.E", 4000)
        .series(DAY, "X.E:volume", 1000)
        .series(DAY, "Y.E:volume", 10_000)
        .series(DAY, "X.E:issued", 60_000)
        .series(DAY, "Y.E:issued", 400_000);
  }

  private static String cause(TestDataFolder inputs, Measure measure, String subject) {
    return RiskFixtures.figure(inputs.run(), measure, subject).cause().parts().stream()
        .map(part -> part.name() + " " + Math.round(part.amount()))
        .sorted()
        .collect(Collectors.joining(" + "));
  }

  /** Shares fall by 30% and count as 80% liquid. A fifth of a day's volume can be sold. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stress-limit-pct: 10|STRESS|equity-crash|X.E 180000 + Y.E 120000",
        "stress-limit-pct: 10|STRESS|lira-fall|''",
        "issuer-limit-pct: 25|ISSUER|X|X.E 600000",
        "issuer-limit-pct: 25|ISSUER|Y|''",
        "liquidity-floor-pct: 95|LIQUIDITY|''|X.E 120000 + Y.E 80000",
        "days-to-sell-limit: 5|DAYS_TO_SELL|''|X.E 30",
        "issue-share-limit-pct: 5|ISSUE_SHARE|X.E|X.E 10",
        "redemptions-pct: [90], redemption-days: 1, stressed-volume-pct: 100, redemption-floor-pct: 100|REDEMPTION|90%|X.E 580000 + Y.E 200000"
      })
  void onlyABreachHasItsLines(String limit, Measure measure, String subject, String lines) {
    assertThat(cause(fund(limit), measure, subject)).isEqualTo(lines);
  }

  /** With no interest, a forward is worth its quantity × (40 − strike). */
  @Test
  void contractsCountByLineByUnderlyingAndLessCollateral() {
    TestDataFolder inputs =
        fund("leverage-limit-pct: 100, open-position-limit-pct: 50, counterparty-limit-pct: 5")
            .file(
                "market/curves.csv",
                "date,curve,days,rate_pct",
                DAY + ",TRY,30,0",
                DAY + ",USD,30,0")
            .instruments(
                "id,kind,issuer,underlying,strike,maturity",
                "A1,forward,Bank A,USD,38,2025-12-19",
                "B1,forward,Bank B,USD,41,2025-12-19")
            .hold("A1", 100_000)
            .hold("B1", -10_000)
            .book(
                "collateral",
                "fund,counterparty,currency,amount",
                "F,Bank A,TRY,40000",
                "F,Bank B,TRY,99000");

    assertThat(cause(inputs, Measure.LEVERAGE, "")).isEqualTo("A1 4000000 + B1 400000");
    assertThat(cause(inputs, Measure.OPEN_POSITION, "")).isEqualTo("USD (A1, B1) 3600000");
    assertThat(cause(inputs, Measure.COUNTERPARTY, "")).isEqualTo("A1 200000 + Bank A -40000");
    assertThat(cause(inputs, Measure.COUNTERPARTY, "Bank A"))
        .isEqualTo("A1 200000 + Bank A -40000");
  }

  /** From the price date, 25 August, the deposits have 10 and 110 days left. */
  @Test
  void aMeanMaturityAndALowRatingHaveTheirLines() {
    TestDataFolder inputs =
        fund("average-maturity-limit-days: 45, rating-floor: BBB")
            .file("issuers.csv", "issuer,type,rating", "Bank A,bank,B", "Bank B,bank,AA")
            .instruments(
                "id,kind,issuer,start,maturity,rate_pct",
                "D1,deposit,Bank A,2025-08-22,2025-09-04,0",
                "D2,deposit,Bank B,2025-08-22,2025-12-13,0")
            .hold("D1", 500)
            .hold("D2", 500);

    assertThat(cause(inputs, Measure.AVERAGE_MATURITY, "")).isEqualTo("D1 5 + D2 55");
    assertThat(cause(inputs, Measure.BELOW_RATING_FLOOR, "BBB")).isEqualTo("D1 500");
  }

  /** X fell by 10% on three days, so the VaR is 60,000 × √20. */
  @Test
  @Tag("slow")
  void thePageShowsTheStoredLinesAndSizesAndCallsNothingWithoutALimitOk(@TempDir Path folder)
      throws IOException {
    TestDataFolder inputs =
        fund("var-limit-pct: 5, stress-limit-pct: 2.5, replays: [" + RiskFixtures.day(3) + "]");
    RiskFixtures.series(inputs, "X.E", 250, RiskFixtures.losing(Map.of(3, 0.1, 30, 0.1, 60, 0.1)));
    RiskFixtures.series(inputs, "Y.E", 250, back -> 100);
    for (int more = 10; more < 25; more++) {
      RiskFixtures.series(
          inputs.share(DAY, "S" + more + ".E", 100).hold("S" + more + ".E", more),
          "S" + more + ".E",
          250,
          back -> 100);
    }
    CliDriver cli = new CliDriver(folder).with(inputs);
    cli.run("run", "--date", DAY).expect(0);

    assertThat(cli.report(DAY, "funds/F.html"))
        .content(StandardCharsets.UTF_8)
        .containsSubsequence(
            "<details open><summary>Value at risk",
            "X.E: 268,328.16",
            "Expected shortfall",
            "NO LIMIT",
            "Scenario: shares and indices down 30%; volatilities up 20 points; fund units and notes down 15%.",
            "X.E: 180,000.00",
            "Y.E: 120,000.00",
            "<summary>",
            "7 more line",
            "S10.E: 300.00",
            "as it did then",
            "X.E: 60,000.00",
            "3 more line(s), all in risk-lines.csv");
    assertThat(cli.rows(DAY, "risk"))
        .filteredOn(row -> row.get("measure").equals("expected-shortfall"))
        .singleElement()
        .satisfies(row -> assertThat(row).containsEntry("status", "OK"));
  }
}
