package dev.rayic.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.core.Severity;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.ReferenceYield;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row of the policy table in docs/policies.md, under each of the five policies. */
class PolicyTableTest {
  private static final String DAY = "2025-08-22";
  private static final String BEFORE = "2025-08-21";

  private static TestDataFolder under(String policy) {
    return new TestDataFolder(DAY).fund("policy: " + policy).usualRates();
  }

  private static TestDataFolder share(String policy) {
    return under(policy)
        .instruments("id,kind,currency,exchange", "S,foreign-share,USD,XNYS")
        .hold("S", 1)
        .quotes(
            BEFORE + ",16:45,S,,,11,,12,USD",
            BEFORE + ",17:40,S,,,13,,14,USD",
            BEFORE + ",17:55,S,,,15,,16,USD",
            BEFORE + ",23:30,S,,,17,,18,USD",
            DAY + ",09:00,OTHER,,,1,,,");
  }

  /** It pays 7.2 a year by 30/360, and has 0.8 accrued on the price date. */
  private static TestDataFolder eurobond(String policy) {
    return under(policy)
        .instruments(
            "id,kind,currency,maturity,coupon_type,period,annual_coupon",
            "E,eurobond,USD,2026-01-15,fixed,6M,7.2")
        .hold("E", 100)
        .quotes(
            BEFORE + ",17:35,E,90,90,,,,",
            BEFORE + ",19:00,E,91,91,,,,",
            DAY + ",09:00,OTHER,,,1,,,");
  }

  @ParameterizedTest
  @CsvSource({
    "tspb-2024,28",
    "tspb-aof2,28",
    "tspb-bloomberg,27",
    "prospectus-1700,22",
    "prospectus-1745,26"
  })
  void foreignShare(String policy, double price) {
    FundResultView result =
        share(policy)
            .quotes(
                DAY + ",16:30,S,,,21,,22.5,USD",
                DAY + ",17:00,S,,,23,,24,USD",
                DAY + ",17:45,S,,,25,,26,USD",
                DAY + ",18:00,S,,,27,,28,USD",
                DAY + ",18:01,S,,,29,,30,USD")
            .price();

    assertThat(result.price()).isEqualTo(price);
    assertThat(result.codes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "tspb-2024,16",
    "tspb-aof2,16",
    "tspb-bloomberg,18",
    "prospectus-1700,11",
    "prospectus-1745,14"
  })
  void foreignShareUntraded(String policy, double price) {
    assertThat(share(policy).price().price()).isEqualTo(price);
    assertThat(share(policy).price().finding(Code.STALE_PRICE).severity())
        .isEqualTo(Severity.WARNING);
  }

  @ParameterizedTest
  @CsvSource({
    "tspb-2024,18,31",
    "tspb-aof2,17,31",
    "tspb-bloomberg,18,31",
    "prospectus-1700,11,11",
    "prospectus-1745,14,14"
  })
  void foreignShareOnAHalfDay(String policy, double withoutClose, double withClose) {
    TestDataFolder inputs = share(policy).asHalfDay().quotes(DAY + ",17:40,S,,,40,,41,USD");

    assertThat(inputs.price().price()).isEqualTo(withoutClose);
    assertThat(inputs.price().codes()).contains(Code.STALE_PRICE);
    assertThat(inputs.quotes(DAY + ",12:45,S,,,,31,,USD").price().price()).isEqualTo(withClose);
  }

  @ParameterizedTest
  @CsvSource({
    "tspb-2024,97",
    "tspb-aof2,97",
    "tspb-bloomberg,97",
    "prospectus-1700,95",
    "prospectus-1745,96"
  })
  void eurobondWindow(String policy, double mid) {
    FundResultView result =
        eurobond(policy)
            .quotes(
                DAY + ",17:00,E,94,96,,,,",
                DAY + ",17:45,E,95,97,,,,",
                DAY + ",18:00,E,96,98,,,,",
                DAY + ",18:05,E,97,99,,,,")
            .price();

    assertThat(result.price()).isCloseTo(mid + 0.8, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "tspb-2024,false",
    "tspb-aof2,false",
    "tspb-bloomberg,true",
    "prospectus-1700,true",
    "prospectus-1745,true"
  })
  void eurobondWithNoQuote(String policy, boolean rolled) {
    FundResultView result = eurobond(policy).price();

    assertThat(result.price())
        .isCloseTo(
            rolled ? ReferenceYield.roll(91.74, DAY, "2025-08-25", "2026-01-15=103.6") : 91.8,
            within(1e-9));
    assertThat(result.codes()).contains(Code.STALE_PRICE);
  }

