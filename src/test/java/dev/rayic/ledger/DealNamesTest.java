package dev.rayic.ledger;

import static dev.rayic.ledger.PlainFund.FRIDAY;
import static dev.rayic.ledger.PlainFund.THURSDAY;
import static dev.rayic.ledger.PlainFund.WEDNESDAY;
import static dev.rayic.ledger.PlainFund.after;
import static dev.rayic.ledger.PlainFund.opening;
import static dev.rayic.ledger.PlainFund.postings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A deal keeps its money and its cost, whatever becomes of its code. */
class DealNamesTest {
  private static final String LOAN = "lend D kind=deposit amount=100000 rate_pct=36.5 maturity=";

  @Test
  void aDealGivesWayToANewInstrumentOfItsCode() {
    CarriedFund fund = after(LOAN + FRIDAY).next(day -> day.instruments("id,kind", "D,margin"));
    String code = "D 2026-06-12 %36.5";
    assertThat(postings(fund, Entry.Cause.NEW_CODE))
        .containsExactly("HOLDING D -100000", "HOLDING " + code + " 100000");
    assertThat(fund.cost(code).lira()).isEqualByComparingTo("100000");
    assertThat(fund.next(day -> {}).cash()).isEqualByComparingTo("900200");
  }

  @Test
  void aDealInDefaultKeepsItsCodeAfterItsMaturity() {
    TestDataFolder tuesday =
        PlainFund.opening("")
            .file("provisions.csv", "instrument,from,pct,reason", "D," + THURSDAY + ",50,default");
    CarriedFund fund = after(tuesday, LOAN + THURSDAY).next(day -> {}).next(day -> {});
    assertThat(fund.quantity("D")).isEqualByComparingTo("100000");
    // The cash, the shares, and half of the 100,100 that the bank owes.
    assertThat(fund.priced().totals().totalValue()).isEqualByComparingTo("950050");
  }

  @Test
  void aRowInInstrumentsReplacesTheJournalsTerms() {
    assertThat(
            after(LOAN + FRIDAY)
                .next(
                    day ->
                        day.instruments(
                            "id,kind,start,maturity,rate_pct",
                            "D,deposit," + WEDNESDAY + "," + FRIDAY + ",73"))
                .next(day -> {})
                .cash())
        .isEqualByComparingTo("900400");
  }

  @Test
  void theShortCodeFindsTheOnlyDealThatGrewFromIt() {
    CarriedFund fund =
        after(LOAN + THURSDAY, LOAN + "2026-06-19")
            .next(day -> {})
            .next(day -> day.journal("payment D quantity=100000 amount=100150"));
    assertThat(fund.cash()).isEqualByComparingTo("900250");
    assertThat(fund.books().holdings()).extracting(Held::instrument).containsExactly("X.E");
  }

  @Test
  void anIsinOfTheOpeningBooksIsRemembered() {
    CarriedFund fund =
        after(
                opening("")
                    .book("positions", "fund,instrument,quantity,isin", "F,X.E,1000,US0378331005"))
            .next(day -> day.journal("deliver US0378331005 quantity=100"));
    assertThat(fund.quantity("X.E")).isEqualByComparingTo("900");
    assertThat(fund.section(OwnInstruments.class).orElseThrow().isins())
        .containsOnly(Map.entry("X.E", "US0378331005"));
  }
}
