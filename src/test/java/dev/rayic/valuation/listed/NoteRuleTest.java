package dev.rayic.valuation.listed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoteRuleTest {
  private static final String DAY = "2025-08-22";

  private static TestDataFolder note(String terms) {
    return new TestDataFolder(DAY)
        .usualRates()
        .instruments("id,kind,listed,issue_price,price_per", "N.C," + terms)
        .hold("N.C", 1000)
        .share(DAY, "OTHER.E", 1)
        .quotes(DAY + ",17:00,N.C,96,98,,,,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"structured-note", "loan-participation-note", "credit-linked-note"})
  void aListedNoteIsPricedAsAShareThenAtIssueThenByItsIssuer(String kind) {
    assertThat(note(kind + ",true,99,").share(DAY, "N.C", 102).price().value())
        .isEqualByComparingTo("1020");
    assertThat(note(kind + ",true,99,").share("2025-08-20", "N.C", 101).price().value())
        .isEqualByComparingTo("1010");
    assertThat(note(kind + ",true,99,").price().value()).isEqualByComparingTo("990");
    assertThat(note(kind + ",true,,").price().value()).isEqualByComparingTo("970");
    assertThat(note(kind + ",true,99,").price().codes()).containsExactly(Code.FALLBACK_PRICE);
    assertThat(note(kind + ",true,,").price().codes()).containsExactly(Code.FALLBACK_PRICE);
  }

  @Test
  void anUnlistedNoteWithNoAverageTakesTheLatestPriceInItsOwnUnit() {
    FundResultView result = note("structured-note,false,,1").price();

    assertThat(result.value()).isEqualByComparingTo("97000");
    assertThat(result.codes()).containsExactly(Code.FALLBACK_PRICE);
  }

  @Test
  void aListedNoteThatTradesOnTheDebtMarketTakesThatPrice() {
    assertThat(
            new TestDataFolder("2025-08-22")
                .instruments("id,kind,listed,issue_price", "D,structured-note,true,100")
                .share("2025-08-22", "X.E", 1)
                .trade("2025-08-22", "D", 80)
                .hold("D", 100)
                .price()
                .price())
        .isEqualTo(80);
  }

  private static TestDataFolder dollarNote(String exchange) {
    return new TestDataFolder("2026-06-10")
        .usualRates()
        .instruments(
            "id,kind,currency,listed,exchange,issue_price",
            "N,structured-note,USD,true," + exchange + ",100")
        .hold("N", 1000);
  }

  @Test
  void aCloseSeenWhileTheExchangeIsOpenIsThePreviousDays() {
    FundResultView alone = dollarNote("XNYS").quotes("2026-06-10,17:45,N,,,,99,,USD").price();

    assertThat(alone.line().price().sourceDate()).isEqualTo("2026-06-09");
    assertThat(alone.codes()).contains(Code.STALE_PRICE);
    assertThat(dollarNote("XNYS").quotes("2026-06-10,17:45,N,,,99,99,94,USD").price().price())
        .isEqualTo(94);
  }

  @Test
  void aNoteThatNoVendorQuotesNeedsNoQuotesFile() {
    assertThat(dollarNote("").price().price()).isEqualTo(100);
  }

  @Test
  void aNotePricedPerTenMayBeQuotedInPence() {
    assertThat(
            new TestDataFolder("2026-06-10")
                .tcmb("2026-06-10", "USD,1,40,41", "GBP,1,50,51")
                .instruments("id,kind,currency,listed,price_per", "N,structured-note,GBP,false,10")
                .hold("N", 10)
                .quotes("2026-06-10,17:45,N,,,,,980,")
                .price()
                .blockedBy(Code.BAD_TERMS))
        .contains("minor unit");
  }

  @Test
  void anUntradedNoteTakesThePreviousCloseOrElseItsLastTrade() {
    assertThat(note("structured-note,true,99,").equity(DAY, "N.C", "103;0;0;0;0;").price().price())
        .isEqualTo(103);
    assertThat(
            note("structured-note,true,99,")
                .share("2025-08-20", "N.C", 101)
                .equity(DAY, "N.C", "0;0;0;0;0;")
                .price()
                .price())
        .isEqualTo(101);
  }

  @Test
  void aNotePricedPerHundredMovesByItsUnitValue() {
    assertThat(
            note("structured-note,true,99,").share(DAY, "N.C", 102).price().gainIn(factor -> 0.1))
        .isCloseTo(0.102, within(1e-12));
  }
}
