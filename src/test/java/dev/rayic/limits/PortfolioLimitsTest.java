package dev.rayic.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Origin;
import dev.rayic.risk.figure.Measure;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are those of the Communiqué III-52.1 and the Guide. */
class PortfolioLimitsTest {
  private static TestDataFolder fund(String settings, String holdings) {
    return LimitFixtures.fund(LimitFixtures.DAY, settings, holdings);
  }

  private static boolean breaches(TestDataFolder folder, String rule) {
    return LimitFixtures.rows(folder, rule).stream().anyMatch(row -> row.breach() != null);
  }

  /**
   * The holding marked ? is at the limit with the amount given, and is tried a lira either side of
   * it.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      issuer|variable||PAY1.E:?|100000
      issuer|variable||COVERED1:? CP1:90000|250000
      issuer|variable||LEASE1:?|250000
      issuer|equity|sector|PAY1.E:?|200000
      issuer|variable||NOTE1:80000 DEP1:?|20000
      issuers-over-5|variable||PAY1.E:90000 PAY2.E:90000 PAY3.E:90000 PAY4.E:70000 PAY5.E:? PAY6.E:50000 LEASE7:200000|60000
      issuers-over-5|variable||PAY1.E:90000 PAY2.E:90000 PAY3.E:90000 PAY4.E:90000 PAY5.E:?|50000
      group|variable||GRUP1.E:80000 GRUP2.E:80000 CP21:?|40000
      group|variable||LEASE21:200000 LEASE22:?|150000
      public-issue|debt||BILL1:? BILL2:300000|350000
      public-issue|debt||TCMB1:?|350000
      index-member|equity|index|PAY1.E:?|300000
      index-member|debt|index|CP1:?|350000
      foreign-public-issue|variable||UST1:? UST2:90000|100000
      foreign-public-issue|debt|foreign|UST1:?|350000
      warrants|variable||AAA.V:60000 BBB.C:?|40000
      deposits|variable||DEP1:30000 DEP2:?|70000
      deposits|variable|participation|DEP1:?|250000
      deposits|money-market||DEP1:?|500000
      deposits|money-market|participation|DEP1:?|500000
      deposits|metal||DEP1:50000 GOLDDEP2:?|150000
      deposits|metal|participation|GOLDDEP2:?|250000
      deposits|metal||DEP1:?|100000
      deposits-one-bank|variable||DEP1:? DEP2:30000|30000
      deposits-one-bank|variable|participation|DEP1:?|100000
      deposits-one-bank|money-market||DEP1:?|60000
      deposits-one-bank|money-market|participation|DEP1:?|200000
      deposits-one-bank|metal||GOLDDEP1:?|100000
      fund-units|variable||FON1:100000 FETF1:? BYF.F:150000|100000
      one-fund|variable||FON1:?|100000
      one-fund|variable||FETF1:?|100000
      one-fund|variable||BYF.F:?|200000
      one-fund|fund-of-funds||FON1:?|200000
      notes|variable||NOTE1:50000 NOTE2:?|50000
      notes|variable||LPN1:?|100000
      notes|variable||NOTE1:80000 LPN2:?|70000
      foreign-assets|equity||STOCK1:90000 UST1:50000 ABROAD1:? EURO1:100000|60000
      foreign-assets|debt||FETF1:?|200000
      borrowing|variable||TPP1:-? TPP2:50000|100000
      otc-reverse-repo|variable||OTC1:? REPO1:300000|100000
      promises|variable||VAAD1:?|100000
      money-market|variable||TPP1:?|200000
      short-sale|variable||PAY1.E:-1000 PAY1.E:1000 PAY2.E:5 PAY2.E:-?|5
      fund-type|equity||PAY1.E:700000 STOCK1:? BYF.F:100000|100000
      fund-type|debt||BILL1:400000 LEASE1:? REPO1:100000|400000
      fund-type|metal||GOLD1:700000 GOLDDEP1:?|100000
      fund-type|fund-of-funds||FON1:700000 BYF.F:?|100000
      fund-type|equity|equity-intensive|PAY1.E:? STOCK1:100000|400000
      public-debt|money-market||BILL1:? REPO1:450000|50000
      """)
  void aFigureAtItsLimitPassesAndOneLiraBeyondItDoesNot(
      String rule, String category, String trait, String holdings, int atLimit) {
    int beyond = rule.equals("fund-type") || rule.equals("public-debt") ? -1 : 1;
    assertThat(
            IntStream.of(-beyond, 0, beyond)
                .mapToObj(
                    step ->
                        breaches(
                            fund(
                                "category: "
                                    + category
                                    + (trait == null ? "" : ", traits: [" + trait + "]"),
                                holdings.replace("?", String.valueOf(atLimit + step))),
                            rule)))
        .containsExactly(false, false, true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      issuer|category: debt|BILL1:300000 EURO1:300000 UST1:200000
      issuer|category: variable|FON1:300000 BYF.F:300000 REPO1:300000
      issuer|category: money-market|DEP1:300000
      issuer|category: equity, traits: [index]|PAY1.E:290000
      issuer|category: hedge|PAY1.E:900000
      issuer|category: equity, type: hedge|PAY1.E:900000
      public-issue|category: debt|SUKUK1:900000
      group|category: equity, traits: [sector]|GRUP1.E:190000 GRUP2.E:190000
      fund-units|category: fund-of-funds|FON1:900000
      foreign-assets|category: equity, traits: [foreign]|STOCK1:900000
      foreign-assets|category: debt, traits: [currency]|ABROAD1:900000
      foreign-assets|category: variable|STOCK1:900000
      public-debt|category: money-market, traits: [participation]|REPO1:900000
      """)
  void whatIsOutsideARuleDoesNotBreachIt(String rule, String settings, String holdings) {
    assertThat(breaches(fund(settings, holdings), rule)).isFalse();
  }

  /** As the fund YAS did on 30 April 2024, by its report on KAP. */
  @Test
  void anAffiliateFundMayHoldNineSharesOfOneGroupAtOverNinePercent() {
    String holdings =
        IntStream.range(0, 9)
            .mapToObj(i -> "GRUP" + i + ".E:" + (91_000 + 625 * i))
            .collect(Collectors.joining(" "));
    assertThat(
            fund("category: equity, traits: [affiliate, equity-intensive]", holdings)
                .run()
                .limits()
                .get("F")
                .rows())
        .isNotEmpty()
        .allMatch(row -> row.status() == LimitReport.Status.OK);
    assertThat(fund("category: equity", holdings).run().limits().get("F").breaches())
        .extracting(row -> row.rule().label())
        .containsExactly("issuers-over-5", "group");
  }

