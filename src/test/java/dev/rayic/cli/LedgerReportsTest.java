package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a carried fund F shows, beside a carried fund GIZLI. The amounts are worked by hand. */
class LedgerReportsTest {
  private static final String TUESDAY = "2026-06-09";
  private static final String WEDNESDAY = "2026-06-10";

  private static CliDriver cli;
  private static TestDataFolder next;

  @BeforeAll
  static void carryADay(@TempDir Path folder) throws IOException {
    TestDataFolder opening =
        new TestDataFolder(TUESDAY)
            .file(
                "funds.yml",
                "funds:",
                "  F: {carried-from: " + TUESDAY + ", fees: {management-pct: 3.65}}",
                "  GIZLI: {carried-from: " + TUESDAY + "}")
            .instruments(
                "id,kind,currency,issuer,maturity,listed",
                "NOTE,structured-note,TRY,Bank,2026-06-17,false")
            .file(
                "actions.csv",
                "instrument,date,kind,per_share,pct,pay_date",
                "X.E," + WEDNESDAY + ",dividend,0.5,,2026-06-15")
            .book(
                "positions",
                "fund,instrument,quantity,cost",
                "F,X.E,1000,70000",
                "F,Y.E,100,",
                "F,NOTE,1000,",
                "GIZLI,X.E,1,")
            .book(
                "balances", "fund,type,currency,amount", "F,cash,TRY,8000", "GIZLI,cash,TRY,777123")
            .book("units", "fund,units", "F,1000", "GIZLI,1000")
            .override("F", "NOTE", 100);
    for (String day : List.of(TUESDAY, WEDNESDAY)) {
      opening.share(day, "X.E", 100).tcmb(day, "USD,1,40,40.1");
    }
    opening.share(TUESDAY, "Y.E", 10).share(WEDNESDAY, "Y.E", "10.5");
    next =
        opening
            .carriedTo(LocalDate.parse(WEDNESDAY))
            .override("F", "NOTE", 100)
            .journal(
                "buy X.E quantity=500 price=100 costs=5 description==1+1<b>",
                "sell X.E quantity=300 price=100",
                "sell Y.E quantity=100 price=10.5 value_date=" + WEDNESDAY,
                "income fund=GIZLI amount=777.12 account=saklı");
    cli = new CliDriver(folder).with(opening);
    next.writeTo(cli.data());
    cli.run(
            "run",
            "--from",
            TUESDAY,
            "--to",
            WEDNESDAY,
            "--lang",
            "tr",
            "--reports",
            "csv,html,xlsx")
        .expect(0);
  }

  private static String csv(String name) throws IOException {
    return Files.readString(cli.report(WEDNESDAY, name)).replace(WEDNESDAY + ",F,", "");
  }

  @Test
  void aMovementHasBothItsSidesAndItsRow() throws IOException {
    String row = ",500,100,books/2026-06-10/journal.csv,2,'=1+1<b>\n";
    assertThat(csv("postings.csv").replace(".00,", ","))
        .contains(
            ",buy,X.E,pending,X.E,500,TRY,50000," + row,
            ",buy,X.E,payable,trades,,TRY,,50005" + row,
            ",buy,X.E,expense,costs,,TRY,5," + row,
            ",charge,management-fee,payable,management-fee,");
  }

  @Test
  void openingPlusPostingsIsClosing() throws IOException {
    assertThat(csv("accounts.csv"))
        .contains(
            "holding,Y.E,,100,-100,0\n",
            "pending,X.E,,0,200,200\n",
            "cash,,TRY,8000.00,1050.00,9050.00\n");
  }

  @Test
  void gainsAreOfTheAverageCostAndCoverWhatWasClosed() throws IOException {
    // 120,000 for 1,500 is 80 each, and 300 of them went at 100.
    assertThat(csv("gains.csv"))
        .contains(
            "X.E,1200,80.000000,96000.00,120000.00,24000.00,6000.00,6000.00,\n",
            "Y.E,0,,0.00,0.00,0.00,50.00,50.00," + TUESDAY + "\n");
  }

  @Test
  void theLadderMarksAnOverdraftAndNeverTakesTheUnknownForNothing() throws IOException {
    assertThat(csv("cash-ladder.csv"))
        .contains(
            "TRY,2026-06-11,0.00,0.00,9050.00,0,OK\n",
            "TRY,2026-06-12,30000.00,50005.00,-10955.00,0,OVERDRAWN\n",
            "TRY,2026-06-17,0.00,0.00,-10455.00,1,OVERDRAWN\n");
    assertThat(csv("cash-flows.csv")).contains("TRY,2026-06-17,expiry,NOTE,\n");
  }

