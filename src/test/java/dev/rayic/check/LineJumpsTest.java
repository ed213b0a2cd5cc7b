package dev.rayic.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineJumpsTest {
  private static TestDataFolder priced(String day, String row, double price, String checks) {
    return Night.books(day, 1_000_000)
        .fund("checks: {" + checks + "}")
        .instruments("id,kind,currency,maturity,coupon_type,underlying", "X," + row)
        .hold("X", 1000)
        .override("F", "X", price);
  }

  /** It pays 6 on 10 June. */
  private static TestDataFolder eurobond(String day, double mid, String rules) {
    return Night.books(day, 1_000_000)
        .fund("rules: {" + rules + "}")
        .instruments(
            "id,kind,currency,maturity,coupon_type,period,annual_coupon",
            "EB,eurobond,USD,2030-06-10,fixed,1Y,6")
        .quotes(day + ",17:45,EB," + mid + "," + mid + ",,,,USD")
        .hold("EB", 1000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eurobond,USD,2030-01-15,zero,|3",
        "fx-bond,USD,2030-01-15,zero,|3",
        "bond,TRY,2030-01-15,zero,|5",
        "metal,TRY,,,XAU|10",
        "foreign-fund,USD,,,|15",
        "share,TRY,,,|25"
      })
  void eachClassHasItsThreshold(String row, double pct) {
    TestDataFolder before = priced(Night.BEFORE, row, 100, "");
    Night within = Night.of(before, priced(Night.DAY, row, 100 - pct, ""));

    assertThat(within.findings(Code.LINE_JUMP)).isEmpty();
    assertThat(within.row(Code.LINE_JUMP).threshold()).isEqualTo(pct);
    assertThat(Night.of(before, priced(Night.DAY, row, 99.9 - pct, "")).findings(Code.LINE_JUMP))
        .hasSize(1);
  }

  /** Four business days double a class's figure. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2026-06-09|line-jump-pct: 25|''|25",
        "2026-06-09|''|line-jump-pct: 1|1",
        "2026-06-09|line-jump-pct: 25|line-jump-fx-debt-pct: 4|4",
        "2026-06-09|line-jump-fx-debt-pct: 4|line-jump-pct: 9|9",
        "2026-06-09|line-jump-fx-debt-pct: 4|line-jump-metals-pct: 9|4",
        "2026-06-04|''|''|6",
        "2026-06-04|line-jump-pct: 5|''|5",
        "2025-06-04|''|''|25"
      })
  void theThresholdFollowsTheSettingsAndTheDaysPassed(
      String since, String ofAll, String ofFund, double pct) {
    String row = "eurobond,USD,2030-01-15,zero,";
    TestDataFolder today =
        priced(Night.DAY, row, 101, ofFund)
            .file("user-config/rayic.yml", "checks: {" + ofAll + "}");

    assertThat(Night.of(priced(since, row, 100, ""), today).row(Code.LINE_JUMP).threshold())
        .isEqualTo(pct);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-06-08,2026-06-09,''",
    "2026-06-09,2026-06-10,''",
    "2026-06-08,2026-06-09,flows-in-books-to: A",
    "2026-06-09,2026-06-10,flows-in-books-to: A",
    "2026-06-09,2026-06-10,eurobond-accrual-to: T",
    "2026-06-05,2026-06-12,''"
  })
  void aCouponThatLeavesThePriceIsNoJump(String before, String day, String rules) {
    Night night = Night.of(eurobond(before, 100, rules), eurobond(day, 100, rules));

    assertThat(night.row(Code.LINE_JUMP).figure()).isCloseTo(0, within(0.15));
  }

  /** The wrong quote makes up for the coupon, so the dirty price has hardly moved. */
  @Test
  void aCouponHidesNoJump() {
    assertThat(
            Night.of(eurobond(Night.BEFORE, 100, ""), eurobond(Night.DAY, 106, ""))
                .said(Code.LINE_JUMP))
        .contains("and a payment of 6");
  }
}
