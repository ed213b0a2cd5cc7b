package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.instrument.Kind;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.ReferenceYield;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaymentsNearADateTest {
  private static final String DAY = "2025-08-22";

  private static TestDataFolder dollarBond(String maturity) {
    return new TestDataFolder(DAY)
        .usualRates()
        .instruments(
            "id,kind,currency,issue_date,maturity,coupon_type,period,period_coupon",
            "X,fx-bond,USD,2024-09-01," + maturity + ",fixed,182D,3");
  }

  private static TestDataFolder traded(
      TestDataFolder inputs, String day, String term, String valueDate, Object price) {
    return inputs.debtRow(day, "X_KESN_" + term + ";" + valueDate + ";;USD;;" + price);
  }

  @Test
  void aCouponOnTheValueDateIsTheSellers() {
    FundResultView result =
        traded(dollarBond("2026-02-23"), DAY, "T1", "2025-08-25", 99)
            .hold("X", 100)
            .pending("X,-100," + DAY + ",2025-08-25,99")
            .price();

    assertThat(result.line(Kind.FX_BOND).price().amount()).isEqualByComparingTo("102");
    assertThat(result.line(Kind.FORWARD_SETTLED).price().amount()).isEqualByComparingTo("99");
  }

  @Test
  void soIsOneBetweenThePriceDateAndALaterValueDate() {
    FundResultView result =
        traded(dollarBond("2026-02-24"), DAY, "T1", "2025-08-25", 102)
            .pending("X,100," + DAY + ",2025-08-27,99")
            .price();
    double rate = ReferenceYield.rate(102, "2025-08-25", "2025-08-26=3", "2026-02-24=103");

    assertThat(result.price())
        .isCloseTo(ReferenceYield.presentValue(rate, "2025-08-25", "2026-02-24=103"), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"2025-08-21,T0,2025-08-21", "2025-08-22,T0,2025-08-22", "2025-08-22,T2,2025-08-26"})
  void aHomeIssuedBondStartsFromItsLastTradeOfAnyValueDate(
      String day, String term, String valueDate) {
    TestDataFolder inputs =
        traded(dollarBond("2026-02-02"), "2025-08-20", "T1", "2025-08-21", 90)
            .quietDebt("2025-08-21")
            .quietDebt(DAY)
            .hold("X", 100);

    assertThat(traded(inputs, day, term, valueDate, 100).price().price())
        .isCloseTo(
            ReferenceYield.roll(100, valueDate, "2025-08-25", "2026-02-02=103"), within(1e-9));
  }

  @Test
  void onAHalfDayTheBloombergPrinciplesTakeTheBulletin() {
    TestDataFolder inputs =
        traded(dollarBond("2026-02-02"), DAY, "T1", "2025-08-25", 99)
            .quotes(DAY + ",12:45,X,,,,90,,USD")
            .hold("X", 100)
            .asHalfDay();

    assertThat(inputs.price().price()).isCloseTo(90 + 3 * 21 / 182.0, within(1e-12));
    assertThat(inputs.fund("policy: tspb-bloomberg").price().price()).isEqualTo(99);
  }

  /**
   * It is repaid on Saturday, when the index stands at 2010, whether that day's row is on file or
   * not.
   */
  @ParameterizedTest
  @ValueSource(strings = {"2025-08-23", "2025-08-22"})
  void aLinkedPaymentTakesTheIndexOfItsOwnDate(String alsoListed) {
    FundResultView result =
        new TestDataFolder(DAY)
            .instruments(
                "id,kind,issue_date,maturity,coupon_type,period,period_coupon,base_index",
                "C,cpi-bond,2024-08-24,2025-08-23,fixed,182D,1,1000")
            .series(DAY, "CPI-REF-2003", 2000)
            .series("2025-08-25", "CPI-REF-2003", 2030)
            .series(alsoListed, "CPI-REF-2003", alsoListed.equals(DAY) ? 2000 : 2010)
            .trade(DAY, "C", 202)
            .hold("C", 100)
            .price();

    assertThat(result.price()).isCloseTo(101 * 2.01, within(1e-9));
  }
}
