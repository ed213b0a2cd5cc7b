package dev.rayic.store;

import static dev.rayic.core.Text.text;

import dev.rayic.core.SetupException;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/** Brings the schema up to date with Flyway. */
final class Migrations {
  /** The highest migration. A test holds it to the files in db/migration. */
  static final int LATEST = 2;

  private Migrations() {}

  static void apply(Database database) {
    int current = current(database);
    if (current > LATEST) {
      throw new SetupException(
          text(
              "The database was written by a later release of Rayiç. Use that release, or restore a backup."));
    }
    // Starting Flyway takes longer than pricing a fund, so it is left out when there is nothing to
    // do.
    if (current < LATEST) {
      Flyway.configure()
          .dataSource(database.dataSource())
          .locations("classpath:db/migration")
          .placeholders(Map.of("large", "BLOB"))
          .javaMigrations(
              new LibrarySchema(1, "spring batch", "org/springframework/batch/core/schema-h2.sql"))
          .load()
          .migrate();
      database.sync();
    }
  }

  private static int current(Database database) {
    try {
      return database
          .jdbc()
          .queryForList(
              "SELECT \"version\" FROM \"flyway_schema_history\" WHERE \"success\" AND \"version\" IS NOT NULL",
              String.class)
          .stream()
          .mapToInt(Integer::parseInt)
          .max()
          .orElse(0);
    } catch (BadSqlGrammarException noHistoryYet) {
      return 0;
    }
  }

  /** Runs the script with which a library makes its own tables. */
  private record LibrarySchema(int number, String description, String script)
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
      ScriptUtils.executeSqlScript(context.getConnection(), new ClassPathResource(script));
    }
  }
}
