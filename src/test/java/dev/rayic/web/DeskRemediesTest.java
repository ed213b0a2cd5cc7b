package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.PreviewedForm;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each finding that asks for a row of the set-up has a button to its form, with what it knows
 * filled in.
 */
class DeskRemediesTest {
  private static final String DAY = "2026-05-15";

  @Test
  void eachButtonLeadsToTheFormThatMendsItsFinding(@TempDir Path folder) throws Exception {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .usualRates()
            .fund("category: variable")
            .balance("cash", "TRY", 100_000)
            .hold("M&1", 1000)
            .hold("S.E", 10)
            .hold("FRN", 100)
            .trade(DAY, "FRN", 100)
            .instruments(
                "id,kind,issuer,issue_date,maturity,coupon_type,period",
                "FRN,bond,Örnek Faktoring,2026-03-03,2026-12-01,floating,91D");
    for (int day : new int[] {6, 7, 8, 11, 12, 13, 14, 15}) {
      inputs.equity(
          LocalDate.of(2026, 5, day).toString(),
          "S.E",
          day == 6 ? "10;10;10;10;0;" : "10;0;0;0;1;");
    }
    CliDriver cli = new CliDriver(folder).at(Clock.systemUTC()).with(inputs);
    RunningDesk.addAccounts(cli);
    cli.run("run", "--date", DAY);
    try (RunningDesk desk = new RunningDesk(cli)) {
      DeskClient clerk = desk.as("preparer");
      String fund = "/fund?fund=F&date=" + DAY;
      assertThat(desk.as("viewer").page(fund)).doesNotContain("/setup/row");

      String instrument = DeskClient.link(clerk.page(fund), "Describe the instrument M&amp;1");
      PreviewedForm.post(
              clerk,
              instrument,
              "kind=deposit",
              "issuer=Örnek Bank, Levent +1",
              "start=2026-05-14",
              "maturity=2026-05-18",
              "rate_pct=36.5")
          .save();
      String coupon = DeskClient.link(clerk.page(fund), "Enter a coupon");
      assertThat(clerk.page(coupon))
          .contains("name=\"instrument\" value=\"FRN\"", "name=\"ex_date\" value=\"2026-06-02\"");
      PreviewedForm.post(clerk, coupon, "amount=10").save();
      cli.run("run", "--date", DAY).expect(0);
      // 1,000 at 36.5% for four days.
      assertThat(cli.rows(DAY, "portfolio"))
          .anySatisfy(
              line -> assertThat(line).containsEntry("instrument", "M&1").containsValue("1004.00"));

      String page = clerk.page(fund);
      assertThat(clerk.page(DeskClient.link(page, "Describe the issuer Örnek Bank, Levent +1")))
          .contains("name=\"issuer\" value=\"Örnek Bank, Levent +1\"");
      // The sixth business day of the suspension, and a share of under 1% of the fund.
      assertThat(clerk.page(DeskClient.link(page, "Enter a provision")))
          .contains(
              "value=\"F\" selected",
              "name=\"from\" value=\"2026-05-14\"",
              "name=\"pct\" value=\"100\"",
              "name=\"days\" value=\"1\"");
    }
  }
}
