package dev.rayic.check;

import static dev.rayic.check.Night.BEFORE;
import static dev.rayic.check.Night.DAY;
import static dev.rayic.check.Night.books;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.TestDataFolder;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fund of 5,000 shares at 100 and 500,000 lira, and then its next day. */
class ShareTradesTest {
  private static final String RANGED =
      TestDataFolder.EQUITY_HEADER + ";EN DUSUK FIYAT;EN YUKSEK FIYAT";
  private static final String TRADES = "fund,instrument,quantity,price,amount";

  private static Night after(TestDataFolder today) {
    return Night.of(books(BEFORE, 500_000).share(BEFORE, "X.E", 100).hold("X.E", 5000), today);
  }

  /** It closes at 104, and trades from 101 to 105. Y closes at 50. */
  private static TestDataFolder today(int shares, Object cash) {
    return today(shares, cash, "100;104;104;104;0;;101;105");
  }

  private static TestDataFolder today(int shares, Object cash, String bulletin) {
    return books(DAY, cash)
        .hold("X.E", shares)
        .file(
            "market/thb.csv", RANGED, DAY + ";X.E;" + bulletin, DAY + ";Y.E;50;50;50;50;0;;49;52");
  }

  @Test
  void aPriceMoveIsExplained() {
    after(today(5000, 500_000)).earns(20_000, 0, 0).leaves(0).allows(0, 0);
  }

  /** Costs of 0.2% come on top of the worse end of the day's range. */
  @Test
  void aTradeMayBeAnywhereInTheDaysRange() {
    after(today(6000, 398_000)).leaves(2000).allows(1000 + 208, 3000);
    after(today(4000, 602_000)).leaves(-2000).allows(3000 + 208, 1000);
    after(today(0, 1_020_000)).earns(20_000, 0, 0).leaves(0).allows(15_000 + 1040, 5000);
    after(today(5000, 450_000).hold("Y.E", 1000)).leaves(0).allows(2000 + 100, 1000);
  }

  /**
   * With no range, or one that cannot be the same share's, it is 3% and the day's move of 4 lira.
   */
  @ParameterizedTest
  @ValueSource(strings = {";", "101;", "72;105", "101;146"})
  void withNoRangeATradeMayBeThreePercentFromTheDaysMove(String range) {
    after(today(6000, 396_000, "100;104;104;104;0;;" + range)).leaves(0).allows(7120 + 208, 7120);
  }

  @Test
  void overSkippedDaysTheWidthGrowsWithTheirRoot() {
    Night.of(
            books("2026-06-08", 1_000_000),
            books("2026-06-12", 900_000).share("2026-06-12", "X.E", 100).hold("X.E", 1000))
        .allows(6000 + 200, 6000, 6);
  }

  @Test
  void aListedTradeIsExactButForItsCosts() {
    after(today(6000, 398_000).book("trades", TRADES, "F,X,1000,102,")).leaves(0).allows(204, 0);
    after(today(6000, 397_900).book("trades", TRADES, "F,X,1000,102,102100"))
        .leaves(0)
        .allows(0, 0);
    after(today(4000, 601_900).book("trades", TRADES, "F,X,-1000,102,101900"))
        .leaves(0)
        .allows(0, 0);
    after(
            today(5000, 501_000)
                .book("trades", TRADES, "F,X,1000,102,102000", "F,X,-1000,103,103000"))
        .leaves(0);
    after(today(5000, 502_000).book("trades", TRADES, "F,Y,1000,49,49000", "F,Y,-1000,51,51000"))
        .leaves(0)
        .allows(0, 0);
  }

  /** The range has a slack of 0.1% of the close. */
  @ParameterizedTest
  @CsvSource({"100.89,true", "100.9,false", "105.1,false", "105.11,true"})
  void aListedPriceMustBeInTheDaysRange(String price, boolean warns) {
    assertThat(
            after(today(5001, 499_900).book("trades", TRADES, "F,X,1," + price + ","))
                .said(Code.SUSPECT_BOOKS))
        .matches(warns ? "\\[X.E].*range of 101 to 105.*@trades.csv:2" : "");
  }

