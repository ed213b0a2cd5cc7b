package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.Chromium;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.RunningDesk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A whole evening at the desk, by two people, on the sample's funds. */
class EveningBrowserTest {
  private static final String DAY = "2026-05-22";

  @Test
  void fromTheUploadToTheReleasedFile(@TempDir Path folder) throws Exception {
    CliDriver cli = new CliDriver(folder).withSampleData().configured("approval: {required: true}");
    Path books =
        Files.move(cli.data().resolve("books/" + DAY), folder.resolve("from the accountant"));
    Path positions = books.resolve("positions.csv");
    String right = Files.readString(positions);
    Files.writeString(positions, right + "OEF,YOKTUR.E,100\n");
    for (String account : List.of("first", "second")) {
      cli.typing(RunningDesk.PASSWORD, RunningDesk.PASSWORD)
          .run("user", "add", account, "--role", "approver")
          .expect(0);
    }
    try (RunningDesk desk = new RunningDesk(cli);
        Chromium browser = new Chromium(folder);
        Stream<Path> files = Files.list(books)) {
      logIn(browser, desk, "first");
      assertThat(browser.words()).contains("This day has not been run.", "No books");
      browser.press("header a[href^='/files']");
      browser
          .find("input[type=file]")
          .sendKeys(files.map(Path::toString).collect(Collectors.joining("\n")));
      browser.press("#upload");
      assertThat(browser.words())
          .contains("Saved as books/" + DAY + "/positions.csv", "8 of 8 fund(s)");
      assertThat(run(browser)).isEqualTo("7 priced, 1 blocked.");
      browser.press("header a[href^='/?']");
      assertThat(browser.find("tbody tr").getText()).as("the first row").contains("OEF", "BLOCKED");

      Files.writeString(positions, right);
      browser.press("header a[href^='/files']");
      browser.find("input[type=file]").sendKeys(positions.toString());
      browser.press("#upload");
      browser.press("#replace");
      assertThat(run(browser)).isEqualTo("8 priced, 0 blocked.");
      approve(browser, "OHF");
      assertThat(browser.find(".banner.bad").getText()).contains("someone else must approve");
      assertThat(browser.find("#approval").getText()).isEqualTo("PENDING");
      browser.press("#log-out");

      logIn(browser, desk, "second");
      browser.press("#approve-clean");
      // OSF is clean, but holds OHF and so must wait for it.
      for (String fund : List.of("OHF", "ODF", "OSR", "OSF")) {
        approve(browser, fund);
        assertThat(browser.find("#approval").getText()).isEqualTo("APPROVED");
      }
      browser.press("header a[href^='/?']");
      browser.find("#released").click();
      Path released = folder.resolve(DAY + "-released.csv");
      CliDriver.await("the download", () -> Files.exists(released) && Files.size(released) > 0);
      assertThat(released).hasSameBinaryContentAs(cli.report(DAY, "released.csv"));
      assertThat(cli.rows(DAY, "released"))
          .hasSize(8)
          .allSatisfy(row -> assertThat(row.get("approved_by")).matches("second(@.+)?"));
      assertThat(browser.driver().manage().logs().get("browser").getAll())
          .as("what the browser refused or lacked")
          .isEmpty();
    }
  }

  private static void logIn(Chromium browser, RunningDesk desk, String account) {
    browser.logIn(desk, account);
    browser.find("header [name=date]").clear();
    browser.find("header [name=date]").sendKeys("22.05.2026");
    browser.press("header form button");
  }

  private static String run(Chromium browser) {
    browser.press("header a[href^='/run']");

    browser.press("#run");
    return browser.find("#result").getText();
  }

  private static void approve(Chromium browser, String fund) {
    browser.press("header a[href^='/?']");
    browser.press("a[href$='fund=" + fund + "']");
    browser.find("[name=comment]").sendKeys("Looked into it");
    browser.press("#approve");
  }
}
