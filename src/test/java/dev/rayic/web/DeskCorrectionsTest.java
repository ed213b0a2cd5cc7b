package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The fund has only cash and 1,000 units. It was released at 1.02 and 1.03, and should have been 1.
 */
@Tag("slow")
class DeskCorrectionsTest {
  private static final String MONDAY = "2026-06-08";
  private static final String TUESDAY = "2026-06-09";
  private static final String ORDERS = "date,fund,investor,units\n" + MONDAY + ",F,<b>Y-1,";

  private CliDriver cli;
  private RunningDesk desk;

  @BeforeEach
  void serve(@TempDir Path folder) throws Exception {
    cli = new CliDriver(folder).configured("approval: {required: true}");
    put(MONDAY, 1020);
    put(TUESDAY, 1030);
    cli.run("run", "--from", MONDAY, "--to", TUESDAY, "--reports", "csv").expect(0);
    for (String day : List.of(MONDAY, TUESDAY)) {
      cli.variable("RAYIC_USER", "approver")
          .run("approve", "--date", day, "--comment", "seen")
          .expect(0);
      put(day, 1000);
    }
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
  }

  @AfterEach
  void stop() {
    desk.close();
  }

  private void put(String day, int cash) throws IOException {
    new TestDataFolder(day).usualRates().balance("cash", "TRY", cash).writeTo(cli.data());
  }

  private static String preview(DeskClient visitor, String name, String orders) throws Exception {
    return visitor.follow(
        visitor.upload(
            "/corrections/preview?from=08.06.2026&once=" + UUID.randomUUID(),
            "orders",
            name,
            orders));
  }

  private static String store(DeskClient visitor, String shown, String reason) throws Exception {
    return visitor.follow(
        visitor.post(
            "/corrections/store",
            "preview",
            DeskClient.field(shown, "preview"),
            "once",
            DeskClient.field(shown, "once"),
            "reason",
            reason));
  }

  @Test
  void onlyWhatWasShownIsStoredByWhoeverSawItAndTheMemoNamesWhoApproved() throws Exception {
    DeskClient preparer = desk.as("preparer");
    DeskClient approver = desk.as("approver");
    assertThat(preview(preparer, "orders.csv", ORDERS + "many"))
        .contains("orders.csv", "row 2", "units");
    assertThat(preview(preparer, "", "")).contains("No orders are on file");
    String shown = preview(preparer, "orders.csv", ORDERS + "500");
    assertThat(shown).contains("Nothing is stored yet", "200.00", "10.00", "&lt;b&gt;Y-1");
    preparer.post(
        "/corrections/store", "preview", DeskClient.field(shown, "preview"), "reason", " ");
    assertThat(preparer.page("/corrections")).contains("Give the cause");
    assertThat(store(approver, shown, "cash"))
        .contains("Make a new one", "No correction is on record");

    put(MONDAY, 990);
    shown = store(preparer, shown, "<i>cash");
    assertThat(shown).contains("changed since your preview", "15.00", "&lt;i&gt;cash");
    assertThat(preparer.page("/corrections")).contains("No correction is on record");
    assertThat(store(preparer, shown, "<i>cash")).contains("Correction 1 is on record");
    assertThat(store(preparer, shown, "<i>cash"))
        .as("a second click")
        .contains("Correction 1 is on record");

    DeskClient viewer = desk.as("viewer");
    assertThat(viewer.page("/corrections"))
        .contains("Price correction 1", "&lt;i&gt;cash", "2 price(s) still wait")
        .doesNotContain("Price correction 2", "id=\"preview\"");
    assertThat(viewer.page("/correction?number=1"))
        .contains("Corrected by preparer", "&lt;b&gt;Y-1")
        .doesNotContain("<i>", "<b>Y");
    assertThat(viewer.page("/correction/download?number=1&name=compensation.csv"))
        .contains(MONDAY + ",F,<b>Y-1,500,1.020000,0.990000,TRY,15.00,investor")
        .isEqualTo(Files.readString(cli.report("corrections/1", "compensation.csv")));
    assertThat(viewer.get("/correction/download?number=1&name=other.csv").statusCode())
        .isEqualTo(404);
    assertThat(viewer.get("/correction?number=2").body()).contains("There is no correction 2");

    String seen = DeskClient.field(approver.page("/correction?number=1"), "seen");
    assertThat(
            approver.follow(
                approver.post(
                    "/correction/approve", "number", "1", "seen", "1", "comment", "read")))
        .contains("since you looked");
    assertThat(
            approver.follow(
                approver.post(
                    "/correction/approve", "number", "1", "seen", seen, "comment", "read")))
        .contains("approved 2 price(s)")
        .doesNotContain("still wait");
    assertThat(cli.row(MONDAY, "released", "F")).containsEntry("unit_price", "0.990000");
    assertThat(cli.row(TUESDAY, "released", "F")).containsEntry("unit_price", "1.000000");
    assertThat(
            approver.follow(
                approver.post(
                    "/corrections/reject",
                    "from",
                    "08.06.2026",
                    "to",
                    "09.06.2026",
                    "fund",
                    "f",
                    "seen",
                    seen,
                    "comment",
                    "wrong")))
        .contains("Rejected for");
    assertThat(cli.rows(TUESDAY, "released")).isEmpty();
    assertThat(viewer.page("/fund?fund=F&date=" + TUESDAY))
        .contains("Revision 2 of F was rejected", "(rejected or withdrawn)");
  }

  @Test
  void aMendedFileThatStillWaitsIsNamedAndARejectedDayIsNoAllClear() throws Exception {
    put(MONDAY, 1020);
    put(TUESDAY, 1030);
    DeskClient preparer = desk.as("preparer");
    assertThat(preview(preparer, "", "")).contains("banner good", "Nothing changes");

    String path = "books/" + MONDAY + "/balances.csv";
    preparer.upload(
        "/files?date=" + MONDAY,
        "files",
        "balances.csv",
        "fund,type,currency,amount\nF,cash,TRY,1000");
    assertThat(preview(desk.as("approver"), "", ""))
        .contains("Nothing changes", path, "is waiting and is not read")
        .doesNotContain("banner good");
    put(TUESDAY, 1000);
    assertThat(preview(preparer, "", ""))
        .contains("Nothing is stored yet", "is waiting and is not read");

    put(TUESDAY, 1030);
    preparer.post("/files/replace?date=" + MONDAY, "path", path, "confirmed", "false");
    cli.run("reject", "--date", TUESDAY, "--fund", "F", "--reason", "wrong").expect(0);
    assertThat(preview(preparer, "", ""))
        .contains("Still rejected")
        .doesNotContain("banner good", "is waiting");
  }
}
