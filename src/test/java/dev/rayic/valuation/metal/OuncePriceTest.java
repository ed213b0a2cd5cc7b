package dev.rayic.valuation.metal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Factor;
import dev.rayic.valuation.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The series are Borsa İstanbul's of 31 July and 28 August 2026, and the expected prices and values
 * are those in the funds' portfolio reports on KAP.
 */
class OuncePriceTest {
  private static final String DAY = "2026-07-31";
  private static final String FIXING =
      "AU_US_F_995.0_BIM_1K_3107;KMP ALTIN FIKSING;USD/OZ;995;3107;280;";
  private static final String STANDARD = ";KMP ALTIN - STANDART (USD);USD/OZ;995;3107;";
  private static final String SILVER_IN_LIRA = ";KMP GUMUS - STANDART (TRY);TRY/KG;99.99;";
  private static final double OUNCES_IN_GRAM = 0.0321507465;

  private static TestDataFolder bulletin(TestDataFolder folder, String day, String... rows) {
    return folder.add(
        "market/KMP" + day.replace("-", "") + ".csv",
        "Seriler;Market Segment;Fiyat Birimi;Ayar;Takas Tarihi;Adet;USD İşlem Hacmi;AOF",
        rows);
  }

  private static TestDataFolder gold(String fixingCells, String firstSeriesCells) {
    return bulletin(
        new TestDataFolder(DAY)
            .tcmb(DAY, "USD,1,47.3452,47.5")
            .instruments(
                "id,kind,underlying,unit,fineness,booked_in,currency,start,maturity,rate_pct",
                "BAR,metal,XAU,kg,995,,,,,",
                "GRAM,metal,XAU,,,USD,,,,",
                "LIRA,metal,XAU,kg,995,TL,,,,",
                "ACCOUNT,participation-account,,,,,XAU,2026-07-31,2026-08-31,0"),
        DAY,
        "AU_TL_S_995.0_BIM_1K_3107;KMP ALTIN - STANDART (TRY);TRY/KG;995;3107;349;45511058.75;6202704",
        "AU_TL_S_995.0_BIM_1K_0408;KMP ALTIN - STANDART (TRY);TRY/KG;995;0408;1;129926.85;6180000",
        FIXING + fixingCells,
        "AU_US_S_995.0_BIM_1K_3107" + STANDARD + firstSeriesCells,
        "AU_US_S_995.0_BOM_1K_0508;KMP ALTIN - STANDART (USD);USD/OZ;995;0508;5;647077.58;4045.5",
        "AU_US_S_995.0_BOM_1K_3107" + STANDARD + "294;38197650.87;4061.39");
  }

  private static TestDataFolder gold() {
    return gold("36251571.644;0", "50;6531268.85;4083.32");
  }

  private static double gram(double ounce) {
    return ounce * OUNCES_IN_GRAM * 47.3452;
  }

  /** Re-Pie's RJG held 5 kilograms. A fixing's AOF is 0, a premium of either sign, or empty. */
  @ParameterizedTest
  @CsvSource({"0", "6.5", "-2", "''"})
  void goldIsTheDollarsOverTheFineOuncesOfTheStandardSeriesAndTheFixing(String fixingsAverage) {
    FundResultView result =
        gold("36251571.644;" + fixingsAverage, "50;6531268.85;4083.32").hold("BAR", 5).price();

    assertThat(result.value()).isEqualTo("30721439.27");
    assertThat(result.codes()).isEmpty();
    result.explains("Weighted average", 80980491.364, 4056.78);
  }

  @ParameterizedTest
  @CsvSource({
    ";0, 50;6531268.85;4083.32, has no USD İşlem Hacmi",
    "36251571.644;0, 50;;4083.32, has no USD İşlem Hacmi",
    "36251571.644;0, 50;309107973.37;4083.32, but the AOF",
    "36251571.644;0, 5;6531268.85;4083.32, but the AOF",
    "36251.57;0, 50;6531268.85;4083.32, but the AOF"
  })
  void aVolumeThatIsLackingOrAtOddsWithItsAverageBlocks(String fixing, String first, String why) {
    assertThat(gold(fixing, first).hold("BAR", 5).price().blockedBy(Code.BAD_ROW)).contains(why);
  }

  @Test
  void aPolicyOfAof2TakesTheVolumesWhereTheBulletinHasNoAof2() {
    FundResultView result = gold().fund("policy: tspb-aof2").hold("GRAM", 1).price();

    assertThat(result.price()).isCloseTo(gram(4056.78), within(1e-9));
    assertThat(result.codes()).containsOnly(Code.FALLBACK_PRICE);
  }

  @Test
  void theUsersOuncePriceWinsAndIsNamed() {
    FundResultView result = gold().series(DAY, "XAU-OUNCE", 4050.25).hold("GRAM", 1).price();

    assertThat(result.price()).isCloseTo(gram(4050.25), within(1e-9));
    assertThat(result.trail()).contains("XAU-OUNCE");
    assertThat(result.line().price().source().file()).contains("series");
  }

