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
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fund has only cash and 1,000 units, and has been run for one day. */
class DeskPeriodsTest {

  private static final String DAY = "2026-06-10";
  private static final String FORM = "/history/periods";
  private static final String WEEK = "2026-06-08_2026-06-14";
  private static final String FILES = "/period-files/" + WEEK + "/";

  private static CliDriver cli;
  private static RunningDesk desk;
  private static DeskClient preparer;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    cli =
        new CliDriver(folder)
            .configured("approval: {required: true}")
            .with(new TestDataFolder(DAY).usualRates().balance("cash", "TRY", 1000));
    cli.run("run", "--date", DAY, "--reports", "csv").expect(0);
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
    preparer = desk.as("preparer");
  }

  @AfterAll
  static void stop() {
    desk.close();
  }

  @Test
  void aWeekIsWrittenOpenedAndOutdatedByADecision() throws Exception {
    Path abandoned = Files.createDirectories(cli.home().resolve("tmp/period123"));
    assertThat(abandoned.toFile().setLastModified(0)).isTrue();
    String[] fields = {"once", "1", "kind", "week", "week", DAY, "lang", "tr"};
    HttpResponse<String> first = preparer.post(FORM, fields);
    assertThat(DeskClient.next(preparer.post(FORM, fields))).isEqualTo(DeskClient.next(first));
    assertThat(preparer.follow(first)).contains(FILES + "board.xlsx", FILES + "index.html");
    assertThat(abandoned).doesNotExist();

    DeskClient viewer = desk.as("viewer");
    HttpResponse<String> board = viewer.get(FILES + "board.html");
    assertThat(board.body()).contains("Yönetim kurulu risk raporu", "EKSİK");
    assertThat(board.headers().allValues("Content-Security-Policy"))
        .singleElement()
        .asString()
        .contains("'unsafe-inline'")
        .doesNotContain("script-src");
    for (String link :
        Jsoup.parse(viewer.page(FILES + "index.html")).select("a").eachAttr("href")) {
      assertThat(viewer.get(FILES + link.replaceFirst("#.*", "")).statusCode())
          .as(link)
          .isEqualTo(200);
    }
    assertThat(
            viewer
                .get(FILES + "period.csv")
                .headers()
                .firstValue("Content-Disposition")
                .orElseThrow())
        .contains(WEEK + "-period.csv");
    assertThat(DeskClient.next(new DeskClient(desk.address()).get(FILES + "board.html")))
        .isEqualTo("/login");

    Files.createSymbolicLink(
        cli.home().resolve("reports/periods/" + WEEK + "/link.csv"), cli.report(DAY, "totals.csv"));
    for (String path :
        List.of("link.csv", ".written", "none.html", "", "../../" + DAY + "/totals.csv")) {
      assertThat(viewer.get(FILES + path).statusCode()).as(path).isIn(302, 400, 404);
    }

    assertThat(viewer.page(FORM)).contains("2026-06-08 – 2026-06-14").doesNotContain("Out of date");
    cli.variable("RAYIC_USER", "approver")
        .run("approve", "--date", DAY, "--comment", "seen")
        .expect(0);
    assertThat(viewer.page(FORM)).contains("Out of date");
    cli.run("prune", "--keep-days", "1").expect(0);
    assertThat(viewer.get(FILES + "board.html").statusCode()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({
    "month,month,13.2026,Month:",
    "week,week,soon,A day of the week:",
    "range,to,2026-05-01,Last day:",
    "month,fund,<b>G,Funds:"
  })
  void aRefusedFormKeepsWhatWasTypedAndNamesTheField(
      String kind, String field, String typed, String named) throws Exception {
    HttpResponse<String> answer =
        preparer.post(
            FORM,
            field,
            typed,
            "kind",
            kind,
            "month",
            "2026-06",
            "from",
            "2026-06-01",
            "lang",
            "en");
    assertThat(answer.statusCode()).isEqualTo(422);
    Document page = Jsoup.parse(answer.body());
    assertThat(page.select("[role=alert]").text()).startsWith(named);
    assertThat(page.select("input[aria-invalid][name=" + field + "]").val()).isEqualTo(typed);
    assertThat(page.select("input[checked]").val()).isEqualTo(kind);
  }
}
