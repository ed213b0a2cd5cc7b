package dev.rayic.valuation.otc;

import static dev.rayic.valuation.otc.ContractFixtures.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Severity;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractRuleTest {
  private static final double BID = OptionModelTest.CALL - 0.2;

  /**
   * The model's bid is 2.198, so a counterparty's quote counts from 1.759 to 2.637. A price of 0
   * here stands for the model's.
   */
  @ParameterizedTest
  @CsvSource({
    "9,2.2,5,9,QUOTE_GAP",
    ",2.63,,2.63,",
    ",2.64,,0,QUOTE_REJECTED",
    ",1.75,,0,QUOTE_REJECTED",
    ",,2.21,0,",
    ",,2.23,2.23,RISK_PRICE_USED",
    ",2.5,2.2,2.2,RISK_PRICE_USED",
    ",2.5,2.52,2.5,"
  })
  void takesTheMarketThenANearQuoteThenTheModelWithASecondOpinion(
      String market, String counterparty, String risk, double price, Code finding) {
    TestDataFolder inputs = ContractFixtures.call(1);
    Optional.ofNullable(market)
        .ifPresent(quote -> ContractFixtures.quoted(inputs, "market", quote));
    Optional.ofNullable(counterparty)
        .ifPresent(quote -> ContractFixtures.quoted(inputs, "counterparty", quote));
    Optional.ofNullable(risk).ifPresent(quote -> ContractFixtures.quoted(inputs, "risk", quote));

    assertThat(inputs.price().price()).isCloseTo(price == 0 ? BID : price, within(1e-9));
    assertThat(inputs.price().codes()).isEqualTo(Stream.ofNullable(finding).toList());
  }

  @Test
  void onlyAQuoteOfTheDayCounts() {
    assertThat(
            ContractFixtures.call(1)
                .file("market/q.csv", "date,instrument,source,price", "2025-08-21,C,market,9")
                .price()
                .price())
        .isCloseTo(BID, within(1e-9));
  }

  @Test
  void everyMissingInputIsNamedUnlessTheMarketGivesAPrice() {
    TestDataFolder inputs =
        ContractFixtures.call(1).remove("market/curves.csv").remove("market/vols.csv");

    assertThat(inputs.price().fund().findings())
        .allMatch(Finding::blocks)
        .extracting(finding -> finding.message().toString().substring(0, 13))
        .containsExactly("The curve TRY", "The curve USD", "The volatilit");
    assertThat(ContractFixtures.quoted(inputs, "market", 3).price().price()).isEqualTo(3);
  }

  @Test
  void yesterdaysCurvesServeOnlyOnAHalfDayAndAnExpiredContractBlocks() {
    TestDataFolder monday =
        ContractFixtures.forward("forward", 1).on("2025-08-25").usualRates().hold("C", 1);

    assertThat(monday.price().blockedBy(Code.NO_MODEL_INPUT)).contains("2025-08-25");
    assertThat(monday.asHalfDay().price().codes()).containsOnly(Code.SOURCE_FALLBACK);
    assertThat(monday.on(ContractFixtures.MATURITY).hold("C", 1).price().blockedBy(Code.MATURED))
        .contains("expired");
  }

  @Test
  void aContractIsCheckedOnTheDayItEntersTheFund() {
    TestDataFolder absentYesterday =
        ContractFixtures.forward("forward", 1)
            .file("books/2025-08-21/positions.csv", "fund,instrument,quantity", "F,X.E,1");

    assertThat(
            ContractFixtures.call(1)
                .boughtToday("C", 1, 2.3)
                .price()
                .finding(Code.FAIR_PRICE)
                .severity())
        .isEqualTo(Severity.INFO);
    assertThat(
            ContractFixtures.call(1)
                .boughtToday("C", 1, 3)
                .price()
                .finding(Code.FAIR_PRICE)
                .severity())
        .isEqualTo(Severity.WARNING);
    assertThat(absentYesterday.price().finding(Code.FAIR_PRICE).message().toString())
        .contains("at 46");
  }

  @Test
  void anOverrideOfTheUnderlyingReachesItsContract() {
    assertThat(
            ContractFixtures.holding(
                    1, "kind,underlying,maturity,strike", "forward,X.E,2026-02-10,350")
                .override("", "X.E", 0)
                .price()
                .price())
        .isZero();
  }

  @Test
  @Tag("slow")
  void theFairPriceReportListsEveryCandidate(@TempDir Path folder) throws IOException {
    CliDriver cli =
        new CliDriver(folder)
            .with(
                ContractFixtures.quoted(
                    ContractFixtures.quoted(ContractFixtures.call(1000), "counterparty", 3),
                    "risk",
                    2.1));
    cli.run("run", "--date", DAY, "--reports", "csv").expect(0);

    assertThat(cli.rows(DAY, "fair-price"))
        .extracting(
            row ->
                row.get("source")
                    + " "
                    + row.get("price").substring(0, 1)
                    + " "
                    + row.get("difference_pct")
                    + " "
                    + row.get("used"))
        .containsExactly(
            "model 2 0.0000 false", "counterparty 3 36.4838 false", "risk 2 -4.4613 true");
  }

  @Test
  void aQuoteOfZeroIsNoneAndAFarMarketPriceIsFlagged() {
    FundResultView zero = ContractFixtures.quoted(ContractFixtures.call(1000), "market", 0).price();
    assertThat(zero.line().price().rule()).isEqualTo("4.9(c)");
    assertThat(zero.codes()).contains(Code.QUOTE_REJECTED);
    FundResultView far = ContractFixtures.quoted(ContractFixtures.call(1000), "market", 22).price();
    assertThat(far.price()).isEqualTo(22);
    assertThat(far.codes()).contains(Code.QUOTE_GAP);
  }

  @Test
  void anIndexInAnotherCurrencyBlocks() {
    assertThat(
            ContractFixtures.holding(
                    1, "kind,underlying,maturity,strike", "forward,SPX,2026-02-10,6500")
                .quotes("2025-08-22,17:45,SPX,,,6400,,,USD")
                .price()
                .blockedBy(Code.BAD_TERMS))
        .contains("quoted in USD");
  }

  @Test
  void vendorPointsServeOnlyTheirOwnPairAndWarnBeyondTheirTerms() {
    Function<String, FundResultView> forward =
        pair ->
            ContractFixtures.holding(
                    1,
                    "kind,underlying,currency,maturity,strike",
                    "forward," + pair + ",2026-02-10,1")
                .fund("rules: {fx-forward: points}")
                .quotes("2025-08-22,17:45,EUR3M Curncy,60,62,,,,")
                .price();
    assertThat(forward.apply("USD,EUR").blockedBy(Code.NO_MODEL_INPUT)).contains("USDEUR");
    assertThat(forward.apply("EUR,USD").price())
        .isCloseTo(1.25 * Math.pow(1 + 0.0061 / 1.25, 172 / 92.0), within(1e-12));
    assertThat(forward.apply("EUR,USD").finding(Code.FALLBACK_PRICE).message().toString())
        .contains("172 days left");
  }
}
