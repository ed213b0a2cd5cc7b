package dev.rayic.nav;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.testing.TestDataFolder;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class AttributionTest {
  private static Priced day(String date, String share, String dollar, int cash) {
    return new TestDataFolder(date)
        .fund("fees: {management-pct: 3.65}")
        .tcmb(date, "USD,1," + dollar + ",50")
        .share(date, "ORNEK.E", share)
        .hold("ORNEK.E", 1000)
        .instruments(
            "id,kind,start,maturity,rate_pct",
            "ACC,participation-account,2025-01-21,2025-02-21,36.5")
        .hold("ACC", 100_000)
        .balance("cash", "USD", 500)
        .balance("cash", "TRY", cash)
        .price()
        .priced();
  }

  @Test
  void eachCauseGetsItsOwnShare() {
    Attribution move =
        Attribution.between(
            day("2025-01-21", "10", "40", 0), day("2025-01-22", "11", "40.5", 70), 1);
    // Over 1,000 units: 1,000 shares × 1, a day of 36.5% on 100,000, and 500 dollars × 0.5.
    assertThat(move.prices()).isCloseTo(1, within(1e-9));
    assertThat(move.carry()).isCloseTo(0.1, within(1e-9));
    assertThat(move.currency()).isCloseTo(0.25, within(1e-9));
    // A ten-thousandth of 131,520; and 70 of new cash, with the earlier day's fee of 13.01 that the
    // books lack.
    assertThat(move.fees()).isCloseTo(-0.01315, within(1e-9));
    assertThat(move.other()).isCloseTo(0.08301, within(1e-9));
  }

  /**
   * A bond that was issued at par pays 18 every 182 days, and its coupon of 10 June has left its
   * price.
   */
  @Test
  void aPaidCouponIsNoLossAndADollarLineMovesWithItsRate() {
    BiFunction<String, Integer, Priced> day =
        (date, dollar) ->
            new TestDataFolder(date)
                .tcmb(date, "USD,1," + dollar + ",60")
                .quietDebt(date)
                .instruments(
                    "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon",
                    "C,bond,2025-06-11,100,2027-06-09,fixed,182D,18")
                .hold("C", 100_000)
                .instruments("id,kind,currency,exchange", "S,foreign-share,USD,XLON")
                .hold("S", 100)
                .override("F", "S", dollar / 4.0)
                .price()
                .priced();

    Attribution move =
        Attribution.between(day.apply("2026-06-09", 40), day.apply("2026-06-10", 44), 1);

    assertThat(move.carry()).isCloseTo(100 * (Math.pow(1.18, 1 / 182.0) - 1), within(1e-6));
    assertThat(move.prices()).as("100 shares × 1 dollar × 40").isCloseTo(4, within(1e-6));
    assertThat(move.currency()).as("1,100 dollars × 4").isCloseTo(4.4, within(1e-6));
  }

  /**
   * Over 1,000 units: 2 contracts × 10 × 3 on the second day. The first day's result is no loss.
   */
  @Test
  void aFuturesResultOfTheDayIsItsPricesDoing() {
    BiFunction<String, String, Priced> day =
        (date, prices) ->
            new TestDataFolder(date)
                .usualRates()
                .viop(date + ";F_X;" + prices)
                .hold("F_X", 2)
                .balance("cash", "TRY", 1000)
                .price()
                .priced();

    assertThat(
            Attribution.between(
                    day.apply("2026-06-09", "100;95"), day.apply("2026-06-10", "103;100"), 1)
                .prices())
        .isCloseTo(0.06, within(1e-9));
  }

  /** 1,000 dollars earn 0.10 a day at 3.65%, which is 4 lira. */
  @Test
  void aDollarDepositsCarryIsInLira() {
    Function<String, Priced> day =
        date ->
            new TestDataFolder(date)
                .usualRates()
                .instruments(
                    "id,kind,currency,start,maturity,rate_pct,day_count",
                    "D,participation-account,USD,2026-06-01,2026-07-01,3.65,ACT/365")
                .hold("D", 1000)
                .price()
                .priced();

    assertThat(Attribution.between(day.apply("2026-06-09"), day.apply("2026-06-10"), 1).carry())
        .isCloseTo(0.004, within(1e-9));
  }
}
