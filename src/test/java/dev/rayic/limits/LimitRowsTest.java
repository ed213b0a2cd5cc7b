package dev.rayic.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.TestDataFolder;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Which rows a fund's report has, what stands behind each, and what it says when it lacks
 * something.
 */
class LimitRowsTest {
  private static final String VARIABLE = "category: variable";

  private static TestDataFolder fund(String settings, String holdings) {
    return LimitFixtures.fund(LimitFixtures.DAY, settings, holdings);
  }

  private static List<String> amounts(TestDataFolder folder, String rule) {
    return LimitFixtures.rows(folder, rule).stream()
        .map(row -> row.subject() + "=" + Math.round(row.amount()))
        .toList();
  }

  private static String lacking(TestDataFolder folder, String rule) {
    return Objects.toString(LimitFixtures.rows(folder, rule).get(0).lacking(), "");
  }

  private static TestDataFolder with(
      TestDataFolder folder, String columns, String row, int quantity) {
    return folder
        .instruments("id," + columns, "N," + row)
        .override("F", "N", 100)
        .hold("N", quantity)
        .balance("payable", "TRY", quantity);
  }

  @Test
  void theSubjectNearestItsOwnLimitIsShownAndEveryBreachInOrder() {
    assertThat(amounts(fund(VARIABLE, "LEASE1:200000 PAY1.E:90000 PAY2.E:5"), "issuer"))
        .as("9 of 10 is nearer than 20 of 25")
        .containsExactly("PAY1=90000");
    assertThat(
            amounts(fund(VARIABLE, "PAY1.E:110000 PAY2.E:130000 PAY3.E:120000 PAY4.E:5"), "issuer"))
        .containsExactly("PAY2=130000", "PAY3=120000", "PAY1=110000");
    assertThat(amounts(fund(VARIABLE, "PAY1.E:-10 PAY2.E:-30 PAY3.E:-20"), "short-sale"))
        .containsExactly("PAY2.E=30", "PAY3.E=20", "PAY1.E=10");
    assertThat(LimitFixtures.rows(fund(VARIABLE, "PAY1.E:5"), "notes"))
        .extracting(LimitReport.Row::limit)
        .as("the two kinds together")
        .containsExactly(15.0);
  }

  @Test
  void useIsOneAtTheLimitFromEitherSide() {
    assertThat(LimitFixtures.rows(fund(VARIABLE, "PAY1.E:50000"), "issuer").get(0).use())
        .isCloseTo(0.5, within(1e-9));
    assertThat(
            LimitFixtures.rows(fund("category: equity", "PAY1.E:400000"), "fund-type").get(0).use())
        .isCloseTo(2, within(1e-9));
    assertThat(LimitFixtures.rows(fund(VARIABLE, "PAY1.E:5"), "short-sale").get(0).use()).isZero();
    assertThat(LimitFixtures.rows(fund(VARIABLE, "PAY1.E:-5"), "short-sale").get(0).use())
        .isInfinite();
  }

  @ParameterizedTest
  @CsvSource({
    "8,FON8=8 FON7=7 FON6=6 FON5=5 FON4=4 FON3=3 FON2=2 FON1=1",
    "9,FON9=9 FON8=8 FON7=7 FON6=6 FON5=5 FON4=4 FON3=3 +2=3"
  })
  void theLargestEightPartsAreKept(int count, String parts) {
    String holdings =
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> "FON" + i + ":" + i)
            .collect(Collectors.joining(" "));

