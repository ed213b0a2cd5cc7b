package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PausedProcess;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a rerun keeps of the day's earlier runs, what it says of the later days, and that a range is
 * stored whole or not at all.
 */
class RerunsTest {
  private static final String MONDAY = "2026-06-08";
  private static final String TUESDAY = "2026-06-09";
  private static final String WEDNESDAY = "2026-06-10";
  private CliDriver cli;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    cli =
        new CliDriver(folder)
            .configured("run: {settle-seconds: 0}", "checks: {block: [PRICE_MOVE]}");
  }

  /** F and G each have 1,000 units, and so much cash. */
  private static TestDataFolder cash(String day, int ofF, int ofG) {
    TestDataFolder data =
        new TestDataFolder(day)
            .file("funds.yml", "funds: {F: {}, G: {}}")
            .usualRates()
            .balance("cash", "TRY", ofF);
    return data.add(data.bookPath("balances"), "", "G,cash,TRY," + ofG)
        .add(data.bookPath("units"), "", "G,1000,");
  }

  /** Each fund also holds a share, whose only bulletin is Monday's. */
  private static TestDataFolder shares(int cashOfG) {
    TestDataFolder data = cash(TUESDAY, 0, cashOfG).share(MONDAY, "X.E", 10).hold("X.E", 100);
    return data.add(data.bookPath("positions"), "", "G,X.E,100,,");
  }

  private void put(TestDataFolder... days) throws IOException {
    for (TestDataFolder day : days) {
      day.writeTo(cli.data());
    }
  }

  private CliDriver.Ended run(String day, String... more) {
    return cli.run(
        Stream.concat(Stream.of("run", "--date", day, "--reports", "csv"), Arrays.stream(more))
            .toArray(String[]::new));
  }

  private CliDriver.Ended range(String... more) {
    return cli.run(
        Stream.concat(
                Stream.of("run", "--from", MONDAY, "--to", WEDNESDAY, "--reports", "csv"),
                Arrays.stream(more))
            .toArray(String[]::new));
  }

  private List<String> prices(String day) throws IOException {
    return cli.rows(day, "prices").stream()
        .map(row -> row.get("revision") + " " + row.get("unit_price"))
        .toList();
  }

  private void acceptAJumpOfF() throws IOException {
    put(cash(MONDAY, 1000, 1000), cash(TUESDAY, 2000, 1000));
    run(MONDAY).expect(0);
    run(TUESDAY, "--accept", "PRICE_MOVE", "--reason", "a gift").expect(0);
  }

  @Test
  void anAcceptedWarningStaysAcceptedWhileItsFiguresAreTheSame() throws IOException {
    acceptAJumpOfF();
    put(cash(TUESDAY, 2000, 1001));
    assertThat(run(TUESDAY, "--reason", "cash corrected").expect(0).out())
        .contains("An earlier run let it through");
    run(TUESDAY).expect(0);
    cli.run("check", "--date", TUESDAY).expect(0);
    assertThat(prices(TUESDAY)).containsExactly("1 2.000000", "2 1.001000");
  }

  @Test
  void anAcceptanceCoversNeitherOtherFiguresNorAnotherFund() throws IOException {
    acceptAJumpOfF();
    put(cash(TUESDAY, 2001, 2000));
    run(TUESDAY, "--reason", "again").expect(1);
    assertThat(prices(TUESDAY)).containsExactly("2 ", "2 ");
  }

  @Test
  void afreshDropsAnAcceptanceAndThatNeedsAReason() throws IOException {
    acceptAJumpOfF();
    run(TUESDAY, "--afresh").expect(2);
    run(TUESDAY, "--afresh", "--reason", "no gift").expect(1);
    assertThat(prices(TUESDAY)).containsExactly("2 ", "1 1.000000");
  }

  @Test
  void aMissingSourceStaysAllowedUntilItsFileComes() throws IOException {
    put(shares(0));
    run(TUESDAY, "--allow-missing", "equity", "--reason", "not published").expect(0);
    put(shares(1));
    assertThat(run(TUESDAY, "--reason", "cash corrected").expect(0).out())
        .contains("had --allow-missing equity");
    assertThat(prices(TUESDAY)).containsExactly("1 1.000000", "2 1.001000");
    cli.run("replay", "--date", TUESDAY).expect(0);

    put(shares(1).share(TUESDAY, "X.E", 10));
    assertThat(run(TUESDAY).expect(0).out()).doesNotContain("--allow-missing");
    Files.delete(cli.data().resolve("market/thb-" + TUESDAY + ".csv"));
    run(TUESDAY).expect(2);
  }

  @Test
  void whatOneFundMayGoWithoutNeverPassesToAnother() throws IOException {
    put(shares(0));
    run(TUESDAY, "--fund", "F", "--allow-missing", "equity", "--reason", "not published").expect(0);
    run(TUESDAY).expect(1);
    run(TUESDAY).expect(1);
    assertThat(prices(TUESDAY)).containsExactly("1 1.000000", " ");
  }

  @Test
  void aRangeThatNeedsAReasonStoresNoneOfItsDays() throws IOException {
    put(cash(MONDAY, 1000, 1000), cash(TUESDAY, 1000, 1000), cash(WEDNESDAY, 1000, 1000));
    run(TUESDAY).expect(0);
    put(cash(TUESDAY, 1001, 1000));
    assertThat(range().expect(2).out()).contains("1.000000 → 1.001000", "none of its 3 days");
    cli.run("report", "--date", MONDAY).expect(2);
    cli.run("report", "--date", WEDNESDAY).expect(2);
    range("--reason", "cash corrected").expect(0);
    assertThat(prices(TUESDAY)).containsExactly("2 1.001000", "1 1.000000");
    cli.run("verify").expect(0);
  }

  @Test
  void eachDayOfARangeIsCheckedAgainstTheOneStagedBeforeIt() throws IOException {
    put(cash(MONDAY, 1000, 1000), cash(TUESDAY, 2000, 1000), cash(WEDNESDAY, 1000, 2000));
    range().expect(1);
    assertThat(prices(TUESDAY)).containsExactly(" ", "1 1.000000");
    assertThat(prices(WEDNESDAY)).containsExactly("1 1.000000", " ");
  }

  @Test
  void aKilledRangeHasStoredNoDayAndCanBeRepeated(@TempDir Path folder) throws Exception {
    put(cash(MONDAY, 1000, 1000), cash(TUESDAY, 1000, 1000), cash(WEDNESDAY, 1000, 1000));
    run(MONDAY).expect(0);
    put(cash(MONDAY, 1001, 1000));
    try (PausedProcess paused =
        PausedProcess.at(
            "store.Publication#moveIntoPlace",
            cli,
            folder.resolve("output"),
            "run",
            "--from",
            MONDAY,
            "--to",
            WEDNESDAY,
            "--reason",
            "again")) {
      paused.flushH2();
    }
    assertThat(cli.run("history", "--fund", "F").expect(0).out())
        .doesNotContain("1.001000", TUESDAY);
    cli.run("verify").expect(0);
    range("--reason", "again").expect(0);
    assertThat(prices(MONDAY)).containsExactly("2 1.001000", "1 1.000000");
    assertThat(prices(WEDNESDAY)).containsExactly("1 1.000000", "1 1.000000");
  }

  @Test
  void aRerunNamesTheLaterDaysOnlyIfTheyRestOnWhatChanged() throws IOException {
    put(
        cash(MONDAY, 1000, 1000).share(MONDAY, "X.E", 1).hold("X.E", 1),
        cash(TUESDAY, 1000, 1000),
        cash(WEDNESDAY, 1000, 1000));
    range().expect(0);
    put(cash(MONDAY, 1001, 1000).hold("X.E", 1));
    assertThat(run(MONDAY, "--reason", "its own books").expect(0).out())
        .doesNotContain("rayic correct");
    put(cash(MONDAY, 1001, 1000).share(MONDAY, "X.E", 2).hold("X.E", 1));
    assertThat(run(MONDAY, "--reason", "the bulletin").expect(0).out().replaceAll("\\s+", " "))
        .contains(TUESDAY + ", " + WEDNESDAY, "rayic correct --from " + MONDAY);
  }

  @Test
  void aRerunThatChangesNothingDoesNotCallAnApprovedPricePending() throws IOException {
    cli.configured("run: {settle-seconds: 0}", "approval: {required: true}");
    put(cash(MONDAY, 1000, 1000));
    assertThat(run(MONDAY).expect(0).out()).contains("pending");
    cli.variable("RAYIC_USER", "approver").run("approve", "--date", MONDAY).expect(0);
    assertThat(run(MONDAY).expect(0).out()).doesNotContain("pending");
  }
}
