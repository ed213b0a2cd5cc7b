package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.Chromium;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

/** The week of docs/carrying.md, at the desk alone and in Turkish. */
@Tag("slow")
class CarriedWeekBrowserTest {
  private static final List<String> DAYS =
      List.of("2026-06-22", "2026-06-23", "2026-06-24", "2026-06-25", "2026-06-26");

  @Test
  void fromTheOpeningBooksToThePaidFee(@TempDir Path folder) throws Exception {
    TestDataFolder inputs =
        new TestDataFolder(DAYS.get(0))
            .fund("carried-from: 2026-06-22, fees: {management-pct: 3.65}")
            .balance("cash", "TRY", 1_000_000)
            .book("units", "fund,units", "F,1000000");
    DAYS.forEach(day -> inputs.share(day, "ORNEK.E", 100).tcmb(day, "USD,1,40,40.1"));
    CliDriver cli = new CliDriver(folder).with(inputs);
    RunningDesk.addAccounts(cli);
    try (RunningDesk desk = new RunningDesk(cli);
        Chromium browser = new Chromium(folder)) {
      browser.driver().get(desk.address() + "/login?lang=tr");
      type(browser, "username=preparer", "password=" + RunningDesk.PASSWORD);
      browser.press("#log-in");
      open(browser, "22.06.2026");
      run(browser);

      open(browser, "23.06.2026");
      browser.press("#to-journal");
      add(browser, "buy", "instrument=ORNEK.E", "quantity=2.000", "price=100", "costs=50");
      add(
          browser,
          "lend",
          "instrument=REPO",
          "amount=700.000",
          "maturity=24.06.26",
          "rate_pct=36,5");
      assertThat(browser.find(".banner.bad").getText()).startsWith("Vade:");
      type(browser, "maturity=24.06.2026");
      browser.press("#add");
      browser.press("#finish");
      run(browser);

      open(browser, "24.06.2026");
      browser.press("#to-journal");
      add(browser, "subscribe", "quantity=50.000", "investor=Y-1");
      run(browser);

      open(browser, "25.06.2026");
      browser.press("header a[href^='/run']");
      browser.press("#run");
      browser.find("#result");
      browser.press("header a[href^='/?']");
      browser.press("a[href$='fund=F']");
      browser.press(".remedy");
      browser.press("#quiet");
      run(browser);

      open(browser, "26.06.2026");
      browser.press("#to-journal");
      add(browser, "pay", "account=yönetim ücreti");
      run(browser);
    }
    // Each day's fee is 1/10,001 of the value before it, and Friday's 3/10,003; the repo earns 700.
    List<String> prices = List.of("0.999900", "1.000450", "1.000350", "1.000250", "0.999950");
    for (int day = 0; day < DAYS.size(); day++) {
      assertThat(cli.row(DAYS.get(day), "prices", "F"))
          .containsEntry("unit_price", prices.get(day));
    }
  }

  private static void open(Chromium browser, String day) {
    browser.press("header a[href^='/?']");
    type(browser, "date=" + day);
    browser.press("header form button");
  }

  private static void add(Chromium browser, String event, String... fields) {
    browser.press("a[href$='event=" + event + "']");
    type(browser, fields);
    browser.press("#add");
  }

  private static void type(Chromium browser, String... fields) {
    for (String field : fields) {
      String[] parts = field.split("=", 2);
      WebElement input = browser.find("[name=" + parts[0] + "]");
      input.clear();
      input.sendKeys(parts[1]);
    }
  }

  private static void run(Chromium browser) {
    browser.press("header a[href^='/run']");
    browser.press("#run");
    assertThat(browser.find("#result").getText()).isEqualTo("1 fon fiyatlandı, 0 fon bloke.");
  }
}
