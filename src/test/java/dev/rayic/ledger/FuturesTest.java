package dev.rayic.ledger;

import static dev.rayic.ledger.PlainFund.THURSDAY;
import static dev.rayic.ledger.PlainFund.TUESDAY;
import static dev.rayic.ledger.PlainFund.WEDNESDAY;
import static dev.rayic.ledger.PlainFund.after;
import static dev.rayic.ledger.PlainFund.opening;
import static dev.rayic.ledger.PlainFund.postings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.rayic.core.Code;
import dev.rayic.market.Source;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A contract of F_X or F_G is for 10 units. */
class FuturesTest {
  @Test
  void whatLiesBetweenTheBoardsPriceAndTheExchangesIsBookedToo() {
    CarriedFund fund =
        after(
            opening("")
                .viop(TUESDAY + ";F_X;103;100", WEDNESDAY + ";F_X;103;103")
                .hold("F_X", 2)
                .override("F", "F_X", 101));
    // From 100 to 103 on 20 units, in whichever two steps.
    assertThat(fund.cash()).isEqualByComparingTo("900060");
    assertThat(fund.cost("F_X").realised()).isEqualByComparingTo("60");
  }

  @Test
  void aResultInDollarsGoesToTheLargestMarginInDollars() {
    TestDataFolder tuesday =
        opening("")
            .viop(TUESDAY + ";F_G;103;100", WEDNESDAY + ";F_G;103;103")
            .add("market/viopms_20260601.csv", "", "F_G;10;USD;2026-06-30;Future")
            .instruments("id,kind,currency", "L,margin,TRY", "SMALL,margin,USD", "LARGE,margin,USD")
            .hold("F_G", 2)
            .hold("L", 9000)
            .hold("SMALL", 100)
            .hold("LARGE", 200);
    CarriedFund fund = after(tuesday);
    assertThat(postings(fund, Entry.Cause.FUTURES_RESULT))
        .containsExactly("HOLDING LARGE 60 60 USD", "INCOME F_G -60 USD");
    assertThat(fund.movements().realised()).containsEntry("F_G", new BigDecimal("2400.00"));
  }

  @Test
  void onItsLastDayAPaymentRowTakesThePlaceOfTheResult() {
    TestDataFolder tuesday =
        opening("")
            .viop(TUESDAY + ";F_G;100;100", WEDNESDAY + ";F_G;103;100")
            .add("market/viopms_20260601.csv", "", "F_G;10;TRY;" + WEDNESDAY + ";Future")
            .instruments("id,kind", "M,margin")
            .boughtToday("F_G", -2, 100)
            .hold("M", 500);
    assertThat(postings(after(tuesday, "payment F_G amount=-55"), Entry.Cause.PAYMENT))
        .containsExactly("HOLDING M -55 -55 TRY", "HOLDING F_G 2 55 TRY");
    assertThat(after(tuesday, "buy F_G quantity=1 price=102").books().holdings())
        .extracting(Held::instrument, held -> held.quantity().intValue())
        .containsExactly(tuple("X.E", 1000), tuple("M", 450));
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void whatWasTradedOnADayWithNoBulletinRunsFromItsOwnPrice(boolean inBooks) {
    CarriedFund fund =
        new CarriedFund(
                opening("rules: {futures-result-in-books: " + inBooks + "}")
                    .viop(TUESDAY + ";F_X;100;100")
                    .hold("F_X", 2))
            .next(
                day ->
                    day.allowMissing(Source.VIOP)
                        .journal("sell F_X quantity=2 price=105", "buy F_X quantity=1 price=104"))
            .next(day -> day.viop(THURSDAY + ";F_X;106;106"));
    // 20 units from 100 to 105, and 10 from 104 to 106.
    assertThat(fund.cash()).isEqualByComparingTo("900120");
  }

  @Test
  void aFutureDoesNotExpireAtAnEarlierPrice() {
    TestDataFolder tuesday =
        opening("")
            .viop(TUESDAY + ";F_G;100;100")
            .add("market/viopms_20260601.csv", "", "F_G;10;TRY;" + WEDNESDAY + ";Future")
            .hold("F_G", 2);
    assertThat(
            new CarriedFund(tuesday)
                .next(day -> day.allowMissing(Source.VIOP))
                .result()
                .blockedBy(Code.PAYMENT_UNKNOWN))
        .contains("F_G expires today");
    assertThat(
            new CarriedFund(tuesday)
                .next(day -> day.allowMissing(Source.VIOP).override("F", "F_G", 103))
                .cash())
        .isEqualByComparingTo("900060");
  }
}