    assertThat(LimitFixtures.rows(fund(VARIABLE, holdings), "fund-units").get(0).parts())
        .extracting(part -> part.name() + "=" + Math.round(part.amount()))
        .containsExactly(parts.split(" "));
  }

  @Test
  void largeIssuersCountCoveredBondsAndNoLeaseCertificates() {
    assertThat(
            amounts(
                fund(VARIABLE, "COVERED1:30000 DEP1:21000 LEASE1:60000 PAY1.E:50000 PAY2.E:50001"),
                "issuers-over-5"))
        .containsExactly("=101001");
  }

  @Test
  void anOverdraftALoanAndANegativeDealAreBorrowing() {
    TestDataFolder folder =
        fund(VARIABLE, "DEP1:-300 TPP1:-20")
            .book(
                "balances",
                "fund,type,currency,amount,description",
                "F,cash,TRY,1000000,",
                "F,cash,TRY,-50000,",
                "F,payable,TRY,4000,Banka kredisi",
                "F,payable,TRY,7,Komisyon");

    assertThat(LimitFixtures.rows(folder, "borrowing").get(0).parts())
        .extracting(part -> part.name() + "=" + Math.round(part.amount()))
        .containsExactly("TRY=50000", "Banka kredisi=4000", "DEP1=300", "TPP1=20");
    assertThat(amounts(fund(VARIABLE, "DEP1:-300"), "deposits-one-bank"))
        .containsExactly("BANK1=0");
  }

  @Test
  void aProspectusCountsARepoAsWhatIsOwedAndAShortPositionAsNegative() {
    assertThat(
            amounts(
                fund("category: hedge, limits: {repo: {most: 10}}", "REPO1:-70000 REPO2:5000"),
                "prospectus-most"))
        .containsExactly("repo=70000");
    assertThat(
            amounts(
                fund("category: hedge, limits: {shares: {least: 1, most: 10}}", "PAY1.E:-70000"),
                "prospectus-most"))
        .containsExactly("shares=-70000");
    assertThat(
            amounts(
                fund("category: hedge, limits: {shares: {least: 1, most: 10}}", "PAY1.E:-70000"),
                "prospectus-least"))
        .containsExactly("shares=-70000");
  }

  @Test
  void anIndexFundsMembersAreThoseItLists() {
    TestDataFolder folder =
        fund(
            "category: equity, traits: [index], index-members: [PAY1]",
            "PAY1.E:200000 PAY2.E:70000");

    assertThat(amounts(folder, "index-member")).containsExactly("PAY1=200000");
    assertThat(amounts(folder, "issuer")).containsExactly("PAY2=70000");
  }

  @Test
  void aMetalFundsTypeIsMetalAndMetalAccounts() {
    assertThat(amounts(fund("category: metal", "GOLD1:500 GOLDDEP1:40 BILL1:3"), "fund-type"))
        .containsExactly("=540");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eurobond,ACME,USD,2026-09-01,zero,|7|",
        "eurobond,CO1,USD,2026-09-01,zero,|0|",
        "eurobond,NOBODY,USD,2026-09-01,zero,|0|The type and group of NOBODY",
        "eurobond,,USD,2026-09-01,zero,|0|The issuer of N is not known",
        "bond,NOBODY,TRY,2026-09-01,zero,|0|",
        "structured-note,ACME,TRY,,,false|7|",
        "structured-note,NOBODY,USD,,,false|0|The type and group of NOBODY",
        "structured-note,NOBODY,TRY,,,false|0|"
      })
  void whetherPaperIsForeignRestsOnItsIssuer(String row, int foreign, String lacks) {
    TestDataFolder folder =
        with(
            fund("category: equity", ""),
            "kind,issuer,currency,maturity,coupon_type,listed",
            row,
            7);

    assertThat(amounts(folder, "foreign-assets")).containsExactly("=" + foreign);
    assertThat(lacking(folder, "foreign-assets")).matches(lacks == null ? "" : lacks + ".*");
  }

  @Test
  void aLeaseCertificateNeedsItsFundUser() {
    assertThat(
            lacking(
                with(
                    fund(VARIABLE, ""),
                    "kind,issuer,maturity,coupon_type",
                    "lease-certificate,Örnek Varlık Kiralama A.Ş.,2026-09-01,zero",
                    7),
                "issuer"))
        .contains("The fund user of N");
    assertThat(lacking(fund(VARIABLE, "LEASE1:7"), "issuer")).isEmpty();
  }

  @Test
  void debtWithNoIssuerLeavesOpenEachLimitThatItMayCountTowards() {
    assertThat(lacking(fund("category: money-market", "NAMELESS1:7"), "public-debt"))
        .contains("NAMELESS1");
    assertThat(lacking(fund("category: money-market", "CP1:7"), "public-debt")).isEmpty();
    assertThat(
            lacking(
                fund("category: hedge, limits: {government-bonds: {most: 10}}", "NAMELESS1:7"),
                "prospectus-most"))
        .contains("NAMELESS1");
    assertThat(
            lacking(
                fund("category: hedge, limits: {government-bonds: {most: 10}}", "CP1:7"),
                "prospectus-most"))
        .isEmpty();
    assertThat(
            lacking(
                fund(
                    "category: hedge, limits: {shares+public-lease-certificates: {most: 10}}",
                    "NAMELESS1:7"),
                "prospectus-most"))
        .isEmpty();
    assertThat(fund(VARIABLE, "NAMELESS1:7").run().findings())
        .anyMatch(
            finding ->
                finding.code() == Code.LIMIT_INCOMPLETE
                    && finding.fund().equals("F")
                    && finding.message().toString().contains("issuer, issuers-over-5, group."));
  }

  @Test
  void theAverageMaturityIsOfWhatHasOneAndANoteWithNoneIsNamed() {
    TestDataFolder folder =
        fund("category: money-market", "FON1:5000 NOTE1:7")
            .instruments(
                "id,kind,issuer,start,maturity,rate_pct", "A,deposit,BANK1,2026-06-09,2026-06-20,0")
            .hold("A", 1000);

    assertThat(amounts(folder, "average-maturity")).containsExactly("=10");
    assertThat(lacking(folder, "average-maturity"))
        .isEqualTo(lacking(folder, "maturity"))
        .contains("The maturity of NOTE1 is not known");
  }

  @Test
  void aDerivativeOnAnUnknownUnderlyingLeavesTheIssuerLimitsOpen() {
    TestDataFolder folder = fund(VARIABLE, "").viop(LimitFixtures.DAY + ";O_X;3;3").hold("O_X", 1);

    assertThat(Stream.of("issuer", "issuers-over-5", "group"))
        .allMatch(rule -> lacking(folder, rule).contains("The position of O_X"));
  }
}