  @ParameterizedTest
  @CsvSource({
    "tspb-2024,93",
    "tspb-aof2,93",
    "tspb-bloomberg,91",
    "prospectus-1700,91",
    "prospectus-1745,91"
  })
  void eurobondOnAHalfDay(String policy, double mid) {
    assertThat(
            eurobond(policy)
                .asHalfDay()
                .quotes(DAY + ",12:45,E,93,93,,,,", DAY + ",17:40,E,99,99,,,,")
                .price()
                .price())
        .isCloseTo(mid + 0.8, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "tspb-2024,3300",
    "tspb-aof2,3290",
    "tspb-bloomberg,3300",
    "prospectus-1700,3300",
    "prospectus-1745,3300"
  })
  void goldAverage(String policy, double ounce) {
    Supplier<TestDataFolder> gold =
        () -> under(policy).instruments("id,kind,underlying", "G,metal,XAU").hold("G", 1);
    FundResultView withoutSecond = gold.get().gold(DAY, "2208", 3300, "").price();

    assertThat(gold.get().gold(DAY, "2208", 3300, 3290).price().price())
        .isCloseTo(ounce * 0.0321507465 * 40, within(1e-9));
    assertThat(withoutSecond.price()).isCloseTo(3300 * 0.0321507465 * 40, within(1e-9));
    assertThat(withoutSecond.codes().contains(Code.FALLBACK_PRICE)).isEqualTo(ounce != 3300);
  }

  /** 100 becomes 102 in 20 days, of which 10 are left on the price date. */
  @ParameterizedTest
  @CsvSource({
    "tspb-2024,false",
    "tspb-aof2,false",
    "tspb-bloomberg,false",
    "prospectus-1700,true",
    "prospectus-1745,false"
  })
  void overTheCounterRepo(String policy, boolean atExchangeRate) {
    TestDataFolder inputs =
        under(policy)
            .fund("policy: " + policy + ", rules: {repo-without-trade: nearest-term}")
            .instruments(
                "id,kind,start,maturity,rate_pct,listed", "R,repo,2025-08-15,2025-09-04,36.5,false")
            .hold("R", 100)
            .quietDebt(DAY)
            .debtRow(BEFORE, "S-NORMAL_REPN_T0-ON;" + BEFORE + ";" + DAY + ";TRY;109.5;");

    assertThat(inputs.price().price())
        .isCloseTo(atExchangeRate ? 102 / 1.03 : 100 * Math.sqrt(1.02), within(1e-11));
    assertThat(inputs.price().codes().contains(Code.STALE_PRICE)).isEqualTo(atExchangeRate);
    inputs
        .debtRow(DAY, "S-NORMAL_REPN_T0-ON;" + DAY + ";2025-08-25;TRY;50;")
        .debtRow(DAY, "S-NORMAL_REPN_220825-050925;" + DAY + ";2025-09-05;TRY;73;");
    assertThat(inputs.price().price())
        .isCloseTo(atExchangeRate ? 100 : 100 * Math.sqrt(1.02), within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({
    "tspb-2024,40",
    "tspb-aof2,40",
    "tspb-bloomberg,40",
    "prospectus-1700,40",
    "prospectus-1745,40.1"
  })
  void foreignAssetBoughtOnTheDay(String policy, String rate) {
    assertThat(share(policy).boughtToday("S", 2, 10).price().lines())
        .extracting(line -> line.conversion().rate().toPlainString())
        .containsExactly("40", rate);
  }

  @ParameterizedTest
  @CsvSource({
    "tspb-2024,101",
    "tspb-aof2,101",
    "tspb-bloomberg,102",
    "prospectus-1700,102",
    "prospectus-1745,102"
  })
  void unlistedNote(String policy, double price) {
    assertThat(
            under(policy)
                .instruments("id,kind,listed", "N,structured-note,false")
                .hold("N", 100)
                .quotes(DAY + ",17:40,N,,,102,,101,", DAY + ",18:30,N,,,103,,104,")
                .price()
                .price())
        .isEqualTo(price);
  }

  @ParameterizedTest
  @CsvSource({
    "tspb-2024,",
    "tspb-aof2,",
    "tspb-bloomberg,22",
    "prospectus-1700,",
    "prospectus-1745,"
  })
  void currencyThatTcmbOmits(String policy, BigDecimal cash) {
    FundResultView result =
        under(policy)
            .balance("cash", "MXN", 10)
            .quotes(DAY + ",15:40,MXNTRY Curncy,2.2,2.3,,,,", DAY + ",16:00,MXNTRY Curncy,9,9,,,,")
            .price();

    if (cash == null) {
      assertThat(result.blockedBy(Code.NO_RATE)).contains("MXN");
    } else {
      assertThat(result.totals().cash()).isEqualByComparingTo(cash);
      assertThat(result.codes()).contains(Code.FALLBACK_PRICE);
    }
  }
}
