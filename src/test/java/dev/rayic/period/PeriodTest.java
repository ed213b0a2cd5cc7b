package dev.rayic.period;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.batch.MarketFolder;
import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Money;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.market.MarketData;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.revision.FundHistory;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.StoredInMemory;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The period's figures from made-up prices, with no database. The expected values are worked by
 * hand.
 */
class PeriodTest {

  private static final Period JUNE = Period.of(YearMonth.of(2026, 6));

  private final TestDataFolder folder = new TestDataFolder("2026-06-30");
  private final BusinessCalendar calendar = AppSettings.load(folder).calendar();
  private final StoredInMemory stored = new StoredInMemory();

  private FundPeriod measure(Period period) {
    StaticData data = AppSettings.load(folder);
    return FundPeriod.of(
        data.funds().get("F"),
        FundHistory.ofFewFunds(stored),
        new PortfolioTally(),
        new FundPeriod.Inputs(
            period,
            calendar,
            new MarketData(calendar.next(period.to()), MarketFolder.parseAll(folder, data.input())),
            data.figures(),
            data.expenses()));
  }

  private Measured figure(Period period, PeriodMeasure measure) {
    return measure(period).figure(measure).orElseThrow();
  }

  /** TEFAS's prices for the valuation days of a span. */
  private void tefas(String from, String to, Function<LocalDate, Object> price) {
    folder.add(
        "market/tefas.csv",
        "Tarih,Fon Kodu,Fon Adı,Fiyat",
        calendar.businessDays(LocalDate.parse(from), LocalDate.parse(to)).stream()
            .map(day -> calendar.next(day) + ",F,Fon," + price.apply(day))
            .toArray(String[]::new));
  }

  private void store(LocalDate day, long totalValue, long units, String fee) {
    BigDecimal total = BigDecimal.valueOf(totalValue);
    BigDecimal none = Money.ZERO;
    Totals totals =
        new Totals(
            none,
            total,
            none,
            none,
            none,
            new BigDecimal(fee),
            none,
            none,
            total,
            BigDecimal.valueOf(units),
            Money.unitPrice(total, BigDecimal.valueOf(units)),
            null);
    stored.add(
        day,
        calendar.next(day),
        new Priced(
            "F", "F", "", totals, List.of(), List.of(), List.of(), List.of(), List.of(), List.of()),
        null);
  }

  /** June 2026 has 22 business days. */
  private void storeJune() {
    JUNE.valuationDays(calendar).forEach(day -> store(day, 1_000_000, 1_000_000, "200"));
  }

  @Test
  void aStoredPriceComesBeforeTefassAndTefasIsDatedADayLater() {
    tefas("2026-05-26", "2026-06-30", day -> day.getMonthValue() == 5 ? "0.8" : "9");
    storeJune();
    assertThat(figure(JUNE, PeriodMeasure.PREVIOUS_PRICE).value()).isEqualByComparingTo("0.8");
    assertThat(figure(JUNE, PeriodMeasure.RETURN_PCT).value()).isEqualByComparingTo("25");
    // 22 × 200 of 1,000,000.
    assertThat(figure(JUNE, PeriodMeasure.GROSS_RETURN_PCT).value()).isEqualByComparingTo("25.44");
  }

  @Test
  void aSplitIsNoReturnAndNoIssue() {
    store(LocalDate.parse("2026-05-26"), 1_000_000, 10_000, "0");
    JUNE.valuationDays(calendar)
        .forEach(
            day ->
                store(
                    day,
                    day.getDayOfMonth() < 15 ? 1_000_000 : 1_020_000,
                    day.getDayOfMonth() < 15 ? 10_000 : 1_000_000,
                    "0"));
    assertThat(figure(JUNE, PeriodMeasure.RETURN_PCT).value()).isEqualByComparingTo("2");
    assertThat(figure(JUNE, PeriodMeasure.RETURN_PCT).note())
        .asString()
        .contains("2026-06-15", "100");
    assertThat(figure(JUNE, PeriodMeasure.ISSUED).value()).isEqualByComparingTo("0");
  }

