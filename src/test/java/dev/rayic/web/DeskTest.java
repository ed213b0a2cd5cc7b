package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.ingest.file.InputLimits;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The desk beside the commands, and under a user's slips. */
class DeskTest {
  private static final String DAY = "2026-05-22";
  private static final String ON = "?date=" + DAY;
  private static final String BALANCES = "fund,type,currency,amount\nF,cash,TRY,";

  private CliDriver cli;
  private RunningDesk desk;

  @BeforeEach
  void serve(@TempDir Path folder) throws Exception {
    cli =
        new CliDriver(folder)
            .at(Clock.systemUTC())
            .configured("approval: {required: true}")
            .with(
                new TestDataFolder(DAY)
                    .usualRates()
                    .fund("name: '<b>Fon</b>'")
                    .balance("cash", "TRY", 1000)
                    .share(DAY, "HISSE.E", 10)
                    .hold("HISSE.E", 100));
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
  }

  @AfterEach
  void stop() {
    desk.close();
  }

  private static String approve(DeskClient approver, String shown) throws Exception {
    return approver.follow(
        approver.post(
            "/approve" + ON,
            "fund",
            "F",
            "revision",
            DeskClient.field(shown, "revision"),
            "seen",
            DeskClient.field(shown, "seen"),
            "comment",
            "<i>seen</i>"));
  }

  @Test
  void aCommandRunsWhileItIsUpAStalePageApprovesNothingAndAKillLosesNothing() throws Exception {
    DeskClient preparer = desk.as("preparer");
    DeskClient approver = desk.as("approver");
    HttpResponse<String> click = preparer.post("/run" + ON, "once", "a");
    assertThat(DeskClient.next(preparer.post("/run" + ON, "once", "a")))
        .as("a second click")
        .isEqualTo(DeskClient.next(click));
    assertThat(preparer.follow(click)).contains("1 priced, 0 blocked.");
    String stale = approver.page("/fund" + ON + "&fund=F");

    Files.writeString(cli.data().resolve("books/" + DAY + "/balances.csv"), BALANCES + "1010\n");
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
    DeskClient approver = desk.as("approver");
    Path balances = cli.data().resolve("books/" + DAY + "/balances.csv");
    assertThat(
            approver.follow(
                approver.upload("/files" + ON, "files", "balances.csv", BALANCES + "3000")))
        .contains("id=\"replace\"");
    assertThat(balances).content().as("before the user's word").contains("1000");
    approver.post(
        "/files/replace" + ON, "path", "books/" + DAY + "/balances.csv", "confirmed", "true");
    assertThat(balances.resolveSibling(".replaced")).isDirectoryContaining("glob:**-balances.csv");
    cli.run("run", "--date", DAY).expect(0);
    assertThat(approve(approver, approver.page("/fund" + ON + "&fund=F")))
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
    DeskClient approver = desk.as("approver");
    approver.follow(approver.post("/files/remove" + ON, "path", "market/tefas.csv"));
    desk.close();

    CliDriver restored = new CliDriver(other).at(Clock.systemUTC());
    restored.run("restore", other.resolve("before.zip").toString()).expect(0);
    Files.writeString(cli.data().resolve("books/" + DAY + "/balances.csv"), BALANCES + "1010\n");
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
                .run("approve", "--date", DAY, "--comment", "read")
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
    DeskClient preparer = desk.as("preparer");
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
    DeskClient approver = desk.as("approver");
    approver.post(
        "/fund/price" + ON,
        "fund",
        "F",
        "instrument",
        "HISSE.E",
        "price",
        "9.5",
        "reason",
        "=board");
    DeskClient preparer = desk.as("preparer");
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
    assertThat(approve(approver, approver.page("/fund" + ON + "&fund=F")))
        .contains("You changed books/" + DAY + "/desk-overrides.csv");
    assertThat(cli.rows(DAY, "released")).isEmpty();
  }

  @Test
  void noNameTakesAFileInOrOutOfAnotherFolder() throws Exception {
    DeskClient preparer = desk.as("preparer");
    for (String name :
        List.of(
            "../../../out.csv",
            "..\\\\..\\\\out.csv",
            "/out.csv",
            "..",
            ".hidden.csv",
            "out.sh",
            "rayic.yml")) {
      preparer.follow(
          preparer.upload("/files" + ON + "&place=BOOKS", "files", name, BALANCES + "1"));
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