  @Test
  void theGuidesExampleIn4_1_1() {
    // An option that is certain to be exercised has a delta of 1.
    TestDataFolder folder =
        fund("category: variable, risk: {issuer-limit-pct: 10}", "PAY1.E:20000 PAY2.E:30000")
            .file("market/curves.csv", "date,curve,days,rate_pct", LimitFixtures.DAY + ",TRY,30,0")
            .file(
                "market/vol.csv",
                "date,underlying,days,vol_pct",
                LimitFixtures.DAY + ",PAY1.E,30,10")
            .instruments(
                "id,kind,underlying,strike,maturity,style,right",
                "OPT,option,PAY1.E,0.01,2026-07-09,european,call",
                "FWD,forward,PAY2.E,1,2026-07-09,,")
            .hold("OPT", 40_000)
            .hold("FWD", -10_000)
            .file(
                "user-config/limits.csv",
                "rule,for,from,figure,article",
                "issuer,,2026-01-01,1,a lower figure shows both");
    assertThat(LimitFixtures.rows(folder, "issuer"))
        .extracting(row -> row.subject() + " " + Math.round(row.amount()))
        .containsExactly("PAY1 60000", "PAY2 20000");
    assertThat(folder.run().risk().get("F").figures())
        .filteredOn(figure -> figure.measure() == Measure.ISSUER)
        .extracting(figure -> figure.subject() + " " + Math.round(figure.amount()))
        .containsExactly("PAY1 60000", "PAY2 20000");
    assertThat(LimitFixtures.rows(folder.hold("OPT", -40_001), "short-sale"))
        .singleElement()
        .matches(row -> row.breach() != null && row.subject().equals("OPT"));
  }

  @ParameterizedTest
  @CsvSource({"49999,false", "50000,false", "50001,true"})
  void oneBrokersWarrants(int amount, boolean breach) {
    assertThat(
            breaches(
                fund("category: variable", "AAA.V:" + amount + " BBB.V:40000")
                    .instruments("id,kind,issuer", "AAA.V,share,BANK1", "BBB.V,share,BANK2"),
                "warrants-one-issuer"))
        .isEqualTo(breach);
  }

