package dev.rayic.valuation.otc;

import static dev.rayic.valuation.otc.ContractFixtures.DAY;
import static dev.rayic.valuation.otc.ContractFixtures.MATURITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Severity;
import dev.rayic.revision.CitedRows;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.PriceCandidate;
import dev.rayic.valuation.Scenario;
import dev.rayic.valuation.Step;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a contract's trail shows, and how the contract moves in a scenario. */
class ContractExplanationsTest {
  private static final double YEARS = 172 / 365.0;

  /** The curves' rates for 172 days. */
  private static final double LIRA = 1.48 - 0.04 * 142 / 152;

  private static final double DOLLAR = 1.045 - 0.005 * 142 / 335;

  /** The dollar gains 10%, lira rates 5 points and dollar rates 1. */
  private static final Scenario SHOCK =
      factor ->
          factor instanceof Factor.Rate rate
              ? (rate.currency().equals("TRY") ? 0.05 : 0.01)
              : factor.equals(new Factor.Currency("USD")) ? 0.1 : 0;

  private static TestDataFolder option(String cells) {
    return ContractFixtures.holding(
        1,
        "kind,maturity,underlying,strike,right,style,model,payout,barrier_type,barrier,knocked,start,period",
        "option," + MATURITY + "," + cells);
  }

  private static double forward(double spot, double lira, double dollar) {
    return (spot * Math.pow(lira / dollar, YEARS) - 46) / Math.pow(lira, YEARS);
  }

  @Test
  void aForwardByRates() {
    FundResultView fund =
        ContractFixtures.forward("forward", 1)
            .price()
            .explains("Spot of USD", 40)
            .explains("Curve TRY")
            .explains("On the curve TRY", 172, 100 * (LIRA - 1), Math.pow(LIRA, -YEARS))
            .explains(
                "Spot ×",
                40,
                Math.pow(LIRA, -YEARS),
                Math.pow(DOLLAR, -YEARS),
                40 * Math.pow(LIRA / DOLLAR, YEARS))
            .explains("Forward level", 40 * Math.pow(LIRA / DOLLAR, YEARS), 46)
            .explains("Price from model")
            .explains("The price from model is used");

    assertThat(fund.gainIn(SHOCK))
        .isCloseTo(
            forward(44, LIRA + 0.05, DOLLAR + 0.01) - forward(40, LIRA, DOLLAR), within(1e-9));
    assertThat(fund.line().price().rule()).isEqualTo("4.9(c)");
  }

  /** Points of 7 lira imply a lira rate, which moves with the curve. */
  @Test
  void aForwardByPoints() {
    FundResultView fund =
        ContractFixtures.forward("forward", 1)
            .fund("rules: {fx-forward: points, discount-forwards: false}")
            .file("market/points.csv", "date,pair,days,bid,ask", DAY + ",USDTRY,172,69000,71000")
            .price()
            .explains("mid", 70_000, 7)
            .explains("Spot + points", 40, 7, 47);
    double implied = DOLLAR * Math.pow(47 / 40.0, 1 / YEARS);

    assertThat(fund.trail()).doesNotContain("discount by");
    assertThat(fund.gainIn(SHOCK))
        .isCloseTo(44 * Math.pow((implied + 0.05) / (DOLLAR + 0.01), YEARS) - 47, within(1e-9));
  }

  @Test
  void aCrossFxSwapThatSellsStartsFromBothSellingRates() {
    ContractFixtures.holding(
            -1, "kind,underlying,currency,maturity,strike", "fx-swap,EUR,USD," + MATURITY + ",1.2")
        .fund("rules: {fx-swap: points}")
        .file("market/points.csv", "date,pair,days,bid,ask", DAY + ",EURUSD,172,100,110")
        .price()
        .explains("the selling rate", 50.2 / 40.1);
  }

  @Test
  void aContractOnAShareShowsTheSharesPriceAndOneOnGoldInDollarsIgnoresTheLira() {
    ContractFixtures.holding(
            1, "kind,underlying,maturity,strike", "forward,X.E," + MATURITY + ",350")
        .price()
        .explains("Closing-session price", 300);

    FundResultView gold =
        ContractFixtures.holding(
                1,
                "kind,underlying,currency,maturity,strike",
                "forward,XAU,USD," + MATURITY + ",100")
            .price();
    assertThat(gold.gainIn(factor -> factor instanceof Factor.Level ? 0.1 : 0))
        .isCloseTo(330 * 0.0321507465, within(1e-6));
  }

  @Test
  void everyMissingInputIsNamedAtOnce() {
    assertThat(
            ContractFixtures.forward("forward", 1)
                .remove("market/curves.csv")
                .price()
                .fund()
                .findings())
        .filteredOn(finding -> finding.code() == Code.NO_MODEL_INPUT)
        .hasSize(2);
  }

