package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.HomeFolder;
import dev.rayic.io.Sha256;
import dev.rayic.store.Archive;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PausedProcess;
import dev.rayic.testing.PostgresServer;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Each fund has only cash and 1,000 units, so its price is its cash ÷ 1,000. */
class CorrectionsTest {
  private static final String MONDAY = "2026-06-08";
  private static final String TUESDAY = "2026-06-09";
  private static final String WEDNESDAY = "2026-06-10";
  private static final String HEADER = "date,fund,investor,units";

  private Path folder;
  private CliDriver cli;
  private String funds = "funds: {F: {}, G: {}}";
  private String orders;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    this.folder = folder;
    cli = new CliDriver(folder);
    orders = orders(HEADER, MONDAY + ",F,Y-1,500", MONDAY + ",f,Y-2,-200", MONDAY + ",G,Y-1,700");
  }

  private String orders(String... lines) throws IOException {
    return Files.write(folder.resolve("orders.csv"), List.of(lines)).toString();
  }

  private TestDataFolder books(String day, int ofF, int ofG) {
    TestDataFolder data =
        new TestDataFolder(day).file("funds.yml", funds).usualRates().balance("cash", "TRY", ofF);
    return data.add(data.bookPath("balances"), "", "G,cash,TRY," + ofG)
        .add(data.bookPath("units"), "", "G,1000,");
  }

  private void put(String day, int ofF, int ofG) throws IOException {
    books(day, ofF, ofG).writeTo(cli.data());
  }

  private void runRange(String to) {
    cli.run("run", "--from", MONDAY, "--to", to, "--reports", "csv").expect(0);
  }

  /** F was published at 1.02 on Monday and at 1.03 on Tuesday, and should have been 1. */
  private void twoWrongDays() throws IOException {
    put(MONDAY, 1020, 1000);
    put(TUESDAY, 1030, 1000);
    runRange(TUESDAY);
    put(MONDAY, 1000, 1000);
    put(TUESDAY, 1000, 1000);
  }

  private static String[] words(String... more) {
    return Stream.concat(
            Stream.of("correct", "--from", MONDAY, "--reports", "csv"), Arrays.stream(more))
        .toArray(String[]::new);
  }

  private CliDriver.Ended correct(String... more) {
    return cli.run(words(more));
  }

  private CliDriver.Ended publish() {
    return correct("--orders", orders, "--reason", "cash <mistyped>");
  }

  private List<String> lines(int number, String name) throws IOException {
    return Files.readAllLines(cli.report("corrections/" + number, name + ".csv")).stream()
        .skip(1)
        .toList();
  }

  private String memo(int number, String language) throws IOException {
    return Files.readString(cli.report("corrections/" + number, "memo-" + language + ".html"));
  }

  private CliDriver as(String name) {
    return cli.variable("RAYIC_USER", name);
  }

  @Test
  void itIsShownFirstThenStoredOnceAndSurvivesABackup() throws IOException {
    twoWrongDays();
    assertThat(correct("--orders", orders).expect(2).out().replaceAll(" +", " "))
        .contains("F A TRY 1.020000 1.000000 200.00 10.00 4.00 material", "Nothing was stored");
    cli.run("report", "--correction", "1").expect(2);
    assertThat(cli.row(MONDAY, "prices", "F")).containsEntry("revision", "1");

    publish().expect(0);
    assertThat(Files.readAllLines(cli.report("corrections/1", "prices.csv")))
        .containsExactly(
            "date,fund,class,old_revision,new_revision,old_price,new_price,error_bp,material",
            MONDAY + ",F,A,1,2,1.020000,1.000000,200.00,true",
            TUESDAY + ",F,A,1,2,1.030000,1.000000,300.00,true");
    assertThat(Files.readAllLines(cli.report("corrections/1", "compensation.csv")))
        .containsExactly(
            "date,fund,investor,units,old_price,new_price,currency,amount,paid_to",
            MONDAY + ",F,Y-1,500,1.020000,1.000000,TRY,10.00,investor",
            MONDAY + ",F,Y-2,-200,1.020000,1.000000,TRY,4.00,fund");
    assertThat(cli.row(TUESDAY, "prices", "G")).containsEntry("revision", "1");
    String memo = memo(1, "en");
    assertThat(memo)
        .contains(
            "cash &lt;mistyped&gt;",
            "Input changed: books/" + MONDAY + "/balances.csv",
            "largest error is 300",
            "Corrected by tester")
        .doesNotContain("Y-1", "market/");
    assertThat(memo(1, "tr")).contains("En büyük hata 300", "1,020000");
    assertThat(publish().expect(0).out()).contains("Nothing changes");
    assertThat(cli.report("corrections/2", "")).doesNotExist();

    cli.run("backup", folder.resolve("all.zip").toString()).expect(0);
    cli = new CliDriver(folder.resolve("restored"));
    cli.run("restore", folder.resolve("all.zip").toString()).expect(0);
    cli.run("report", "--correction", "1").expect(0);
    assertThat(memo(1, "en")).isEqualTo(memo);
    cli.run("verify").expect(0);
    Files.delete(
        new Archive(new HomeFolder(cli.home()))
            .path(Sha256.of(Files.readAllBytes(Path.of(orders)))));
    assertThat(cli.run("verify").expect(1).out()).contains("orders.csv");
  }

  @Test
  void aSecondCorrectionStartsFromTheDealtPriceAndKnowsTheOrdersOfTheFirst() throws IOException {
    twoWrongDays();
    publish().expect(0);
    put(MONDAY, 1015, 1000);
    correct("--reason", "overdone").expect(0);
    assertThat(lines(2, "prices"))
        .containsExactly(MONDAY + ",F,A,1,3,1.020000,1.015000,49.26,true");
    assertThat(cli.owed(2)).containsExactly("Y-1 1.020000 7.50 fund", "Y-2 1.020000 3.00 investor");
  }

  @Test
  void aDayThatAPlainRerunRevisedIsStillCompensatedFromItsFirstPrice() throws IOException {
    twoWrongDays();
    cli.run("run", "--date", MONDAY, "--reason", "in haste", "--reports", "csv").expect(0);
    publish().expect(0);
    assertThat(lines(1, "prices"))
        .hasSize(2)
        .contains(MONDAY + ",F,A,1,2,1.020000,1.000000,200.00,true");
    assertThat(cli.owed(1))
        .containsExactly("Y-1 1.020000 10.00 investor", "Y-2 1.020000 4.00 fund");
  }

  @Test
  void withoutOrdersItEstimatesAndTheOrdersMayComeLater() throws IOException {
    twoWrongDays();
    books(TUESDAY, 1300, 1000).book("units", "fund,units", "F,1300", "G,1000").writeTo(cli.data());
    assertThat(correct("--reason", "cash").expect(0).out().replaceAll(" +", " "))
        .contains("No orders are on file", "TRY 6.00 0.00 an estimate", "orders not known");
    assertThat(cli.owed(1)).isEmpty();
    assertThat(correct("--reason", "cash").expect(0).out()).contains("Nothing changes");
    publish().expect(0);
    assertThat(cli.owed(2))
        .containsExactly("Y-1 1.020000 10.00 investor", "Y-2 1.020000 4.00 fund");
    assertThat(cli.row(MONDAY, "prices", "F")).containsEntry("revision", "2");
  }

  @Test
  void onADayOfApprovalsOnlyAReleasedPriceWasDealtAtAndARejectedCorrectionIsNotTakenOff()
      throws IOException {
    cli.configured("approval: {required: true}");
    put(MONDAY, 1500, 1010);
    runRange(MONDAY);
    put(MONDAY, 1020, 1010);
    cli.run("run", "--date", MONDAY, "--reason", "before release", "--reports", "csv").expect(0);
    as("approver").run("approve", "--date", MONDAY, "--fund", "F").expect(0);
    put(MONDAY, 990, 1000);
    as("tester");
    assertThat(publish().expect(0).out())
        .contains("never released", "rayic approve --from " + MONDAY);
    assertThat(cli.owed(1))
        .containsExactly("Y-1 1.020000 15.00 investor", "Y-2 1.020000 6.00 fund");
    assertThat(memo(1, "en")).contains("2 price(s) still wait");
    cli.run("approve", "--date", MONDAY, "--fund", "F").expect(2);
    as("approver")
        .run("reject", "--date", MONDAY, "--fund", "F", "--reason", "still wrong")
        .expect(0);
    assertThat(memo(1, "en")).contains("rejected 1 price(s)", "still wrong");

    put(MONDAY, 1000, 1000);
    as("tester");
    publish().expect(0);
    assertThat(cli.owed(2))
        .containsExactly("Y-1 1.020000 10.00 investor", "Y-2 1.020000 4.00 fund");
    as("approver").run("approve", "--date", MONDAY, "--fund", "F").expect(0);
    assertThat(memo(2, "en"))
        .containsPattern("approver\\S* approved 1 price")
        .doesNotContain("still wait");
  }

  @Test
  void aWithdrawnPriceExitsOneAndIsCompensatedWhenTheFundIsPricedAgain() throws IOException {
    twoWrongDays();
    books(MONDAY, 1000, 1000).hold("UNKNOWN", 1).writeTo(cli.data());
    assertThat(correct("--to", MONDAY).expect(2).out()).contains("withdrawn", "UNKNOWN");
    correct("--to", MONDAY, "--orders", orders, "--reason", "a holding").expect(1);
    assertThat(lines(1, "prices")).containsExactly(MONDAY + ",F,A,1,2,1.020000,,,");
    put(MONDAY, 1000, 1000);
    correct("--to", MONDAY, "--reason", "no such holding").expect(0);
    assertThat(cli.owed(2))
        .containsExactly("Y-1 1.020000 10.00 investor", "Y-2 1.020000 4.00 fund");
    assertThat(cli.row(TUESDAY, "prices", "F")).containsEntry("revision", "1");
  }

  @Test
  void aFundThatWasBlockedGetsItsFirstPriceAndOneThatWasNotRunGetsNone() throws IOException {
    books(MONDAY, 1000, 1000).hold("UNKNOWN", 1).writeTo(cli.data());
    cli.run("run", "--date", MONDAY, "--fund", "F", "--reports", "csv").expect(1);
    put(MONDAY, 1000, 1000);
    put(TUESDAY, 1000, 1000);
    assertThat(publish().expect(0).out()).contains("first price");
    assertThat(lines(1, "prices")).containsExactly(MONDAY + ",F,A,,1,,1.000000,,");
    assertThat(cli.rows(MONDAY, "prices")).hasSize(1);
    assertThat(cli.report(TUESDAY, "")).doesNotExist();
  }

  @Test
  void holdersFollowANamedFundThroughEachOtherAndOtherFundsStay() throws IOException {
    funds = "funds: {F: {}, G: {}, H: {type: fund-of-funds}, TOP: {type: fund-of-funds}}";
    for (int cash : List.of(1020, 1000)) {
      TestDataFolder data = books(MONDAY, cash, cash);
      data.add(data.bookPath("positions"), "", "H,F,500,,", "TOP,H,100,,")
          .add(data.bookPath("balances"), "", "H,cash,TRY,500", "TOP,cash,TRY,900")
          .add(data.bookPath("units"), "", "H,1000,", "TOP,1000,")
          .writeTo(cli.data());
      if (cash == 1020) {
        runRange(MONDAY);
      }
    }
    correct("--fund", "f", "--reason", "cash").expect(0);
    assertThat(lines(1, "prices"))
        .containsExactly(
            MONDAY + ",F,A,1,2,1.020000,1.000000,200.00,true",
            MONDAY + ",H,A,1,2,1.010000,1.000000,100.00,true",
            MONDAY + ",TOP,A,1,2,1.001000,1.000000,10.00,true");
  }

  @Test
  void aFundsOwnThresholdHoldsInACorrectionAndInDiff() throws IOException {
    funds = "funds: {F: {materiality-bp: 250}, G: {}}";
    twoWrongDays();
    publish().expect(0);
    assertThat(cli.rows("corrections/1", "prices"))
        .extracting(row -> row.get("material"))
        .containsExactly("false", "true");
    assertThat(cli.owed(1)).isEmpty();
    assertThat(cli.run("diff", "--date", MONDAY, "--fund", "F").expect(0).out())
        .contains("below the materiality threshold of 250");
  }

  @Test
  void eachClassIsOwedInItsOwnCurrencyFromATurkishWorkbook() throws IOException {
    funds = "funds: {F: {classes: {A: TRY, B: USD}}, G: {}}";
    twoWrongDays();
    assertThat(publish().expect(2).err()).contains("orders.csv", "row 2", "class", "A, B");
    LocalDate day = LocalDate.parse(MONDAY);
    orders =
        Files.write(
                folder.resolve("emirler.xlsx"),
                new TestWorkbook()
                    .sheet("Emirler")
                    .row("Tarih", "Fon Kodu", "Yatırımcı", "Pay Adedi", "Pay Sınıfı", "Alış/Satış")
                    .row(day, "F", "=Ş-1", 500, "A", "Satış")
                    .row(day, "F", "Y-2", 30000, "b", "Alış")
                    .as("xlsx"))
            .toString();
    publish().expect(0);
    assertThat(lines(1, "compensation"))
        .containsExactly(
            MONDAY + ",F,'=Ş-1,-500,1.020000,1.000000,TRY,10.00,fund",
            MONDAY + ",F,Y-2,30000,0.025500,0.025000,USD,15.00,investor");
  }

  @Test
  void aBadCallOrFileOfOrdersSaysWhereAndStoresNothing() throws IOException {
    correct().expect(2);
    twoWrongDays();
    orders(
        HEADER,
        MONDAY + ",F,Y-1,many",
        MONDAY + ",FF,Y-1,5",
        "2026-06-07,F,Y-1,5",
        MONDAY + ",F,,5");
    assertThat(publish().expect(2).err())
        .contains(
            "row 2",
            "units",
            "row 3",
            "Did you mean F",
            "row 4",
            "not a business day",
            "row 5",
            "investor");
    orders("date,fund,units", MONDAY + ",F,5");
    assertThat(publish().expect(2).err()).contains("investor");
    orders(HEADER + ",dealt_price", MONDAY + ",F,Y-1,5,1.03");
    assertThat(publish().expect(2).err()).contains("row 2", "never a price of F");
    correct("--orders", "nowhere.csv", "--reason", "cash").expect(2);
    correct("--fund", "FF", "--reason", "cash").expect(2);
    correct("--to", "2026-06-01", "--reason", "cash").expect(2);
    cli.run("correct", "--from", WEDNESDAY, "--reason", "cash").expect(2);
    correct("--reason", " ").expect(2);
    assertThat(cli.run("diff", "--date", MONDAY, "--fund", "F").out())
        .contains("has not been revised");
  }

  @Test
  @Tag("slow")
  void aKillStoresAllOrNothingAndTheNextCommandFinishesTheReports() throws Exception {
    twoWrongDays();
    String[] words = words("--orders", orders, "--reason", "cash");
    try (PausedProcess inTransaction =
        PausedProcess.at("store.CorrectionLog#add", cli, folder.resolve("out"), words)) {
      inTransaction.flushH2();
    }
    cli.run("report", "--correction", "1").expect(2);
    assertThat(cli.run("diff", "--date", MONDAY, "--fund", "F").out())
        .contains("has not been revised");

    PausedProcess.at("report.publish.CorrectionReports#write", cli, folder.resolve("out"), words)
        .close();
    assertThat(cli.report("corrections/1", "")).doesNotExist();
    cli.run("verify").expect(0);
    assertThat(cli.owed(1))
        .containsExactly("Y-1 1.020000 10.00 investor", "Y-2 1.020000 4.00 fund");
    assertThat(cli.row(TUESDAY, "prices", "F")).containsEntry("unit_price", "1.000000");
    assertThat(cli.run(words).expect(0).out()).contains("Nothing changes");
  }

  @Nested
  class OnPostgres {
    @RegisterExtension final PostgresServer postgres = new PostgresServer();

    @Test
    void twoMachinesNumberTheirCorrectionsInTurn() throws IOException {
      cli = postgres.machine(folder.resolve("one"));
      twoWrongDays();
      correct("--orders", orders).expect(2);
      publish().expect(0);
      cli = postgres.machine(folder.resolve("two"));
      put(MONDAY, 990, 1000);
      put(TUESDAY, 1000, 1000);
      publish().expect(0);
      assertThat(cli.owed(2))
          .containsExactly("Y-1 1.020000 5.00 investor", "Y-2 1.020000 2.00 fund");
      cli.run("report", "--correction", "1").expect(0);
      assertThat(cli.owed(1))
          .containsExactly("Y-1 1.020000 10.00 investor", "Y-2 1.020000 4.00 fund");
    }
  }
}
