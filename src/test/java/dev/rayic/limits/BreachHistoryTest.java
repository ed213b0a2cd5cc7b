package dev.rayic.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.pricer.EarlierDays;
import dev.rayic.pricer.PricedFund;
import dev.rayic.revision.FundHistory;
import dev.rayic.testing.StoredInMemory;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Article 24(5): a breach that the fund's own dealing caused is cured at once, and any other in 30
 * days.
 */
class BreachHistoryTest {
  private static final String BEFORE = "2026-06-08";
  private static final String DAY = "2026-06-09";

  private static TestDataFolder fund(String day, String category, String holdings) {
    return LimitFixtures.fund(day, "category: " + category, holdings);
  }

  /** Redemptions have taken 5% of the fund. */
  private static TestDataFolder shrunk(TestDataFolder fund) {
    return fund.balance("payable", "TRY", 50_000);
  }

  private static LimitReport.Breach breach(EarlierDays earlier, TestDataFolder today, String rule) {
    return today.priceAfter(earlier).limits().report().breaches().stream()
        .filter(row -> row.rule().label().equals(rule))
        .findFirst()
        .orElseThrow()
        .breach();
  }

  private static boolean isActive(TestDataFolder before, TestDataFolder today, String rule) {
    return breach(before.storedAfter(EarlierDays.NONE), today, rule).active();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          issuer|variable|PAY1.E:99000|PAY1.E:99000|false
          issuer|variable|PAY1.E:99000|PAY1.E:98000|false
          issuer|variable|PAY1.E:99000|PAY1.E:99001|true
          issuer|variable|PAY1.E:99000|PAY1.E:99000 PAY2.E:5000|false
          deposits|variable|DEP1:90000|DEP1:90000 DEP2:20000|true
          deposits|variable|DEP1:99000|DEP2:99001|false
          deposits|variable|DEP1:99000|DEP2:99002|true
          deposits|variable|DEP1:99000|DEP1:99000|false
          deposits|variable|DEP1:50000 TPP1:49000|DEP1:50000 DEP2:49000|true
          deposits-one-bank|variable|DEP1:29000 DEP2:9000|DEP1:38000|true
          fund-type|equity|PAY1.E:500000 PAY2.E:310000|PAY1.E:500000|true
          fund-type|equity|PAY1.E:810000|PAY1.E:700000|true
          fund-type|equity, limits: {shares: {least: 70}}|PAY1.E:700000 FON1:9|PAY1.E:700001|false
          prospectus-least|hedge, limits: {shares: {least: 20}}|PAY1.E:150000 PAY2.E:60000|PAY1.E:150000|true
          """)
  void theCauseIsWhetherTheFundDealtTowardsIt(
      String rule, String category, String before, String today, boolean active) {
    // A payable would lift a least, so new subscriptions are what breaks one passively.
    TestDataFolder then = fund(BEFORE, category, before);
    TestDataFolder now = fund(DAY, category, today).share(BEFORE, "PAY2.E", 1);
    if (!active && rule.equals("fund-type")) {
      then.balance("payable", "TRY", 200_000);
    } else {
      shrunk(now);
    }

    assertThat(isActive(then, now, rule)).isEqualTo(active);
  }

  @Test
  void sellingSomethingElseDoesNotCauseAShortfall() {
    assertThat(
            isActive(
                fund(BEFORE, "equity", "PAY1.E:800000 BYF.F:5000"),
                fund(DAY, "equity", "PAY1.E:800000")
                    .share(DAY, "BYF.F", 1)
                    .balance("receivable", "TRY", 50_000),
                "fund-type"))
        .isFalse();

    String category = "hedge, limits: {shares: {least: 20}}";
    assertThat(
            isActive(
                fund(BEFORE, category, "PAY1.E:200000 BYF.F:5000"),
                fund(DAY, category, "PAY1.E:200000")
                    .share(DAY, "BYF.F", 1)
                    .balance("receivable", "TRY", 50_000),
                "prospectus-least"))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({"99000,false", "99001,true"})
  void aLargerLoanIsActive(int loan, boolean active) {
    BiFunction<String, Integer, TestDataFolder> borrowing =
        (day, amount) ->
            fund(day, "variable", "PAY1.E:1")
                .book(
                    "balances",
                    "fund,type,currency,amount,description",
                    "F,cash,TRY," + (999_999 + amount) + ",",
                    "F,payable,TRY," + amount + ",Banka kredisi");

    assertThat(
            isActive(
                borrowing.apply(BEFORE, 99_000), shrunk(borrowing.apply(DAY, loan)), "borrowing"))
        .isEqualTo(active);
  }

  /** The price fell from 1 with the issue, or stayed where it was. */
  @ParameterizedTest
  @CsvSource({"0.5,false", "0.95,true"})
  void bonusSharesAreNoPurchase(String price, boolean active) {
    TestDataFolder today =
        fund(DAY, "variable", "")
            .equity(DAY, "PAY1.E", "1;" + price + ";" + price + ";" + price + ";0;02")
            .hold("PAY1.E", 297_000);

    assertThat(isActive(fund(BEFORE, "variable", "PAY1.E:99000"), today, "issuer"))
        .isEqualTo(active);
  }

  @Test
  void aBreachKeepsItsFirstDayItsCauseAndItsDeadline() {
    EarlierDays monday = fund(BEFORE, "variable", "PAY1.E:99000").storedAfter(EarlierDays.NONE);
    EarlierDays tuesday = shrunk(fund(DAY, "variable", "PAY1.E:99000")).storedAfter(monday);
    LocalDate thursday = LocalDate.of(2026, 6, 11);

    assertThat(breach(tuesday, shrunk(fund("2026-06-11", "variable", "PAY1.E:99500")), "issuer"))
        .isEqualTo(
            new LimitReport.Breach(LocalDate.of(2026, 6, 9), false, LocalDate.of(2026, 7, 9)));
    assertThat(breach(tuesday, fund("2026-06-11", "variable", "PAY2.E:101000"), "issuer"))
        .isEqualTo(new LimitReport.Breach(thursday, true, thursday));
  }

  @Test
  void theWarningSaysHowFarAndByWhen() {
    EarlierDays monday = fund(BEFORE, "variable", "PAY1.E:99000").storedAfter(EarlierDays.NONE);
    BiFunction<TestDataFolder, EarlierDays, String> said =
        (today, earlier) ->
            today.priceAfter(earlier).limits().findings().get(0).message().toString();

    assertThat(said.apply(shrunk(fund(DAY, "variable", "PAY1.E:99000")), monday))
        .contains(
            "PAY1 is 10.42%, against a limit of 10%",
            "is 4000 lira beyond", "passive breach since 2026-06-09: cure it by 2026-07-09");
    assertThat(said.apply(fund(DAY, "variable", "PAY1.E:100001"), monday))
        .contains("is 10.0001%", "1 lira beyond", "own dealing caused it on 2026-06-09");
    assertThat(said.apply(fund(DAY, "variable", "PAY1.E:100001"), EarlierDays.NONE))
        .contains("No earlier day is stored");
  }

  @Test
  void aFailureToReadTheEarlierDayLeavesThePriceAndSaysSo() {
    EarlierDays unreadable =
        new EarlierDays(
            FundHistory.ofFewFunds(
                new StoredInMemory() {
                  @Override
                  public Optional<LimitReport> limits(long runId, String fund) {
                    throw new IllegalStateException("damaged");
                  }
                }.add(
                    LocalDate.parse(BEFORE),
                    LocalDate.parse(DAY),
                    fund(BEFORE, "variable", "PAY1.E:101000").price().fund(),
                    null)),
            EarlierDays.NONE.termsOfRun(),
            EarlierDays.NONE.booksOfRun());

    PricedFund priced = fund(DAY, "variable", "PAY1.E:101000").priceAfter(unreadable);

    assertThat(priced.limits().report().rows())
        .singleElement()
        .matches(row -> row.status() == LimitReport.Status.INCOMPLETE);
    assertThat(priced.limits().findings().get(0).message().toString())
        .contains("the price stands", "damaged");
  }

  @Test
  void twoRowsAreAboutOneLimitIfTheirRuleFigureAndPartyAgree() {
    LimitReport.Row row = row(LimitRule.WARRANTS_ONE_ISSUER, "Örnek Yatırım A.Ş.", 5);

    assertThat(row.isAbout(row(LimitRule.WARRANTS_ONE_ISSUER, "ORNEK YATIRIM", 5))).isTrue();
    assertThat(
            List.of(
                row(LimitRule.ISSUER, row.subject(), 5),
                row(LimitRule.WARRANTS_ONE_ISSUER, row.subject(), 10),
                row(LimitRule.WARRANTS_ONE_ISSUER, "Başka Yatırım", 5)))
        .noneMatch(row::isAbout);
  }

  private static LimitReport.Row row(LimitRule rule, String subject, double limit) {
    return new LimitReport.Row(rule, subject, 0, 0, limit, 0, "", List.of(), null, null);
  }

  @Test
  void aBreachKeepsItsFirstDayOverADayOnWhichItCouldNotBeChecked() {
    String holdings = "GRUP1.E:80000 GRUP2.E:80000 GRUP3.E:80000";
    TestDataFolder monday = fund(BEFORE, "variable", holdings);
    TestDataFolder unchecked =
        fund(DAY, "variable", holdings)
            .file("issuers.csv", "issuer,type", "GRUP1,company", "GRUP2,company", "GRUP3,company");
    TestDataFolder cured = fund(DAY, "variable", "GRUP1.E:80000");
    TestDataFolder wednesday = fund("2026-06-10", "variable", holdings);

    assertThat(breach(stored(monday, unchecked), wednesday, "group").since()).isEqualTo(BEFORE);
    assertThat(breach(stored(monday, cured), wednesday, "group").since()).isEqualTo("2026-06-10");
  }

  /** Each day is priced after those before it. */
  private static EarlierDays stored(TestDataFolder... days) {
    StoredInMemory stored = new StoredInMemory();
    EarlierDays earlier = EarlierDays.NONE;
    for (TestDataFolder day : days) {
      PricedFund priced = day.priceAfter(earlier);
      LocalDate date = day.day().date();
      stored.add(date, date.plusDays(1), priced.result(), priced.limits().report());
      earlier =
          new EarlierDays(FundHistory.ofMarket(stored), earlier.termsOfRun(), earlier.booksOfRun());
    }
    return earlier;
  }
}