  @Test
  void aQuoteThatIsUsedIsMarkedAndANegativeOneBlocks() {
    Price price =
        ContractFixtures.quoted(ContractFixtures.call(1), "counterparty", 2.3)
            .price()
            .line()
            .price();

    assertThat(price.rule()).isEqualTo("4.9(b)");
    assertThat(price.candidates())
        .filteredOn(PriceCandidate::used)
        .extracting(PriceCandidate::giver)
        .containsExactly(PriceCandidate.Giver.COUNTERPARTY);
    assertThat(
            ContractFixtures.quoted(ContractFixtures.call(1), "counterparty", -2)
                .price()
                .blockedBy(Code.BAD_ROW))
        .contains("negative");
    assertThat(
            ContractFixtures.quoted(ContractFixtures.call(1), "market", 2.3)
                .remove("market/vols.csv")
                .price()
                .finding(Code.NO_MODEL_INPUT)
                .message()
                .toString())
        .contains("could not be checked against the model");
  }

  /** Half of the spread of 100 bp on a spot of 40 is 0.2. */
  @Test
  void anOptionShowsItsInputsAndItsSide() {
    double call = OptionModelTest.CALL;
    ContractFixtures.call(1)
        .price()
        .explains("Implied volatility", 172, 46, 20)
        .explains("continuous rates", 100 * Math.log(LIRA), 100 * Math.log(DOLLAR))
        .explains("Black–Scholes", call)
        .explains("at the bid", 0.2, call - 0.2);
    ContractFixtures.call(-1).price().explains("at the ask", call + 0.2);
    option("X.E,300,put,american,binomial").price().explains("Binomial tree");
  }

  /** A call that is sure to be exercised is the spot less the strike, each discounted. */
  @Test
  void itsGreeksAreForAPointAndADay() {
    double spot = 40 * Math.pow(DOLLAR, -YEARS);
    double strike = 10 * Math.pow(LIRA, -YEARS);
    List<Object> shown =
        option("USD,10,call,european").price().line().price().steps().stream()
            .map(Step::text)
            .filter(step -> step.toString().startsWith("Delta"))
            .findFirst()
            .orElseThrow()
            .values();

    assertThat(((Number) shown.get(3)).doubleValue())
        .as("theta")
        .isCloseTo((spot * Math.log(DOLLAR) - strike * Math.log(LIRA)) / 365, withinPercentage(1));
    assertThat(((Number) shown.get(4)).doubleValue())
        .as("rho")
        .isCloseTo(strike * YEARS / 100, withinPercentage(1));
  }

  @Test
  void anOptionMovesWithItsVolatility() {
    double at25 =
        ContractFixtures.call(1)
            .fund("rules: {option-spread-bp: 0}")
            .file("market/vols.csv", "date,underlying,days,vol_pct", DAY + ",USD,90,25")
            .price()
            .price();

    assertThat(
            ContractFixtures.call(1)
                .price()
                .gainIn(factor -> factor instanceof Factor.Volatility ? 0.05 : 0))
        .isCloseTo(at25 - OptionModelTest.CALL, within(1e-8));
  }

  /** The daily returns are 1% and 3% by turns, so each is 1% from their mean. */
  @Test
  void aVolatilityFromHistoryIsTheDeviationFromTheMeanReturn() {
    TestDataFolder inputs = option("XU100,100,call,european");
    BusinessCalendar calendar = AppSettings.load(inputs).calendar();
    double level = 100;
    for (int back = 0; back <= 250; back++) {
      inputs.series(
          calendar.minus(LocalDate.parse(DAY), back),
          "XU100",
          String.format(Locale.ROOT, "%.12f", level));
      level /= Math.exp(back % 2 == 0 ? 0.01 : 0.03);
    }

    assertThat(
            ((Number) inputs.price().finding(Code.FALLBACK_PRICE).message().values().get(1))
                .doubleValue())
        .isCloseTo(Math.sqrt(250 * 252 / 249.0), within(1e-6));
  }

  @Test
  void anOptionOnACrossRateTakesThatPairsVolatility() {
    TestDataFolder inputs =
        ContractFixtures.holding(
                1,
                "kind,underlying,currency,maturity,strike,right,style",
                "option,EUR,USD," + MATURITY + ",1.2,call,european")
            .add("market/vols.csv", "", DAY + ",EUR,90,20,");

    assertThat(inputs.price().blockedBy(Code.NO_MODEL_INPUT)).contains("volatility of EURUSD");
    inputs
        .add("market/vols.csv", "", DAY + ",EURUSD,90,8,")
        .price()
        .explains("Implied volatility", 8);
  }