  @Test
  void aHalvedPriceIsALossUnlessTheUserSaysThatItIsASplit() {
    tefas(
        "2026-05-26",
        "2026-06-30",
        day -> day.isBefore(LocalDate.parse("2026-06-15")) ? "10" : "5.1");
    assertThat(figure(JUNE, PeriodMeasure.RETURN_PCT).value()).isEqualByComparingTo("-49");
    folder.fund("splits: {2026-06-15: 2}");
    assertThat(figure(JUNE, PeriodMeasure.RETURN_PCT).value()).isEqualByComparingTo("2");
  }

  @Test
  void aBenchmarkIsItsMembersByTheirWeights() {
    tefas("2026-05-26", "2026-06-30", day -> day.getMonthValue() == 5 ? "1" : "1.1");
    folder
        .fund("benchmark: {XU100: 60, REPO: 40}")
        .series("2026-05-26", "XU100", 100)
        .series("2026-06-30", "XU100", 110)
        .series("2026-05-26", "REPO", 50)
        .series("2026-06-30", "REPO", "51.5");
    assertThat(figure(JUNE, PeriodMeasure.BENCHMARK_RETURN_PCT).value())
        .isEqualByComparingTo("7.2");
    assertThat(figure(JUNE, PeriodMeasure.EXCESS_RETURN_PCT).value()).isEqualByComparingTo("2.8");
    assertThat(figure(JUNE, PeriodMeasure.INFORMATION_RATIO).status())
        .isEqualTo(Measured.Status.INCOMPLETE);
  }

  @Test
  void theInformationRatioIsTheMeanDailyDifferenceOverItsDeviation() {
    Map<Integer, String> prices = Map.of(5, "100", 8, "101", 9, "104.03");
    tefas("2026-06-05", "2026-06-09", day -> prices.get(day.getDayOfMonth()));
    folder.fund("benchmark: TRY");
    // Differences of 1% and 3%: 2 / √2.
    assertThat(
            figure(
                    new Period(LocalDate.parse("2026-06-08"), LocalDate.parse("2026-06-09")),
                    PeriodMeasure.INFORMATION_RATIO)
                .value())
        .isEqualByComparingTo("1.414214");
  }

