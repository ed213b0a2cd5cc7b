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
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each reader gets the reports in their own language, and the stored ones keep theirs. */
class DeskReportsTest {
  private static final String DAY = "2026-05-22";
  private static final String ON = "?date=" + DAY;
  private static final String ENGLISH = "<html lang=\"en\"";
  private static final String TURKISH = "<html lang=\"tr\"";

  private static CliDriver cli;
  private static RunningDesk desk;
  private static DeskClient preparer;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    cli =
        new CliDriver(folder)
            .at(Clock.systemUTC())
            .with(new TestDataFolder(DAY).usualRates().balance("cash", "TRY", 1000));
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
    preparer = desk.as("preparer");
  }

  @AfterAll
  static void stop() {
    desk.close();
  }

  private static String press(String route, String language, String... fields) throws Exception {
    return preparer.follow(
        preparer.post(route + ON + "&lang=" + language + "&once=" + UUID.randomUUID(), fields));
  }

  @ParameterizedTest
  @CsvSource({"en,tr", "tr,en"})
  void runningOrWritingAgainKeepsTheStoredLanguageAndTheDownloadHasTheReaders(
      String stored, String reader) throws Exception {
    cli.run("run", "--date", DAY, "--lang", stored).expect(0);

    for (String route : List.of("/history/reports", "/run")) {
      Files.delete(cli.report(DAY, "report.xlsx"));
      press(route, reader);
      assertThat(cli.report(DAY, "report.xlsx")).exists();
      assertThat(Files.readString(cli.report(DAY, "index.html")))
          .contains("<html lang=\"" + stored);
    }
    for (String language : List.of(reader, stored)) {
      Map<String, String> zip = preparer.zip("/download/pages" + ON + "&lang=" + language);
      assertThat(zip).containsOnlyKeys("index.html", "funds/F.html", "report.xlsx");
      assertThat(zip.get("funds/F.html")).contains("<html lang=\"" + language);
    }
    assertThat(cli.home().resolve("tmp")).isDirectoryNotContaining("glob:**/pages*");
  }

  @Test
  void aPeriodKeepsTheLanguageThatItWasFirstWrittenIn() throws Exception {
    cli.run("run", "--date", DAY).expect(0);
    String name = DAY + "_" + DAY;
    press("/history/periods", "tr", "kind", "range", "from", DAY, "to", DAY);

    assertThat(press("/history/periods", "en", "kind", "range", "from", DAY, "to", DAY))
        .contains("/download/period");
    assertThat(preparer.zip("/download/period?lang=en&name=" + name).get("board.html"))
        .contains(ENGLISH);
    assertThat(preparer.page("/period-files/" + name + "/board.html")).contains(TURKISH);
  }

  @Test
  void whatWasNeverRunOrWrittenHasNoPages() throws Exception {
    assertThat(preparer.get("/download/pages?date=2026-05-21").body())
        .contains("2026-05-21")
        .doesNotStartWith("PK");
    assertThat(preparer.get("/download/period?name=2026-01-01_2026-01-31").statusCode())
        .isEqualTo(404);
  }
}
