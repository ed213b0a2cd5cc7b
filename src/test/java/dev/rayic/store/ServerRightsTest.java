package dev.rayic.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PostgresServer;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test runs the statements that the message gives, and the same command must then work. */
@Tag("slow")
class ServerRightsTest {
  private static final String DAY = "2025-06-02";
  private static final AtomicInteger USERS = new AtomicInteger();

  @RegisterExtension final PostgresServer postgres = new PostgresServer();
  private final String user = "Fon Ops " + USERS.incrementAndGet();
  private CliDriver cli;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    postgres
        .jdbc()
        .execute(
            "CREATE ROLE \""
                + user
                + "\" LOGIN PASSWORD '"
                + PostgresServer.PASSWORD
                + "'; REVOKE CREATE ON SCHEMA public FROM PUBLIC");
    cli =
        postgres
            .machine(folder)
            .with(new TestDataFolder(DAY).usualRates().balance("cash", "TRY", 1000));
  }

  private void logIn(String parameters) throws IOException {
    cli.configured("database: {url: '" + postgres.url() + parameters + "', user: " + user + "}");
  }

  private CliDriver.Ended run() {
    return cli.run("run", "--date", DAY, "--reports", "csv");
  }

  private void followTheAdvice(String start) {
    String said = run().expect(2).err().replaceAll("\\s+", " ");
    assertThat(said).contains("run: " + start).doesNotContain("restore", "Exception");
    postgres.jdbc().execute(said.substring(said.lastIndexOf("run: ") + "run: ".length()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SELECT 1                               | ''                  | GRANT USAGE, CREATE ON SCHEMA public
      REVOKE ALL ON SCHEMA public FROM PUBLIC | ''                  | GRANT USAGE, CREATE ON SCHEMA public
      CREATE SCHEMA fon                      | ?currentSchema=fon  | GRANT USAGE, CREATE ON SCHEMA fon
      SELECT 1                               | ?currentSchema=none | CREATE SCHEMA "none"
      """)
  void aUserWhoCannotMakeTheTablesIsGivenTheStatement(
      String before, String parameters, String statement) throws IOException {
    postgres.jdbc().execute(before);
    logIn(parameters);
    followTheAdvice(statement);
    run().expect(0);
  }

  @Test
  void anotherUsersTablesAreNotTakenForALostDatabase() throws IOException {
    run().expect(0);
    logIn("");
    postgres
        .jdbc()
        .execute(
            "REVOKE CONNECT ON DATABASE "
                + postgres.url().replaceFirst(".*/", "")
                + " FROM PUBLIC");
    followTheAdvice("GRANT CONNECT");
    followTheAdvice("GRANT USAGE");
    run().expect(0);

    postgres.jdbc().execute("REVOKE INSERT ON staged_run FROM \"" + user + "\"");
    assertThat(run().expect(3).err()).contains("GRANT ALL");
    // As if a release before had made the tables.
    postgres.jdbc().execute("DELETE FROM flyway_schema_history WHERE version::int > 10");
    assertThat(run().expect(2).err().replaceAll("\\s+", " ")).contains("once with user: rayic");
  }
}
