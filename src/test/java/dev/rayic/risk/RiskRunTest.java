package dev.rayic.risk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.app.pricing.DayValuation;
import dev.rayic.core.Code;
import dev.rayic.nav.FundResult;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.SampleData;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class RiskRunTest {
  private static final String DAY = "2026-05-22";

  @Test
  void everyKindOfTheSampleIsRevalued() {
    TestDataFolder inputs = SampleData.inputs(DAY);
    String all =
        new String(inputs.read("funds.yml"), UTF_8)
            .replace(
                "policy: tspb-aof2",
                "risk: {proxies: {XAGUSD: XAUUSD, structured-note: XU030, gold-bond: USD}}")
            .replace(
                "type: fund-of-funds", "type: fund-of-funds\n    risk: {proxies: {fund: XU030}}");
    DayValuation run = inputs.file("funds.yml", all).run();
    assertThat(run.risk()).hasSize(6);
    assertThat(run.risk().values().stream().flatMap(report -> report.figures().stream()))
        .filteredOn(figure -> figure.measure() == Measure.VAR)
        .hasSize(6)
        .allMatch(figure -> figure.status() == Figure.Status.OK && figure.amount() > 0);
  }

  @Test
  void theReportsShowABreachAndComeBackFromTheDatabase(@TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder).withSampleData();
    cli.run("run", "--date", DAY).expect(0);
    // 160,000 shares at 139.71, and the position of the calls on them.
    double calls =
        cli.rows(DAY, "risk-lines").stream()
            .filter(row -> row.get("instrument").startsWith("O_ORNEK"))
            .mapToDouble(row -> Double.parseDouble(row.get("position")))
            .sum();
    assertThat(cli.rows(DAY, "risk"))
        .filteredOn(row -> row.get("status").equals("BREACH"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row)
                    .containsEntry("subject", "ORNEK")
                    .matches(
                        figure ->
                            calls > 0
                                && Math.abs(
                                        Double.parseDouble(figure.get("amount"))
                                            - 22_353_600
                                            - calls)
                                    < 0.011)
                    .containsEntry("limit_pct", "25"));
    assertThat(cli.rows(DAY, "risk-scenarios")).hasSize(4 * 250);
    assertThat(cli.report(DAY, "index.html"))
        .content(UTF_8)
        .containsSubsequence("Limit breaches", "OHF", "Issuer concentration (ORNEK)");
    assertThat(cli.report(DAY, "funds/OHF.html"))
        .content(UTF_8)
        .contains(
            "Relative value at risk", "Scenarios by profit or loss", "<polyline class=\"bad\"");
    Map<String, String> written = cli.csvReports(DAY);
    cli.run("report", "--date", DAY).expect(0);
    assertThat(cli.csvReports(DAY)).isEqualTo(written);
  }

  @Test
  void aFailureLeavesThePriceAndHistoryAddedLaterNeedsNoReason(@TempDir Path folder)
      throws IOException {
    TestDataFolder inputs =
        RiskFixtures.inputs("").share(RiskFixtures.DAY, "X.E", 100).hold("X.E", 10);
    CliDriver cli = new CliDriver(folder).with(inputs);
    Path stress =
        Files.writeString(folder.resolve("settings/stress.csv"), "scenario,fx_pct\nmine,much\n");
    assertThat(cli.run("run", "--date", RiskFixtures.DAY).expect(0).out())
        .contains("RISK_FAILED", "stress.csv, row 2");
    assertThat(cli.row(RiskFixtures.DAY, "risk", "F"))
        .containsEntry("status", "INCOMPLETE")
        .containsEntry("amount", "");

    Files.delete(stress);
    cli.with(RiskFixtures.series(inputs, "X.E", 250, back -> 100))
        .run("run", "--date", RiskFixtures.DAY)
        .expect(0);
    assertThat(cli.row(RiskFixtures.DAY, "risk", "F")).containsEntry("status", "OK");
    assertThat(cli.row(RiskFixtures.DAY, "prices", "F"))
        .containsEntry("revision", "1")
        .containsEntry("unit_price", "1.000000");
  }

  @Test
  void aCutOffHistoryHidesNoBreachAndBlocksOnlyAPriceThatItCouldChange() {
    TestDataFolder inputs = SampleData.inputs(DAY);
    String history = "market/history/prices.csv";
    DayValuation run =
        inputs
            .file(history, (new String(inputs.read(history), UTF_8) + "2026-05").getBytes(UTF_8))
            .run();
    // The lost rows could hold the Asian option's own fixings, or the user's price of gold.
    assertThat(run.results())
        .filteredOn(FundResult::isBlocked)
        .map(FundResult::fund)
        .containsExactly("OEF", "OSR");
    assertThat(RiskFixtures.told(run, Code.RISK_LIMIT)).contains("ORNEK");
    assertThat(RiskFixtures.told(run, Code.RISK_PROXY)).contains(history, "cut off");
  }
}
