package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.market.Source;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A published figure changes only to what a preview has shown. */
class DeskPreviewTest {
  private static final String DAY = "2026-05-22";
  private static final String ON = "?date=" + DAY;
  private static final List<String> FUNDS =
      "ABCDEFGHJKLM".chars().mapToObj(letter -> "F" + (char) letter).toList();

  private static CliDriver cli;
  private static RunningDesk desk;
  private static DeskClient preparer;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    cli = new CliDriver(folder).at(Clock.systemUTC()).with(inputs(fund -> 1000));
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
    preparer = desk.as("preparer");
  }

  @AfterAll
  static void stop() {
    desk.close();
  }

  @BeforeEach
  void publishEveryFundAtOneLira() throws Exception {
    cli.with(inputs(fund -> 1000))
        .run("run", "--date", DAY, "--reason", "start", "--reports", "csv")
        .expect(0);
  }

  /** Twelve funds of 1,000 units, which hold only cash. The first has a class in euros. */
  private static TestDataFolder inputs(Function<String, Object> cash) {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .usualRates()
            .file("funds.yml", "funds:")
            .book("balances", "fund,type,currency,amount")
            .book("units", "fund,units");
    for (String fund : FUNDS) {
      inputs
          .add(
              "funds.yml",
              "",
              "  " + fund + (fund.equals("FA") ? ": {classes: {A: TRY, B: EUR}}" : ": {}"))
          .add(inputs.bookPath("balances"), "", fund + ",cash,TRY," + cash.apply(fund))
          .add(inputs.bookPath("units"), "", fund + ",1000");
    }
    return inputs;
  }

  private static String run(String... fields) throws Exception {
    return preparer.follow(preparer.post("/run" + ON + "&once=" + UUID.randomUUID(), fields));
  }

  private static String confirm(String preview, String reason) throws Exception {
    return run("reason", reason, "shown", DeskClient.field(preview, "shown"));
  }

  private static void assertPublished(String price) throws Exception {
    assertThat(cli.row(DAY, "prices", "FA")).containsEntry("unit_price", price);
  }

  @Test
  void neitherAReasonNorAWaiverSkipsThePreview() throws Exception {
    cli.with(inputs(fund -> 1010));
    String missing = Source.TCMB.name();
    assertThat(run("reason", "typed ahead", "missing", missing))
        .contains("Nothing was changed yet");
    String accepting = run("reason", "typed ahead", "accept", "PRICE_MOVE");
    assertThat(accepting)
        .contains("Nothing was changed yet", "name=\"accept\" value=\"PRICE_MOVE\"");
    String preview = run("reason", "typed ahead");
    assertThat(confirm(preview, " "))
        .contains("Nothing was changed yet")
        .doesNotContain("since your preview");
    assertPublished("1.000000");

    assertThat(confirm(preview, "cash")).contains("12 priced, 0 blocked.");
    assertPublished("1.010000");
  }

  @Test
  void aFileThatSomeoneElseReplacesAfterThePreviewBringsANewOne() throws Exception {
    cli.with(inputs(fund -> 1010));
    String preview = run();
    DeskClient other = desk.as("approver");
    String path = "books/" + DAY + "/balances.csv";
    other.follow(
        other.upload(
            "/files" + ON,
            "files",
            "balances.csv",
            Files.readString(cli.data().resolve(path)).replace("1010", "1020")));
    other.post("/files/replace" + ON, "path", path, "confirmed", "true");

    String again = confirm(preview, "cash");
    assertThat(again).contains("since your preview", "1.020000").doesNotContain("1.010000");
    assertPublished("1.000000");
    confirm(again, "cash");
    assertPublished("1.020000");
  }

  @Test
  void everyFundIsShownTheBlockedAndThenTheLargestFirstWithTheCause() throws Exception {
    cli.with(inputs(fund -> fund.equals("FC") ? "spoilt" : 1001 + FUNDS.indexOf(fund)));
    assertThat(run())
        .contains("12 fund(s) would differ", "Input changed: books/" + DAY + "/balances.csv")
        .containsSubsequence(
            "BLOCKED",
            "1.012000",
            "1.011000",
            "1.002000",
            "1.001000",
            "What changes in FC",
            "Why FC would be blocked",
            "spoilt",
            "What changes in FM",
            "What changes in FA");
  }

  @Test
  void aNewRateShowsInDollarsAndInEachClassAndANewWarningIsNamed() throws Exception {
    cli.with(
        inputs(fund -> 1000)
            .tcmb(DAY, "USD,1,32,32.1", "EUR,1,62.5,62.6")
            .override("FB", "YOK.E", 1));
    // One lira is 1/40 and then 1/32 of a dollar, and 1/50 and then 1/62.5 of a euro.
    assertThat(run())
        .containsSubsequence(
            "Unit price (USD)", "0.025000", "0.031250", "Class B (EUR)", "0.020000", "0.016000")
        .containsSubsequence("Input changed: market/", "New warnings of FB", "YOK.E");
    Files.delete(cli.data().resolve("books/" + DAY + "/overrides.csv"));
  }
}
