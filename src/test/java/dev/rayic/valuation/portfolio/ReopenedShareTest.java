package dev.rayic.valuation.portfolio;

import static dev.rayic.valuation.portfolio.ProvisionTest.HEADER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Guide 5.1.1: a suspended share that trades again reaches its market value in steps. */
class ReopenedShareTest {

  /**
   * After 10 of 30 days it is carried at 20. A gain is booked over 10 days, and a loss over the
   * other 20.
   */
  @ParameterizedTest
  @CsvSource({
    "2026-06-18,26,20600",
    "2026-06-19,26,22400",
    "2026-06-26,26,26000",
    "2026-06-18,15,19750",
    "2026-06-26,15,17250",
    "2026-07-07,15,15000"
  })
  void aReopenedShareReachesItsMarketValueInEqualSteps(String day, int price, String value) {
    TestDataFolder folder =
        new TestDataFolder(day)
            .hold("PAY.E", 1000)
            .equity("2026-06-18", "PAY.E", "30;" + price + ";" + price + ";" + price + ";0;")
            .add("provisions.csv", HEADER, "F,PAY,2026-06-08,100,suspended,30,2026-06-18");
    assertThat(
            (day.equals("2026-06-18") ? folder : folder.share(day, "PAY.E", price)).price().value())
        .isEqualByComparingTo(value);
  }

  @Test
  void aShareThatTradesAgainNeedsItsDateAndThatDaysBulletin() {
    Function<String, FundResultView> with =
        reopened ->
            new TestDataFolder("2026-06-19")
                .hold("PAY.E", 1000)
                .share("2026-06-19", "PAY.E", 26)
                .add("provisions.csv", HEADER, "F,PAY.E,2026-06-08,100,suspended,30," + reopened)
                .price();
    assertThat(with.apply("").finding(Code.PROVISION).message().toString())
        .contains("under reopened");
    assertThat(with.apply("2026-06-18").blockedBy(Code.PROVISION)).contains("2026-06-18");
  }

  private static TestDataFolder reopened(String day) {
    TestDataFolder folder =
        new TestDataFolder(day)
            .hold("PAY.E", 1000)
            .share("2026-06-18", "OTHER.E", 1)
            .add("provisions.csv", HEADER, "F,PAY,2026-06-08,100,suspended,30,2026-06-18");
    return day.equals("2026-06-18") ? folder : folder.share(day, "PAY.E", 26);
  }

  /**
   * At the board's 15 it is carried at 10, so 26 is a gain of 16 over 10 days: 1.60 a day. If the
   * board's price holds on the day of reopening too, the gain is 5.
   */
  @ParameterizedTest
  @CsvSource({
    "2026-06-18,F,2026-06-17,11600",
    "2026-06-19,F,2026-06-17,16400",
    "2026-06-19,'',2026-06-17,16400",
    "2026-06-18,F,2026-06-16,20600",
    "2026-06-18,F,'',10500"
  })
  void aReopenedShareStartsFromTheBoardsStandingPrice(
      String day, String fund, String to, String value) {
    assertThat(
            reopened(day)
                .equity("2026-06-18", "PAY.E", "30;26;26;26;0;")
                .file(
                    "overrides.csv",
                    "fund,instrument,price,reason,from,to",
                    fund + ",PAY.E,15,closed,2026-06-01," + to)
                .price()
                .value())
        .isEqualByComparingTo(value);
  }

  @Test
  void aReopenedShareStartsFromTheBoardsPriceInTheLastClosedDaysBooks() {
    assertThat(
            reopened("2026-06-18")
                .equity("2026-06-18", "PAY.E", "30;26;26;26;0;")
                .file("books/2026-06-17/positions.csv", "fund,instrument,quantity", "F,PAY.E,1000")
                .file(
                    "books/2026-06-17/overrides.csv",
                    "fund,instrument,price,reason",
                    "F,PAY.E,15,closed")
                .price()
                .value())
        .isEqualByComparingTo("11600");
  }

  /** One share became two, so each was carried at 5, and gains a tenth of 8 on the first day. */
  @Test
  void theBoardsPriceIsAdjustedForABonusIssueAtTheReopening() {
    TestDataFolder folder =
        reopened("2026-06-18")
            .equity("2026-06-18", "PAY.E", "15;13;13;13;0;03")
            .file(
                "overrides.csv",
                "fund,instrument,price,reason,from,to",
                "F,PAY.E,15,closed,2026-06-01,2026-06-17");
    assertThat(folder.price().blockedBy(Code.PROVISION)).contains("bulletin of 2026-06-17");
    assertThat(folder.equity("2026-06-17", "PAY.E", "30;0;0;0;1;").price().value())
        .isEqualByComparingTo("5800");
  }

  /** A third of the way from 40% to 100%, it is carried at 12, and gains a tenth of 14. */
  @Test
  void aReopenedShareStartsFromWhatAllItsRowsWroteDown() {
    assertThat(
            reopened("2026-06-18")
                .equity("2026-06-18", "PAY.E", "30;26;26;26;0;")
                .add("provisions.csv", HEADER, "F,PAY.E,2026-05-01,40,first,,")
                .price()
                .value())
        .isEqualByComparingTo("13400");
  }

  /**
   * Its last trading day's price was the average, 31, and its close 30. A gain of 26 − 31 × 2/3 is
   * booked over ten days.
   */
  @Test
  void aReopenedShareWasCarriedAtItsPriceAndNotAtItsClose() {
    new TestDataFolder("2026-06-18")
        .hold("PAY.E", 1000)
        .equity("2026-05-22", "PAY.E", "29;30;0;31;0;")
        .equity("2026-06-17", "PAY.E", "30;0;0;0;1;")
        .equity("2026-06-18", "PAY.E", "30;26;26;26;0;")
        .add("provisions.csv", HEADER, "F,PAY,2026-06-08,100,suspended,30,2026-06-18")
        .price()
        .explains("It reopened on", 31, 26 - 31 * 2 / 3.0);
  }

  /** One share became two, so it was carried at two thirds of 15, and gains a tenth of 3. */
  @Test
  void aBonusIssueAtTheReopeningSetsTheEarlierPriceAside() {
    assertThat(
            reopened("2026-06-18")
                .equity("2026-06-17", "PAY.E", "30;0;0;0;1;")
                .equity("2026-06-18", "PAY.E", "15;13;13;13;0;03")
                .price()
                .value())
        .isEqualByComparingTo("10300");
  }
}
