package dev.rayic.valuation.metal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.core.Severity;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetalRuleTest {
  private static final String DAY = "2025-08-22";
  private static final double LIRA_PER_USD_OUNCE = 0.0321507465 * 40;

  private static TestDataFolder metal(String symbol) {
    return new TestDataFolder(DAY)
        .usualRates()
        .instruments("id,kind,underlying", "M,metal," + symbol)
        .gold(DAY, "2208", 3300, "");
  }

  @Test
  void standardSeriesAreWeightedAndNoOtherRowIsAPrice() {
    FundResultView result =
        metal("XAU")
            .hold("M", 1)
            .metalRow(
                DAY, "AU_US_S_999.9_BIM_1K_2208;KMP ALTIN - STANDART (USD);USD/OZ;2208;300;3340;")
            .metalRow(DAY, "AU_US_F_995.0_BIM_1K_2208;KMP ALTIN FIKSING;USD/OZ;2208;50;12.5;")
            .metalRow(
                DAY,
                "AU_US_S_1000_NOM_12K_2208;KMP ALTIN - S. DISI ve CEVHER (USD);USD/OZ;2208;50;3000;")
            .metalRow(
                DAY, "AU_TL_S_995.0_BIM_1K_2208;KMP ALTIN - STANDART (TRY);TRY/KG;2208;50;4300000;")
            .gold(DAY, "2608", 3400, "")
            .price();

    assertThat(result.price()).isCloseTo(3330 * LIRA_PER_USD_OUNCE, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"XAG,AG", "XPT,PT", "XPD,PD"})
  void anUntradedMetalKeepsItsLastDollarPriceAtTodaysRate(String symbol, String prefix) {
    TestDataFolder inputs = metal(symbol).hold("M", 1);

    assertThat(inputs.price().blockedBy(Code.NO_PRICE)).contains(symbol);
    assertThat(
            inputs
                .metalRow(
                    "2025-08-05",
                    prefix + "_US_S_99.90_GOM_5K_0508;KMP - STANDART (USD);USD/OZ;508;1;38;")
                .price()
                .price())
        .isCloseTo(38 * LIRA_PER_USD_OUNCE, within(1e-9));
    assertThat(inputs.price().codes()).containsExactly(Code.STALE_PRICE, Code.OLD_PRICE);
  }

  @Test
  void forwardGoldTakesItsValueDateElseItsOwnDealsElseTheNearestEarlier() {
    FundResultView exact =
        metal("XAU")
            .gold(DAY, "2608", 3400, "")
            .pending("M,10,2025-08-22,2025-08-26,43000")
            .price();
    FundResultView later =
        metal("XAU")
            .gold(DAY, "2608", 3400, "")
            .gold(DAY, "0109", 3500, "")
            .pending("M,10,2025-08-22,2025-08-28,43000")
            .price();
    FundResultView nextDay =
        metal("XAU")
            .pending("M,10,2025-08-22,2025-08-25,43000")
            .pending("M,30,2025-08-22,2025-08-25,133000")
            .price();

    assertThat(exact.price()).isCloseTo(3400 * LIRA_PER_USD_OUNCE, within(1e-9));
    assertThat(later.price()).isCloseTo(3400 * LIRA_PER_USD_OUNCE, within(1e-9));
    assertThat(nextDay.lines())
        .isNotEmpty()
        .allMatch(line -> line.price().amount().doubleValue() == 4400);
    assertThat(List.of(exact.codes(), later.codes(), nextDay.codes().subList(0, 1)))
        .containsExactly(List.of(), List.of(Code.FALLBACK_PRICE), List.of(Code.FALLBACK_PRICE));
  }

  private static TestDataFolder silver(String... rows) {
    TestDataFolder inputs = metal("XAG").hold("M", 1);
    for (String row : rows) {
      String[] cells = row.split(" ", -1);
      String segment =
          cells[0].contains("_F")
              ? "FIKSING;USD/OZ"
              : cells[0].startsWith("TL") ? "STANDART (TRY);TRY/KG" : "STANDART (USD);USD/OZ";
      inputs.metalRow(
          DAY,
          "AG_"
              + cells[0]
              + "_99.90_GOM_"
              + cells[1]
              + "_2208;KMP GUMUS "
              + segment
              + ";2208;"
              + cells[2]
              + ";"
              + cells[3]
              + ";");
    }
    return inputs;
  }

  /** 30 kg at 38, and 10 kg at 42. */
  @Test
  void barsCountByTheirWeight() {
    assertThat(silver("US_S 15K 2 38", "US_S 500.0G 20 42").price().price())
        .isCloseTo(39 * LIRA_PER_USD_OUNCE, within(1e-9));
    assertThat(silver("US_S 15K 2 38", "US_S X 20 42").price().blockedBy(Code.BAD_ROW))
        .contains("weight");
  }

  @Test
  void theFixingStandsInIfTheOtherSeriesBearItOutAndElseTheLiraSeries() {
    FundResultView fixing = silver("US_F 1K 2 38.5", "TL_S 1K 1 50000").price();
    FundResultView premium = silver("US_F 1K 2 6.5", "TL_S 1K 1 50000").price();

    assertThat(fixing.price()).isCloseTo(38.5 * LIRA_PER_USD_OUNCE, within(1e-9));
    assertThat(premium.price()).isCloseTo(50, within(1e-9));
    assertThat(List.of(fixing, premium))
        .allMatch(result -> result.finding(Code.FALLBACK_PRICE).severity() == Severity.WARNING);
    assertThat(silver("US_F 1K 2 38.5").price().blockedBy(Code.NO_PRICE)).contains("XAG");
  }

  @ParameterizedTest
  @CsvSource({"kg,995,995", "gram,99.5,0.995", "ons,0.9999,31.100366", "kg,'',1000"})
  void barsMayBeBookedInAnotherUnitAtAFineness(String unit, String fineness, double grams) {
    FundResultView result =
        new TestDataFolder(DAY)
            .usualRates()
            .instruments("id,kind,underlying,unit,fineness", "M,metal,XAU," + unit + "," + fineness)
            .gold(DAY, "2208", 3300, "")
            .hold("M", 1)
            .price();

    assertThat(result.price() / (3300 * LIRA_PER_USD_OUNCE)).isCloseTo(grams, within(1e-5));
  }

  @Test
  void valueDatesDateABulletinWhateverItsName() {
    TestDataFolder inputs =
        new TestDataFolder("2026-01-02")
            .usualRates()
            .instruments("id,kind,underlying", "M,metal,XAU")
            .hold("M", 1)
            .gold("2026-01-02", "3112", 4000, "")
            .gold("2026-01-02", "0201", 4001, "");

    assertThat(inputs.price().blockedBy(Code.SOURCE_MISSING)).contains("metals");
    assertThat(inputs.on("2025-12-31").usualRates().hold("M", 1).price().price())
        .isCloseTo(4000 * LIRA_PER_USD_OUNCE, within(1e-9));
  }

  private static TestDataFolder bar() {
    return new TestDataFolder("2026-06-10")
        .usualRates()
        .instruments("id,kind,underlying,Ayar,Milyem", "G,metal,XAU,24,995")
        .hold("G", 1);
  }

  @Test
  void rowsThatAreNotNeededDoNotBlockTheMetal() {
    TestDataFolder inputs =
        bar()
            .gold("2026-06-10", "1006", 3110.34768, "")
            .metalRow(
                "2026-06-10",
                "AU_US_F_995.0_BIM_1K_1006;KMP ALTIN - FIKSING (USD);USD/OZ;1006;1;-6.63;")
            .metalRow(
                "2026-06-10",
                "AU_TL_S_995.0_BIM_1K_1006;KMP ALTIN - STANDART (TRY);TRY/KG;1006.0;;4000000;");

    assertThat(inputs.price().value())
        .as("a gram of 995 at 100 dollars")
        .isEqualByComparingTo("3980");
  }

  @Test
  void wholeValueDatesDateABulletinWhateverItsName() {
    TestDataFolder inputs =
        bar()
            .file(
                "market/KMP_Bulten_BISTECH.csv",
                "Seriler;Market Segment;Fiyat Birimi;Takas Tarihi;Adet;AOF",
                "AU_US_S_995.0_BIM_1K_1006;KMP ALTIN - STANDART (USD);USD/OZ;2026-06-10;5;3110.34768");

    assertThat(inputs.price().value()).isEqualByComparingTo("3980");
  }

  @Test
  void forwardGoldWithNoValueDateUpToItsOwnTakesTheLastSpot() {
    FundResultView result =
        new TestDataFolder(DAY)
            .usualRates()
            .instruments("id,kind,underlying", "M,metal,XAU")
            .gold("2025-08-21", "2108", 3200, "")
            .metalRow(DAY, "AG_US_S_99.90_GOM_5K_2208;KMP GUMUS - STANDART (USD);USD/OZ;2208;1;38;")
            .gold(DAY, "2908", 3400, "")
            .pending("M,10,2025-08-22,2025-08-27,43000")
            .price();

    assertThat(result.price()).isCloseTo(3200 * LIRA_PER_USD_OUNCE, within(1e-9));
    assertThat(result.codes()).contains(Code.FALLBACK_PRICE, Code.STALE_PRICE);
  }

  /** A gram cost 50 lira when the dollar was at 32, and the dollar is now at 40. */
  @Test
  void anEarlierLiraPriceGoesThroughTheDollarOfItsOwnDay() {
    FundResultView result =
        metal("XAG")
            .hold("M", 1)
            .tcmb("2025-08-21", "USD,1,32,32.1")
            .metalRow(
                "2025-08-21",
                "AG_TL_S_99.90_GOM_1K_2108;KMP GUMUS STANDART (TRY);TRY/KG;2108;1;50000;")
            .price();

    assertThat(result.price()).isCloseTo(62.5, within(1e-9));
  }

  /** 5 June 2025 was a half day, and 4 June a full one. */
  @Test
  void onlyAHalfDaysGramPriceMayComeFromTheDayBefore() {
    TestDataFolder inputs =
        metal("XAU").tcmb("2025-06-04", "USD,1,40,40.1").gold("2025-06-03", "0306", 3100, "");

    assertThatThrownBy(
            () -> GramPrice.ofGoldOn(LocalDate.parse("2025-06-04"), inputs.day(), new Trail()))
        .isInstanceOf(Refusal.class);
    inputs.gold("2025-06-04", "0406", 3200, "");
    assertThat(
            GramPrice.ofGoldOn(LocalDate.parse("2025-06-05"), inputs.day(), new Trail())
                .lira()
                .doubleValue())
        .isCloseTo(3200 * LIRA_PER_USD_OUNCE, within(1e-9));
  }
}