  @Test
  void openingPlusTradedMustBeTheClosing() {
    assertThat(
            after(today(6000, 398_000).book("trades", TRADES, "F,X,700,102,"))
                .said(Code.SUSPECT_BOOKS))
        .contains(
            "opened with 5000 and trades.csv has 700, which makes 5700, but the books have 6000")
        .endsWith("@positions.csv:2");
    assertThat(
            after(today(0, 1_010_000).book("trades", TRADES, "F,X,-4000,102,"))
                .said(Code.SUSPECT_BOOKS))
        .contains("makes 1000, but the books have 0")
        .endsWith("@trades.csv:2");
    assertThat(
            after(today(5000, 450_000).hold("Y.E", 1000).book("trades", TRADES))
                .said(Code.SUSPECT_BOOKS))
        .contains("opened with 0 and trades.csv has 0, which makes 0, but the books have 1000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6000|X.E rose by 1000, and no cash went out",
        "4000|X.E fell by 1000, and no cash came in",
        "10000|X.E, 10000, seems to be 2 times",
        "50000|seems to be 10 times",
        "500|seems to be 0.1 times",
        "-5000|seems to be -1 times"
      })
  void aQuantityWithoutItsCashIsNamed(int shares, String cause) {
    assertThat(after(today(shares, 500_000)).leaves(104 * (shares - 5000)).cause())
        .startsWith("[X.E]")
        .contains(cause)
        .endsWith("@positions.csv:2");
  }

  @Test
  void aHoldingThatCameOrWentIsNamed() {
    assertThat(after(today(0, 495_000).hold("Y.E", 100)).cause()).contains("X.E is gone");
    assertThat(after(today(5000, 500_000).hold("Y.E", 1000)).cause()).contains("Y.E rose by 1000");
    assertThat(after(today(5000, 450_000).hold("Y.E", 2000)).cause())
        .contains("Y.E, 2000, seems to be 2 times");
    assertThat(after(today(5000, 495_000).hold("Y.E", 1000)).cause())
        .as("only a new deal is taken for ten times too large")
        .doesNotContain("times");
  }

  @Test
  void aHoldingThatIsGoneAndHasNoPriceMayHaveFetchedThreePercentMoreOrLess() {
    after(books(DAY, 1_000_000).share(DAY, "Y.E", 50)).leaves(0).allows(15_000, 15_000);
    assertThat(after(books(DAY, 495_000).share(DAY, "Y.E", 50).hold("Y.E", 100)).cause())
        .contains("X.E is gone");
  }

  @Test
  void aPendingTradeCountsAsTraded() {
    Supplier<TestDataFolder> bought =
        () -> today(5000, 500_000).pending("X.E,1000," + DAY + ",2026-06-12,102000");
    after(bought.get()).leaves(2000).allows(1208, 3000);

    Night.of(
            bought.get(),
            books("2026-06-11", 500_000)
                .share("2026-06-11", "X.E", 110)
                .hold("X.E", 5000)
                .pending("X.E,1000," + DAY + ",2026-06-12,102000"))
        .earns(36_000, 0, 0)
        .leaves(0);
    Night.of(
            bought.get(),
            books("2026-06-12", 398_000).share("2026-06-12", "X.E", 110).hold("X.E", 6000))
        .earns(36_000, 0, 0)
        .leaves(0);
    assertThat(after(today(5000, 500_000).pending("X.E,1000," + DAY + ",2026-06-12,10200")).cause())
        .contains("gap between the pending trade's amount and its value")
        .endsWith("@pending.csv:2");
  }

  /** The fall of 10 lira may be made good in cash, and 3% more for the share's own move. */
  @ParameterizedTest
  @CsvSource({"0,0,-50000", "30000,0,-20000", "50000,0,0", "60000,10000,0", "-1000,-1000,-50000"})
  void aDividendIsExplainedUpToTheFallInPrice(int received, int left, int prices) {
    after(today(5000, 500_000 + received, "100;90;90;90;0;06;;"))
        .leaves(left)
        .earns(prices, 0, 0)
        .allows(0, 15_000);
  }

  @Test
  void aBonusIssueOfAWholePercentageNeedsNoAllowance() {
    after(today(7500, 500_000, "100;68;68;68;0;02;;")).leaves(0).earns(10_000, 0, 0).allows(0, 0);
    after(today(10_000, 500_000, "100;51;51;51;0;;;")).leaves(0).earns(10_000, 0, 0).allows(0, 0);
  }

