package dev.rayic.valuation.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Severity;
import dev.rayic.instrument.Kind;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProvisionTest {
  static final String HEADER = "fund,instrument,from,pct,reason,days,reopened";

  private static TestDataFolder defaulted(String day, String... rows) {
    TestDataFolder folder =
        new TestDataFolder(day)
            .instruments("id,kind,maturity,coupon_type", "ABC,bond,2026-06-10,zero")
            .hold("ABC", 1000)
            .balance("cash", "TRY", 100_000);
    return folder.add("provisions.csv", HEADER, rows);
  }

  /** Its last close was 30. */
  static TestDataFolder suspended(String day, int businessDays) {
    TestDataFolder folder = new TestDataFolder(day).hold("PAY.E", 1000);
    Stream.iterate(LocalDate.parse(day), date -> date.minusDays(1))
        .filter(date -> date.getDayOfWeek().getValue() < 6)
        .limit(businessDays)
        .forEach(date -> folder.equity(date.toString(), "PAY.E", "30;0;0;0;1;"));
    return folder;
  }

  private static FundResultView offered(String from, String pct) {
    return suspended("2026-06-09", 7)
        .add(
            "provisions.csv",
            "fund,instrument,from,pct,reason,İkincil Halka Arz",
            ",PAY," + from + "," + pct + ",KAP notice,evet")
        .price();
  }

  /** The share was suspended on 1 June. */
  @ParameterizedTest
  @ValueSource(strings = {"2026-05-26", "2026-06-01", "2026-06-08"})
  void aShareClosedForASecondaryOfferingKeepsItsLastPrice(String from) {
    FundResultView fund = offered(from, "0");

    assertThat(fund.value()).isEqualTo("30000.00");
    assertThat(fund.finding(Code.PROVISION).message().toString())
        .contains("5.1.1(f)", "KAP notice");
    assertThat(fund.fund().findings())
        .noneMatch(
            finding ->
                finding.severity() == Severity.WARNING && finding.instrument().equals("PAY.E"));
  }

  @Test
  void anEarlierOfferingDoesNotExcuseThisSuspensionAndAnOfferingTakesNoPercentage() {
    assertThat(offered("2025-11-03", "0").codes()).contains(Code.LONG_SUSPENSION);
    assertThat(offered("2026-06-01", "100").blockedBy(Code.BAD_ROW)).contains("no write-down");
  }

  @Test
  void theGuidesTableIn12_4b() {
    FundResultView fund =
        new TestDataFolder("2026-06-11")
            .instruments(
                "id,kind,maturity,coupon_type",
                "ABC,bond,2026-12-25,zero",
                "DEF,bond,2026-12-25,zero",
                "KLM,bond,2026-12-25,zero")
            .hold("ABC", 100)
            .hold("DEF", 100)
            .hold("KLM", 100)
            .override("F", "ABC", 100)
            .override("F", "DEF", 90)
            .override("F", "KLM", 80)
            .add(
                "provisions.csv",
                HEADER,
                "F,ABC,2026-06-08,100,default,,",
                ",DEF,2026-06-08,50,default,,")
            .price();
    assertThat(Line.asShown(fund.lines()))
        .extracting(line -> line.instrument() + " " + line.value())
        .containsExactly("ABC 100.00", "ABC -100.00", "DEF 90.00", "DEF -45.00", "KLM 80.00");
    assertThat(fund.value()).isEqualTo("125.00");
    assertThat(fund.line(Kind.PROVISION).price().rule()).isEqualTo("Guide 5.1.2");
  }

  @Test
  void defaultedDebtOutlivesItsMaturityOnlyWithAProvision() {
    assertThat(defaulted("2026-06-11", "F,ABC,2026-06-10,40,default,,").price().value())
        .isEqualTo("600.00");
    assertThat(
            defaulted("2026-06-11", "F,ABC,2026-06-10,40,default,,", "F,ABC,2026-06-11,0,paid,,")
                .price()
                .blockedBy(Code.MATURED))
        .contains("2026-06-10");
  }

  @Test
  void aLaterRowReplacesAnEarlierOneFromItsDate() {
    String[] rows = {"F,ABC,2026-06-12,75,worse,,", ",ABC,2026-06-10,40,default,,"};
    assertThat(defaulted("2026-06-11", rows).price().value()).isEqualTo("600.00");
    assertThat(defaulted("2026-06-12", rows).price().value()).isEqualTo("250.00");
  }

  @ParameterizedTest
  @CsvSource({"19001,false", "19000,false", "18999,true"})
  void aWrittenOffAssetOverFivePercentCallsForASidePocket(int cash, boolean warns) {
    FundResultView fund =
        defaulted("2026-06-11", "F,ABC,2026-06-10,100,default,,")
            .balance("cash", "TRY", cash - 100_000)
            .price();
    assertThat(
            fund.fund().findings().stream()
                .anyMatch(finding -> finding.message().toString().contains("side pocket")))
        .isEqualTo(warns);
  }

  @ParameterizedTest
  @CsvSource({"2970000,1", "2969999,30", "570000,30", "569999,90"})
  void aLongSuspensionPrintsItsRowUntilItIsThere(int cash, int days) {
    // 1 June is the first day closed, so 8 June is the sixth.
    TestDataFolder folder = suspended("2026-06-09", 7).balance("cash", "TRY", cash);
    String row = "F,PAY.E,2026-06-08,100,suspended," + days;
    assertThat(folder.price().finding(Code.LONG_SUSPENSION).message().toString())
        .endsWith(
            "fund=F, instrument=PAY.E, from=2026-06-08, pct=100, reason=suspended, days=" + days);
    FundResultView provided = folder.add("provisions.csv", HEADER, row).price();
    assertThat(provided.value().doubleValue())
        .isCloseTo(30_000 * (1 - Math.min(days, 2.0) / days), within(0.005));
    assertThat(provided.fund().findings())
        .noneMatch(
            finding ->
                finding.severity() == Severity.WARNING && finding.instrument().equals("PAY.E"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "F,ABC,2026-06-10,0.5,x,,|pct",
        "F,ABC,2026-06-10,101,x,,|pct",
        "F,ABC,,50,x,,|from",
        "F,ABC,2026-06-10,50,,,|reason",
        ",ABC,2026-06-10,50,x,0,|days",
        "FF,ABC,2026-06-10,50,x,,|fund"
      })
  void aDoubtfulRowBlocksItsHolderAndNoOtherFund(String row, String column) {
    TestDataFolder folder =
        defaulted("2026-06-09", row)
            .override("F", "ABC", 99)
            .file("funds.yml", "funds: {F: {}, G: {}}");
    folder
        .add(folder.bookPath("balances"), "", "G,cash,TRY,5")
        .add(folder.bookPath("units"), "", "G,5,");
    assertThat(folder.price().blockedBy(Code.BAD_ROW)).contains("Column " + column);
    assertThat(folder.price().finding(Code.BAD_ROW).origin())
        .isEqualTo(Origin.of("provisions.csv", 2));
    assertThat(folder.price("G").totals().unitPrice()).isEqualByComparingTo("1");
  }

  @Test
  @Tag("slow")
  void neitherAProvisionNorAnExpenseIsAnUnexplainedMoveAndBothAreOnRecord(@TempDir Path place)
      throws IOException {
    CliDriver cli = new CliDriver(place);
    for (String day : List.of("2026-06-09", "2026-06-10", "2026-06-11")) {
      int accrued = 100 * (LocalDate.parse(day).getDayOfMonth() - 9);
      cli.with(
              defaulted(day, "F,ABC,2026-06-10,80,default,2,")
                  .trade(day, "ABC", 99.9)
                  .usualRates()
                  .balance("payable", "TRY", accrued)
                  .fund("fees: {expenses: {audit: {per-year: 36500}}}"))
          .run("run", "--date", day)
          .expect(0);
      assertThat(cli.rows(day, "findings"))
          .as(day)
          .noneMatch(row -> row.get("severity").equals("WARNING"));
      cli.run("replay", "--date", day).expect(0);
    }
    assertThat(cli.row("2026-06-11", "totals", "F"))
        .containsEntry("expenses", "100.00")
        .containsEntry("total_value", "99900.00");
    assertThat(Files.readString(cli.report("2026-06-11", "funds/F.html")))
        .contains("Provision: ABC", "a) audit: 100.00");
    cli.run(
            "reconcile",
            "--date",
            "2026-06-11",
            "--against",
            cli.report("2026-06-11", "report.xlsx").toString())
        .expect(0);
    cli.run(
            "reconcile",
            "--date",
            "2026-06-11",
            "--against",
            cli.report("2026-06-11", "portfolio.csv").toString())
        .expect(0);
    cli.run("verify").expect(0);
    byte[] report = Files.readAllBytes(cli.report("2026-06-11", "report.xlsx"));
    assertThat(
            defaulted("2026-06-11", "F,ABC,2026-06-10,80,default,2,")
                .workbook("report.xlsx", report)
                .price()
                .totals()
                .totalValue())
        .isEqualTo("100000.00");
    assertThat(
            defaulted("2026-06-11")
                .workbook("report.xlsx", report)
                .price()
                .blockedBy(Code.PROVISION))
        .contains("provisions.csv has none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "decision,days,reopened|suspended,30|fewer cells",
        "decision,days,reopened|suspended,45|fewer cells",
        "decision,days,reopened|suspended,30,,|Move it to the column days",
        "days|90,|Move it to the column days",
        "Süre|suspended,30|column Süre is not known"
      })
  void daysThatWouldBeLostBlockTheFund(String headings, String cells, String told) {
    assertThat(
            suspended("2026-06-11", 9)
                .file(
                    "provisions.csv",
                    "fund,instrument,from,pct,reason," + headings,
                    "F,PAY.E,2026-06-08,100," + cells)
                .price()
                .blockedBy(Code.BAD_ROW))
        .contains(told);
  }

  /** By the price date 4 of 30 days have passed, which leaves 26,000 of 30,000. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "decision,days,reopened|,30|26000",
        "decision,days,reopened|30,30,|26000",
        "decision,days,reopened|2026/14,,|0",
        "days,Süre|30,|26000",
        "days,Notlar|30,see the minutes|26000"
      })
  void aRowThatLosesNothingIsRead(String headings, String cells, String value) {
    assertThat(
            suspended("2026-06-11", 9)
                .file("user-config/rayic.yml", "input: {headings: {Notlar: ignore}}")
                .file(
                    "provisions.csv",
                    "fund,instrument,from,pct,reason," + headings,
                    "F,PAY.E,2026-06-08,100,suspended," + cells)
                .price()
                .value())
        .isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "karşılıklar.csv",
        "Karşılık Listesi.xlsx",
        "provision.csv",
        "provsions.csv",
        "provisions (1).csv",
        "provisions.csv.txt",
        "books/provisions.csv",
        "books/2026-06-11/provisions.csv",
        "books/2026-06-11/karşılıklar.csv"
      })
  void provisionsThatAreNotReadAreNamedWithTheirRightPlace(String path) {
    assertThat(
            suspended("2026-06-11", 1)
                .file(path, HEADER, "F,PAY.E,2026-06-08,100,suspended,,")
                .run()
                .otherFindings())
        .filteredOn(finding -> finding.origin().file().equals(path))
        .singleElement()
        .matches(
            finding ->
                finding.severity() == Severity.WARNING
                    && finding
                        .message()
                        .toString()
                        .matches(".*provisions.csv.*top of the data folder.*"));
  }

  @Test
  void anyOtherTableAtTheTopIsOnlyMentioned() {
    assertThat(
            suspended("2026-06-11", 1)
                .file("provisions.csv", HEADER)
                .file("notes.txt", "x")
                .file("liste.csv", "x")
                .run()
                .otherFindings())
        .filteredOn(finding -> finding.code() == Code.UNKNOWN_FILE)
        .extracting(finding -> finding.origin().file() + " " + finding.severity())
        .containsExactly("liste.csv INFO");
  }

  /** Reopened on 18 June after 10 of 30 days, it may have a loss to book until 8 July. */
  @ParameterizedTest
  @CsvSource({
    "2026-06-11,,true",
    "2026-06-19,,true",
    "2026-07-07,,true",
    "2026-07-08,,false",
    "2026-06-19,'F,PAYY,2026-06-19,0,sold,,',false",
    "2026-06-19,',PAYY.E,2026-06-19,0,sold,,',false"
  })
  void aMisspeltCodeIsToldWhileItsRowIsInForce(String day, String later, boolean warns) {
    TestDataFolder folder =
        suspended(day, 1)
            .file(
                "provisions.csv",
                HEADER,
                "F,PAYY.E,2026-06-08,100,suspended,30,2026-06-18",
                later == null ? "" : later);
    assertThat(folder.price().codes().contains(Code.PROVISION)).isEqualTo(warns);
  }

  /** Of 30,000, on the first of the later row's 30 days. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "F,PAY.E,2026-05-01,50,x,,|100|14500",
        ",PAY,2026-05-01,50,x,,|100|14500",
        "F,PAY.E,2026-06-01,100,x,40,|100|21750",
        "F,PAY.E,2026-05-01,50,x,,|20|15300",
        "F,PAY.E,2026-05-01,50,x,,|0|30000",
        "F,PAY.E,2026-03-02,50,x,,2026-04-01|100|29000",
        ",PAY.E,2026-06-11,50,x,,|100|29000"
      })
  void aLaterRowGoesOnFromTheLevelReached(String earlier, int pct, String value) {
    assertThat(
            suspended("2026-06-11", 1)
                .file(
                    "provisions.csv", HEADER, "F,PAY.E,2026-06-11," + pct + ",revised,30,", earlier)
                .price()
                .value())
        .isEqualByComparingTo(value);
  }

  @Test
  void aProvisionShowsItsArithmetic() {
    FundResultView first =
        defaulted("2026-06-11", "F,ABC,2026-06-10,40,default,,")
            .price()
            .explains("It matured on 2026-06-10", 100)
            .explains("Provision: −", 1000, 40, -400);
    assertThat(first.trail()).doesNotContain("reached before");
    assertThat(first.finding(Code.PROVISION).message().toString())
        .contains("40% from 2026-06-10: default");

    // It was carried at 20 after 10 of 30 days, and one of the ten days for the gain of 6 has
    // passed.
    FundResultView reopened =
        new TestDataFolder("2026-06-18")
            .hold("PAY.E", 1000)
            .equity("2026-06-18", "PAY.E", "30;26;26;26;0;")
            .add("provisions.csv", HEADER, "F,PAY,2026-06-08,100,suspended,30,2026-06-18")
            .price()
            .explains("It reopened on", 26, 30, 10, 20, 6)
            .explains("The gap is booked over", 10, 1, -5.4);
    assertThat(reopened.trail()).doesNotContain("went on from");
  }

  @Test
  void aDealInDefaultStaysAtItsRepayment() {
    assertThat(
            new TestDataFolder("2026-06-11")
                .instruments(
                    "id,kind,start,maturity,rate_pct", "D,deposit,2026-06-01,2026-06-11,36.5")
                .hold("D", 1000)
                .add("provisions.csv", HEADER, "F,D,2026-06-11,50,default,,")
                .price()
                .explains("It matured on", 101)
                .value())
        .isEqualTo("505.00");
  }

  @Test
  void provisionsAreShownAfterAllLotsOfTheirHolding() {
    FundResultView fund =
        defaulted("2026-06-11", "F,ABC,2026-06-10,50,default,,")
            .hold("ABC", 200)
            .instruments("id,kind", "M,margin")
            .hold("M", 7)
            .price();

    assertThat(Line.asShown(fund.lines()))
        .extracting(line -> line.value().intValue())
        .containsExactly(200, 1000, -600, 7);
  }
}
