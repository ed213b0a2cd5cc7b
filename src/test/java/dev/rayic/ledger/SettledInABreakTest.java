package dev.rayic.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Borsa İstanbul is closed from 27 to 31 May. The bond pays 18 per 100 on Saturday the 30th, and a
 * trade of 1,000 of it for 1,170 lira settles in that break.
 */
class SettledInABreakTest {
  private static final String EVE = "2026-05-26";
  private static final String MONDAY = "2026-06-01";

  @ParameterizedTest
  @CsvSource({
    "2026-11-28, buy,  2026-05-28, 9010,  1000",
    "2026-11-28, buy,  2026-05-30, 8830,  1000",
    "2026-11-28, buy,  2026-05-31, 8830,  1000",
    "2026-11-28, sell, 2026-05-28, 11170, 0",
    "2026-11-28, sell, 2026-05-30, 11350, 0",
    "2026-05-30, buy,  2026-05-28, 10010, 0",
    "2026-05-30, sell, 2026-05-28, 11170, 0"
  })
  void aBondPaysWhoeverHadItOnTheDayBeforeItsDate(
      String maturity, String side, String valueDate, String cash, String left) {
    List<BigDecimal> values = new ArrayList<>();
    for (String booksTo : List.of("T", "A")) {
      TestDataFolder first =
          new TestDataFolder("2026-05-25")
              .fund("carried-from: 2026-05-25, rules: {flows-in-books-to: " + booksTo + "}")
              .balance("cash", "TRY", 10_000)
              .instruments(
                  "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon",
                  "B,bond,2025-11-29,100," + maturity + ",fixed,182D,18")
              .quietDebt("2026-05-25")
              .quietDebt(EVE)
              .quietDebt(MONDAY);
      CarriedFund fund =
          new CarriedFund(side.equals("sell") ? first.hold("B", 1000) : first)
              .next(
                  day -> day.journal(side + " B quantity=1000 price=117 value_date=" + valueDate));
      assertThat(fund.movements().ladder().rungs().get(0).balance())
          .as("the ladder, to %s", booksTo)
          .isEqualByComparingTo(cash);
      values.add(fund.result().totals().totalValue());
      fund.next(day -> {});
      assertThat(fund.cash()).as("to %s", booksTo).isEqualByComparingTo(cash);
      assertThat(fund.quantity("B")).as("to %s", booksTo).isEqualByComparingTo(left);
    }
    assertThat(values.get(1))
        .as("the eve's value, whichever way it is booked")
        .isCloseTo(values.get(0), within(new BigDecimal("0.02")));
  }
}