  @Test
  void thePageSaysItInTurkishAndLeadsFromALineToThePostings() throws IOException {
    assertThat(Files.readString(cli.report(WEDNESDAY, "funds/F.html")))
        .contains(
            "Borçlar · Yönetim ücreti",
            "Alacaklar · X.E temettüsü, valör 15.06.2026",
            "500 × 100 = 50000,00",
            "1+1&lt;b&gt;",
            "tutarı bilinmiyor",
            "Nakit açığı",
            "miktar, devreden defterden gelir",
            "href=\"#postings\"",
            "id=\"postings\"")
        .doesNotContain("management-fee", "dividend X", "satır 0", "1+1<b>");
  }

  @Test
  void aDayWithNoLedgerHasNoneOfItsFiles(@TempDir Path folder) throws IOException {
    CliDriver plain =
        new CliDriver(folder)
            .with(new TestDataFolder(TUESDAY).usualRates().balance("cash", "TRY", 1000));
    plain.run("run", "--date", TUESDAY, "--reports", "csv").expect(0);
    assertThat(plain.csvReports(TUESDAY))
        .doesNotContainKeys(
            "postings.csv", "accounts.csv", "gains.csv", "cash-ladder.csv", "cash-flows.csv");
  }

  @Test
  void evidenceHasTheFundsBooksPostingsAndJournalRowsAndNoOtherFunds() throws IOException {
    Map<String, String> zip =
        EvidenceTest.members(cli.run("evidence", "--date", WEDNESDAY, "--fund", "F").expect(0));

    assertThat(zip).containsKey("ledger/books-" + WEDNESDAY + ".xlsx");
    assertThat(zip.get("ledger/postings.csv")).contains("F,", ",sell,Y.E,holding,Y.E,-100,");
    assertThat(zip.get("extracts/books/" + WEDNESDAY + "/journal.csv"))
        .contains("F,buy,X.E,500")
        .hasLineCount(4);
    assertThat(zip.get("index.html")).contains("href=\"ledger/postings.csv\"");
    zip.forEach(
        (name, words) ->
            assertThat(words).as(name).doesNotContain("GIZLI", "saklı", "777.12", "777123"));
  }

  @Test
  void theClosingBooksOfAllFundsGiveTheSamePricesWhenSupplied(@TempDir Path folder)
      throws IOException {
    cli.run("books", "--date", WEDNESDAY, "--lang", "tr").expect(0);
    byte[] books =
        Files.readAllBytes(cli.home().resolve("reports/books/books-" + WEDNESDAY + ".xlsx"));
    CliDriver supplied =
        new CliDriver(folder)
            .with(
                next.on(WEDNESDAY)
                    .workbook("books-" + WEDNESDAY + ".xlsx", books)
                    .override("F", "NOTE", 100)
                    .file(
                        "funds.yml",
                        "funds:",
                        "  F: {fees: {management-pct: 3.65}}",
                        "  GIZLI: {}"));

    supplied.run("run", "--date", WEDNESDAY, "--reports", "csv").expect(0);

    assertThat(supplied.rows(WEDNESDAY, "totals"))
        .hasSize(2)
        .isEqualTo(cli.rows(WEDNESDAY, "totals"));
    assertThat(supplied.run("books", "--date", WEDNESDAY).expect(2).err())
        .contains("no closing books");
  }

  @Test
  @Tag("slow")
  void theFundsPageAtTheDeskShowsTheLedgerAndOffersItsClosingBooks() throws Exception {
    RunningDesk.addAccounts(cli);
    try (RunningDesk desk = new RunningDesk(cli)) {
      DeskClient viewer = desk.as("viewer");
      String ofF = "?date=" + WEDNESDAY + "&fund=F";
      assertThat(viewer.page("/fund" + ofF))
          .contains("href=\"/fund/books?", "id=\"postings\"", "journal.csv");
      HttpResponse<String> books = viewer.get("/fund/books" + ofF);
      assertThat(books.headers().firstValue("Content-Disposition").orElseThrow())
          .contains("books-" + WEDNESDAY + "-F.xlsx");
      assertThat(books.body()).startsWith("PK");
      assertThat(viewer.get("/fund/books" + ofF + "&revision=9").statusCode()).isEqualTo(400);
    }
  }
}
