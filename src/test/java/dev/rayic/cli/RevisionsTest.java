package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.Sha256;
import dev.rayic.store.Database;
import dev.rayic.store.DatabaseSettings;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

class RevisionsTest {
  private static final String DAY = "2025-08-22";

  private CliDriver cli;

  /** F holds 100 shares, SAME holds cash, and the fund-of-funds TOP holds 10 units of F. */
  private static TestDataFolder market(Object price) {
    return new TestDataFolder(DAY)
        .usualRates()
        .share(DAY, "X.E", price)
        .hold("X.E", 100)
        .file("funds.yml", "funds: {F: {}, SAME: {}, TOP: {type: fund-of-funds}}")
        .add("books/" + DAY + "/positions.csv", "", "TOP,F,10,,")
        .add("books/" + DAY + "/balances.csv", "", "SAME,cash,TRY,7")
        .add("books/" + DAY + "/units.csv", "", "SAME,1,", "TOP,1,");
  }

  @BeforeEach
  void publishAWrongPrice(@TempDir Path folder) throws IOException {
    cli = new CliDriver(folder).with(market(101));
    cli.run("run", "--date", DAY).expect(0);
  }

  private List<String> revisions() throws IOException {
    return cli.rows(DAY, "prices").stream()
        .map(row -> row.get("fund") + " " + row.get("revision") + " " + row.get("unit_price"))
        .toList();
  }

  private void correct(String... more) throws IOException {
    cli.with(market(100))
        .run(
            Stream.concat(
                    Stream.of("run", "--date", DAY, "--reason", "bulletin corrected"),
                    Arrays.stream(more))
                .toArray(String[]::new))
        .expect(0);
  }

  @Test
  void aRepeatChangesNothingEvenIfAnInputDid() throws IOException {
    Map<String, String> before = cli.csvReports(DAY);
    cli.with(market("101.00").share(DAY, "NEW.E", 1).share("2025-08-25", "X.E", 5))
        .run("run", "--date", DAY)
        .expect(0);

    assertThat(cli.csvReports(DAY)).isEqualTo(before);
  }

  @Test
  void aChangeNeedsAReasonAndRevisesOnlyTheFundsThatItTouches() throws IOException {
    Map<String, String> before = cli.csvReports(DAY);

    assertThat(cli.with(market(100)).run("run", "--date", DAY).expect(2).out())
        .contains("10.100000 → 10.000000", "X.E", "--reason");
    assertThat(cli.csvReports(DAY)).isEqualTo(before);
    correct();
    assertThat(revisions()).containsExactly("F 2 10.000000", "SAME 1 7.000000", "TOP 2 100.000000");
  }

  @Test
  void historyDiffAndReportShowBothRevisions() throws IOException {
    correct();
    cli.run("report", "--date", DAY, "--fund", "f", "--revision", "1").expect(0);

    assertThat(cli.run("history", "--fund", "F").expect(0).out())
        .contains("10.100000", "10.000000", "tester", "2026-05-25 19:00", "bulletin corrected");
    assertThat(cli.run("diff", "--date", DAY, "--fund", "F").expect(0).out())
        .contains(
            "X.E",
            "-100.00",
            "off by 100.00 bp. That is material",
            "Input changed: market/thb-2025-08-22.csv");
    assertThat(
            cli.configured("run: {materiality-bp: 101}")
                .run("diff", "--date", DAY, "--fund", "F")
                .expect(0)
                .out())
        .contains("below the materiality");
    assertThat(cli.run("diff", "--date", DAY, "--fund", "SAME").expect(0).out())
        .contains("has not been revised");
    assertThat(cli.row("revisions/" + DAY + "-F-1", "prices", "F"))
        .containsEntry("unit_price", "10.100000");
    assertThat(cli.row(DAY, "prices", "F")).containsEntry("revision", "2");
  }

  @Test
  void revisingAFundFlagsItsHoldersUntilTheyAreRunAgain() throws IOException {
    correct("--fund", "F");
    cli.run("run", "--date", DAY, "--fund", "SAME").expect(0);

    assertThat(cli.row(DAY, "findings", "TOP")).containsEntry("code", "HELD_FUND_REVISED");
    correct("--fund", "TOP");
    assertThat(cli.rows(DAY, "findings"))
        .noneMatch(row -> row.get("code").equals("HELD_FUND_REVISED"));
  }

  @Test
  void aPriceIsWithdrawnOnlyWithAReason() throws IOException {
    cli.with(market(101).remove("market/thb-2025-08-22.csv")).run("run", "--date", DAY).expect(2);
    cli.run("run", "--date", DAY, "--reason", "the bulletin was withdrawn").expect(1);

    assertThat(revisions()).containsExactly("F 2 ", "SAME 1 7.000000", "TOP 2 ");
  }

  @Test
  void lateRatesFillInTheUsdFiguresWithoutAReason() throws IOException {
    TestDataFolder monday = market(1).on("2025-08-25").balance("cash", "TRY", 10_000);
    cli.with(monday).run("run", "--date", "2025-08-25").expect(0);
    cli.with(monday.usualRates()).run("run", "--date", "2025-08-25").expect(0);

    assertThat(cli.row("2025-08-25", "prices", "F"))
        .containsEntry("revision", "2")
        .containsEntry("unit_price_usd", "0.250000");
  }

