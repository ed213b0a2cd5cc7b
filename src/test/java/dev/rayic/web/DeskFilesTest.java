package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ContentDisposition;

/** What the Files page lists and says, and how a file goes and comes back. */
class DeskFilesTest {
  private static final String DAY = "2026-05-22";
  private static final String ON = "?date=" + DAY;
  private static final String HISTORY =
      "date,series,value\n2026-05-20,S,1\n2026-05-21,S,2\n2026-05-22,S,3\n";
  private static CliDriver cli;
  private static RunningDesk desk;
  private static DeskClient clerk;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    cli =
        new CliDriver(folder)
            .with(
                new TestDataFolder(DAY)
                    .balance("cash", "TRY", 1000)
                    .share(DAY, "X.E", 10)
                    .share("2026-05-21", "X.E", 10)
                    .hold("X.E", 1)
                    .viop()
                    .file("rayic.yml", "# settings"));
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
    clerk = desk.as("preparer");
  }

  @AfterAll
  static void stop() {
    desk.close();
  }

  private static Document page(String route) throws Exception {
    return Jsoup.parse(clerk.page(route));
  }

  private static Element row(String route, String name) throws Exception {
    return page(route).expectFirst("table.files tr:has(a:containsOwn(" + name + "))");
  }

  @Test
  void everyFileIsListedWithItsDay() throws Exception {
    clerk.upload(
        "/files" + ON,
        "files",
        Map.of(
            "eski.csv", "date,series,value\n2026-04-01,E,1\n",
            "bonolar.csv", "id,kind,maturity,coupon_type\nB1,bond,2030-01-01,zero\n"));
    assertThat(row("/files" + ON, "eski.csv").text())
        .contains("2026-04-01", "Rates and indices, 1 row");
    assertThat(row("/files" + ON, "instruments/bonolar.csv").text()).contains("1 instrument");
    assertThat(row("/files" + ON, "viopms_20260601.csv").text())
        .contains("2026-06-01", "contract list, 2 row");
    assertThat(row("/files" + ON, "funds.yml").text())
        .contains("1 fund")
        .doesNotContain("Set aside");
    assertThat(row("/files/list" + ON + "&of=OTHER_MARKET", "eski.csv").text())
        .contains("2026-04-01");
  }

  @Test
  void aHistoryIsSetAsideOnlyAfterAWarningAndComesBack() throws Exception {
    String name = "geçmiş [1].csv";
    Path file = Files.writeString(cli.data().resolve("market/" + name), HISTORY);
    String question = clerk.page(row("/files" + ON, "geçmiş").expectFirst("a.button").attr("href"));
    assertThat(question).contains("a history of 3 days, from 2026-05-20 to 2026-05-22");
    assertThat(
            clerk.follow(
                clerk.post(
                    "/files/remove" + ON,
                    "path",
                    "market/" + name,
                    "changed",
                    "2020-01-01T00:00:00Z")))
        .contains("has changed since you were asked");
    assertThat(file).exists();

    clerk.post(
        "/files/remove" + ON,
        "path",
        "market/" + name,
        "changed",
        DeskClient.field(question, "changed"));
    assertThat(file).doesNotExist();
    Element kept = row("/files?date=2026-05-25", "geçmiş");
    HttpResponse<String> download = clerk.get(kept.expectFirst("a").attr("href"));
    assertThat(download.body()).isEqualTo(HISTORY);
    assertThat(
            ContentDisposition.parse(
                    download.headers().firstValue("Content-Disposition").orElseThrow())
                .getFilename())
        .isEqualTo(name);

    String keptPath = kept.expectFirst("[name=path]").val();
    clerk.post("/files/restore" + ON, "path", keptPath);
    assertThat(file).hasContent(HISTORY);
    assertThat(clerk.follow(clerk.post("/files/restore" + ON, "path", keptPath)))
        .contains("Already there");

    Files.writeString(file, HISTORY + "2026-05-25,S,4\n");
    assertThat(clerk.follow(clerk.post("/files/restore" + ON, "path", keptPath)))
        .as("over a later file")
        .contains("is waiting");
    clerk.post("/files/replace" + ON, "path", "market/" + name, "confirmed", "true");
    assertThat(file).hasContent(HISTORY);
    assertThat(page("/files" + ON).select("[action=/files/restore] [value*=geçmiş]")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rayic.yml",
        ".desk-changes",
        "market/../rayic.yml",
        ".replaced/../rayic.yml",
        "market"
      })
  void whatIsNotListedIsNotGivenOutOrMoved(String path) throws Exception {
    assertThat(clerk.get("/files/download" + ON + "&path=" + path).body())
        .contains("no such file now");
    for (String route : List.of("/files/remove", "/files/restore")) {
      assertThat(clerk.follow(clerk.post(route + ON, "path", path))).contains("no such file now");
    }
  }

  @Test
  void theBooksChipIsGreenOnlyAboveBooksThatCanBeRun() throws Exception {
    assertThat(page("/files" + ON).expectFirst(".chips li").className()).isEqualTo("in");

    String files = "/files?date=2026-05-21";
    clerk.upload(
        files,
        "files",
        Map.of(
            "positions.csv",
                "fund,instrument,quantity\nF,X.E,1\nF,YOKTUR.E,1\nF,BITTI.E,0\nFF,X.E,1\n",
            "balances.csv", "fund,type,currency,amount\nF,cash,TRY,1\n",
            "units.csv", "fund,units\nF,10\n"));
    Document wrong = page(files);
    assertThat(wrong.expectFirst(".chips li.bad").text()).contains("1 of 1 fund(s); 2 error(s)");
    assertThat(wrong.text())
        .contains("YOKTUR.E is not under “Set-up”", "positions.csv, row 3", "rows for FF")
        .doesNotContain("BITTI");
  }

  @Test
  void aShareIsNotCalledUnknownBeforeTheDaysBulletinIsIn() throws Exception {
    String files = "/files?date=2026-05-25";
    assertThat(
            clerk.follow(
                clerk.upload(
                    files, "files", "positions.csv", "fund,instrument,quantity\nF,YENI.E,1\n")))
        .contains("Saved as")
        .doesNotContain("YENI.E");
  }

  @Test
  void booksThatAreNotReadAndADayWithNoPriceAreSaidAtOnce() throws Exception {
    String files = "/files?date=2026-05-16";
    clerk.upload(
        files,
        "files",
        Map.of(
            "positions.csv",
            "fund,instrument,quantity\n",
            "balances.csv",
            "fund,type,currency,amount\nF,cash,TRY,1\n",
            "units.csv",
            "fund,units\nF,10\n"));
    assertThat(page(files).expectFirst(".chips li").className()).isEqualTo("in");
    clerk.upload(files, "files", "yeni.csv", "fund,units\nF,20\n");
    assertThat(page(files).expectFirst(".chips li.warn").text()).contains("a file is not read");
    assertThat(page(files).text()).contains("no business day");
    assertThat(page("/files" + ON).text()).doesNotContain("no business day");
  }
}