  @Test
  void aMissingDayLeavesNoFigureAndIsNamed() {
    folder.fund("launched: 2026-06-01");
    JUNE.valuationDays(calendar).stream()
        .filter(day -> day.getDayOfMonth() != 17)
        .forEach(day -> store(day, 1_000_000, 1_000_000, "200"));
    assertThat(
            Stream.of(
                    PeriodMeasure.AVERAGE_TOTAL_VALUE,
                    PeriodMeasure.EXPENSE,
                    PeriodMeasure.EXPENSE_RATIO_PCT,
                    PeriodMeasure.EXPENSE_REFUND,
                    PeriodMeasure.ALLOCATION_PCT,
                    PeriodMeasure.ISSUED)
                .flatMap(measure -> measure(JUNE).figures(measure).stream()))
        .hasSize(7)
        .allSatisfy(
            figure -> {
              assertThat(figure.value()).isNull();
              assertThat(figure.note()).asString().contains("2026-06-17");
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
category: variable | 0.3
category: money-market | 0.135616
category: equity, traits: [index] | 0.18
category: debt, traits: [short-term] | 0.210411
type: fund-of-funds | 0.36
category: variable, expense-cap-pct: 2.92 | 0.24
category: metal, expense-cap-pct: 2.92 | 0.18
""")
  void theCapIsEk4sOrALowerOneOfTheFundsOwn(String settings, String forThirtyDays) {
    folder.fund("launched: 2026-06-01, " + settings);
    assertThat(figure(JUNE, PeriodMeasure.EXPENSE_CAP_PCT).value())
        .isEqualByComparingTo(forThirtyDays);
  }

  @Test
  void nineMonthsAre273DaysAndAHedgeFundHasNoCap() {
    Period september = Period.of(YearMonth.of(2026, 9));
    assertThat(figure(september, PeriodMeasure.EXPENSE_CAP_PCT).value())
        .isEqualByComparingTo("2.73");
    folder.fund("type: hedge");
    assertThat(measure(september).figures())
        .extracting(Measured::measure)
        .doesNotContain(PeriodMeasure.EXPENSE_CAP_PCT, PeriodMeasure.EXPENSE_REFUND);
  }

  @Test
  void aRefundThatWasPaidComesOffAndTheRestIsDueInFiveBusinessDays() {
    folder
        .fund("launched: 2026-06-01")
        .file(
            "expenses.csv",
            "Tarih;Fon;Gider;Tutar",
            "10.06.2026;F;Saklama;1.000,00",
            "12.06.2026;F;Gider iadesi;-400,00",
            "01.07.2026;F;Saklama;999,00");
    storeJune();
    // 4,400 + 1,000 − 400 against 0.3% of 1,000,000.
    Measured refund = figure(JUNE, PeriodMeasure.EXPENSE_REFUND);
    assertThat(refund.value()).isEqualByComparingTo("2000");
    assertThat(refund.note()).asString().contains("2026-07-07");
  }

  @Test
  void openingFiguresStandInForTheDaysThatAreNotStored() {
    storeJune();
    assertThat(figure(JUNE, PeriodMeasure.EXPENSE_RATIO_PCT).note())
        .asString()
        .contains("2026-01-02 – 2026-05-26", "opening-expenses");
    folder.fund(
        "opening-expenses: {to: 2026-05-31, expenses: 15600, average-total-value: 1000000}");
    assertThat(figure(JUNE, PeriodMeasure.EXPENSE_RATIO_PCT).value())
        .isEqualByComparingTo("2"); // 181 days allow 1.81%.
    assertThat(figure(JUNE, PeriodMeasure.EXPENSE_REFUND).value()).isEqualByComparingTo("1900");
  }

  @Test
  void withNoJournalTheFlowsAreEachDaysChangeAtThePriceOfTheDayBefore() {
    store(LocalDate.parse("2026-06-05"), 2000, 1000, "0");
    store(LocalDate.parse("2026-06-08"), 3300, 1100, "0");
    store(LocalDate.parse("2026-06-09"), 3180, 1060, "0");
    Period two = new Period(LocalDate.parse("2026-06-06"), LocalDate.parse("2026-06-09"));
    assertThat(figure(two, PeriodMeasure.ISSUED).value()).isEqualByComparingTo("200");
    assertThat(figure(two, PeriodMeasure.REDEEMED).value()).isEqualByComparingTo("120");
    assertThat(figure(two, PeriodMeasure.REDEEMED).note()).asString().contains("net");
  }

  /** Each week's price is 100 or 102 in turn, so the returns are +2% and −1/51. */
  private static int zigzag(LocalDate day) {
    return ChronoUnit.WEEKS.between(LocalDate.parse("2019-01-07"), day) % 2 == 0 ? 100 : 102;
  }

  @Test
  void theRiskValueIsTheClassOf260WeeksAndChangesAfterFourMonths() {
    tefas("2020-12-01", "2026-06-30", PeriodTest::zigzag);
    folder.fund("risk-value: 3");
    // Half the gap between the two returns × √(260 / 259) × √52.
    double expected = 100 * (0.02 + 1 / 51.0) / 2 * Math.sqrt(260.0 / 259 * 52);
    assertThat(figure(JUNE, PeriodMeasure.VOLATILITY_PCT).whole().orElseThrow().doubleValue())
        .isCloseTo(expected, within(1e-6));
    assertThat(figure(JUNE, PeriodMeasure.RISK_VALUE).value()).isEqualByComparingTo("4");
    assertThat(figure(JUNE, PeriodMeasure.RISK_VALUE_TO_PUBLISH).note())
        .asString()
        .contains("must change to 4");
    folder.fund("weekly-return: monday-to-friday");
    assertThat(figure(JUNE, PeriodMeasure.RISK_VALUE).value()).isEqualByComparingTo("1");
  }

  @Test
  void aYoungFundIsIncompleteUnlessItsBenchmarkFillsTheYears() {
    tefas("2026-01-05", "2026-06-30", PeriodTest::zigzag);
    Measured young = figure(JUNE, PeriodMeasure.RISK_VALUE);
    assertThat(young.status()).isEqualTo(Measured.Status.INCOMPLETE);
    assertThat(young.note()).asString().contains("Only 24 of the 260 weeks");
    folder
        .fund("benchmark: IDX")
        .add(
            "market/series.csv",
            "date,series,value",
            calendar
                .businessDays(LocalDate.parse("2021-01-04"), LocalDate.parse("2026-06-30"))
                .stream()
                .map(day -> day + ",IDX," + zigzag(day))
                .toArray(String[]::new));
    assertThat(figure(JUNE, PeriodMeasure.RISK_VALUE).whole()).contains(BigDecimal.valueOf(4));
  }
}
