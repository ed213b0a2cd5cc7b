package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.ReferenceYield;
import dev.rayic.testing.TestDataFolder;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Articles 4.4 and 4.5. */
class ForeignDebtTest {
  private static final String DAY = "2025-08-22";
  private static final String HEADER =
      "id,kind,currency,issue_date,issue_price,maturity,coupon_type,period,annual_coupon,period_coupon,day_count";

  private static TestDataFolder eurobond(String currency, String maturity, String dayCount) {
    return new TestDataFolder(DAY)
        .usualRates()
        .instruments(
            HEADER,
            "E,eurobond," + currency + ",2020-01-15,99," + maturity + ",fixed,6M,7.2,," + dayCount)
        .hold("E", 1000)
        .quotes(DAY + ",17:45,E,99,101,,,,");
  }

  private static TestDataFolder fxBond() {
    return new TestDataFolder(DAY)
        .usualRates()
        .instruments(HEADER, "B,fx-bond,USD,2025-02-22,100,2026-02-21,fixed,182D,,2.5,")
        .hold("B", 1000)
        .quietDebt(DAY);
  }

  /** From 15 July to 25 August is 40 days by 30/360 and 41 actual days, of a period of 184. */
  @ParameterizedTest
  @CsvSource({
    "USD,,40,360",
    "USD,30E/360,40,360",
    "EUR,,41,368",
    "USD,ACT/365,41,365",
    "USD,ACT/364,41,364",
    "USD,ACT/360,41,360"
  })
  void isTheMidPlusInterestAccruedToThePriceDate(
      String currency, String dayCount, int days, int year) {
    assertThat(eurobond(currency, "2030-01-15", Objects.toString(dayCount, "")).price().price())
        .isCloseTo(100 + 7.2 * days / year, within(1e-12));
  }

  @Test
  void aCouponDueByThePriceDateIsAddedUnlessInterestAccruesToTheDay() {
    TestDataFolder inputs = eurobond("USD", "2030-08-23", "");

    assertThat(inputs.price().value()).isEqualByComparingTo("41456.00");
    assertThat(inputs.fund("rules: {eurobond-accrual-to: T}").price().price())
        .isCloseTo(100 + 7.2 * 179 / 360, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "US0378331005,,US0378331005 Corp",
    "US0378331005,,US0378331005 Govt",
    "E,US0378331005,/isin/US0378331005",
    "E,US0378331005,US0378331005"
  })
  void aQuoteIsFoundUnderTheIsinAsBloombergWritesIt(String id, String isin, String security) {
    assertThat(
            new TestDataFolder(DAY)
                .usualRates()
                .instruments(
                    "id,isin,kind,currency,maturity,coupon_type",
                    id + "," + Objects.toString(isin, "") + ",eurobond,USD,2030-01-15,zero")
                .hold(id, 1000)
                .quotes(DAY + ",17:45," + security + ",79,81,,,,")
                .price()
                .price())
        .isEqualTo(80);
  }

  @Test
  void aQuoteAfterTheWindowIsNeverUsed() {
    TestDataFolder inputs =
        eurobond("USD", "2030-01-15", "")
            .remove("market/quotes.csv")
            .quotes(DAY + ",18:01,E,50,50,,,,");

    assertThat(inputs.price().blockedBy(Code.NO_PRICE)).contains("a bid and an ask");
    assertThat(inputs.quotes(DAY + ",11:00,E,97,99,,,,").price().price())
        .isCloseTo(98.8, within(1e-12));
    assertThat(inputs.price().codes()).contains(Code.STALE_PRICE);
  }

  @Test
  void aWrongCurrencyAnUnknownDayCountAndMissingQuotesBlock() {
    assertThat(
            eurobond("USD", "2030-01-15", "")
                .quotes(DAY + ",17:50,E,99,101,,,,EUR")
                .price()
                .blockedBy(Code.BAD_TERMS))
        .contains("EUR");
    assertThat(eurobond("GBP", "2030-01-15", "").price().blockedBy(Code.BAD_ROW))
        .contains("day_count");
    assertThat(
            eurobond("USD", "2030-01-15", "")
                .remove("market/quotes.csv")
                .price()
                .blockedBy(Code.SOURCE_MISSING))
        .contains("quotes");
  }

