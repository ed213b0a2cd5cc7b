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
import java.util.List;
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
}
