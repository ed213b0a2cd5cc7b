package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.Chromium;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.ExternalPrograms;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints a fund's page in Chromium, from the desk and from the reports, and reads the sheets. */
@Tag("slow")
class PrintingBrowserTest {
  private static final String DAY = "2026-05-22";
  private static final String NAME = "Işık \"Birinci\" <b> \\ Fonu";
  private static final String ISSUER =
      "Örnek Uluslararası Yatırım ve Kalkınma Katılım Bankası Türk Anonim Şirketi ".repeat(2)
          + "Şubesi";
  private static final int SHARES = 40;

  /** All the shares have one issuer, and the smallest adds 100 lira to its breach. */
  private static TestDataFolder inputs() {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .usualRates()
            .fund("name: '" + NAME + "', risk: {issuer-limit-pct: 10}");
    for (int share = 1; share <= SHARES; share++) {
      String code = "S" + share + ".E";
      inputs
          .share(DAY, code, 100)
          .hold(code, share)
          .add("instruments/shares.csv", "id,kind,issuer", code + ",share," + ISSUER);
    }
    return inputs;
  }

  @Test
  void everySheetIsWholeAndHasTheFundTheDateAndItsNumber(@TempDir Path folder) throws Exception {
    CliDriver cli = new CliDriver(folder).with(inputs());
    cli.run("run", "--date", DAY, "--lang", "tr").expect(0);
    cli.run("period", "--from", DAY, "--to", DAY, "--lang", "tr").expect(0);
    RunningDesk.addAccount(cli, "viewer", "viewer");
    try (RunningDesk desk = new RunningDesk(cli);
        Chromium browser = new Chromium(folder)) {
      browser
          .driver()
          .get(
              cli.home()
                  .resolve("reports/periods/" + DAY + "_" + DAY + "/board.html")
                  .toUri()
                  .toString());
      // The ten largest of the forty, at 100 lira a share.
      assertThat(printed(browser, folder))
          .contains("S40.E: 4000,00", "S31.E: 3100,00")
          .doesNotContain("S30.E");

      browser.driver().get(cli.report(DAY, "funds/F.html").toUri().toString());
      assertPrintsWhole(browser, folder, "F · " + NAME + " · 22.05.2026");

      browser.driver().get(desk.address() + "/fund?fund=F&lang=tr&date=" + DAY);
      browser.find("[name=username]").sendKeys("viewer");
      browser.find("[name=password]").sendKeys(RunningDesk.PASSWORD);
      browser.press("#log-in");
      assertPrintsWhole(browser, folder, "F · " + NAME + " · 22.05.2026 · revizyon 1");

      assertThat(
              browser
                  .driver()
                  .executeScript(
                      "return [...document.querySelectorAll('.scroll')].every(table => table.scrollWidth <= table.clientWidth)"))
          .as("every table fits a laptop")
          .isEqualTo(true);
    }
  }

  private static String printed(Chromium browser, Path folder) throws Exception {
    Object pdf =
        browser
            .driver()
            .executeCdpCommand("Page.printToPDF", Map.of("preferCSSPageSize", true))
            .get("data");
    Path file = Files.write(folder.resolve("page.pdf"), Base64.getDecoder().decode((String) pdf));
    return ExternalPrograms.run(
        new ProcessBuilder(
            ExternalPrograms.find("pdftotext", Stream.of()).toString(),
            "-raw",
            "-enc",
            "UTF-8",
            file.toString(),
            "-"));
  }

  private static void assertPrintsWhole(Chromium browser, Path folder, String heading)
      throws Exception {
    String printed = printed(browser, folder);
    List<String> sheets = List.of(printed.split("\f"));

    assertThat(sheets).hasSizeGreaterThan(2);
    for (int sheet = 0; sheet < sheets.size(); sheet++) {
      assertThat(sheets.get(sheet))
          .containsIgnoringWhitespaces(heading, (sheet + 1) + " / " + sheets.size());
    }
    assertThat(printed).contains("AŞIM", "S1.E: 100,00");
  }
}
