package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.Chromium;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PublisherStandIn;
import dev.rayic.testing.RunningDesk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** What the Files page and a task's page do in the browser itself. */
class FilesBrowserTest {
  private static final String DAY_BOX = "header [name=date]";

  @Test
  void whatIsTypedIsHonouredAndKept(@TempDir Path folder) throws Exception {
    try (PublisherStandIn publisher = new PublisherStandIn()) {
      CliDriver cli =
          new CliDriver(folder)
              .withSampleData()
              .configured(publisher.settings("retries: 1, timeout-seconds: 600"));
      RunningDesk.addAccounts(cli);
      try (RunningDesk desk = new RunningDesk(cli);
          Chromium browser = new Chromium(folder)) {
        browser.logIn(desk, "preparer");
        browser.driver().get(desk.address() + "/files?date=2026-05-22&lang=tr");

        assertThat(browser.find(".chips li").getDomAttribute("class"))
            .as("the sample's books")
            .isEqualTo("in");
        uploadForATypedDay(browser, cli, folder);
        setAsideAndBringBack(browser, cli);
        typeWhileAFetchHangs(browser, publisher);

        browser.press("header a[href^='/files']");
        browser
            .driver()
            .executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        assertThat(
                browser
                    .driver()
                    .findElements(
                        By.cssSelector(
                            ".card, .card select, .card input.drop, .card button, .files td")))
            .allSatisfy(
                part ->
                    assertThat(part.getRect().x + part.getRect().width).isLessThanOrEqualTo(390));
      }
    }
  }

  private static void type(Chromium browser, String day) {
    browser.find(DAY_BOX).clear();
    browser.find(DAY_BOX).sendKeys(day);
  }

  private static void uploadForATypedDay(Chromium browser, CliDriver cli, Path folder)
      throws IOException {
    browser
        .find("input[type=file]")
        .sendKeys(Files.writeString(folder.resolve("pay.csv"), "fund,units\nOHF,1\n").toString());
    for (String impossible : List.of("31.6.2026", "2026-13-01", "0.6.2026", "dün")) {
      type(browser, impossible);
      browser.find("#upload").click();
      assertThat(browser.find(DAY_BOX).getDomProperty("validationMessage"))
          .as(impossible)
          .contains("tarih değil");
    }
    type(browser, "2/6/2026");
    browser.press("#upload");
    assertThat(cli.data().resolve("books/2026-06-02/pay.csv")).exists();
  }

  private static void setAsideAndBringBack(Chromium browser, CliDriver cli) {
    Path file = cli.data().resolve("books/2026-06-02/pay.csv");
    browser.press("a.button[href$='pay.csv']");

    type(browser, "3.6.2026");
    browser.find("#set-aside").click();
    assertThat(browser.find(DAY_BOX).getDomProperty("validationMessage"))
        .contains("hâlâ önceki güne ait");
    assertThat(file).exists();
    type(browser, "02.06.2026");
    browser.press("#set-aside");
    assertThat(file).doesNotExist();

    browser.press("[action='/files/restore'] button");
    assertThat(file).exists();
  }

  private static void typeWhileAFetchHangs(Chromium browser, PublisherStandIn publisher)
      throws Exception {
    Semaphore answer = new Semaphore(0);
    publisher.reply(
        "/kurlar/202606/02062026.xml",
        exchange -> {
          answer.acquireUninterruptibly();
          exchange.sendResponseHeaders(404, -1);
        });
    publisher.hang("/data/thb/2026/06/thb202606021.zip");
    browser.press("#fetch");
    type(browser, "22.5.");
    answer.release();
    CliDriver.await("the next file", () -> browser.words().contains("thb202606021.zip bekleniyor"));
    assertThat(browser.find(DAY_BOX).getDomProperty("value")).isEqualTo("22.5.");

    type(browser, "02.06.2026");
    browser.press("#cancel");
    assertThat(browser.find("#result").getText()).contains("0 dosya indirildi");
  }
}
