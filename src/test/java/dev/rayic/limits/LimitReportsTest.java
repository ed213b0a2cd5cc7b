package dev.rayic.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class LimitReportsTest {
  private static final String VARIABLE = "category: variable";

  private static Map<String, String> run(
      CliDriver cli, TestDataFolder folder, String day, String rule) throws IOException {
    cli.with(folder).run("run", "--date", day).expect(0);
    return cli.rows(day, "limits").stream()
        .filter(row -> row.get("rule").equals(rule))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aBreachKeepsItsFirstDayItsCauseAndItsDeadline(@TempDir Path place) throws IOException {
    CliDriver cli = new CliDriver(place);
    assertThat(
            run(
                cli,
                LimitFixtures.fund("2026-06-08", VARIABLE, "PAY1.E:99000"),
                "2026-06-08",
                "issuer"))
        .containsEntry("status", "OK")
        .containsEntry("since", "");
    // Redemptions shrink the fund, and then it buys more.
    for (Map.Entry<String, Integer> day :
        new TreeMap<>(Map.of("2026-06-09", 99_000, "2026-06-11", 99_500)).entrySet()) {
      assertThat(
              run(
                  cli,
                  LimitFixtures.fund(day.getKey(), VARIABLE, "PAY1.E:" + day.getValue())
                      .balance("payable", "TRY", 50_000),
                  day.getKey(),
                  "issuer"))
          .containsEntry("status", "BREACH")
          .containsEntry("since", "2026-06-09")
          .containsEntry("cause", "passive")
          .containsEntry("deadline", "2026-07-09");
    }
    assertThat(Files.readString(cli.report("2026-06-11", "index.html")))
        .containsSubsequence(
            "Limit breaches", "One issuer: PAY1", "cure it by 2026-07-09", "Prices");
    assertThat(Files.readString(cli.report("2026-06-11", "funds/F.html")))
        .contains("Portfolio limits", "PAY1.E: 99,500.00", "-4,500");
    assertThat(cli.rows("2026-06-11", "findings"))
        .anyMatch(
            row -> row.get("code").equals("LIMIT_BREACH") && row.get("severity").equals("WARNING"));
  }

  @ParameterizedTest
  @CsvSource({
    "issuer,variable,PAY1.E:99000,PAY1.E:101000,active",
    "deposits,variable,DEP1:90000,DEP1:90000 DEP2:20000,active",
    "deposits,variable,DEP1:99000,DEP2:99000,passive",
    "fund-type,equity,PAY1.E:500000 PAY2.E:310000,PAY1.E:500000,active",
    "fund-type,equity,PAY1.E:810000,PAY1.E:700000,active"
  })
  void aBreachIsActiveIfTheFundsDealingCausedIt(
      String rule, String category, String before, String after, String cause, @TempDir Path place)
      throws IOException {
    CliDriver cli = new CliDriver(place);
    run(cli, LimitFixtures.fund("2026-06-08", "category: " + category, before), "2026-06-08", rule);
    assertThat(
            run(
                cli,
                LimitFixtures.fund("2026-06-09", "category: " + category, after)
                    .share("2026-06-09", "PAY2.E", 1)
                    .balance("payable", "TRY", 20_000),
                "2026-06-09",
                rule))
        .containsEntry("cause", cause)
        .containsEntry("deadline", cause.equals("active") ? "2026-06-09" : "2026-07-09");
  }

  @Test
  void allocationIsByClassWithRepoNegative(@TempDir Path place) throws IOException {
    CliDriver cli =
        new CliDriver(place)
            .with(
                LimitFixtures.fund(
                    LimitFixtures.DAY,
                    "",
                    "PAY1.E:400 BYF.F:100 BILL1:200 CP1:100 SUKUK1:100 UST1:100 DEP1:100 REPO1:-100"));
    cli.run("run", "--date", LimitFixtures.DAY).expect(0);
    assertThat(cli.rows(LimitFixtures.DAY, "allocation"))
        .extracting(row -> row.get("class") + " " + row.get("pct"))
        .containsExactly(
            "shares 40.0000",
            "treasury-bills 20.0000",
            "commercial-paper 10.0000",
            "foreign-debt 10.0000",
            "public-lease-certificates 10.0000",
            "etfs 10.0000",
            "repo -10.0000",
            "deposits-try 10.0000");
  }

  @Test
  void proposedTradesShowEachLimitBeforeAndAfterAndStoreNothing(@TempDir Path place)
      throws IOException {
    CliDriver cli =
        new CliDriver(place)
            .with(
                LimitFixtures.fund(LimitFixtures.DAY, VARIABLE, "PAY1.E:90000 PAY2.E:80000")
                    .file("funds.yml", "funds: {F: {category: variable}, G: {}}"));
    Path trades =
        Files.writeString(
            place.resolve("trades.csv"),
            "fund,instrument,quantity,price\nF,PAY2.E,30000,1\nG,PAY1.E,99999,1\n");
    assertThat(
            cli.run(
                    "check",
                    "--date",
                    LimitFixtures.DAY,
                    "--fund",
                    "F",
                    "--with",
                    trades.toString())
                .expect(0)
                .out())
        .containsPattern("issuer +PAY2 +8.00 +11.00 +≤ 10.00 +OK +BREACH +-10,000")
        .containsPattern("issuers-over-5 +17.00 +20.00")
        .contains("1 breach(es)", "of other funds, and are left out: 3");
    assertThat(cli.home()).doesNotExist();
    Files.writeString(trades, "instrument,quantity,price\nPAY9.E,x,1\n");
    assertThat(
            cli.run(
                    "check",
                    "--date",
                    LimitFixtures.DAY,
                    "--fund",
                    "F",
                    "--with",
                    trades.toString())
                .expect(2)
                .err())
        .contains("row 2", "Column quantity");
  }

  @ParameterizedTest
  @CsvSource({"100001,0,active", "100000,1000,passive"})
  void anOverdraftIsBorrowingAndIsActiveOnlyIfItGrew(
      int overdraft, int redeemed, String cause, @TempDir Path place) throws IOException {
    CliDriver cli = new CliDriver(place);
    assertThat(run(cli, overdrawn("2026-06-08", 100_000), "2026-06-08", "borrowing"))
        .containsEntry("amount", "100000.00")
        .containsEntry("status", "OK");
    assertThat(
            run(
                cli,
                overdrawn("2026-06-09", overdraft).balance("payable", "TRY", redeemed),
                "2026-06-09",
                "borrowing"))
        .containsEntry("status", "BREACH")
        .containsEntry("cause", cause);
  }

  private static TestDataFolder overdrawn(String day, int amount) {
    return LimitFixtures.fund(day, VARIABLE, "PAY1.E:1000")
        .balance("cash", "TRY", -amount)
        .balance("receivable", "TRY", amount);
  }

  /** The fund has 200,000 in cash. */
  @ParameterizedTest
  @CsvSource({"200000,0.00", "350000,15.00"})
  void aProposedPurchaseBorrowsOnlyWhatTheCashDoesNotCover(
      int bought, String pct, @TempDir Path place) throws IOException {
    CliDriver cli =
        new CliDriver(place).with(LimitFixtures.fund(LimitFixtures.DAY, VARIABLE, "PAY1.E:800000"));
    assertThat(check(cli, place, "instrument,quantity,price\nPAY1.E," + bought + ",1\n", 0))
        .containsPattern("borrowing +0.00 +" + pct);
  }

  private static String check(CliDriver cli, Path place, String trades, int exit)
      throws IOException {
    Path file = Files.writeString(place.resolve("proposed.csv"), trades);
    var done =
        cli.run("check", "--date", LimitFixtures.DAY, "--fund", "F", "--with", file.toString())
            .expect(exit);
    return (done.out() + done.err()).replaceAll("\\s+", " ");
  }

  /** The fund holds 8% of the share, and the trade is 5%. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Kıymet;İşlem;Adet;Fiyat|PAY1.E;Satış;50.000,00;1,00|0|issuer PAY1 8.00 3.00
    Kıymet;İşlem;Adet;Fiyat|PAY1.E;ALIŞ;50.000,00;1,00|0|issuer PAY1 8.00 13.00
    instrument,side,quantity,price|PAY1.E,sell,-50000,1|0|issuer PAY1 8.00 3.00
    instrument,A/S,quantity,price|PAY1.E,S,50000,1|0|issuer PAY1 8.00 3.00
    instrument,side,quantity,price|PAY1.E,buy,-50000,1|2|its quantity is negative
    instrument,side,quantity,price|PAY1.E,,50000,1|2|Column side
    instrument,side,quantity,price|PAY1.E,virman,50000,1|2|Write one of: buy, sell
    instrument,side,quantity,price|PAY1.E,Alış/Satış,50000,1|2|Write one of: buy, sell
    instrument,Hareket,quantity,price|PAY1.E,Satış,50000,1|0|not used: Hareket
    fund,instrument,quantity,price|F,PAY1.E,1,1~FF,PAY1.E,50000,1|2|no fund FF in funds.yml. Did you mean F?
    """)
  void nothingInAFileOfProposedTradesIsMisreadInSilence(
      String header, String rows, int exit, String told, @TempDir Path place) throws IOException {
    CliDriver cli =
        new CliDriver(place).with(LimitFixtures.fund(LimitFixtures.DAY, VARIABLE, "PAY1.E:80000"));
    assertThat(check(cli, place, header + "\n" + rows.replace('~', '\n') + "\n", exit))
        .contains(told);
  }
}
