package dev.rayic.ledger;

import static dev.rayic.ledger.PlainFund.FRIDAY;
import static dev.rayic.ledger.PlainFund.WEDNESDAY;
import static dev.rayic.ledger.PlainFund.after;
import static dev.rayic.ledger.PlainFund.opening;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import dev.rayic.testing.CarriedFund;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** What the reports ask of a booked day. */
class MovementsTest {
  @Test
  void aForeignDealComesForItsPrincipalAtTheDaysRate() {
    Movements day =
        after("lend D amount=1000 costs=2 currency=USD kind=deposit rate_pct=0 maturity=" + FRIDAY)
            .movements();
    assertThat(day.hasJournal()).isTrue();
    assertThat(day.rates()).containsOnlyKeys("USD");
    assertThat(day.consideration(day.entries().get(0))).isEqualByComparingTo("40000");
    assertThat(day.inLira(BigDecimal.TEN, "TRY")).isEqualByComparingTo("10");
    assertThatThrownBy(() -> day.inLira(BigDecimal.TEN, "EUR")).isInstanceOf(Refusal.class);
  }

  @Test
  void aHoldingThatIsSoldOutIsToldOfWithItsGain() {
    CarriedFund fund =
        after(
            "sell X.E quantity=1000 price=101 value_date=" + WEDNESDAY,
            "lend TPP amount=10 rate_pct=0 maturity=" + FRIDAY);
    assertThat(fund.movements().closed())
        .singleElement()
        .satisfies(held -> assertThat(held.cost().realised()).isEqualByComparingTo("1000"));
    assertThat(fund.movements().realised()).containsOnlyKeys("X.E");
    assertThat(fund.books().holdings()).extracting(Held::instrument).containsExactly("TPP");
    assertThat(fund.books().isCarried()).isTrue();
  }

  @Test
  void eachAccountThatChangesOpensWithItsFigureBeforeTheFirstRow() {
    CarriedFund fund = after("expense account=audit amount=5", "income account=rebate amount=7");
    assertThat(fund.movements().opening())
        .extracting(Movements.Figure::account, figure -> figure.value().intValue())
        .containsExactly(tuple(Account.cash("TRY"), 900_000));
    assertThat(fund.said(Code.SUSPECT_BOOKS)).isEmpty();
  }

  @Test
  void theOpeningDayHasNoJournal() {
    CarriedFund fund = new CarriedFund(opening(""));
    assertThat(fund.movements().hasJournal()).isFalse();
    assertThat(fund.books().isCarried()).isFalse();
  }
}
