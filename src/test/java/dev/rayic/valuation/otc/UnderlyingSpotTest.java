package dev.rayic.valuation.otc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A contract must see its underlying on the same scale, and from the same source, on every day. */
class UnderlyingSpotTest {
  private static final String DAY = "2026-06-10";

  private static TestDataFolder contract(String columns, String cells) {
    return new TestDataFolder(DAY)
        .tcmb(DAY, "USD,1,40,40.1", "GBP,1,50,50.1")
        .file(
            "market/curves.csv",
            "date,curve,days,rate_pct",
            DAY + ",TRY,30,45",
            DAY + ",USD,30,4",
            DAY + ",GBP,30,4")
        .file(
            "market/vols.csv",
            "date,underlying,days,vol_pct",
            DAY + ",USD,180,15",
            DAY + ",AAA.E,180,20")
        .instruments("id,maturity,kind,underlying,strike," + columns, "C,2026-12-09," + cells)
        .book("positions", "fund,instrument,quantity,trade_date", "F,C,1000,2026-06-05");
  }

  private static TestDataFolder downAndOut(String underlying, Object barrier) {
    return contract(
        "right,style,barrier,barrier_type",
        "option," + underlying + ",50,call,barrier," + barrier + ",down-and-out");
  }

  @Test
  void aBarrierThatTheVendorsSpotReachedStaysReached() {
    FundResultView result =
        downAndOut("USD", 39.5)
            .fund("rules: {derivative-spot: vendor}")
            .quotes(
                "2026-06-09,17:45,USDTRY Curncy,,,39.4,,,TRY",
                DAY + ",17:45,USDTRY Curncy,,,40,,,TRY")
            .price();

    assertThat(result.price()).isZero();
    assertThat(result.codes()).contains(Code.BARRIER_REACHED);
  }

  @ParameterizedTest
  @CsvSource({"45,true", "30,false"})
  void aSpotNearTheBarrierBeforeABonusIssueWarns(int barrier, boolean warns) {
    FundResultView result =
        downAndOut("AAA.E", barrier)
            .share("2026-06-08", "AAA.E", 85)
            .share("2026-06-09", "AAA.E", 110)
            .equity(DAY, "AAA.E", "110;55;55;55;0;03")
            .price();

    assertThat(result.price()).isPositive();
    assertThat(result.codes().contains(Code.BARRIER_REACHED)).isEqualTo(warns);
  }

  @Test
  void aPriceFromBeforeABonusIssueIsNoSpot() {
    TestDataFolder inputs =
        contract("currency", "forward,AAA.E,20,TRY")
            .share("2026-06-09", "AAA.E", 100)
            .equity(DAY, "AAA.E", "100;0;0;0;1;03");

    assertThat(inputs.price().blockedBy(Code.CORPORATE_ACTION)).contains("overrides.csv");
    assertThat(inputs.override("F", "AAA.E", 20).price().fund().isBlocked()).isFalse();
  }

  @Test
  void aShareThatMayBeQuotedInPenceIsNoSpot() {
    assertThat(
            contract("currency", "forward,VOD LN Equity,0.7,GBP")
                .quotes(DAY + ",17:45,VOD LN Equity,,,72,,,")
                .price()
                .blockedBy(Code.BAD_TERMS))
        .contains("minor unit");
  }

  @Test
  void swapPointsOfTheMorningWarn() {
    assertThat(
            contract("currency", "forward,USD,41,TRY")
                .fund("policy: prospectus-1700")
                .quotes(DAY + ",08:05,TRY1Y Curncy,100000,101000,,,,")
                .price()
                .finding(Code.STALE_PRICE)
                .message()
                .toString())
        .contains("08:05");
  }

  @Test
  void anOptionOnGoldInDollarsTakesTheVolatilityOfTheOunceAndNotOfTheLiraGram() {
    contract("currency,right,style", "option,XAU,110,USD,call,european")
        .gold(DAY, "1006", 3300, "")
        .add("market/vols.csv", "", DAY + ",XAU,180,30", DAY + ",XAUUSD,180,17")
        .price()
        .explains("Implied volatility", 17);
  }

  @Test
  void aBarrierThatTheVendorsSpotOnlyCameNearIsNotReached() {
    FundResultView result =
        downAndOut("USD", 39.5)
            .fund("rules: {derivative-spot: vendor}")
            .quotes(
                "2026-06-09,17:45,USDTRY Curncy,,,39.6,,,", DAY + ",17:45,USDTRY Curncy,,,41,,,")
            .price();

    result.explains("41");
    assertThat(result.codes()).doesNotContain(Code.BARRIER_REACHED);
  }

  @ParameterizedTest
  @CsvSource({"false,true", "true,false"})
  void anIndexQuotedInTheMorningWarnsUnlessItsSeriesHasTheDay(boolean series, boolean warns) {
    TestDataFolder inputs =
        contract("currency", "forward,SPX,5000,USD").quotes(DAY + ",08:05,SPX Index,,,6000,,,USD");

    assertThat(
            (series ? inputs.series(DAY, "SPX", 6010) : inputs)
                .price()
                .codes()
                .contains(Code.STALE_PRICE))
        .isEqualTo(warns);
  }

  @Test
  void aDayWithNoVendorsSpotIsWatchedAtTcmbsRate() {
    FundResultView result =
        downAndOut("USD", 39.5)
            .fund("rules: {derivative-spot: vendor}")
            .tcmb("2026-06-09", "USD,1,39.4,39.5")
            .quotes(DAY + ",17:45,USDTRY Curncy,,,40,,,TRY")
            .price();

    assertThat(result.price()).isZero();
  }

  @Test
  void aBarrierIsWatchedFromItsOwnTradeDateAndNotFromAnotherHoldings() {
    FundResultView result =
        downAndOut("USD", 39.5)
            .tcmb("2026-06-02", "USD,1,39,39.1")
            .share(DAY, "AAA.E", 1)
            .book(
                "positions",
                "fund,instrument,quantity,trade_date",
                "F,C,1000,2026-06-05",
                "F,AAA.E,1,2026-06-01")
            .price();

    assertThat(result.priced().lines()).hasSize(2);

    assertThat(result.codes()).doesNotContain(Code.BARRIER_REACHED);
  }
}
