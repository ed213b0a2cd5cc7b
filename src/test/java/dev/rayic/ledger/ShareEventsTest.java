package dev.rayic.ledger;

import static dev.rayic.ledger.PlainFund.FRIDAY;
import static dev.rayic.ledger.PlainFund.THURSDAY;
import static dev.rayic.ledger.PlainFund.TUESDAY;
import static dev.rayic.ledger.PlainFund.WEDNESDAY;
import static dev.rayic.ledger.PlainFund.after;
import static dev.rayic.ledger.PlainFund.opening;
import static dev.rayic.ledger.PlainFund.postings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fund also has 1,000 of Y.E, at 20 on Tuesday. Every action's ex-date is Wednesday. */
class ShareEventsTest {
  private static TestDataFolder tuesday(String settings, int held, String... actions) {
    return opening(settings)
        .share(TUESDAY, "Y.E", 20)
        .share(THURSDAY, "Y.E", 20)
        .hold("Y.E", held)
        .add(
            "actions.csv",
            "instrument,date,kind,per_share,pct,pay_date",
            Stream.of(actions)
                .filter(action -> !action.isEmpty())
                .map(action -> "Y.E," + WEDNESDAY + "," + action)
                .toArray(String[]::new));
  }

  private static CarriedFund exDate(
      TestDataFolder tuesday, Object price, String flag, String... journal) {
    return after(
        tuesday.equity(WEDNESDAY, "Y.E", "20;%1$s;%1$s;%1$s;0;%2$s".formatted(price, flag)),
        journal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      02 | bonus,,1,    | a rights issue or a merger
      05 | bonus,,1,    | a rights issue or a merger
      04 | dividend,1,, | does not give its ratio
      03 | ''           | does not give its ratio
      01 | journal,,,   | the fund has no such row there
      """)
  void aFlagThatNoRowAnswersIsToldOf(String flag, String action, String words) {
    assertThat(
            exDate(
                    tuesday("", 1000, action),
                    20,
                    flag,
                    "subscribe quantity=1",
                    "lend TPP amount=10 rate_pct=0 maturity=" + FRIDAY)
                .said(Code.CORPORATE_ACTION))
        .anyMatch(said -> said.contains(words));
  }

  @Test
  void aRightsIssueIsLeftToTheJournal() {
    CarriedFund fund =
        exDate(
            tuesday("", 1000, "journal,,,", "bonus,,100,"),
            20,
            "01-03",
            "receive Y.E quantity=500");
    assertThat(fund.quantity("Y.E")).isEqualByComparingTo("2500");
    assertThat(fund.said(Code.CORPORATE_ACTION)).noneMatch(said -> said.contains("no such row"));
    assertThat(fund.said(Code.SUSPECT_BOOKS))
        .noneMatch(said -> said.contains("With the new shares"));
  }

  @Test
  void aShareThatIsSoldBeforeItsExDateNeedsNoRow() {
    TestDataFolder sold =
        tuesday("", 1000).pending("Y.E,-1000," + TUESDAY + "," + THURSDAY + ",20000");
    assertThat(exDate(sold, 10, "03").quantity("Y.E")).isEqualByComparingTo("1000");
  }

  @ParameterizedTest
  @CsvSource({
    "100, 12.5, 2000, 0",
    "100, 12.51, 2000, 1",
    "100, 8, 2000, 0",
    "100, 7.99, 2000, 1",
    "-90, 200, 100, 0"
  })
  void newSharesMayChangeTheValueByAQuarter(int pct, String price, String quantity, int warnings) {
    CarriedFund fund = exDate(tuesday("", 1000, "split,," + pct + ","), price, "");
    assertThat(fund.quantity("Y.E")).isEqualByComparingTo(quantity);
    assertThat(fund.said(Code.SUSPECT_BOOKS))
        .filteredOn(
            said -> said.contains("actions.csv, row 2") && said.contains("it was worth 20000"))
        .hasSize(warnings);
  }

  @Test
  void aShortSellerOwesTheDividend() {
    CarriedFund fund = exDate(tuesday("type: hedge", -1000, "dividend,1.5,,"), 20, "06");
    assertThat(postings(fund, Entry.Cause.DIVIDEND))
        .containsExactly("PAYABLE dividend Y.E -1500 TRY", "EXPENSE Y.E 1500 TRY");
    assertThat(
            postings(fund.next(day -> day.journal("payment Y amount=1400")), Entry.Cause.PAYMENT))
        .containsExactly(
            "PAYABLE dividend Y.E 1500 TRY",
            "EXPENSE Y.E -1500 TRY",
            "CASH -1400 TRY",
            "EXPENSE Y.E 1400 TRY");
  }

  @ParameterizedTest
  @CsvSource({
    "amount=1350, RECEIVABLE dividend Y.E 1350 TRY, -1350 TRY",
    "amount=35 currency=USD value_date=2026-06-10, CASH 35 USD, -35 USD"
  })
  void theRealDividendKeepsItsPayDateUnlessTheRowGivesOne(
      String cells, String money, String income) {
    assertThat(
            postings(
                exDate(
                    tuesday("", 1000, "dividend,1.5,," + FRIDAY), 20, "06", "payment Y.E " + cells),
                Entry.Cause.PAYMENT))
        .containsExactly(
            "RECEIVABLE dividend Y.E -1500 TRY",
            "INCOME Y.E 1500 TRY",
            money,
            "INCOME Y.E " + income);
  }

  @Test
  void actionsThatCannotBeReadBlockTheFund() {
    assertThat(
            after(opening("").file("actions.csv", "instrument,kind", "X.E,bonus"))
                .result()
                .fund()
                .isBlocked())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"2026-06-10, 903900, 1", "2026-06-11, 901900, 0"})
  void aDividendThatIsGivenAfterItWasPaidIsToldOf(String payDate, String cash, int warnings) {
    CarriedFund fund =
        exDate(tuesday("", 1000, "dividend,2,," + payDate), 18, "06")
            .next(day -> day.journal("payment Y.E amount=1900"));
    assertThat(fund.cash()).isEqualByComparingTo(cash);
    assertThat(fund.said(Code.SUSPECT_BOOKS))
        .filteredOn(said -> said.contains("waiting to be paid"))
        .hasSize(warnings);
  }
}
