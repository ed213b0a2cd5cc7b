package dev.rayic.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.io.HomeFolder;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.RunRecord;
import dev.rayic.store.Database;
import dev.rayic.store.DatabaseSettings;
import dev.rayic.store.PriceReader;
import dev.rayic.store.Publication;
import dev.rayic.store.StagedRun;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.valuation.AssetClasses;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

/** What the job repository says of a run, and what publication refuses. */
class PricingJobTest {
  private static final String DAY = "2025-08-22";
  private CliDriver cli;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    cli =
        new CliDriver(folder)
            .with(
                new TestDataFolder(DAY)
                    .file("funds.yml", "funds: {F: {}, G: {}, UNKNOWN: {}}")
                    .usualRates()
                    .share(DAY, "X.E", 10)
                    .hold("X.E", 100)
                    .add("books/" + DAY + "/positions.csv", "", "G,X.E,5,,", "UNKNOWN,NONE,5,,")
                    .add("books/" + DAY + "/units.csv", "", "G,100,", "UNKNOWN,100,"));
  }

  private Database database() {
    return Database.open(new HomeFolder(cli.home()), DatabaseSettings.FILE);
  }

  /** The last job's exit code, and then each step's name with its read, filter and write counts. */
  private List<String> lastJob() {
    try (Database database = database()) {
      JdbcTemplate jdbc = new JdbcTemplate(database.dataSource());
      String last =
          " WHERE job_execution_id = (SELECT MAX(job_execution_id) FROM batch_job_execution)";
      return Stream.concat(
              jdbc
                  .queryForList("SELECT exit_code FROM batch_job_execution" + last, String.class)
                  .stream(),
              jdbc
                  .queryForList(
                      "SELECT CONCAT_WS(' ', step_name, read_count, filter_count, write_count) FROM batch_step_execution"
                          + last
                          + " AND step_name NOT LIKE '%:%' ORDER BY step_execution_id",
                      String.class)
                  .stream())
          .toList();
    }
  }

  @Test
  void theCountsAreTrueAndABlockedFundShowsInTheExitStatus() {
    cli.run("run", "--date", DAY).expect(1);
    assertThat(lastJob())
        .containsExactly("COMPLETED_WITH_BLOCKED", "load 2 0 2", "price 3 0 3", "publish 0 0 3");

    cli.run("run", "--date", DAY, "--fund", "G").expect(0);
    assertThat(lastJob()).startsWith("COMPLETED").endsWith("price 1 0 1", "publish 0 0 1");
  }

  @Test
  void aScheduledRunFiltersOutTheFundsThatHaveTheirPrice() {
    cli.run("run", "--date", DAY).expect(1);
    cli.at(Clock.fixed(Instant.parse(DAY + "T16:30:00Z"), ZoneOffset.UTC))
        .run("schedule", "--once")
        .expect(1);

    assertThat(lastJob()).startsWith("COMPLETED_WITH_BLOCKED").contains("price 3 2 1");
  }

  /**
   * 47 funds are dealt out in runs of 15, so the partitions have 30 and 17, and neither is a whole
   * number of chunks.
   */
  private CliDriver withUnevenPartitions(Path folder) throws IOException {
    List<String> funds = IntStream.range(10, 57).mapToObj(number -> "F" + number).toList();
    TestDataFolder data =
        new TestDataFolder(DAY)
            .usualRates()
            .file("funds.yml", "funds: {" + String.join(": {}, ", funds) + ": {}}")
            .book("balances", "fund,type,currency,amount")
            .book("units", "fund,units");
    funds.forEach(
        fund ->
            data.add(data.bookPath("balances"), "", fund + ",cash,TRY,100")
                .add(data.bookPath("units"), "", fund + ",100"));
    return new CliDriver(folder).with(data).configured("run: {threads: 2, settle-seconds: 0}");
  }

  @Test
  void unevenPartitionsEachPriceTheirOwnFunds(@TempDir Path folder) throws IOException {
    cli = withUnevenPartitions(folder);
    cli.run("run", "--date", DAY, "--reports", "csv").expect(0);
    assertThat(cli.rows(DAY, "prices")).hasSize(47);
    try (Database database = database()) {
      assertThat(
              new JdbcTemplate(database.dataSource())
                  .queryForList(
                      "SELECT write_count FROM batch_step_execution WHERE step_name LIKE 'price%:%'",
                      Integer.class))
          .containsExactlyInAnyOrder(30, 17);
    }
  }

  @Test
  void aFailureInOnePartitionPublishesNoneOfTheOthers(@TempDir Path folder) throws IOException {
    cli = withUnevenPartitions(folder);
    cli.run("run", "--date", "2025-08-21", "--fund", "F10").expect(1);
    try (Database database = database()) {
      new JdbcTemplate(database.dataSource())
          .execute("ALTER TABLE revision ADD CHECK (fund <> 'F30')");
    }

    cli.run("run", "--date", DAY).expect(3);

    assertThat(cli.report(DAY, "")).doesNotExist();
    try (Database database = database()) {
      assertThat(new PriceReader(database).all(LocalDate.parse(DAY))).isEmpty();
    }
  }

  @Test
  void aDayIsNotPublishedIfAFundIsNeitherPricedNorBlocked() {
    LocalDate date = LocalDate.parse(DAY);
    RunRecord run =
        new RunRecord(
            date, date.plusDays(3), Instant.EPOCH, "tester", "", "0.2.0", false, Set.of(), false);
    try (Database database = database()) {
      StagedRun staged = new Publication(database).stage(date);

      assertThatThrownBy(
              () ->
                  staged.seal(
                      run,
                      new Manifest(new TreeMap<>()),
                      AssetClasses.NONE,
                      Set.of("F"),
                      List.of()))
          .hasMessageContaining("neither priced nor blocked F");
      assertThat(new PriceReader(database).days()).isEmpty();
    }
  }

  /**
   * The books of 150 funds with no holdings are kept ahead, and then the next. Fund N has N lira
   * for its one unit, and every third fund has its price before the scheduler runs.
   */
  @Test
  void eachFundGetsItsOwnPriceWhenMoreWaitThanAreKeptAhead(@TempDir Path folder)
      throws IOException {
    List<Integer> funds = IntStream.range(100, 400).boxed().toList();
    TestDataFolder data =
        new TestDataFolder(DAY)
            .usualRates()
            .file(
                "funds.yml",
                funds.stream()
                    .map(number -> "F" + number + ": {}")
                    .collect(Collectors.joining(", ", "funds: {", "}")))
            .book("balances", "fund,type,currency,amount")
            .book("units", "fund,units");
    funds.forEach(
        number ->
            data.add(data.bookPath("balances"), "", "F" + number + ",cash,TRY," + number)
                .add(data.bookPath("units"), "", "F" + number + ",1"));
    cli = new CliDriver(folder).with(data).configured("run: {threads: 1, settle-seconds: 0}");
    String early =
        funds.stream()
            .filter(number -> number % 3 == 0)
            .map(number -> "F" + number)
            .collect(Collectors.joining(","));
    cli.run("run", "--date", DAY, "--fund", early, "--reports", "csv").expect(0);
    cli.at(Clock.fixed(Instant.parse(DAY + "T16:30:00Z"), ZoneOffset.UTC))
        .run("schedule", "--once")
        .expect(0);

    assertThat(lastJob()).contains("price 300 100 200");
    assertThat(cli.rows(DAY, "prices"))
        .extracting(row -> row.get("fund") + " " + row.get("total_value"))
        .containsExactlyInAnyOrderElementsOf(
            funds.stream().map(number -> "F" + number + " " + number + ".00").toList());
  }
}