  @Test
  void theDatabaseAndTheArchiveAloneGiveTheReportsAndTheProof() throws IOException {
    correct();
    Map<String, String> reports = cli.csvReports(DAY);
    DurableFiles.deleteTree(cli.data());
    DurableFiles.deleteTree(cli.home().resolve("reports"));
    cli.run("report", "--date", DAY).expect(0);

    assertThat(cli.csvReports(DAY)).isEqualTo(reports);
    assertThat(cli.run("replay", "--date", DAY).expect(0).out()).contains("5 of 5");
    assertThat(
            cli.run("explain", "--date", DAY, "--fund", "F", "--revision", "1", "x")
                .expect(0)
                .out())
        .contains("II-14.2/9", "2025-08-22;X.E;101;101", "100 × 101 = 10100.00");
  }

  @Test
  void replayNoticesAChangedArchiveAndAChangedFigure() throws IOException {
    try (Database database = Database.open(new HomeFolder(cli.home()), DatabaseSettings.FILE)) {
      new JdbcTemplate(database.dataSource())
          .update("UPDATE revision SET total_value = 8, unit_price = 8 WHERE fund = 'SAME'");
    }
    assertThat(cli.run("replay", "--date", DAY).expect(1).out())
        .contains("8.000000 → 7.000000", "2 of 3");

    String hash = Sha256.of(Files.readAllBytes(cli.data().resolve("funds.yml")));
    Files.writeString(
        cli.home().resolve("archive").resolve(hash.substring(0, 2)).resolve(hash), "funds: {}");
    assertThat(cli.run("replay", "--date", DAY).expect(1).out())
        .contains("funds.yml is missing or changed", "0 of 3");
  }

  @Test
  void aBackupRestoresWholeAndOnlyIntoAnEmptyHome(@TempDir Path elsewhere) throws IOException {
    correct();
    String backup = elsewhere.resolve("yedek.zip").toString();
    CliDriver restored = new CliDriver(elsewhere);
    cli.run("backup", backup).expect(0);
    restored.run("restore", backup).expect(0);
    restored.run("report", "--date", DAY).expect(0);

    assertThat(restored.csvReports(DAY)).isEqualTo(cli.csvReports(DAY));
    assertThat(restored.run("history", "--fund", "F").out())
        .isEqualTo(cli.run("history", "--fund", "F").out());
    restored.run("replay", "--date", DAY).expect(0);
    restored.with(market(99)).run("run", "--date", DAY, "--reason", "again").expect(0);
    assertThat(restored.run("restore", backup).expect(2).err()).contains("holds prices already");
    assertThat(
            new CliDriver(elsewhere.resolve("third"))
                .run("restore", cli.data().resolve("funds.yml").toString())
                .expect(2)
                .err())
        .contains("not a whole backup");
  }

  @Test
  void whatIsNotStoredIsAWrongCall() {
    assertThat(cli.run("explain", "--date", DAY, "--fund", "F", "Y.E").expect(2).err())
        .contains("Did you mean X.E?");
    assertThat(cli.run("report", "--date", "2025-08-21").expect(2).err())
        .contains("has not been run");
    assertThat(cli.run("report", "--date", DAY, "--fund", "F", "--revision", "7").expect(2).err())
        .contains("Its latest is 1");
    assertThat(cli.run("history", "--fund", "NONE").expect(2).err()).contains("NONE");
    assertThat(cli.run("run", "--from", DAY).expect(2).err()).contains("--to");
  }

  private CliDriver.Ended reconcile(String... lines) throws IOException {
    return cli.run(
        "reconcile",
        "--date",
        DAY,
        "--against",
        Files.write(cli.data().resolve("theirs.csv"), List.of(lines)).toString());
  }

  @Test
  void reconcileTakesTefassRowOfThePriceDate() throws IOException {
    assertThat(
            reconcile(
                    "Tarih;Fon Kodu;Fiyat",
                    "22.08.2025;F;9,0",
                    "25.08.2025;F;10,1",
                    "25.08.2025;OTHER;3")
                .expect(0)
                .out())
        .contains("1 figure(s) compared", "SAME, TOP");
    assertThat(reconcile("Tarih;Fon Kodu;Fiyat", "21.08.2025;F;10,1").expect(2).err())
        .contains("2025-08-25");
  }

  @Test
  void reconcileListsTheLargestDifferenceFirst() throws IOException {
    assertThat(reconcile("fund,unit_price", "F,10.0", "SAME,7.00001", "TOP,50").expect(1).out())
        .containsSubsequence("TOP", "10,200.00", "F", "100.00", "2 differ")
        .doesNotContain("SAME");
    assertThat(
            reconcile("fund,instrument,value", "F,X,10000", "F,X,100.01", "TOP,F,101")
                .expect(0)
                .out())
        .contains("2 figure(s)");
    assertThat(reconcile("fund,instrument,value", "F,Y.E,5").expect(1).out())
        .containsSubsequence("X.E", "none", "Y.E", "none");
  }

  @Test
  void aRangeKeepsAForcedHalfDayAndOurOwnLinesReconcile(@TempDir Path folder) throws IOException {
    CliDriver sample = new CliDriver(folder).withSampleData();
    sample.run("run", "--date", "2026-05-21", "--half-day", "--reports", "csv").expect(0);
    sample.run("run", "--from", "2026-05-21", "--to", "2026-05-21", "--reports", "csv").expect(0);
    assertThat(sample.run("run", "--date", "2026-05-21").expect(2).err())
        .contains("had --half-day");
    sample
        .run(
            "reconcile",
            "--date",
            "2026-05-21",
            "--against",
            sample.report("2026-05-21", "portfolio.csv").toString())
        .expect(0);
  }
}