  /**
   * Days count from the price date, 10 June. The deposits earn nothing, so each is worth its
   * principal.
   */
  @ParameterizedTest
  @CsvSource({
    "maturity,183,false",
    "maturity,184,false",
    "maturity,185,true",
    "average-maturity,79,false",
    "average-maturity,80,false",
    "average-maturity,81,true"
  })
  void aMoneyMarketFundsMaturities(String rule, int days, boolean breach) {
    TestDataFolder folder =
        fund("category: money-market", "")
            .instruments(
                "id,kind,issuer,start,maturity,rate_pct",
                "A,deposit,BANK1,2026-06-09,2026-06-20,0",
                "B,deposit,BANK2,2026-06-09," + LocalDate.of(2026, 6, 10).plusDays(days) + ",0")
            .hold("A", 1000)
            .hold("B", 1000);
    assertThat(breaches(folder, rule)).isEqualTo(breach);
  }

  @ParameterizedTest
  @CsvSource({"199999,prospectus-least", "200000,", "300000,", "300001,prospectus-most"})
  void aFundsOwnLimitsBindAHedgeFundToo(int amount, String breached) {
    assertThat(
            fund(
                    "category: hedge, limits: {shares+etfs: {least: 20, most: 30}}",
                    "PAY1.E:" + (amount - 5) + " BYF.F:5")
                .run()
                .limits()
                .get("F")
                .breaches())
        .extracting(row -> row.rule().label())
        .containsExactlyElementsOf(Stream.ofNullable(breached).toList());
  }

  @Test
  void aLimitCountsTheValueNetOfItsProvision() {
    TestDataFolder folder =
        fund("category: variable", "CP1:180000")
            .file(
                "provisions.csv", "fund,instrument,from,pct,reason", "F,CP1,2026-06-01,50,default");
    assertThat(LimitFixtures.rows(folder, "issuer").get(0).level())
        .isCloseTo(100 * 90_000 / 910_000.0, within(1e-9));
  }

  @Test
  void aMissingAttributeIsNeverAPassAndNeverBlocks() {
    assertThat(LimitFixtures.rows(fund("category: variable", "NAMELESS1:10"), "issuer"))
        .singleElement()
        .matches(
            row ->
                row.status() == LimitReport.Status.INCOMPLETE
                    && row.lacking().toString().contains("issuer of NAMELESS1"));
    assertThat(LimitFixtures.rows(fund("category: variable", "AAA.V:10"), "issuer").get(0).status())
        .isEqualTo(LimitReport.Status.INCOMPLETE);
    assertThat(
            LimitFixtures.rows(fund("category: variable", "NAMELESS1:10 PAY1.E:200000"), "issuer")
                .get(0)
                .status())
        .isEqualTo(LimitReport.Status.BREACH);
    TestDataFolder doubtful =
        fund("category: variable", "PAY1.E:10")
            .file("issuers.csv", "issuer,type,group", "PAY1,compnay,");
    assertThat(LimitFixtures.rows(doubtful, "group").get(0).lacking().toString())
        .contains("PAY1", "issuers.csv");
    assertThat(doubtful.run().otherFindings())
        .anyMatch(
            finding ->
                finding.origin().equals(Origin.of("issuers.csv", 2))
                    && finding.message().toString().contains("Column type"));
  }

  @Test
  void aDayTakesTheFiguresOfItsDate() {
    assertThat(
            LimitFixtures.rows(
                LimitFixtures.fund("2025-02-27", "category: money-market", "PAY1.E:1"),
                "public-debt"))
        .isEmpty();
    assertThat(
            LimitFixtures.rows(
                LimitFixtures.fund("2025-02-28", "category: money-market", "PAY1.E:1"),
                "public-debt"))
        .hasSize(1);
    Function<String, Double> amendedFrom =
        from ->
            LimitFixtures.rows(
                    fund("category: variable", "PAY1.E:1")
                        .file(
                            "user-config/limits.csv",
                            "rule,for,from,figure,article",
                            "issuer,," + from + ",15,amendment"),
                    "issuer")
                .get(0)
                .limit();
    assertThat(List.of(amendedFrom.apply("2026-06-09"), amendedFrom.apply("2026-06-10")))
        .containsExactly(15.0, 10.0);
  }
}
