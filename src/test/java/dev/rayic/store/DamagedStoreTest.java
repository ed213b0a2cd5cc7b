package dev.rayic.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.HomeFolder;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PausedProcess;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;

/** Damage to the database, its documents or the archive is found, named, and never made worse. */
class DamagedStoreTest {
  private static final String FIRST = "2025-08-21";
  private static final String SECOND = "2025-08-22";
  private CliDriver cli;
  private Path folder;
  private Path database;

  @BeforeEach
  void runADay(@TempDir Path temporary) throws IOException {
    folder = temporary;
    cli = new CliDriver(folder);
    database = new HomeFolder(cli.home()).databaseFile();
    new TestDataFolder(SECOND)
        .usualRates()
        .share(SECOND, "X.E", 10)
        .hold("X.E", 100)
        .writeTo(cli.data());
    new TestDataFolder(FIRST)
        .fund("risk: {}")
        .balance("cash", "TRY", 0)
        .usualRates()
        .share(FIRST, "X.E", 10)
        .hold("X.E", 100)
        .writeTo(cli.data());
    run(FIRST).expect(0);
  }

  private CliDriver.Ended run(String day) {
    return cli.run("run", "--date", day, "--reports", "csv");
  }

  private void sql(Consumer<JdbcTemplate> work) {
    try (Database open = Database.open(new HomeFolder(cli.home()), DatabaseSettings.FILE)) {
      work.accept(open.jdbc());
    }
  }

  private void flipAByte(String table, String column) {
    sql(
        jdbc -> {
          byte[] bytes =
              jdbc.query("SELECT " + column + " FROM " + table, (row, index) -> row.getBytes(1))
                  .get(0);
          bytes[bytes.length / 2] ^= 1;
          jdbc.update("UPDATE " + table + " SET " + column + " = ?", (Object) bytes);
        });
  }

  @Test
  void aFileCutAnywhereIsRefusedUntouchedOrStillHasEveryDay() throws Exception {
    run(SECOND).expect(0);
    byte[] whole = Files.readAllBytes(database);
    for (int sixteenths = 0; sixteenths < 16; sixteenths++) {
      byte[] cut = Arrays.copyOf(whole, whole.length * sixteenths / 16);
      Files.write(database, cut);
      CliDriver.Ended history = cli.run("history", "--fund", "F");
      if (history.code() == 0) {
        assertThat(history.out()).contains(FIRST, SECOND);
      } else {
        assertThat(history.expect(3).err()).contains("rayic restore", SECOND);
        cli.run("backup").expect(3);
        assertThat(database).hasBinaryContent(cut);
      }
    }
    Files.write(database, new byte[0]);
    assertThat(
            cli.start(folder.resolve("output"), "", List.of(), "run", "--date", SECOND).waitFor())
        .isEqualTo(3);
    assertThat(database).isEmptyFile();
  }

  @Test
  void anOlderCopyIsRefusedAndTheStepsInTheMessageRestoreIt() throws IOException {
    String backup = folder.resolve("backup.zip").toString();
    byte[] older = Files.readAllBytes(database);
    cli.run("backup", backup).expect(0);
    run(SECOND).expect(0);
    Files.write(database, older);

    assertThat(run(SECOND).expect(3).err()).contains("older copy");
    cli.run("restore", backup).expect(3);
    assertThat(database).hasBinaryContent(older);
    Files.move(database.getParent(), folder.resolve("kept"));
    run(SECOND).expect(3);
    cli.run("restore", folder.resolve("mistyped.zip").toString()).expect(2);
    assertThat(cli.run("restore", backup).expect(0).err()).contains("reports-before-");
    run(SECOND).expect(0);
    assertThat(cli.run("verify").expect(0).out()).contains("2 day(s)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "store.StagedRun#seal",
        "store.document.PriceBook#encode",
        "store.Database#sync",
        "io.DurableFiles#syncTree"
      })
  void aKillAroundTheCommitRaisesNoFalseAlarm(String place) throws Exception {
    try (PausedProcess paused =
        PausedProcess.at(place, cli, folder.resolve("output"), "run", "--date", SECOND)) {
      paused.flushH2();
    }

    cli.run("verify").expect(0);
    run(SECOND).expect(0);
    assertThat(cli.row(SECOND, "prices", "F")).containsEntry("revision", "1");
  }

