package dev.rayic.valuation.listed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Severity;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuoteTimeTest {
  private static final String DAY = "2025-08-22";

  /** The cells of the quote after its name are last,close,vwap. */
  private static TestDataFolder held(String day, String terms, String time, String cells) {
    return new TestDataFolder(day)
        .usualRates()
        .instruments("id,kind,currency,exchange,listed,issue_price", "X," + terms)
        .hold("X", 1)
        .quotes(day + "," + time + ",X,,," + cells + ",EUR");
  }

  /** Paris closes at 18:35 in Istanbul in summer, and Johannesburg at 18:00. */
  @Test
  void aCloseSeenBeforeTheDaysCloseIsThePreviousDays() {
    assertThat(held(DAY, "foreign-share,EUR,XJSE,,", "17:45", "51,60,52").price().price())
        .isEqualTo(52);
    assertThat(held(DAY, "foreign-fund,EUR,,,", "17:45", "51,60,").price().price()).isEqualTo(51);
    assertThat(
            held(DAY, "credit-linked-note,EUR,XPAR,true,100", "17:45", "51,60,52").price().price())
        .isEqualTo(52);

    FundResultView closeAlone = held(DAY, "foreign-share,EUR,XJSE,,", "17:45", ",60,").price();
    assertThat(closeAlone.line().price().sourceDate()).isEqualTo("2025-08-21");
    assertThat(closeAlone.codes()).containsExactly(Code.STALE_PRICE);
  }

  @ParameterizedTest
  @CsvSource({
    "2025-12-24,XLON,51",
    "2025-12-31,XAMS,51",
    "2023-12-29,XLON,51",
    "2025-12-23,XLON,52"
  })
  void anEarlyCloseMakesTheLastPriceTheClose(String day, String exchange, double price) {
    assertThat(held(day, "foreign-share,EUR," + exchange + ",,", "17:45", "51,,52").price().price())
        .isEqualTo(price);
  }

  @Test
  void aUsersOlderTableOfExchangesKeepsTheShippedEarlyCloses() {
    assertThat(
            held("2025-12-24", "foreign-share,EUR,XLON,,", "17:45", "51,,52")
                .file("user-config/exchanges.csv", "mic,zone,closes", "XLON,Europe/London,16:30")
                .price()
                .price())
        .isEqualTo(51);
  }

  /** In January New York opens at 17:30 in Istanbul. */
  @ParameterizedTest
  @CsvSource({
    "foreign-share,XNYS,17:15,true",
    "foreign-share,XNYS,17:45,false",
    "foreign-share,XPAR,12:00,true",
    "foreign-share,XTKS,12:00,false",
    "foreign-fund,,09:00,true",
    "foreign-fund,,17:00,false"
  })
  void anEarlySnapshotServesWithAWarning(String kind, String exchange, String time, boolean warns) {
    FundResultView result =
        held("2025-01-24", kind + ",EUR," + Objects.toString(exchange, "") + ",,", time, "51,,")
            .fund("policy: tspb-bloomberg")
            .price();

    assertThat(result.price()).isEqualTo(51);
    assertThat(result.codes().contains(Code.STALE_PRICE)).isEqualTo(warns);
  }

  @Test
  void aNoteListedAbroadTakesItsExchangePriceAndNeedsNoBulletin() {
    FundResultView result = held(DAY, "structured-note,EUR,,true,100", "17:45", "82,82,81").price();

    assertThat(result.price()).isEqualTo(82);
    assertThat(result.codes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"tspb-2024,54", "prospectus-1700,51", "prospectus-1745,53"})
  void theProspectusGivesAForeignFundItsWindow(String policy, double price) {
    assertThat(
            held(DAY, "foreign-fund,EUR,,,", "16:35", "50,,")
                .quotes(DAY + ",16:55,X,,,52,,,EUR", DAY + ",17:40,X,,,54,,53,EUR")
                .fund("policy: " + policy)
                .price()
                .price())
        .isEqualTo(price);
  }

  @ParameterizedTest
  @CsvSource({"2025-06-05,2025-06-04,INFO", "2025-06-04,2025-06-03,WARNING"})
  void fallingBackOnADayThatTheCalendarHasAsFullIsAWarning(
      String day, String before, Severity severity) {
    assertThat(
            new TestDataFolder(day)
                .tcmb(before, "USD,1,40,41")
                .balance("cash", "USD", 1)
                .asHalfDay()
                .price()
                .finding(Code.SOURCE_FALLBACK)
                .severity())
        .isEqualTo(severity);
  }

  @Test
  void aMidComesBeforeASnapshotsCloseAndAZeroIsNamed() {
    TestDataFolder fund =
        new TestDataFolder("2026-06-10")
            .usualRates()
            .instruments("id,kind,currency", "N,foreign-fund,USD")
            .hold("N", 10)
            .quotes("2026-06-09,17:45,N,94,94.2,,99,,USD", "2026-06-10,17:45,N,,,0,,,USD");

    assertThat(fund.price().price()).isEqualTo(94.1);
    assertThat(fund.price().fund().findings())
        .anyMatch(finding -> finding.message().toString().contains("lists a price of 0"));
  }

  @Test
  void aHomeBondsCloseOnAForcedHalfDayWarns() {
    assertThat(
            new TestDataFolder("2026-06-10")
                .usualRates()
                .asHalfDay()
                .instruments(
                    "id,kind,currency,issue_date,maturity,coupon_type,period,period_coupon",
                    "B,fx-bond,USD,2025-06-11,2027-06-09,fixed,182D,3")
                .hold("B", 1000)
                .quotes("2026-06-10,12:35,B,,,100,97,,USD")
                .price()
                .finding(Code.STALE_PRICE)
                .message()
                .toString())
        .contains("previous day's");
  }
}
