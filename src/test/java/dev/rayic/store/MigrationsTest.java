package dev.rayic.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.SetupException;
import dev.rayic.io.HomeFolder;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrationsTest {
  @Test
  void theShortCutKnowsTheLatestMigration() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/resources/db"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.startsWith("V"))
                  .mapToInt(name -> Integer.parseInt(name.substring(1, name.indexOf('_'))))
                  .max())
          .hasValue(Migrations.LATEST);
    }
  }

  @Test
  void aDatabaseOfALaterReleaseIsLeftAlone(@TempDir Path folder) {
    try (Database database = Database.open(new HomeFolder(folder), DatabaseSettings.FILE)) {
      database
          .jdbc()
          .update(
              "UPDATE \"flyway_schema_history\" SET \"version\" = '999' WHERE \"version\" = '1'");
    }

    assertThatThrownBy(() -> Database.open(new HomeFolder(folder), DatabaseSettings.FILE))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("later release");
  }

  @Test
  void everyTableIsChainedOrListedAsSomethingElse(@TempDir Path folder) {
    try (Database database = Database.open(new HomeFolder(folder), DatabaseSettings.FILE)) {
      List<String> tables =
          database
              .jdbc()
              .queryForList(
                  "SELECT LOWER(table_name) FROM information_schema.tables WHERE table_schema = 'PUBLIC'",
                  String.class);

      assertThat(tables)
          .filteredOn(name -> !name.matches("batch_.*|flyway_.*"))
          .as("each table, in one of the lists of store.StoredTables")
          .containsExactlyInAnyOrderElementsOf(
              Stream.of(StoredTables.CHAINED, StoredTables.KEPT, StoredTables.CACHES)
                  .flatMap(List::stream)
                  .toList());
    }
  }

  /**
   * An earlier release kept no list of held funds, and left a holder released on a rejected price.
   */
  @Test
  void anEarlierHomeLearnsItsHoldersAndHasItsReleasedFileMended(@TempDir Path folder)
      throws IOException {
    String day = "2026-06-08";
    TestDataFolder books =
        new TestDataFolder(day)
            .file("funds.yml", "funds: {F: {}, H: {type: fund-of-funds}}")
            .usualRates()
            .balance("cash", "TRY", 1000)
            .book("positions", "fund,instrument,quantity", "H,F,1000");
    CliDriver cli =
        new CliDriver(folder)
            .configured("approval: {required: true}")
            .with(books.add(books.bookPath("units"), "", "H,1000,"));
    cli.run("run", "--date", day, "--reports", "csv").expect(0);
    cli.variable("RAYIC_USER", "approver")
        .run("approve", "--date", day, "--comment", "seen")
        .expect(0);
    byte[] stale = Files.readAllBytes(cli.report(day, "released.csv"));
    cli.run("reject", "--date", day, "--fund", "F", "--reason", "wrong").expect(0);
    Files.write(cli.report(day, "released.csv"), stale);
    try (Database database = Database.open(new HomeFolder(cli.home()), DatabaseSettings.FILE)) {
      database.jdbc().execute("DELETE FROM held_fund; DROP TABLE unwritten_day, waiting_notice");
      HeldFunds.Filling.fill(database.jdbc());
      for (String script : List.of("V17__outbox.sql", "V18__channels.sql")) {
        database
            .jdbc()
            .execute(
                Files.readString(Path.of("src/main/resources/db/migration", script))
                    .replace("${large}", "BLOB"));
      }
    }

    cli.run("verify").expect(0);
    assertThat(cli.rows(day, "released")).isEmpty();
    assertThat(cli.row(day, "prices", "H")).containsEntry("approval", "WITHDRAWN");
  }
}
