package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An approver decides on what is so now, and the pages say what has happened since a run. */
class DeskApprovalTest {
  private static final String DAY = "2026-05-22";
  private static final String ON = "?date=" + DAY;
  private static final String FUND = "/fund" + ON + "&fund=F";
  private static final String NEED_A_LOOK = "Need a look <b>1</b>";

  private CliDriver cli;
  private RunningDesk desk;
  private DeskClient approver;

  /** F and G each have 1,000 units, and are priced with no warning. */
  @BeforeEach
  void serve(@TempDir Path folder) throws Exception {
    cli =
        new CliDriver(folder)
            .at(Clock.systemUTC())
            .configured("approval: {required: true}")
            .with(
                new TestDataFolder(DAY)
                    .usualRates()
                    .file("funds.yml", "funds:", "  F: {}", "  G: {}")
                    .book(
                        "balances",
                        "fund,type,currency,amount",
                        "F,cash,TRY,1000",
                        "G,cash,TRY,1000")
                    .book("units", "fund,units", "F,1000", "G,1000")
                    .share(DAY, "HISSE.E", 10)
                    .hold("HISSE.E", 100));
    cli.run("run", "--date", DAY, "--reports", "csv").expect(0);
    RunningDesk.addAccounts(cli);
    cli.typing(RunningDesk.PASSWORD, RunningDesk.PASSWORD)
        .run("user", "add", "second", "--role", "approver")
        .expect(0);
    desk = new RunningDesk(cli);
    approver = desk.as("approver");
  }

  @AfterEach
  void stop() {
    desk.close();
  }

  private static String decide(DeskClient who, String route, String page, String comment)
      throws Exception {
    return who.follow(
        who.post(
            route + ON,
            "fund",
            "F",
            "revision",
            DeskClient.field(page, "revision"),
            "seen",
            DeskClient.field(page, "seen"),
            "comment",
            comment));
  }

  private String approveClean(String page) throws Exception {
    return approver.follow(
        approver.post("/approve-clean" + ON, "seen", DeskClient.field(page, "seen")));
  }

  private static String boardPrice(DeskClient who, String instrument, String price)
      throws Exception {
    return who.follow(
        who.post(
            "/fund/price" + ON,
            "fund",
            "F",
            "instrument",
            instrument,
            "price",
            price,
            "reason",
            "board"));
  }

  private List<String> released() throws Exception {
    return cli.rows(DAY, "released").stream().map(row -> String.valueOf(row.get("fund"))).toList();
  }

  @Test
  void aPageFromBeforeARejectionApprovesNothingAndSaysWhoRejectedAndWhy() throws Exception {
    String fund = approver.page(FUND);
    String tonight = approver.page("/" + ON);
    DeskClient second = desk.as("second");
    decide(second, "/reject", second.page(FUND), "<b>cash</b> is wrong");

    assertThat(decide(approver, "/approve", fund, "fine"))
        .containsPattern(
            "because second.* has rejected its revision 1 since you looked. Reason: &lt;b&gt;cash");
    assertThat(released()).isEmpty();
    assertThat(approveClean(tonight)).contains("F was not approved, because second");
    assertThat(released()).containsExactly("G");

    decide(approver, "/approve", approver.page(FUND), "read the rejection");
    assertThat(released()).containsExactly("F", "G");
  }

  @Test
  void aFundWhoseInputsHaveChangedSaysSoAndIsNotAmongTheCleanOnes() throws Exception {
    DeskClient preparer = desk.as("preparer");
    String before = approver.page("/" + ON);
    assertThat(boardPrice(preparer, "HISSE.E", "-5"))
        .contains("was not entered", "negative")
        .doesNotContain("is entered as");
    assertThat(boardPrice(preparer, "YOK.E", "5")).contains("was not entered", "valued from YOK.E");
    assertThat(boardPrice(preparer, "HISSE.E", "five")).contains("is no price");
    assertThat(boardPrice(preparer, "HISSE.E", "")).contains("Nothing was taken back");
    assertThat(cli.data().resolve("books/" + DAY + "/desk-overrides.csv")).doesNotExist();
    assertThat(approver.page("/" + ON)).contains("Approve the clean ones (2)");

    assertThat(boardPrice(preparer, "HISSE.E", "9.5")).contains("is entered as 9.5");
    String changed =
        "The inputs of F have changed since it was run: books/" + DAY + "/desk-overrides.csv";
    assertThat(approver.page(FUND)).contains(changed);
    assertThat(approver.page("/" + ON))
        .contains(changed, NEED_A_LOOK, "Approve the clean ones (1)");
    approveClean(before);
    assertThat(released()).containsExactly("G");

    assertThat(boardPrice(preparer, "hisse", "")).contains("has been taken back");
    preparer.follow(preparer.post("/run" + ON, "once", "a"));
    assertThat(approver.page("/" + ON))
        .doesNotContain("have changed")
        .contains("Approve the clean ones (1)");

    Files.writeString(
        cli.data().resolve("books/" + DAY + "/units.csv"), "fund,units\nF,900\nG,1000\n");
    assertThat(approver.page("/" + ON))
        .contains("since it was run: books/" + DAY + "/units.csv")
        .doesNotContain("approve-clean");
  }

  @Test
  void aWarningThatComesAfterTheApprovalNeedsALookAndThePageSaysWhatIsReleased() throws Exception {
    assertThat(approver.page(FUND)).contains("No revision is released.");
    approveClean(approver.page("/" + ON));
    // The board's price is the market's, so the figures stay and only its warning is new.
    DeskClient preparer = desk.as("preparer");
    boardPrice(preparer, "HISSE.E", "10");
    assertThat(preparer.follow(preparer.post("/run" + ON, "once", "a"))).contains("2 priced");
    assertThat(approver.page("/" + ON))
        .contains(NEED_A_LOOK, "A warning has come since the approval.");

    DeskClient second = desk.as("second");
    assertThat(decide(second, "/approve", second.page(FUND), ""))
        .contains(
            "approve it with a comment", "Revision 1 is released. It was approved by approver");
    decide(second, "/approve", second.page(FUND), "the same price");
    assertThat(approver.page("/" + ON)).doesNotContain("Need a look");

    boardPrice(preparer, "HISSE.E", "9.5");
    cli.run("run", "--date", DAY, "--reason", "board", "--reports", "csv").expect(0);
    assertThat(approver.page(FUND))
        .contains("PENDING", "Revision 1 is released. It was approved by second");
    cli.run("verify").expect(0);
  }
}
