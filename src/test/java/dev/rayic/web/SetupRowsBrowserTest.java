package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.Chromium;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A preparer goes from a workbook that cannot be read to a price, by the findings' buttons. */
class SetupRowsBrowserTest {
  private static final String DAY = "2026-05-15";
  private static final String ISIN = "TRFORNK82613";

  @Test
  void eachFindingLeadsToItsForm(@TempDir Path folder) throws Exception {
    CliDriver cli = new CliDriver(folder).at(Clock.systemUTC()).with(inputs());
    RunningDesk.addAccounts(cli);
    try (RunningDesk desk = new RunningDesk(cli);
        Chromium browser = new Chromium(folder)) {
      browser.driver().get(desk.address());
      browser.find("[name=username]").sendKeys("preparer");
      browser.find("[name=password]").sendKeys(RunningDesk.PASSWORD);
      browser.press("#log-in");
      browser.driver().get(desk.address() + "/files?lang=tr&date=" + DAY);
      sayMeanings(browser);

      String fund = desk.address() + "/fund?fund=F&date=" + DAY;
      cli.run("run", "--date", DAY);
      browser.driver().get(fund);
      describeTheBill(browser);
      cli.run("run", "--date", DAY).expect(0);
      browser.driver().get(fund);
      describeItsIssuer(browser);
      enterAPriceAndAProvision(browser);

      cli.run("run", "--date", DAY, "--reason", "test").expect(0);
      // 1,000 nominal at the board's 80, less 60% of it, and 500 in cash, over 1,000 units.
      assertThat(cli.row(DAY, "prices", "F")).containsEntry("unit_price", "0.820000");
    }
  }

  private static TestDataFolder inputs() {
    TestWorkbook books =
        new TestWorkbook()
            .sheet("Portföy")
            .row("Kıymet", "Eldeki")
            .row(ISIN, 1000)
            .sheet("Bakiyeler")
            .row("Tür", "Tutar")
            .row("Cüzdan", 500)
            .sheet("Paylar")
            .row("Pay Sayısı")
            .row(1000);
    return new TestDataFolder(DAY)
        .usualRates()
        .fund("category: variable")
        .trade(DAY, ISIN, 90)
        .workbook("defter.xlsx", books.as("xlsx"))
        .file(
            "market/tbliste_20260515.csv",
            "ISIN Kodu;İhraçcı Kurum;MK Türü;Para Birimi;İtfa Tarihi;Getiri Türü;Yıllık Kupon Sıklığı;Sonraki Kupon Oranı %",
            ISIN + ";Örnek Faktoring;Finansman Bonosu;TRY;19.08.2026;Değişken;4;10");
  }

  private static void sayMeanings(Chromium browser) {
    browser.press(".mend[href^='/setup/sheet']");
    assertThat(browser.find("#sheet").getText()).contains("Eldeki", ISIN);
    choose(browser, "heading:Eldeki", "quantity");
    save(browser);
    browser.press(".mend[href^='/setup/word']");
    choose(browser, "means", "cash");
    save(browser);
  }

  private static void describeTheBill(Chromium browser) {
    browser.press(".mend[href*='table=instruments']");
    assertThat(value(browser, "issuer")).isEqualTo("Örnek Faktoring");
    assertThat(value(browser, "maturity")).isEqualTo("19.08.2026");
    choose(browser, "coupon_type", "zero");
    save(browser);
  }

  private static void describeItsIssuer(Chromium browser) {
    browser.press(".mend[href*='table=issuers']");
    choose(browser, "type", "company");
    save(browser);
    assertThat(browser.find("#entered").getText()).contains("Örnek Faktoring");
  }

  private static void enterAPriceAndAProvision(Chromium browser) {
    add(browser, "overrides");
    browser.find("[name=price]").sendKeys("80");
    save(browser);

    add(browser, "provisions");
    browser.find("[name=pct]").sendKeys("160");
    browser.press("#preview");
    assertThat(browser.find("[role=alert]").getText()).startsWith("Karşılık");
    assertThat(value(browser, "reason")).isEqualTo("Temerrüt <b>");
    browser.find("[aria-invalid]").clear();
    browser.find("[aria-invalid]").sendKeys("60");
    browser.press("#preview");
    browser.press("#back");
    save(browser);
  }

  private static void add(Chromium browser, String table) {
    browser.press("header a[href^='/setup?']");
    browser.press("main a[href^='/setup/" + table + "']");
    browser.press("main a[href^='/setup/row']");
    browser.find("[name=instrument]").sendKeys(ISIN);
    browser.find("[name=reason]").sendKeys("Temerrüt <b>");
  }

  private static void choose(Chromium browser, String field, String choice) {
    browser.find("select[name='" + field + "'] [value=" + choice + "]").click();
  }

  private static String value(Chromium browser, String field) {
    return browser.find("[name=" + field + "]").getDomProperty("value");
  }

  private static void save(Chromium browser) {
    browser.press("#preview");
    assertThat(browser.words()).contains("Değişikliği kaydet");
    browser.press("#save");
  }
}