  @Test
  void aBarrierThatHasBeenReachedIsExplained() {
    option("USD,46,call,barrier,,,down-and-out,39,true").price().explains("the option has ended");
    assertThat(
            option("USD,46,call,barrier,,,down-and-in,41")
                .fund("rules: {option-spread-bp: 0}")
                .price()
                .explains("the option is alive")
                .price())
        .isCloseTo(OptionModelTest.CALL, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "USD,USDTRY Curncy,41,41",
    "X.E,X TI Equity,310,310",
    "XU030,XU030 Index,11500,11500",
    "XAU,XAUTRY Curncy,100000,3215.07465"
  })
  void theVendorsSpotIsFoundUnderItsUsualTicker(
      String underlying, String ticker, String quote, double spot) {
    TestDataFolder inputs =
        ContractFixtures.holding(
                1,
                "kind,underlying,maturity,strike",
                "forward," + underlying + "," + MATURITY + ",1")
            .fund("rules: {derivative-spot: vendor}");

    assertThat(
            inputs
                .quotes(DAY + ",09:00," + ticker + ",,," + quote + ",,,")
                .price()
                .explains("The vendor's spot", spot)
                .codes())
        .contains(Code.STALE_PRICE);
  }

  /**
   * It pays 40% on 3,900 lira and receives 5% on 100 dollars, once, at the end of 365 days, 172 of
   * which are left.
   */
  @Test
  void aCrossCurrencySwapShowsItsLegsAndMovesWithTheDollar() {
    FundResultView fund =
        ContractFixtures.holding(
                100,
                "period,kind,start,maturity,day_count,rate_pct,leg2_day_count,currency,leg2_currency,strike,leg2_rate_pct",
                "12M,cross-currency-swap,2025-02-10,"
                    + MATURITY
                    + ",ACT/365,5,ACT/365,USD,TRY,39,40")
            .price();
    double lira = 140 * Math.pow(LIRA, -YEARS);

    fund.explains("First leg", 105 * Math.pow(DOLLAR, -YEARS))
        .explains("Second leg", lira)
        .explains("notional is", 39, 0.025)
        .explains("USD buying rate", 40)
        .explains("received less", 105 * Math.pow(DOLLAR, -YEARS) - lira * 39 / 40);
    assertThat(fund.gainIn(factor -> factor instanceof Factor.Currency ? 0.1 : 0))
        .isCloseTo(lira * 39 * (1 / 40.0 - 1 / 44.0) / 100, within(1e-9));
    assertThat(fund.line().price().exposure().stake())
        .isEqualTo(new Exposure.Stake("USD", 1, 1, 1, null));
  }

  @Test
  void aSwapInLiraStandsForItsSecondLegsCurrencyOrItsNotional() {
    String columns = "kind,start,maturity,rate_pct,leg2_currency,strike,leg2_rate_pct,period";

    assertThat(
            ContractFixtures.holding(
                    100,
                    columns,
                    "cross-currency-swap,2025-02-10," + MATURITY + ",40,USD,0.025,5,12M")
                .price()
                .line()
                .price()
                .exposure()
                .stake()
                .position())
        .isCloseTo(-1, within(1e-9));
    assertThat(
            ContractFixtures.holding(
                    100,
                    "kind,start,maturity,period,rate_pct,fixing_pct",
                    "rate-swap,2025-02-10," + MATURITY + ",6M,40,45")
                .price()
                .line()
                .price()
                .exposure()
                .stake()
                .position())
        .isEqualTo(1);
  }

  /**
   * Before its start the principal is still to be exchanged, so a leg that pays nothing is worth
   * less than nothing.
   */
  @Test
  void aSwapThatHasNotStartedCountsTheFirstExchange() {
    ContractFixtures.holding(
            100,
            "period,kind,start,maturity,rate_pct,currency,leg2_currency,strike,leg2_rate_pct",
            "12M,cross-currency-swap,2025-09-21," + MATURITY + ",0,USD,TRY,39,0")
        .price()
        .explains("Second leg", 100 * (Math.pow(LIRA, -YEARS) - Math.pow(1.48, -30 / 365.0)));
  }

  /**
   * The forward's level is about 46.6, and the fund is so large that only the gap of 2% can warn.
   */
  @ParameterizedTest
  @CsvSource({"46,46.5,INFO", "46,45.5,WARNING", "45.5,46,WARNING"})
  void aNewForwardIsHeldToTheFartherOfItsStrikeAndItsTradePrice(
      String strike, String traded, Severity severity) {
    assertThat(
            ContractFixtures.holding(
                    0, "kind,underlying,maturity,strike", "forward,USD," + MATURITY + "," + strike)
                .boughtToday("C", 1, traded)
                .balance("cash", "TRY", 1_000_000)
                .price()
                .finding(Code.FAIR_PRICE)
                .severity())
        .isEqualTo(severity);
  }