  @ParameterizedTest
  @CsvSource({
    "revision,document",
    "run,price_book",
    "run,manifest",
    "finding,message",
    "risk,document",
    "check_report,document"
  })
  void verifyNamesTheDayOfADamagedDocumentAndTheNextDayIsStillPriced(String table, String column) {
    flipAByte(table, column);

    cli.at(Clock.fixed(Instant.parse(SECOND + "T16:30:00Z"), ZoneOffset.UTC))
        .run("schedule", "--once")
        .expect(0);
    assertThat(cli.run("verify").expect(1).out())
        .contains(FIRST + " is damaged")
        .doesNotContain(SECOND);
    assertThat(cli.run("backup").expect(1).out()).contains("Backed up 2", FIRST);
  }

  @Test
  void aDamagedFigureIsNeverShownAsWhole() {
    sql(jdbc -> jdbc.update("UPDATE class_price SET unit_price = 1.000001"));
    assertThat(cli.run("verify").expect(1).out()).contains("do not add up");
    sql(
        jdbc ->
            jdbc.update(
                "UPDATE class_price SET unit_price = 1; UPDATE revision SET unit_price = 1.000001"));
    assertThat(cli.run("verify").expect(1).out()).contains("do not add up");

    flipAByte("revision", "document");
    assertThat(cli.run("report", "--date", FIRST).expect(3).err()).contains(FIRST, "rayic verify");
    assertThat(run(SECOND).expect(0).out()).contains("not compared");
  }

  @ParameterizedTest
  @ValueSource(strings = {"summary", "observations"})
  void aDamagedCacheChangesNoPrice(String column) throws IOException {
    flipAByte("market_file", column);

    run(SECOND).expect(0);
    assertThat(cli.row(SECOND, "prices", "F")).containsEntry("unit_price", "1.000000");
  }

  @Test
  void aRunHealsTheArchivedCopiesOfTheFilesThatItReads() throws Exception {
    // Only a file that has been left alone for two seconds is remembered by its size and times.
    Thread.sleep(2100);
    run(FIRST).expect(0);
    try (Stream<Path> copies = Files.walk(cli.home().resolve("archive"))) {
      for (Path copy : copies.filter(Files::isRegularFile).toList()) {
        Files.write(copy, new byte[(int) Files.size(copy)]);
      }
    }

    run(SECOND).expect(0);
    cli.run("replay", "--date", SECOND).expect(0);
    assertThat(cli.run("verify").expect(1).out()).contains("books/" + FIRST).doesNotContain(SECOND);
    run(FIRST).expect(0);
    cli.run("verify").expect(0);
  }

  @Test
  void pruneRemovesWhatIsOldAndEveryDayStillReplaysAndReports() throws IOException {
    Map<String, String> reports = cli.csvReports(FIRST);
    Files.delete(cli.data().resolve("market/thb-" + FIRST + ".csv"));
    run(SECOND).expect(0);
    Path log = Files.writeString(cli.home().resolve("logs/rayic-2020-01.log"), "old");
    Path usersOwn = Files.createDirectories(cli.report("2020-01-02", ""));
    sql(jdbc -> jdbc.update("UPDATE batch_job_execution SET create_time = '2025-08-22 19:00:00'"));

    assertThat(cli.run("prune", "--dry-run").expect(0).out())
        .contains("1 report folder(s), 1 log(s), 1 cached market file(s) and 2 job record(s)");
    assertThat(log).exists();
    cli.run("prune").expect(0);

    assertThat(List.of(log, cli.report(FIRST, ""))).noneMatch(Files::exists);
    assertThat(List.of(usersOwn, cli.report(SECOND, ""))).allMatch(Files::exists);
    assertThat(cli.run("prune").out())
        .contains("0 report folder(s), 0 log(s), 0 cached market file(s) and 0 job record(s)");
    cli.run("replay", "--date", FIRST).expect(0);
    cli.run("report", "--date", FIRST).expect(0);
    assertThat(cli.csvReports(FIRST)).isEqualTo(reports);
    run(SECOND).expect(0);
  }
}
