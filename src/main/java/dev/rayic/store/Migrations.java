package dev.rayic.store;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.SetupException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/**
 * Brings the schema up to date with Flyway. Starting Flyway takes longer than pricing a fund, so it
 * is left out when there is nothing to do.
 */
final class Migrations {
  /** The highest migration. A test holds it to the files in db/migration. */
  static final int LATEST = 18;

  /**
   * The launcher has each release migrate one new file and keep it, and from then on names it, for
   * new homes to copy.
   */
  private static final String KEEP_EMPTY = "rayic.keep-empty";

  private static final String EMPTY = "rayic.empty";

  private Migrations() {}

  /** PostgreSQL runs each migration in a transaction. */
  static void onServer(Database database) {
    if (version(database) < LATEST) {
      migrate(database);
    } else {
      // Its migration may have been killed before this last step.
      new Chain(database).start();
    }
  }

  /** H2 cannot undo half a migration, so a copy is migrated and then takes the file's place. */
  static Database onFile(H2File stored) {
    Path file = stored.file();
    try {
      Path next = stored.next().file();
      Files.deleteIfExists(next);
      if (Files.exists(file)) {
        Database database = Database.connect(stored);
        if (version(database) == LATEST) {
          return database;
        }
        database.close();
        Files.copy(file, next);
      }
      if (Files.exists(file) || !copiedEmpty(next)) {
        try (Database copy = Database.connect(stored.next())) {
          migrate(copy);
        }
      }
      String keep = System.getProperty(KEEP_EMPTY);
      if (!Files.exists(file) && keep != null) {
        Files.copy(next, Path.of(keep), StandardCopyOption.REPLACE_EXISTING);
      }
      stored.replaceWith(stored.next());
      return Database.connect(stored);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean copiedEmpty(Path target) throws IOException {
    String empty = System.getProperty(EMPTY);
    if (empty == null) {
      return false;
    }
    Files.createDirectories(requireNonNull(target.getParent()));
    Files.write(target, Files.readAllBytes(Path.of(empty)));
    return true;
  }

  static void migrate(Database database) {
    boolean server = database.isServer();
    Flyway.configure()
        .dataSource(database.dataSource())
        .locations("classpath:db/migration")
        .placeholders(Map.of("large", server ? "BYTEA" : "BLOB"))
        .javaMigrations(
            new LibraryMigration(
                1,
                "spring batch",
                "org/springframework/batch/core/schema-" + (server ? "postgresql" : "h2") + ".sql"),
            // One process holds an H2 file, so the scheduler keeps its triggers in memory there.
            new LibraryMigration(
                2, "quartz", server ? "org/quartz/impl/jdbcjobstore/tables_postgres.sql" : ""),
            new LibraryMigration(
                4, "scheduler job", server ? "db/postgresql/scheduler-job.sql" : ""))
        .callbacks(new HeldFunds.Filling())
        .load()
        .migrate();
    new Chain(database).start();
    database.sync();
  }

  /** Closes a database that it must refuse. */
  private static int version(Database database) {
    try {
      int version =
          database
              .jdbc()
              .queryForList(
                  "SELECT \"version\" FROM \"flyway_schema_history\" WHERE \"success\" AND \"version\" IS NOT NULL",
                  String.class)
              .stream()
              .mapToInt(Integer::parseInt)
              .max()
              .orElse(0);
      if (version > LATEST) {
        database.close();
        throw new SetupException(text("app.database-from-later-release"));
      }
      return version;
    } catch (BadSqlGrammarException noHistoryYet) {
      return 0;
    }
  }

  /** Runs a script on a library's own tables, which differ by database or exist in only one. */
  private record LibraryMigration(int number, String description, String script)
      implements JavaMigration {
    @Override
    public MigrationVersion getVersion() {
      return MigrationVersion.fromVersion(String.valueOf(number));
    }

    @Override
    public String getDescription() {
      return description;
    }

    @Override
    public @Nullable Integer getChecksum() {
      return null;
    }

    @Override
    public boolean canExecuteInTransaction() {
      return true;
    }

    @Override
    public void migrate(Context context) {
      if (!script.isEmpty()) {
        ScriptUtils.executeSqlScript(context.getConnection(), new ClassPathResource(script));
      }
    }
  }
}