  @Test
  void aOneTouchThatWaitsForExpiryIsItsDiscountedPayout() {
    FundResultView fund =
        option("USD,,,digital,,10,up-and-in,41,true").fund("rules: {option-spread-bp: 0}").price();

    assertThat(fund.price()).isCloseTo(10 * Math.pow(LIRA, -YEARS), within(1e-9));
  }

  @Test
  void onlyAContractThatIsNewIsCheckedOnEntry() {
    Supplier<TestDataFolder> dated =
        () ->
            ContractFixtures.call(0)
                .book("positions", "fund,instrument,quantity,trade_date", "F,C,1,2025-08-21");
    assertThat(dated.get().price().codes()).doesNotContain(Code.FAIR_PRICE);
    assertThat(
            ContractFixtures.call(0)
                .boughtToday("C", 1, "")
                .price()
                .finding(Code.FAIR_PRICE)
                .message()
                .toString())
        .contains("fill in trade_price");

    for (String held : List.of("C", "X.E")) {
      FundResultView fund =
          ContractFixtures.call(1)
              .file(
                  "books/2025-08-21/positions.csv", "fund,instrument,quantity", "F," + held + ",1")
              .price();
      assertThat(fund.codes().contains(Code.FAIR_PRICE)).isEqualTo(!held.equals("C"));
    }
  }

  private static List<Integer> rowsCited(TestDataFolder inputs, String file) {
    return CitedRows.of(inputs.price().fund()).stream()
        .filter(row -> row.file().contains(file))
        .map(Origin::row)
        .sorted()
        .toList();
  }

  /** Rows 2 to 4 have the lira's 30, 182 and 730 days, and rows 5 and 6 the dollar's 30 and 365. */
  @ParameterizedTest
  @CsvSource({
    "2025-09-01,2 5",
    "2025-09-21,2 5",
    "2026-02-10,2 3 5 6",
    "2026-05-11,3 4 5 6",
    "2028-02-10,4 6"
  })
  void aForwardAndAnOptionCiteTheRowsOnEitherSideOfTheirTerm(String maturity, String rows) {
    for (String kind : List.of("forward,,", "option,call,european")) {
      TestDataFolder inputs =
          ContractFixtures.holding(
              1, "kind,right,style,underlying,maturity,strike", kind + ",USD," + maturity + ",46");
      assertThat(rowsCited(inputs, "curves"))
          .map(String::valueOf)
          .containsExactly(rows.split(" ", -1));
    }
  }

  @Test
  void pointsAndVolatilitiesCiteOnlyTheRowsThatWereUsed() {
    TestDataFolder forward =
        ContractFixtures.forward("forward", 1)
            .fund("rules: {fx-forward: points}")
            .add(
                "market/points.csv",
                "date,pair,days,bid,ask",
                DAY + ",USDTRY,7,1,2",
                DAY + ",USDTRY,272,100000,102000",
                DAY + ",USDTRY,72,20000,22000",
                DAY + ",USDTRY,400,200000,202000");
    TestDataFolder option =
        ContractFixtures.call(1)
            .add(
                "market/vols.csv",
                "",
                DAY + ",USD,30,15,",
                DAY + ",USD,200,21,40",
                DAY + ",USD,200,22,45",
                DAY + ",USD,200,23,50");

    assertThat(rowsCited(forward, "points")).containsExactly(3, 4);
    assertThat(rowsCited(forward, "curves")).containsExactly(2, 3);
    assertThat(rowsCited(option, "vols")).containsExactly(2, 6, 7);
  }

  /** It pays once, in 262 days. */
  @Test
  void aSwapCitesTheRowsOfItsPayments() {
    assertThat(
            rowsCited(
                ContractFixtures.holding(
                    100,
                    "kind,start,maturity,period,rate_pct,fixing_pct",
                    "rate-swap,2025-05-11,2026-05-11,12M,40,45"),
                "curves"))
        .containsExactly(3, 4);
  }

  @ParameterizedTest
  @CsvSource({"USD,TRY,tcmb,1", "EUR,USD,tcmb,2", "XAU,TRY,tcmb,1", "XU030,TRY,series,1"})
  void aSpotNamesItsSource(String underlying, String currency, String file, int rows) {
    assertThat(
            ContractFixtures.holding(
                    1,
                    "kind,underlying,currency,maturity,strike",
                    String.join(",", "forward", underlying, currency, MATURITY, "1"))
                .price()
                .trail()
                .lines()
                .filter(step -> step.contains("market/" + file)))
        .hasSize(rows);
  }
}
