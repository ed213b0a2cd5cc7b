package dev.rayic.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.Chromium;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.RunningDesk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * From no folder to a released price and a monthly report, in Turkish, with no command but serve.
 */
class FirstPriceBrowserTest {
  private static final String DAY = "2026-05-26";
  private static final String GIVEN_PASSWORD = "yöneticinin verdiği parola";

  @Test
  void fromNothingToTheMonthlyReport(@TempDir Path folder) throws Exception {
    CliDriver cli = new CliDriver(folder);
    try (RunningDesk desk = new RunningDesk(cli, "--admin-link", "--lang", "tr");
        Chromium browser = new Chromium(folder)) {
      browser.driver().get(desk.address() + desk.adminLink());
      browser.type("name", "birinci");
      choosePassword(browser, "main", RunningDesk.PASSWORD);
      logIn(browser, "birinci", RunningDesk.PASSWORD);
      assertThat(browser.words()).contains("Henüz fon tanımlanmadı").doesNotContain("HATA");

      addTheFund(browser);
      addTheApprover(browser);
      takeStep(browser, 3);
      browser.press("#switch-approval");
      uploadTheFiles(browser, folder);
      takeStep(browser, 5);
      browser.press("#run");
      assertThat(browser.find("#result").getText()).isEqualTo("1 fon fiyatlandı, 0 fon bloke.");
      browser.press("header nav a[href^='/?']");
      assertThat(browser.words()).doesNotContain("İlk adımlar");
      assertThat(cli.rows(DAY, "released")).isEmpty();
      browser.press("#log-out");

      approveAsTheSecondPerson(browser);
      browser.find("#released").click();
      Path released = folder.resolve(DAY + "-released.csv");
      CliDriver.await("the download", () -> Files.exists(released) && Files.size(released) > 0);
      assertThat(released).hasSameBinaryContentAs(cli.report(DAY, "released.csv"));
      // 1,000 shares at the bulletin's 142.60 and 57,520 of cash, less six days' fee to the end of
      // the feast: 200,120 / 1.0006.
      assertThat(cli.row(DAY, "released", "ILK")).containsEntry("unit_price", "2.000000");

      writeTheMonthlyReport(browser);
    }
  }

  private static void takeStep(Chromium browser, int number) {
    browser.press("header nav a[href^='/?']");
    browser.press("#first-steps li:nth-child(" + number + "):not(.done) a");
  }

  private static void choosePassword(Chromium browser, String form, String password) {
    browser.find(form + " [name=password]").sendKeys(password);
    browser.find(form + " [name=again]").sendKeys(password);
    browser.press(form + " button");
  }

  private static void logIn(Chromium browser, String name, String password) {
    browser.type("username", name);
    browser.type("password", password);
    browser.press("#log-in");
  }

  private static void chooseTheDay(Chromium browser) {
    browser.type("date", "26.5.2026");
    browser.press("header form button");
  }

  private static void addTheFund(Chromium browser) {
    takeStep(browser, 1);
    browser.type("code", "ILK");
    browser.type("name", "İlk Portföy: Hisse & Nakit Fonu");
    browser.type("launched", "26.5.2026");
    browser.type("management", "üç");
    browser.press("#preview");
    assertThat(browser.find("[aria-invalid]").getDomAttribute("name")).isEqualTo("management");
    browser.type("management", "3,65");
    browser.press("#preview");
    assertThat(browser.find("#differences").getText())
        .contains("İlk Portföy: Hisse & Nakit Fonu", "3,65");
    browser.press("#save");
    assertThat(browser.find("#funds").getText()).contains("ILK");
  }

  private static void addTheApprover(Chromium browser) {
    takeStep(browser, 2);
    browser.type("name", "ikinci");
    browser.find("#new-account option[value=APPROVER i]").click();
    choosePassword(browser, "#new-account", GIVEN_PASSWORD);
  }

  private static void uploadTheFiles(Chromium browser, Path folder) throws IOException {
    takeStep(browser, 4);
    chooseTheDay(browser);
    try (Stream<Path> market = Files.walk(Path.of("sample-data/market"))) {
      upload(browser, market.filter(file -> file.toString().matches(".*/(bist|tcmb)/.+")));
    }
    upload(
        browser,
        Stream.of(
            Files.writeString(folder.resolve("portföy.csv"), "Kıymet;Nominal\nORNEK;1.000,00\n"),
            Files.writeString(folder.resolve("bakiyeler.csv"), "Tür;Tutar\nNakit;57.520,00\n"),
            Files.writeString(folder.resolve("paylar.csv"), "Pay Sayısı\n100000\n")));
  }

  private static void upload(Chromium browser, Stream<Path> files) {
    browser
        .find("input[type=file]")
        .sendKeys(files.map(file -> file.toAbsolutePath().toString()).collect(joining("\n")));
    browser.press("#upload");
  }

  private static void approveAsTheSecondPerson(Chromium browser) {
    logIn(browser, "ikinci", GIVEN_PASSWORD);
    browser.type("current", GIVEN_PASSWORD);
    choosePassword(browser, "#own-password", RunningDesk.PASSWORD);
    browser.press("header nav a[href^='/?']");
    chooseTheDay(browser);
    browser.press("a[href$='fund=ILK']");
    browser.type("comment", "Defterle karşılaştırıldı");
    browser.press("#approve");
    browser.press("header nav a[href^='/?']");
  }

  private static void writeTheMonthlyReport(Chromium browser) {
    browser.press("header nav a[href^='/history']");
    browser.press("a[href^='/history/periods']");
    browser.type("month", "05.2026");
    browser.press("#write");
    browser.press("#open");
    browser.press("a[href='kap/ILK.html']");
    assertThat(browser.find("body").getText())
        .contains("İlk Portföy: Hisse & Nakit Fonu", "142.600,00", "200.000,00");
  }
}