  @Test
  void anotherDaysOuncePriceAndTheHistoryForRiskAreNoPrice() {
    assertThat(
            gold()
                .series("2026-07-30", "XAU-OUNCE", 4050.25)
                .series(DAY, "XAUUSD", 4049)
                .hold("GRAM", 1)
                .price()
                .price())
        .isCloseTo(gram(4056.78), within(1e-9));
  }

  @Test
  void theUsersOuncePriceNeedsNoBulletin() {
    assertThat(
            gold()
                .remove("market/KMP20260731.csv")
                .series(DAY, "XAU-OUNCE", 4050.25)
                .hold("GRAM", 1)
                .price()
                .price())
        .isCloseTo(gram(4050.25), within(1e-9));
  }

  @Test
  void anOuncePriceFarFromTheBulletinWarnsAndOneInAnotherUnitBlocks() {
    assertThat(gold().series(DAY, "XAU-OUNCE", 4505.25).hold("GRAM", 1).price().codes())
        .contains(Code.IMPLAUSIBLE);
    assertThat(
            gold()
                .series(DAY, "XAU-OUNCE", 6175.16)
                .hold("GRAM", 1)
                .price()
                .blockedBy(Code.IMPLAUSIBLE))
        .contains("in dollars for an ounce");
  }

  @Test
  void aLineBookedInLiraTakesTheLiraSeriesOfItsValueDate() {
    // 2 × 0.995 × 6,202,704, and 0.995 × 6,180,000.
    assertThat(gold().hold("LIRA", 2).price().value()).isEqualTo("12343380.96");
    assertThat(gold().pending("LIRA,1,2026-07-31,2026-08-04,6150000").price().value())
        .isEqualTo("6149100.00");
  }

  /** RJG's participation account of 400.50 grams, and Kuveyt Türk's KZL's balance. */
  @Test
  void anAmountInGoldIsGramsAtTheGramPrice() {
    FundResultView result =
        gold().hold("ACCOUNT", "400.50").balance("cash", "XAU", "655.05825").price();

    assertThat(result.value()).isEqualTo("2473153.05");
    assertThat(result.totals().cash()).isEqualTo("4045091.91");
    assertThat(result.finding(Code.BOOKS_READ).message().toString()).contains("4056.78 USD/ounce");
  }

  @Test
  void anAmountInGoldMovesWithTheOunceAndTheDollar() {
    Scenario both = factor -> factor instanceof Factor.Ounce ? 0.1 : 0.2;

    assertThat(both.currency("XAU")).isCloseTo(1.32, within(1e-12));
  }

  @Test
  void anAmountInAMetalThatNeverTradedBlocks() {
    assertThat(gold().balance("cash", "XPT", 10).price().blockedBy(Code.NO_PRICE)).contains("XPT");
  }

  private static TestDataFolder silver(String day, String dayAndMonth) {
    TestDataFolder folder =
        new TestDataFolder(day)
            .tcmb(day, "USD,1,48,48.1")
            .instruments("id,kind,underlying,booked_in", "AG,metal,XAG,", "AG-TL,metal,XAG,TRY");
    bulletin(
        folder,
        "2026-08-28",
        "AG_US_S_99.99_GIM_25K_2808;KMP GUMUS - STANDART (USD);USD/OZ;99.99;2808;56;3105973.93;69.01");
    return day.equals("2026-08-28")
        ? folder
        : bulletin(
            folder,
            day,
            "AG_TL_S_99.99_GIM_25K_"
                + dayAndMonth
                + SILVER_IN_LIRA
                + dayAndMonth
                + ";2;107117.58;103000");
  }

  /** 11 September is the tenth business day after 28 August. */
  @ParameterizedTest
  @CsvSource({"2026-08-31, 3108", "2026-09-11, 1109"})
  void silverKeepsItsLastDollarPriceToThreeDecimals(String day, String dayAndMonth) {
    FundResultView result = silver(day, dayAndMonth).hold("AG", 1).price();

    assertThat(result.price()).isCloseTo(69.012 * OUNCES_IN_GRAM * 48, within(1e-9));
    assertThat(result.codes()).contains(Code.STALE_PRICE);
  }

  @Test
  void afterTenBusinessDaysTheLiraSeriesServe() {
    FundResultView result = silver("2026-09-14", "1409").hold("AG", 1).price();

    assertThat(result.price()).isCloseTo(103, within(1e-9));
    assertThat(result.codes()).containsExactly(Code.FALLBACK_PRICE);
  }

  @Test
  void aLineBookedInLiraTakesTheDollarPriceOnlyWithAWarning() {
    assertThat(silver("2026-08-31", "3108").hold("AG-TL", 1).price().price()).isEqualTo(103);
    FundResultView untraded = silver("2026-08-28", "").hold("AG-TL", 1).price();
    assertThat(untraded.price()).isCloseTo(69.012 * OUNCES_IN_GRAM * 48, within(1e-9));
    assertThat(untraded.codes()).containsExactly(Code.FALLBACK_PRICE);
  }
}
