package dev.rayic.risk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.app.DayValuation;
import dev.rayic.core.Code;
import dev.rayic.nav.FundResult;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.testing.Cli;
import dev.rayic.testing.Desk;
import dev.rayic.testing.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RiskRunTest {
  private static final String DAY = "2026-05-22";

  @Test
  void everyKindOfTheSampleIsRevalued() {
    Desk desk = Sample.desk(DAY);
    String all =
        new String(desk.read("funds.yml"), UTF_8)
            .replace(
                "policy: tspb-aof2",
                "risk: {proxies: {XAGUSD: XAUUSD, structured-note: XU030, gold-bond: USD}}")
            .replace(
                "type: fund-of-funds", "type: fund-of-funds\n    risk: {proxies: {fund: XU030}}");
    DayValuation run = desk.file("funds.yml", all).run();
    assertThat(run.risk()).hasSize(6);
    assertThat(run.risk().values().stream().flatMap(report -> report.figures().stream()))
        .filteredOn(figure -> figure.measure() == Measure.VAR)
        .allMatch(figure -> figure.status() == Figure.Status.OK && figure.amount() > 0);
  }

  @Test
  void theReportsShowABreachAndComeBackFromTheDatabase(@TempDir Path folder) throws IOException {
    Cli cli = new Cli(folder).withSampleData();
    cli.run("run", "--date", DAY).expect(0);
    // 160,000 shares at 139.71.
    assertThat(cli.rows(DAY, "risk"))
        .filteredOn(row -> row.get("status").equals("BREACH"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row)
                    .containsEntry("subject", "ORNEK")
                    .containsEntry("amount", "22353600.00")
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
    Desk desk = RiskDesk.desk("").share(RiskDesk.DAY, "X.E", 100).hold("X.E", 10);
    Cli cli = new Cli(folder).with(desk);
    Path stress =
        Files.writeString(folder.resolve("settings/stress.csv"), "scenario,fx_pct\nmine,much\n");
    assertThat(cli.run("run", "--date", RiskDesk.DAY).expect(0).out())
        .contains("RISK_FAILED", "stress.csv, row 2");
    assertThat(cli.row(RiskDesk.DAY, "risk", "F"))
        .containsEntry("status", "INCOMPLETE")
        .containsEntry("amount", "");

    Files.delete(stress);
    cli.with(RiskDesk.series(desk, "X.E", 250, back -> 100))
        .run("run", "--date", RiskDesk.DAY)
        .expect(0);
    assertThat(cli.row(RiskDesk.DAY, "risk", "F")).containsEntry("status", "OK");
    assertThat(cli.row(RiskDesk.DAY, "prices", "F"))
        .containsEntry("revision", "1")
        .containsEntry("unit_price", "1.000000");
  }

  @Test
  void aCutOffHistoryHidesNoBreachAndBlocksOnlyAPriceThatItCouldChange() {
    Desk desk = Sample.desk(DAY);
    String history = "market/history/prices.csv";
    DayValuation run =
        desk.file(history, (new String(desk.read(history), UTF_8) + "2026-05").getBytes(UTF_8))
            .run();
    // The lost rows could hold the Asian option's own fixings.
    assertThat(run.results())
        .filteredOn(result -> !result.priced())
        .map(FundResult::fund)
        .containsExactly("OSR");
    assertThat(RiskDesk.told(run, Code.RISK_LIMIT)).contains("ORNEK");
    assertThat(RiskDesk.told(run, Code.RISK_PROXY)).contains(history, "cut off");
  }
}
