package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.ingest.file.InputLimits;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The desk beside the commands, and under a user's slips. */
class DeskTest extends TwoFundDesk {
  private static String approve(DeskClient approver, String shown) throws Exception {
    return decide(approver, "/approve", shown, "<i>seen</i>");
  }

  @Test
  void aCommandRunsWhileItIsUpAStalePageApprovesNothingAndAKillLosesNothing() throws Exception {

    HttpResponse<String> click = preparer.post("/run" + ON, "once", "a");
    assertThat(DeskClient.next(preparer.post("/run" + ON, "once", "a")))
        .as("a second click")
        .isEqualTo(DeskClient.next(click));
    assertThat(preparer.follow(click)).contains("2 priced, 0 blocked.");
    String stale = approver.page(FUND);

    Files.writeString(cli.data().resolve("books/" + DAY + "/balances.csv"), balances(1010));
    cli.run("run", "--date", DAY, "--reason", "<script>cash</script>").expect(0);
    assertThat(approve(approver, stale)).contains("banner screen bad");
    assertThat(cli.rows(DAY, "released")).isEmpty();

    String approved = approve(approver, approver.page("/fund" + ON + "&fund=F&against=1"));
    assertThat(approved)
        .contains("&lt;b&gt;Fon", "&lt;script&gt;cash", "&lt;i&gt;seen")
        .doesNotContain("<b>Fon", "<script>", "<i>seen");
    desk.close();
    assertThat(cli.run("history", "--fund", "F").expect(0).out())
        .containsOnlyOnce("APPROVED by approver");
    assertThat(cli.row(DAY, "released", "F")).containsEntry("unit_price", "2.010000");
    cli.run("verify").expect(0);
  }

  @Test
  void whoeverUploadedCannotApproveWhatSomeoneElseRan() throws Exception {

    Path balances = cli.data().resolve("books/" + DAY + "/balances.csv");
    assertThat(
            approver.follow(
                approver.upload("/files" + ON, "files", "balances.csv", balances(3000))))
        .contains("id=\"replace\"");
    assertThat(balances).content().as("before the user's word").contains("1000");
    approver.post(
        "/files/replace" + ON, "path", "books/" + DAY + "/balances.csv", "confirmed", "true");
    assertThat(balances.resolveSibling(".replaced")).isDirectoryContaining("glob:**-balances.csv");
    cli.run("run", "--date", DAY).expect(0);
    assertThat(approve(approver, approver.page(FUND)))
        .contains("You changed books/" + DAY + "/balances.csv");
    assertThat(cli.rows(DAY, "released")).isEmpty();
  }

  @Test
  void settingAMarketFileAsideIsAHandThatOutlivesARestore(@TempDir Path other) throws Exception {
    cli.run("run", "--date", DAY).expect(0);
    cli.run("backup", other.resolve("before.zip").toString()).expect(0);
    Files.writeString(
        cli.data().resolve("market/tefas.csv"),
        "Tarih,Fon Kodu,Fon Adı,Fiyat\n22.05.2026,ABC,Fon,2\n");

    approver.follow(approver.post("/files/remove" + ON, "path", "market/tefas.csv"));
    desk.close();

    CliDriver restored = new CliDriver(other).at(Clock.systemUTC());
    restored.run("restore", other.resolve("before.zip").toString()).expect(0);
    Files.writeString(cli.data().resolve("books/" + DAY + "/balances.csv"), balances(1010));
    restored
        .bare(
            "run",
            "--date",
            DAY,
            "--reason",
            "cash",
            "--data",
            cli.data().toString(),
            "--home",
            restored.home().toString())
        .expect(0);
    assertThat(
            restored
                .variable("RAYIC_USER", "approver")
                .run("approve", "--date", DAY, "--fund", "F", "--comment", "read")
                .expect(2)
                .err())
        .contains("market/tefas.csv", "aside");
  }

  @Test
  void aFundsPageOffersItsEvidence() throws Exception {
    cli.run("run", "--date", DAY).expect(0);
    DeskClient viewer = desk.as("viewer");
    assertThat(viewer.page("/fund" + ON + "&fund=F")).contains("href=\"/fund/evidence?");
    HttpResponse<String> zip = viewer.get("/fund/evidence" + ON + "&fund=F");
    assertThat(zip.headers().firstValue("Content-Disposition").orElseThrow())
        .contains(DAY + "-F-r1.zip");
    assertThat(zip.body()).startsWith("PK").contains("index.html", "fund.html");
    assertThat(viewer.get("/fund/evidence" + ON + "&fund=YOK").body()).contains("YOK", "log-out");
  }

  @Test
  void anHtmlTableIsTakenAsBooksAndAnErrorPageIsNamed() throws Exception {

    String table = "<table><tr><td>Tür<td>Tutar<tr><td>Nakit<td>3000</table>";
    preparer.follow(preparer.upload("/files" + ON, "files", "bakiye.xls", table));
    assertThat(cli.data().resolve("books/" + DAY + "/bakiye.xls")).exists();

    String error = "<html><table><tr><td>Hata<td>404<tr><td>Süre<td>30</table></html>";
    assertThat(preparer.follow(preparer.upload("/files" + ON, "files", "hata.xls", error)))
        .contains("was not taken", "error page");
  }

  @Test
  void aBoardsPriceNeedsAReasonToRunAndBarsWhoeverEnteredIt() throws Exception {
    cli.run("run", "--date", DAY).expect(0);

    boardPrice(approver, "HISSE.E", "9.5");

    String preview = preparer.follow(preparer.post("/run" + ON, "once", "a"));
    assertThat(preview).contains("Nothing was changed yet");
    preparer.follow(
        preparer.post(
            "/run" + ON,
            "once",
            "b",
            "reason",
            "the board's price",
            "shown",
            DeskClient.field(preview, "shown")));
    // 1,000 in cash and 100 shares at 9.5, over 1,000 units.
    assertThat(cli.row(DAY, "prices", "F")).containsEntry("unit_price", "1.950000");
    assertThat(approve(approver, approver.page(FUND)))
        .contains("You changed books/" + DAY + "/desk-overrides.csv");
    assertThat(cli.rows(DAY, "released")).isEmpty();
  }

  @Test
  void noNameTakesAFileInOrOutOfAnotherFolder() throws Exception {

    for (String name :
        List.of(
            "../../../out.csv",
            "..\\\\..\\\\out.csv",
            "/out.csv",
            "..",
            ".hidden.csv",
            "out.sh",
            "rayic.yml")) {
      preparer.follow(preparer.upload("/files" + ON + "&place=BOOKS", "files", name, balances(1)));
    }
    preparer.post("/files/remove" + ON, "path", "books/" + DAY + "/../../funds.yml");
    try (Stream<Path> files = Files.walk(cli.data().getParent())) {
      assertThat(
              files.filter(
                  file ->
                      file.getFileName().toString().matches("out\\..*|\\.hidden.*|rayic\\.yml")))
          .containsExactly(cli.data().resolve("books/" + DAY + "/out.csv"));
    }
    assertThat(cli.data().resolve("funds.yml")).exists();
    assertThat(preparer.get("/download" + ON + "&name=../../accounts").statusCode()).isEqualTo(400);
    assertThat(
            preparer.follow(
                preparer.upload(
                    "/files" + ON + "&place=BOOKS",
                    "files",
                    "large.csv",
                    "x".repeat((int) InputLimits.bytes(InputLimits.FILE_MB) + 1))))
        .contains("larger than the limit");
    assertThat(cli.data().resolve("books/" + DAY + "/large.csv")).doesNotExist();
  }
}
