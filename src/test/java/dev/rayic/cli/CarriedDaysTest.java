package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PostgresServer;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Carried funds where they meet the other commands. F has 1,000,000 lira for 1,000 units in a lira
 * and a dollar class, H holds 100 of its units, and P supplies its books.
 */
class CarriedDaysTest {
  private static final String MONDAY = "2026-06-08";
  private static final String TUESDAY = "2026-06-09";
  private static final String WEDNESDAY = "2026-06-10";
  private static final String THURSDAY = "2026-06-11";
  private static final String FRIDAY = "2026-06-12";
  private static final String[] ORDERS = {
    "subscribe quantity=100 class=A investor=Y-1", "redeem quantity=50 class=B investor=Y-2"
  };

  private Path folder;
  private CliDriver cli;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    this.folder = folder;
    cli = new CliDriver(folder);
  }

  private static TestDataFolder day(String date) {
    return new TestDataFolder(date)
        .usualRates()
        .share(date, "X.E", 10)
        .file(
            "funds.yml",
            "funds:",
            "  F: {carried-from: "
                + MONDAY
                + ", classes: {A: TRY, B: USD}, category: hedge, limits: {shares: {most: 10}}, risk: {}}",
            "  H: {carried-from: " + MONDAY + ", type: fund-of-funds}",
            "  P: {}")
        .book("positions", "fund,instrument,quantity")
        .book("balances", "fund,type,currency,amount", "P,cash,TRY,500")
        .book("units", "fund,units,class", "P,100,");
  }

  private void put(String date, String... journal) throws IOException {
    day(date).journal(journal).writeTo(cli.data());
  }

  /**
   * Tuesday's expense was typed as 10,000, so Wednesday's orders were dealt at 990 lira and at
   * 24.75 dollars.
   */
  private void threeDays() throws IOException {
    TestDataFolder monday = day(MONDAY);
    monday
        .add(monday.bookPath("positions"), "", "H,F,100")
        .add(
            monday.bookPath("balances"),
            "",
            "F,cash,TRY,600000",
            "F,cash,USD,10000",
            "H,cash,TRY,0")
        .add(monday.bookPath("units"), "", "F,800,A", "F,200,B", "H,1000,")
        .writeTo(cli.data());
    put(TUESDAY, "expense account=custody amount=10000");
    put(WEDNESDAY, ORDERS);
    run("--from", MONDAY, "--to", WEDNESDAY).expect(0);
  }

  private CliDriver.Ended command(String name, String... more) {
    return cli.run(
        Stream.concat(Stream.of(name, "--reports", "csv"), Arrays.stream(more))
            .toArray(String[]::new));
  }

  private CliDriver.Ended run(String... more) {
    return command("run", more);
  }

  private CliDriver.Ended correct(String... more) {
    return command(
        "correct",
        Stream.concat(Stream.of("--from", TUESDAY, "--reason", "mistyped"), Arrays.stream(more))
            .toArray(String[]::new));
  }

  private String total(String date, String fund) throws IOException {
    return cli.row(date, "prices", fund).get("total_value");
  }

  private void correctTwice() throws IOException {
    threeDays();
    assertThat(total(WEDNESDAY, "F")).isEqualTo("1039500.00");
    put(TUESDAY, "expense account=custody amount=2000");
    assertThat(correct("--fund", "F").expect(0).out()).doesNotContainIgnoringCase("no orders");
    assertThat(total(WEDNESDAY, "F")).isEqualTo("1047500.00");
    // 100 units at 1,047,500 / 1,050.
    assertThat(total(WEDNESDAY, "H")).isEqualTo("99761.90");
    assertThat(cli.owed(1))
        .containsExactly("Y-1 990.000000 800.00 fund", "Y-2 24.750000 10.00 investor");

    put(THURSDAY);
    run("--date", THURSDAY).expect(0);
    put(TUESDAY);
    assertThat(correct().expect(0).out()).doesNotContainIgnoringCase("no orders");
    assertThat(total(THURSDAY, "F")).isEqualTo("1049500.00");
    assertThat(cli.owed(2))
        .containsExactly("Y-1 990.000000 200.00 fund", "Y-2 24.750000 2.50 investor");
    assertThat(Files.readString(cli.report("corrections/2", "memo-en.html")))
        .doesNotContainIgnoringCase("no orders");
  }

  @Test
  void ordersKeepTheirPriceThroughTwoCorrectionsAndABackupReplaysWithNoDataFolder()
      throws IOException {
    correctTwice();
    String backup = folder.resolve("backup.zip").toString();
    cli.run("backup", backup).expect(0);
    cli = new CliDriver(folder.resolve("other"));
    cli.run("restore", backup).expect(0);
    cli.run("replay", "--date", WEDNESDAY).expect(0);
    cli.run("replay", "--date", WEDNESDAY, "--fund", "H").expect(0);
    put(FRIDAY);
    run("--date", FRIDAY).expect(0);
    assertThat(total(FRIDAY, "F")).isEqualTo("1049500.00");
  }

  @Test
  void aRerunOrAShortCorrectionHoldsTheNextNightBackUntilTheLaterDaysAreCarriedAgain()
      throws IOException {
    threeDays();
    put(TUESDAY, "expense account=custody amount=2000");
    CliDriver.Ended rerun = run("--date", TUESDAY, "--reason", "mistyped").expect(0);
    assertThat(rerun.out() + rerun.err()).contains("rayic correct --from");
    put(THURSDAY);
    assertThat(run("--date", THURSDAY).expect(1).out()).contains("rayic correct --from " + TUESDAY);
    assertThat(total(THURSDAY, "P")).isEqualTo("500.00");
    correct("--to", TUESDAY).expect(0);
    run("--date", THURSDAY).expect(1);
    correct().expect(0);
    assertThat(total(THURSDAY, "F")).isEqualTo("1047500.00");
  }

  @Test
  void aRowThatIsMovedToTheDayBeforeLeavesNoDeadEnd() throws IOException {
    threeDays();
    put(THURSDAY, "expense account=custody amount=500");
    run("--date", THURSDAY).expect(0);
    put(THURSDAY);
    put(WEDNESDAY, ORDERS[0], ORDERS[1], "expense account=custody amount=500");
    run("--date", WEDNESDAY, "--reason", "a day late").expect(0);
    put(FRIDAY);
    cli.run("check", "--date", FRIDAY).expect(1);
    assertThat(cli.run("correct", "--from", WEDNESDAY).out())
        .contains("rayic run --from " + WEDNESDAY + " --to " + THURSDAY);
    correct().expect(0);
    run("--date", FRIDAY).expect(0);
    assertThat(total(FRIDAY, "F")).isEqualTo("1039000.00");
  }

  @Test
  void aRerunThatChangesOnlyADealsRateHoldsTheNextNightBackToo() throws IOException {
    threeDays();
    put(WEDNESDAY, "lend TPP amount=1000 rate_pct=4 maturity=2026-07-01");
    put(THURSDAY);
    run("--from", WEDNESDAY, "--to", THURSDAY, "--reason", "a deal").expect(0);
    put(WEDNESDAY, "lend TPP amount=1000 rate_pct=40 maturity=2026-07-01");
    run("--date", WEDNESDAY, "--reason", "its rate").expect(0);
    put(FRIDAY);
    assertThat(run("--date", FRIDAY).expect(1).out()).contains("rayic correct --from " + WEDNESDAY);
  }

  @Test
  void aRejectedDayIsNotCarriedOnFromAndOrdersKeepTheReleasedPrice() throws IOException {
    cli.configured("approval: {required: true}");
    threeDays();
    cli.variable("RAYIC_USER", "approver")
        .run("approve", "--from", MONDAY, "--to", TUESDAY, "--comment", "seen")
        .expect(0);
    cli.run("reject", "--date", WEDNESDAY, "--fund", "F", "--reason", "look at Tuesday").expect(0);
    cli.variable("RAYIC_USER", "tester");
    put(THURSDAY);
    assertThat(run("--date", THURSDAY).expect(1).out()).contains(WEDNESDAY + " has been rejected");
    put(TUESDAY, "expense account=custody amount=2000");
    correct().expect(0);
    assertThat(total(THURSDAY, "F")).isEqualTo("1047500.00");
    assertThat(cli.owed(1))
        .containsExactly("Y-1 990.000000 800.00 fund", "Y-2 24.750000 10.00 investor");
  }

  @Test
  void anOrderOfADayThatWasBlockedTakesThePriceThatStandsWhenItIsBooked() throws IOException {
    threeDays();
    put(THURSDAY, "nonsense");
    run("--date", THURSDAY).expect(1);
    put(WEDNESDAY, ORDERS[0], ORDERS[1], "income account=refund amount=10500");
    run("--date", WEDNESDAY, "--reason", "forgotten").expect(0);
    put(THURSDAY, "subscribe quantity=10 class=A");
    run("--date", THURSDAY).expect(0);
    assertThat(total(THURSDAY, "F")).isEqualTo("1060000.00");
  }

  @Test
  void oneFundAloneAndTheOtherCommandsSeeTheCarriedBooks() throws IOException {
    threeDays();
    put(
        THURSDAY,
        "buy X.E quantity=20790 price=10",
        "lend TPP amount=1000 rate_pct=0 maturity=" + FRIDAY);
    cli.run("check", "--date", THURSDAY).expect(0);
    Path trades =
        Files.write(
            folder.resolve("trades.csv"),
            List.of("fund,instrument,quantity,price", "F,X.E,-15592.5,10"));
    assertThat(
            cli.run("check", "--date", THURSDAY, "--fund", "F", "--with", trades.toString()).out())
        .contains("20.00", "5.00");
    run("--date", THURSDAY, "--fund", "H", "--fund", "F").expect(0);
    run("--date", THURSDAY).expect(0);
    assertThat(cli.rows(THURSDAY, "prices"))
        .extracting(row -> row.get("revision"))
        .containsOnly("1");
    assertThat(cli.rows(THURSDAY, "limits")).anyMatch(row -> row.containsValue("BREACH"));
    assertThat(cli.rows(THURSDAY, "risk")).anyMatch(row -> row.containsValue("F"));
    Path theirs =
        Files.write(folder.resolve("theirs.csv"), List.of("fund,instrument,quantity", "H,F,100"));
    cli.run("reconcile", "--date", THURSDAY, "--against", theirs.toString()).expect(0);
  }

  @Nested
  class OnPostgres {
    @RegisterExtension final PostgresServer postgres = new PostgresServer();

    @Test
    void theDaysAreCarriedAndCorrected() throws IOException {
      cli = postgres.machine(folder.resolve("one"));
      correctTwice();
      cli.run("replay", "--date", THURSDAY).expect(0);
    }
  }
}
