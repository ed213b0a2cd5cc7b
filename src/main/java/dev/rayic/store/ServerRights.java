package dev.rayic.store;

import static dev.rayic.core.Text.text;

import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flywaydb.core.api.FlywayException;
import org.springframework.dao.DataAccessException;

/**
 * Turns a PostgreSQL server's refusal into the statement that its administrator must run. From
 * version 15 on, only the owner of a database may make tables in its public schema.
 */
public record ServerRights(Database database) {
  /**
   * The schema that the tables go into, even if the user may not see it, with names fit for a
   * statement.
   */
  private static final String PLACE =
      """
      WITH wanted AS (
        SELECT COALESCE(current_schema(), (
          SELECT name FROM (
            SELECT btrim(part, ' "') AS name, place
            FROM unnest(string_to_array(current_setting('search_path'), ',')) WITH ORDINALITY AS path (part, place)) listed
          WHERE name <> '$user' ORDER BY place LIMIT 1), 'public') AS name)
      SELECT quote_ident(current_database()) AS database, quote_ident(wanted.name) AS schema, quote_ident(current_user) AS account,
        n.oid IS NOT NULL AS present, has_schema_privilege(n.oid, 'USAGE') AS may_use, has_schema_privilege(n.oid, 'CREATE') AS may_create,
        pg_get_userbyid(history.relowner) AS owner, pg_has_role(history.relowner, 'USAGE') AS owns,
        has_table_privilege(history.oid, 'SELECT') AS may_read
      FROM wanted LEFT JOIN pg_namespace n ON n.nspname = wanted.name
      LEFT JOIN pg_class history ON history.relnamespace = n.oid AND history.relname = 'flyway_schema_history'
      """;

  /** Does the work. If it fails for want of a right, it says which instead. */
  void explaining(Runnable work) {
    try {
      work.run();
    } catch (DataAccessException | FlywayException | DamagedStoreException failure) {
      throw advice(failure).<RuntimeException>map(SetupException::new).orElse(failure);
    }
  }

  private Optional<Text> advice(RuntimeException failure) {
    // Class 42 is a refusal or a table that cannot be seen. A server that is down is not asked
    // again.
    boolean maybe =
        (failure instanceof FlywayException && failure.getCause() == null)
            || SqlStates.any(failure, "42...|3F000");
    try {
      return maybe
          ? database
              .jdbc()
              .query(PLACE, (row, index) -> advice(row, SqlStates.isDenied(failure)))
              .get(0)
          : Optional.empty();
    } catch (DataAccessException unanswered) {
      return Optional.empty();
    }
  }

  private static Optional<Text> advice(ResultSet place, boolean denied) throws SQLException {
    String schema = place.getString("schema");
    String account = place.getString("account");
    String owner = place.getString("owner");
    List<String> statements = new ArrayList<>();
    if (!place.getBoolean("present")) {
      statements.add("CREATE SCHEMA " + schema + " AUTHORIZATION " + account + ";");
    } else if (!place.getBoolean("may_use") || !place.getBoolean("may_create")) {
      statements.add("GRANT USAGE, CREATE ON SCHEMA " + schema + " TO " + account + ";");
    }
    if (owner != null && !place.getBoolean("owns")) {
      if (!place.getBoolean("may_read")) {
        statements.add(onTables(schema, account));
      } else if (denied && statements.isEmpty()) {
        return Optional.of(
            text(
                "app.postgres-not-owner",
                owner,
                account,
                place.getString("database"),
                onTables(schema, account)));
      }
    }
    return statements.isEmpty()
        ? Optional.empty()
        : Optional.of(toRun(account, place.getString("database"), String.join(" ", statements)));
  }

  public static String onTables(String schema, String account) {
    return "GRANT ALL ON ALL TABLES IN SCHEMA %1$s TO %2$s; GRANT ALL ON ALL SEQUENCES IN SCHEMA %1$s TO %2$s;"
        .formatted(schema, account);
  }

  /** For a user who may not even connect, so that the server cannot be asked for the names. */
  static Text toConnect(DatabaseSettings settings) {
    String name =
        quoted(
            settings
                .url()
                .replaceFirst("^jdbc:postgresql:(//[^/]*/)?", "")
                .replaceFirst("\\?.*", ""));
    return toRun(
        settings.user(),
        "postgres",
        "GRANT CONNECT ON DATABASE " + name + " TO " + quoted(settings.user()) + ";");
  }

  private static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private static Text toRun(String account, String database, String statements) {
    return text("app.postgres-lacks-right", account, database, statements);
  }
}
