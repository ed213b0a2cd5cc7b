package dev.rayic.ledger;

import static dev.rayic.ledger.PlainFund.TUESDAY;
import static dev.rayic.ledger.PlainFund.after;
import static dev.rayic.ledger.PlainFund.opening;
import static dev.rayic.ledger.PlainFund.postings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rayic.core.Code;
import dev.rayic.fund.Units;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The price of the day before is 1,000. */
class UnitOrdersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      subscribe quantity=10 amount=10001          | 10 -10001 TRY  | CASH 10001 TRY
      redeem quantity=10 amount=9999              | -10 9999 TRY   | CASH -9999 TRY
      subscribe quantity=10 price=1050            | 10 -10500 TRY  | CASH 10500 TRY
      redeem quantity=10 value_date=2026-06-10    | -10 10000 TRY  | CASH -10000 TRY
      redeem quantity=10 value_date=2026-06-11    | -10 10000 TRY  | REDEMPTIONS redemptions -10000 TRY
      subscribe quantity=10 value_date=2026-06-11 | 10 -10000 TRY  | RECEIVABLE subscriptions 10000 TRY
      """)
  void theMoneyWaitsInItsAccountUntilTheValueDate(String row, String units, String money) {
    CarriedFund fund = after(row);
    assertThat(
            postings(fund, row.startsWith("redeem") ? Entry.Cause.REDEEM : Entry.Cause.SUBSCRIBE))
        .containsExactly("UNITS " + units, money);
    assertThat(fund.said(Code.SUSPECT_BOOKS)).isEmpty();
  }

  @Test
  void theDayKeepsEachOrderAsItWasDealt() {
    assertThat(after("redeem quantity=2.5 investor=Y-1").movements().orders())
        .extracting(
            DealtOrder::investor,
            order -> order.units().doubleValue(),
            order -> order.price().doubleValue(),
            order -> order.amount().doubleValue())
        .containsExactly(tuple("Y-1", -2.5, 1000.0, -2500.0));
  }

  private static TestDataFolder twoClasses() {
    return opening("classes: {A: TRY, B: USD}")
        .book("units", "fund,units,class", "F,600,A", "F,400,B");
  }

  @Test
  void aClassIsDealtOnlyInItsOwnCurrency() {
    assertThat(
            after(twoClasses(), "subscribe quantity=1 class=B currency=TRY")
                .result()
                .blockedBy(Code.BAD_ROW))
        .contains("Class B is dealt in USD");
  }

  @Test
  void theLastRedemptionOfAClassThatIsOverRedeemedIsNamed() {
    assertThat(
            after(
                    twoClasses(),
                    "redeem quantity=300 class=B",
                    "redeem quantity=103 class=B",
                    "subscribe quantity=1 class=B",
                    "redeem quantity=600 class=A")
                .said(Code.BAD_UNITS))
        .filteredOn(said -> said.contains("journal.csv"))
        .singleElement()
        .asString()
        .contains("row 3", "2 more units");
  }

  @Test
  void aNewClassStartsAtThePriceThatItsOrderGives() {
    assertThat(
            new CarriedFund(
                    opening("classes: {A: TRY}").book("units", "fund,units,class", "F,1000,A"))
                .next(
                    day ->
                        day.fund("carried-from: " + TUESDAY + ", classes: {A: TRY, B: USD, C: EUR}")
                            .journal("subscribe quantity=4 class=B price=25"))
                .books()
                .units())
        .extracting(Units::shareClass, row -> row.count().intValue())
        .containsExactly(tuple("A", 1000), tuple("B", 4), tuple("C", 0));
  }
}
