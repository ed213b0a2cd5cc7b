package dev.rayic.valuation.listed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Severity;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the trail of a listed holding shows, and what is said when its usual price is not there. */
class ListedExplanationsTest {
  private static final String BEFORE = "2026-06-09";
  private static final String DAY = "2026-06-10";

  private static TestDataFolder fund() {
    return new TestDataFolder(DAY).usualRates();
  }

  private static TestDataFolder viop(String... rows) {
    return fund().viop(rows);
  }

  private static TestDataFolder note(String currency, String exchange) {
    return fund()
        .instruments(
            "id,kind,listed,issue_price,currency,exchange",
            "N,structured-note,true,90," + currency + "," + exchange)
        .hold("N", 100)
        .share(DAY, "OTHER.E", 1)
        .quietDebt(DAY);
  }

  @Test
  void aFutureShowsItsSizeItsPricesAndItsResult() {
    String row = DAY + ";F_X;21;20";
    viop(row)
        .hold("F_X", 1)
        .price()
        .explains("Contract size", 10)
        .explains("Settlement price of", 21)
        .explains("its own line is worth 0")
        .explains("Previous settlement price: 20 (market/viop.csv, row 2)")
        .explains("result for one contract", 10, 21, 20);
    viop(row).boughtToday("F_X", 1, 19).price().explains("Opened on the day", 19);
    viop(DAY + ";F_X;21;", BEFORE + ";F_X;18;17")
        .hold("F_X", 1)
        .price()
        .explains("Previous settlement price: 18 (market/viop.csv, row 3)");
    fund().instruments("id,kind", "M,margin").hold("M", 5).price().explains("counts at its amount");
  }

  @Test
  void aContractThatIsMissingIsToldFromOneListedAtZero() {
    assertThat(
            viop(DAY + ";F_X;21;20", BEFORE + ";O_X;0;1")
                .hold("O_X", 1)
                .price()
                .blockedBy(Code.NO_PRICE))
        .contains("has no settlement price for O_X");
    assertThat(
            viop(DAY + ";F_X;21;20", DAY + ";O_X;0;1")
                .hold("O_X", 1)
                .price()
                .blockedBy(Code.NO_PRICE))
        .doesNotContain("has no settlement price");
  }

  @ParameterizedTest
  @CsvSource({"10.06.2026,false", "08.06.2026,true"})
  void aFundListedAtZeroIsToldFromOneThatIsMissing(String zero, boolean missing) {
    FundResultView fund =
        fund()
            .hold("PPX", 1)
            .file("market/tefas.csv", "Tarih;Fon Kodu;Fiyat", "09.06.2026;PPX;2", zero + ";PPX;0")
            .price()
            .explains("announced on " + BEFORE, 2);

    assertThat(fund.finding(Code.STALE_PRICE).message().toString().contains("is not on file"))
        .isEqualTo(missing);
  }

  @Test
  void aShareThatTradedIsNotStaleUnlessItIsSuspended() {
    assertThat(
            fund()
                .hold("X.E", 1)
                .share(DAY, "X.E", 7)
                .price()
                .explains("Closing-session price", 7)
                .codes())
        .isEmpty();
    assertThat(fund().hold("X.E", 1).equity(DAY, "X.E", "7;7;7;7;1;").price().codes())
        .containsExactly(Code.STALE_PRICE);
  }

  @Test
  void aNoteOnTheDebtMarketTakesItsLastTradeInItsOwnCurrency() {
    assertThat(note("TRY", "").trade(DAY, "N", 95).price().explains("settlement price", 95).codes())
        .isEmpty();
    assertThat(note("TRY", "").trade(BEFORE, "N", 95).price().codes())
        .containsExactly(Code.STALE_PRICE);
    assertThat(note("TRY", "").debtRow(DAY, "N_KESN_T0;" + DAY + ";;USD;;95").price().price())
        .isEqualTo(90);
  }

  @Test
  void aNoteListedAbroadNeedsTheDaysQuotesAndFallsBackToItsLastTradingDay() {
    assertThat(note("USD", "XLON").price().blockedBy(Code.SOURCE_MISSING)).contains("quotes");
    assertThat(
            note("USD", "")
                .quotes(BEFORE + ",17:45,N,,,96,,,")
                .price()
                .blockedBy(Code.SOURCE_MISSING))
        .contains("quotes");

    FundResultView earlier =
        note("USD", "").quotes(BEFORE + ",17:45,N,,,96,,,", DAY + ",17:45,OTHER,,,1,,,").price();
    assertThat(earlier.price()).isEqualTo(96);
    assertThat(earlier.codes()).containsExactly(Code.STALE_PRICE);
    assertThat(
            note("USD", "")
                .quotes(DAY + ",09:00,N,,,96,,,")
                .price()
                .finding(Code.STALE_PRICE)
                .message()
                .toString())
        .contains("09:00");
  }

  /** With its hours unknown, a close counts only if the last price agrees with it. */
  @ParameterizedTest
  @CsvSource({"96,96", "95,97"})
  void aCloseOfAnUnknownExchangeMayBeYesterdays(int close, int price) {
    assertThat(note("USD", "").quotes(DAY + ",17:45,N,,,96," + close + ",97,").price().price())
        .isEqualTo(price);
  }

  @Test
  void aForeignFundWithNoPriceInTheWindowTakesItsLatestAndSaysSo() {
    TestDataFolder inputs =
        fund()
            .fund("rules: {foreign-fund: as-foreign-share}")
            .instruments("id,kind,currency", "E,foreign-fund,USD")
            .hold("E", 1);
    assertThat(inputs.price().blockedBy(Code.SOURCE_MISSING)).contains("quotes");
    assertThat(inputs.quotes(DAY + ",17:45,OTHER,,,1,,,").price().blockedBy(Code.NO_PRICE))
        .contains("a price");

    FundResultView fund = inputs.quotes(DAY + ",17:45,E,,,12,,,").price();
    assertThat(fund.price()).isEqualTo(12);
    assertThat(fund.codes()).containsExactly(Code.FALLBACK_PRICE);
  }

  @Test
  void aForeignShareShowsItsMeanOrSaysWhatItLacks() {
    Supplier<TestDataFolder> share =
        () ->
            fund()
                .instruments("id,kind,currency,exchange", "S,foreign-share,USD,XNYS")
                .hold("S", 1)
                .quotes(DAY + ",17:40,S,,,10,,,", DAY + ",17:50,S,,,13,,,");

    share
        .get()
        .fund("rules: {foreign-share: mean-of-last}")
        .price()
        .explains("Mean of these", 2, 11.5);
    assertThat(share.get().price().blockedBy(Code.NO_PRICE))
        .contains("the price that the policy asks for");
  }

  @ParameterizedTest
  @CsvSource({"2026-10-27,INFO", "2026-10-26,WARNING"})
  void onAHalfDayOnlyAnOlderPriceThanTheLastDaysWarns(String quoted, Severity severity) {
    FundResultView fund =
        new TestDataFolder("2026-10-28")
            .usualRates()
            .instruments("id,kind,currency,exchange", "S,foreign-share,USD,XNYS")
            .hold("S", 1)
            .quotes(quoted + ",17:45,S,,,,,10,", "2026-10-28,12:45,OTHER,,,1,,,")
            .price();

    assertThat(fund.finding(Code.STALE_PRICE).severity()).isEqualTo(severity);
  }
}