  @Test
  void anyOtherIssueIsExplainedUpToTheFallAndTheDailyLimit() {
    // 7,333 shares at 68 are worth 498,644.
    after(today(7333, 500_000, "100;68;68;68;0;02;;"))
        .leaves(0)
        .earns(-1356, 0, 0)
        .allows(0, 50_000);
    // The price shows no issue of 100%: 10,000 at 68 are worth 680,000.
    after(today(10_000, 500_000, "100;68;68;68;0;02;;")).leaves(180_000);
    // A reverse split: 1,667 shares at 300 are worth 500,100.
    Night merged = after(today(1667, 500_000, "100;300;300;300;0;04;;")).leaves(0).earns(100, 0, 0);
    assertThat(merged.below()).as("and 1 bp of 2,000,000").isCloseTo(50_000 + 200, within(0.01));
  }

  @Test
  void aLinesJumpIsShownUnlessItsValueStayed() {
    Night fallen = after(today(5000, 500_000, "100;70;70;70;0;;;"));
    assertThat(fallen.said(Code.LINE_JUMP))
        .contains("[X.E] The price moved by -30.00%, from 100 to 70")
        .endsWith("@thb.csv:2");
    assertThat(fallen.row(Code.LINE_JUMP).figure()).isCloseTo(-30, within(1e-9));
    assertThat(fallen.row(Code.PRICE_MOVE).figure()).isCloseTo(-15, within(1e-9));
    assertThat(after(today(5000, 500_000, "100;75;75;75;0;;;")).row(Code.LINE_JUMP).status())
        .isEqualTo(CheckReport.Status.OK);

    assertThat(after(today(11_200, 500_000, "100;50;50;50;0;;;")).said(Code.LINE_JUMP))
        .as("12% more value")
        .isEmpty();
    assertThat(after(today(11_300, 500_000, "100;50;50;50;0;;;")).said(Code.LINE_JUMP))
        .as("13% more")
        .isNotEmpty();
    assertThat(after(today(5000, 500_000, "100;50;50;50;0;02;;")).said(Code.LINE_JUMP))
        .as("flagged")
        .isEmpty();
  }

  @Test
  void theLargestMoveOfAnyLineIsOnRecord() {
    Night night =
        Night.of(
            books(BEFORE, 0)
                .share(BEFORE, "X.E", 110)
                .share(BEFORE, "Y.E", 49)
                .hold("X.E", 5000)
                .hold("Y.E", 1),
            today(5000, 0).hold("Y.E", 1));

    assertThat(night.row(Code.LINE_JUMP).figure()).isCloseTo(-600.0 / 110, within(1e-9));
  }

  @Test
  void aForeignShareMovesWithItsPriceAndItsCurrency() {
    Function<String, TestDataFolder> day =
        date ->
            books(date, 600_000)
                .instruments("id,kind,currency,exchange", "S,foreign-share,USD,XLON");
    Supplier<TestDataFolder> before =
        () -> day.apply(BEFORE).hold("S", 1000).quotes(BEFORE + ",17:40,S,,,10,10,10,USD");
    Supplier<TestDataFolder> today =
        () -> day.apply(DAY).tcmb(DAY, "USD,1,50,50").quotes(DAY + ",17:40,S,,,11,11,11,USD");

    Night.of(before.get(), today.get().hold("S", 1000))
        .earns(40_000, 0, 110_000)
        .leaves(0)
        .allows(0, 0);
    // 100 more are worth 55,000, which may be off by the day's move, 3%, and 0.5% for the currency.
    Night.of(before.get(), today.get().hold("S", 1100).balance("payable", "TRY", 55_000))
        .leaves(0)
        .allows(5000 + 1925, 5000 + 1925);
    // They cost 1,050 dollars. Costs are 0.2% of that, and the currency 0.5%.
    Night.of(
            before.get(),
            today
                .get()
                .hold("S", 1100)
                .balance("payable", "TRY", 52_500)
                .book("trades", TRADES, "F,S,100,10.5,"))
        .leaves(0)
        .allows(105 + 262.5, 262.5);
  }

  @Test
  void aFundsUnitsMayBeBoughtOnePercentFromTheirPrice() {
    Night.of(
            books(BEFORE, 1_000_000),
            books(DAY, 900_000)
                .hold("PPX", 50_000)
                .file("market/tefas.csv", "Tarih;Fon Kodu;Fiyat", "10.06.2026;PPX;2"))
        .leaves(0)
        .allows(1000, 1000);
  }
}
