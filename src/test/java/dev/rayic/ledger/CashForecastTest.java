package dev.rayic.ledger;

import static dev.rayic.ledger.PlainFund.FRIDAY;
import static dev.rayic.ledger.PlainFund.THURSDAY;
import static dev.rayic.ledger.PlainFund.TUESDAY;
import static dev.rayic.ledger.PlainFund.after;
import static dev.rayic.ledger.PlainFund.opening;
import static dev.rayic.ledger.PlainFund.withContracts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rayic.core.Code;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tuesday's ladder runs from 10 to 23 June. */
class CashForecastTest {
  private static final String BONDS =
      "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon";

  private static List<String> flows(CarriedFund fund) {
    return fund.movements().ladder().flows().stream()
        .map(
            flow ->
                String.join(
                        " ",
                        flow.date().toString(),
                        flow.cause().name(),
                        flow.subject(),
                        PlainFund.plain(flow.amount()))
                    .strip())
        .toList();
  }

  @Test
  void aBondPaysOnWhatHasSettledTheDayBefore() {
    TestDataFolder tuesday =
        opening("")
            .quietDebt(TUESDAY)
            .instruments(
                BONDS,
                "B,bond,2025-12-12,100,2026-12-11,fixed,182D,18",
                "C,bond,2025-12-23,90,2026-06-23,zero,,",
                "D,bond,2025-12-24,90,2026-06-24,zero,,")
            .hold("B", 1000)
            .hold("C", 2000)
            .hold("D", 4000)
            .pending("B,500," + TUESDAY + "," + THURSDAY + ",589")
            .pending("B,300," + TUESDAY + "," + FRIDAY + ",300")
            .pending("X.E,-7," + TUESDAY + "," + THURSDAY + ",700");
    assertThat(flows(new CarriedFund(tuesday)))
        .containsExactly(
            THURSDAY + " SETTLEMENT B -589",
            THURSDAY + " SETTLEMENT X.E 700",
            FRIDAY + " SETTLEMENT B -300",
            FRIDAY + " COUPON B 270",
            "2026-06-23 MATURITY C 2000");
  }

  @Test
  void nothingIsExpectedOfAnIssuerInDefault() {
    TestDataFolder tuesday =
        opening("")
            .quietDebt(TUESDAY)
            .instruments(BONDS, "B,bond,2025-12-12,100,2026-12-11,fixed,182D,18")
            .hold("B", 1000)
            .file("provisions.csv", "instrument,from,pct,reason", "B,2026-06-01,50,default");
    assertThat(flows(new CarriedFund(tuesday))).isEmpty();
  }

  @Test
  void aWeekendsMoneyComesOnMondayAndEachCurrencyHasItsRungs() {
    CarriedFund fund =
        after(
            "lend TPP amount=100000 rate_pct=36.5 maturity=" + FRIDAY,
            "expense account=audit amount=40 value_date=" + FRIDAY,
            "income account=rebate amount=5 currency=USD value_date=2026-06-13");
    assertThat(flows(fund))
        .containsExactly(
            FRIDAY + " SETTLEMENT audit -40",
            FRIDAY + " MATURITY TPP 100200",
            "2026-06-15 SETTLEMENT rebate 5");
    assertThat(fund.movements().ladder().rungs())
        .hasSize(20)
        .filteredOn(rung -> !rung.flows().isEmpty())
        .extracting(
            CashLadder.Rung::currency,
            rung -> rung.paidIn().intValue(),
            rung -> rung.paidOut().intValue(),
            rung -> rung.balance().intValue())
        .containsExactly(tuple("TRY", 100_200, 40, 900_160), tuple("USD", 5, 0, 5));
  }

  @Test
  void whatAContractWillPayIsShownAsUnknown() {
    assertThat(flows(after(withContracts(), "buy N quantity=1000", "buy S quantity=1000")))
        .containsExactly(THURSDAY + " PAYMENT S", "2026-06-19 EXPIRY N", "2026-06-22 PAYMENT S");
  }

  @ParameterizedTest
  @CsvSource({"900000, 0", "900000.01, 1"})
  void theOpeningDayAlreadyWarnsOfCashThatWillNotLast(String owed, int warnings) {
    assertThat(
            new CarriedFund(
                    opening("").pending("X.E,9000," + TUESDAY + "," + THURSDAY + "," + owed))
                .said(Code.CASH_SHORT))
        .hasSize(warnings);
  }

  @Test
  void aWarrantsExpiryIsShownAsUnknown() {
    TestDataFolder tuesday =
        opening("")
            .instruments(
                "id,kind,underlying,conversion_ratio,strike,right,maturity",
                "W.V,share,X.E,10,80,call,2026-06-19")
            .share(TUESDAY, "W.V", 2)
            .hold("W.V", 100);
    assertThat(flows(new CarriedFund(tuesday))).containsExactly("2026-06-19 EXPIRY W.V");
  }

  /**
   * Each flow is its day of June, its currency and its amount. The cash is 100 lira and 10 dollars.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    10 TRY -100, 10 USD -10             | ''
    10 TRY -60, 11 TRY -41              | On 2026-06-11 the cash in TRY would be overdrawn by 1.00
    10 TRY 50, 11 TRY -150              | ''
    10 TRY -150, 10 TRY 50              | ''
    10 TRY -150, 11 TRY 50              | On 2026-06-10 the cash in TRY would be overdrawn by 50.00
    10 TRY 500, 11 USD -11              | On 2026-06-11 the cash in USD would be overdrawn by 1.00
    10 EUR -2                           | On 2026-06-10 the cash in EUR would be overdrawn by 2.00
    """)
  void eachCurrencyMustLastByItself(String flows, String warning) {
    CashLadder ladder =
        new CashLadder(
            List.of(LocalDate.of(2026, 6, 10), LocalDate.of(2026, 6, 11)),
            Map.of("TRY", new BigDecimal("100.00"), "USD", new BigDecimal("10.00")),
            Stream.of(flows.split(", "))
                .map(flow -> flow.split(" "))
                .map(
                    cells ->
                        new CashLadder.Flow(
                            LocalDate.parse("2026-06-" + cells[0]),
                            cells[1],
                            new BigDecimal(cells[2]),
                            Entry.Cause.SETTLEMENT,
                            ""))
                .toList());
    assertThat(
            CashForecast.warnings(ladder).stream()
                .map(found -> found.message().toString().replaceAll(", by what.*", ""))
                .collect(Collectors.joining("; ")))
        .isEqualTo(warning);
  }

  /**
   * Wednesday's ladder ends on 24 June. Each bond pays 18 per 100 on one day, and 182 days later.
   */
  @ParameterizedTest
  @CsvSource({
    "2026-06-09, 900000, ''",
    "2026-06-10, 900180, ''",
    "2026-06-11, 900000, 2026-06-11 COUPON B 180",
    "2026-06-24, 900000, 2026-06-24 COUPON B 180",
    "2026-06-25, 900000, ''"
  })
  void aCouponIsBookedOrOnTheLadderOrNotYetSeen(LocalDate coupon, String cash, String flow) {
    CarriedFund fund =
        after(
            opening("")
                .quietDebt(TUESDAY)
                .quietDebt(PlainFund.WEDNESDAY)
                .instruments(
                    BONDS,
                    "B,bond,"
                        + coupon.minusDays(182)
                        + ",100,"
                        + coupon.plusDays(182)
                        + ",fixed,182D,18")
                .hold("B", 1000));
    assertThat(fund.cash()).isEqualByComparingTo(cash);
    assertThat(String.join("; ", flows(fund))).isEqualTo(flow);
  }
}
