package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An approver decides on what is so now, and the pages say what has happened since a run. */
class DeskApprovalTest extends TwoFundDesk {
  private static final String NEED_A_LOOK = "Need a look <b>1</b>";

  @BeforeEach
  void priceBothWithNoWarning() {
    cli.run("run", "--date", DAY, "--reports", "csv").expect(0);
    RunningDesk.addAccount(cli, "second", "approver");
  }

  private String approveClean(String page) throws Exception {
    return approver.follow(
        approver.post("/approve-clean" + ON, "seen", DeskClient.field(page, "seen")));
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
  void aPriceIsNotCleanWhileAnUploadWaitsOrAfterANewTableOfTheSetUp() throws Exception {
    String before = approver.page("/" + ON);
    preparer.upload("/files" + ON, "files", "balances.csv", balances(1020));
    assertThat(approveClean(before))
        .contains("F was priced without an upload that is waiting")
        .doesNotContain("approve-clean");
    assertThat(released()).isEmpty();
    preparer.post(
        "/files/replace" + ON, "path", "books/" + DAY + "/balances.csv", "confirmed", "false");
    assertThat(approver.page("/" + ON)).contains("Approve the clean ones (2)");

    // The next morning, the desk opens on another day.
    String form =
        "/setup/row?table=overrides&once=a&fund=F&instrument=HISSE.E&price=9&reason=board&date=2026-05-25&from="
            + DAY;
    preparer.post(form, "shown", DeskClient.field(preparer.post(form).body(), "shown"));
    assertThat(approver.page("/" + ON))
        .contains(
            "The inputs of F have changed since it was run: overrides.csv",
            "Approve the clean ones (1)");
  }

  @Test
  void aWarningThatComesAfterTheApprovalNeedsALookAndThePageSaysWhatIsReleased() throws Exception {
    assertThat(approver.page(FUND)).contains("No revision is released.");
    approveClean(approver.page("/" + ON));
    // The board's price is the market's, so the figures stay and only its warning is new.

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

  @Test
  void aRangeNamesItsChangedInputsBeforeItIsApproved() throws Exception {
    boardPrice(preparer, "HISSE.E", "9.5");
    String before = approver.page("/corrections");

    String told = approveRange(before);
    assertThat(told).contains("Nothing was approved", "desk-overrides.csv");
    // A second click on the old page has still not seen them.
    assertThat(approveRange(before)).contains("Nothing was approved");
    Files.writeString(
        cli.data().resolve("books/" + DAY + "/units.csv"), "fund,units\nF,900\nG,1000\n");
    told = approveRange(told);
    assertThat(told).contains("Nothing was approved", "units.csv");
    assertThat(released()).isEmpty();

    assertThat(approveRange(told)).doesNotContain("Nothing was approved");
    assertThat(released()).containsExactly("F");
  }

  private String approveRange(String page) throws Exception {
    return approver.follow(
        approver.post(
            "/corrections/approve",
            "from",
            DAY,
            "fund",
            "F",
            "comment",
            "read",
            "seen",
            DeskClient.field(page, "seen")));
  }

  @Test
  void aPriceWhoseInputsHaveChangedIsApprovedOnlyKnowingly() throws Exception {
    String before = approver.page(FUND);
    boardPrice(preparer, "HISSE.E", "9.5");
    String shown = decide(approver, "/approve", before, "typed before the change");
    assertThat(shown).contains("your page did not show this yet", "desk-overrides.csv");
    assertThat(decide(approver, "/approve", shown, " ")).contains("say why in a comment");
    assertThat(
            approver.follow(
                approver.post(
                    "/corrections/approve", "from", DAY, "seen", DeskClient.field(shown, "seen"))))
        .contains("say why in a comment");

    Files.writeString(
        cli.data().resolve("books/" + DAY + "/units.csv"), "fund,units\nF,900\nG,1000\n");
    shown = decide(approver, "/approve", shown, "only the board's price is late");
    assertThat(shown).contains("your page did not show this yet", "units.csv");
    assertThat(released()).isEmpty();

    decide(approver, "/approve", shown, "both are tomorrow's");
    assertThat(released()).containsExactly("F");
    assertThat(cli.run("history", "--fund", "F").expect(0).out())
        .containsOnlyOnce("The approver was told: The inputs of F have changed");
  }

  @Test
  void anApprovalSaysThatWhoeverRanThePriceHadResetTheApproversPassword() throws Exception {
    RunningDesk.addAccount(cli, "admin", "admin");
    DeskClient admin = desk.as("admin");
    boardPrice(admin, "HISSE.E", "9.5");
    cli.run("run", "--date", DAY, "--reason", "board", "--reports", "csv").expect(0);
    // The admin goes through an account that they have made, so that the reset has another's name.
    admin.post(
        "/accounts/add",
        "name",
        "helper",
        "role",
        "ADMIN",
        "password",
        "handed over",
        "again",
        "handed over");
    takeOver("helper")
        .post(
            "/accounts/reset", "name", "second", "password", "handed over", "again", "handed over");
    DeskClient taken = takeOver("second");

    decide(taken, "/approve", taken.page(FUND), "fine");
    taken.follow(
        taken.post("/approve-clean" + ON, "seen", DeskClient.field(taken.page("/" + ON), "seen")));
    assertThat(released()).containsExactly("F", "G");
    assertThat(desk.as("viewer").page(FUND))
        .contains("admin, who had a hand in this price, added the account helper on");
    assertThat(approver.page("/fund" + ON + "&fund=G")).doesNotContain("had a hand in this price");

    admin.post(
        "/accounts/reset", "name", "approver", "password", "handed over", "again", "handed over");
    taken = takeOver("approver");
    decide(taken, "/reject", taken.page(FUND), "again");
    decide(taken, "/approve", taken.page(FUND), "fine");
    assertThat(cli.run("history", "--fund", "F").expect(0).out())
        .containsOnlyOnce("admin, who had a hand in this price, reset the password of approver on");
    cli.run("verify").expect(0);
  }

  private DeskClient takeOver(String account) throws Exception {
    DeskClient client = new DeskClient(desk.address());
    client.logIn(account, "handed over");
    client.post(
        "/accounts/password",
        "current",
        "handed over",
        "password",
        "not theirs at all",
        "again",
        "not theirs at all");
    return client;
  }
}
