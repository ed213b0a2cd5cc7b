package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.instrument.Kind;
import dev.rayic.io.HomeFolder;
import dev.rayic.store.Database;
import dev.rayic.store.DatabaseSettings;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.SampleData;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.Line;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

class RunCommandTest {
  private static final String DAY = "2025-08-22";

  private CliDriver cli;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    cli = new CliDriver(folder);
  }

  private static TestDataFolder twoFunds() {
    return new TestDataFolder(DAY)
        .file("funds.yml", "funds: {F: {}, LATE: {}}")
        .usualRates()
        .share(DAY, "X.E", 12.5)
        .hold("X.E", 100)
        .balance("payable", "TRY", 50)
        .instruments(
            "id,kind,issue_date,issue_price,maturity,coupon_type",
            "B,bond,2025-08-21,99,2025-08-25,zero")
        .add("books/" + DAY + "/positions.csv", "", "LATE,B,500,,")
        .add("books/" + DAY + "/units.csv", "", "LATE,100,");
  }

  @Test
  void aBlockedFundLeavesTheOthersPricedAndEveryReportHasItsColumns() throws IOException {
    CliDriver.Ended ended = cli.with(twoFunds()).run("run", "--date", DAY).expect(1);

    assertThat(ended.out())
        .contains("1.200000", "BLOCKED", "ttb202508223.csv")
        .doesNotContain("Hikari", "Flyway", "INFO");
    assertThat(ended.err()).isEmpty();
    assertThat(cli.csvReports(DAY))
        .containsEntry(
            "prices.csv",
            """
            date,price_date,fund,revision,status,portfolio_value,total_value,units,unit_price,usd_rate,portfolio_value_usd,total_value_usd,unit_price_usd,approval
            2025-08-22,2025-08-25,F,1,PRICED,1250.00,1200.00,1000,1.200000,40,31.25,30.00,0.030000,
            2025-08-22,2025-08-25,LATE,,BLOCKED,,,,,,,,,
            """)
        .containsEntry(
            "classes.csv",
            "date,fund,class,currency,units,unit_price\n2025-08-22,F,A,TRY,1000,1.200000\n")
        .containsEntry(
            "totals.csv",
            """
            date,fund,portfolio_value,cash,receivables,other_assets,payables,management_fee,board_fee,total_value,expenses
            2025-08-22,F,1250.00,0.00,0.00,0.00,50.00,0.00,0.00,1200.00,0.00
            """)
        .containsEntry(
            "portfolio.csv",
            """
            date,fund,instrument,kind,quantity,currency,price,fx_rate,value,value_usd,weight_pct,yield_pct,accrued,rule,source,source_date,source_row,isin,asset_class
            2025-08-22,F,X.E,share,100,TRY,12.5,1,1250.00,31.25,100.0000,,,II-14.2/9,market/thb-2025-08-22.csv,2025-08-22,2,,shares
            """);
    assertThat(cli.row(DAY, "findings", "LATE"))
        .containsEntry("severity", "ERROR")
        .containsEntry("code", "SOURCE_MISSING");
    assertThat(cli.home().resolve("logs")).isNotEmptyDirectory();
  }

  @Test
  void aBlockedFundGetsRevisionOneWhenItsBulletinArrives() throws IOException {
    cli.with(twoFunds()).run("run", "--date", DAY).expect(1);
    cli.with(twoFunds().quietDebt(DAY)).run("run", "--date", DAY).expect(0);

    assertThat(cli.row(DAY, "prices", "LATE"))
        .containsEntry("revision", "1")
        .containsEntry("unit_price", "5.000000");
    assertThat(cli.row(DAY, "prices", "F")).containsEntry("revision", "1");
    assertThat(cli.rows(DAY, "findings")).noneMatch(row -> row.get("severity").equals("ERROR"));
  }

  @Test
  void aSourceMayBeLeftOutOnlyWithAReason() throws IOException {
    assertThat(
            cli.with(twoFunds())
                .run("run", "--date", DAY, "--allow-missing", "debt")
                .expect(2)
                .err())
        .contains("--reason");
    cli.run(
            "run",
            "--date",
            DAY,
            "--allow-missing",
            "debt",
            "--reason",
            "no bulletin was published")
        .expect(0);

    assertThat(cli.rows(DAY, "findings"))
        .anyMatch(row -> row.get("code").equals("SOURCE_FALLBACK"));
  }

  @Test
  void theJobIsRecordedStepByStepAndEverySampleDayIsPriced() throws IOException {
    cli.withSampleData();
    for (String day : SampleData.days()) {
      cli.run("run", "--date", day, "--reports", "csv").expect(0);
    }

    try (Database database = Database.open(new HomeFolder(cli.home()), DatabaseSettings.FILE)) {
      assertThat(
              new JdbcTemplate(database.dataSource())
                  .queryForList(
                      "SELECT DISTINCT step_name FROM batch_step_execution WHERE status = 'COMPLETED'",
                      String.class))
          .contains("load", "price", "price-2", "publish");
    }
  }

  @Test
  void aHolidayAndACheckStoreNothing() throws IOException {
    assertThat(cli.with(twoFunds()).run("run", "--date", "2025-06-06").expect(0).out())
        .contains("The price of 2025-06-05 stands");
    assertThat(cli.run("check", "--date", DAY).expect(1).out()).contains("SOURCE_MISSING", "LATE");
    assertThat(cli.home()).doesNotExist();
  }

  @Test
  void aWrongCallOrSetUpExitsWithTwo() throws IOException {
    assertThat(cli.run("run", "--date", DAY).expect(2).err()).contains("funds.yml");
    assertThat(cli.with(twoFunds()).run("run", "--date", DAY, "--fund", "LAT").expect(2).err())
        .contains("Did you mean LATE?");
    assertThat(cli.run("run", "--date", "2025-02-30").expect(2).err()).contains("is not a date");
    assertThat(cli.run("run", "--date", "2035-02-01").expect(2).err()).contains("2035");
    assertThat(cli.bare().expect(2).err()).contains("--help");
  }

  @Test
  void initWritesAFolderThatRunsAndOverwritesNothing() throws IOException {
    cli.bare("init", cli.data().toString()).expect(0);
    cli.run("run").expect(0);

    assertThat(cli.row("2026-05-25", "prices", "ABC")).containsEntry("unit_price", "1.000000");
    assertThat(cli.bare("init", cli.data().toString()).expect(2).err()).contains("exists already");
  }

  @Test
  void helpAndVersionAnswer() {
    assertThat(cli.bare("--help").expect(0).out()).contains("run", "check", "init", "Exit codes");
    assertThat(cli.bare("run", "--help").expect(0).out()).contains("--date", "--home");
    assertThat(cli.bare("--version").expect(0).out()).startsWith("rayic ");
  }

  @Test
  void theSampleDataHoldsEveryKind() {
    assertThat(
            SampleData.inputs("2026-05-22").run().results().stream()
                .flatMap(result -> result.lines().stream())
                .map(Line::kind)
                .distinct())
        .containsExactlyInAnyOrder(Kind.values());
  }
}