  @Test
  void homeIssuedDebtTakesTheNextDayPriceUnrolledPlusWhatFallsDue() {
    FundResultView result =
        fxBond()
            .debtRow(DAY, "B_KESN_T1;2025-08-25;;USD;;100.25")
            .debtRow(DAY, "B_KESN_T0;" + DAY + ";;USD;;90")
            .price();

    assertThat(result.value()).isEqualByComparingTo("41100.00");
    assertThat(result.line().price().rule()).isEqualTo("4.5(a)");
  }

  @Test
  void untradedItIsRolledFromItsLastValueDateOrItsIssue() {
    String[] flows = {"2025-08-23=2.5", "2026-02-21=102.5"};

    assertThat(fxBond().debtRow("2025-08-15", "B_KESN_T1;2025-08-18;;USD;;102").price().price())
        .isCloseTo(ReferenceYield.roll(102, "2025-08-18", "2025-08-25", flows) + 2.5, within(1e-9));
    assertThat(fxBond().price().price())
        .isCloseTo(ReferenceYield.roll(100, "2025-02-22", "2025-08-25", flows) + 2.5, within(1e-9));
  }

  @Test
  void onAHalfDayAVendorsCloseInTheWindowComesFirst() {
    assertThat(fxBond().asHalfDay().quotes(DAY + ",12:45,B,,,,99,,USD").price().price())
        .isCloseTo(99 + 2.5 * 2 / 182 + 2.5, within(1e-12));
  }

  @Test
  void rowsThatListOnlyTheRemainingCouponsAccrueOverOnePeriod() {
    TestDataFolder inputs =
        eurobond("USD", "2026-04-15", "")
            .file("coupons.csv", "instrument,date,amount", "E,2025-10-15,4", "E,2026-04-15,4");

    assertThat(inputs.price().price()).isCloseTo(100 + 4 * 130 / 180.0, within(1e-12));
  }

  @Test
  void theLastBidAndAskNeedNotShareARowAndAClashOutsideTheWindowIsHarmless() {
    TestDataFolder inputs =
        eurobond("USD", "2030-01-15", "")
            .quotes(
                DAY + ",17:50,E,103,,,,,",
                DAY + ",17:51,E,,105,,,,",
                DAY + ",10:05,E,1,,,,,",
                DAY + ",10:05,E,2,,,,,");

    assertThat(inputs.price().price()).isCloseTo(104.8, within(1e-12));
  }

  @Test
  void aLaterSnapshotThatRepeatsTheDaysQuoteIsNotTheDaysSource() {
    TestDataFolder inputs =
        eurobond("USD", "2030-01-15", "")
            .remove("market/quotes.csv")
            .file(
                "market/monday.csv",
                "date,time,security,bid,ask,LAST_UPDATE_DT",
                "2025-08-25,17:45,E,99,101," + DAY);

    assertThat(inputs.price().blockedBy(Code.SOURCE_MISSING)).contains("quotes");
  }

  @Test
  void christmasNeedsNoQuotes() {
    FundResultView result =
        eurobond("USD", "2030-01-15", "").on("2025-12-25").usualRates().hold("E", 100).price();

    assertThat(result.codes()).containsExactly(Code.STALE_PRICE, Code.OLD_PRICE);
  }

  @Test
  void aPendingPurchaseOfANewIssueIsAtItsIssuePrice() {
    assertThat(
            new TestDataFolder(DAY)
                .usualRates()
                .instruments(HEADER, "B,fx-bond,USD,2025-08-27,100,2026-08-26,fixed,182D,,2.5,")
                .quietDebt(DAY)
                .pending("B,1000,2025-08-22,2025-08-27,1000")
                .price()
                .value())
        .isEqualByComparingTo("40000");
  }
}
