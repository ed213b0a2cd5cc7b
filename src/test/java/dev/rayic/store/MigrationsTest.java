package dev.rayic.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.SetupException;
import dev.rayic.io.HomeFolder;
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
}
