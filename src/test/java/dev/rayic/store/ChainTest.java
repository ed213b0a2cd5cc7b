package dev.rayic.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.HomeFolder;
import dev.rayic.io.ParallelTasks;
import dev.rayic.io.Sha256;
import dev.rayic.revision.Contribution;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PostgresServer;
import dev.rayic.testing.StoredHomes;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.transaction.support.TransactionTemplate;

/** Whatever is changed in the database by hand is found, on H2 and on PostgreSQL. */
class ChainTest {
  private static final String FIRST = "2025-08-21";
  private static final String SECOND = "2025-08-22";
  private static final String REQUIRED = "approval: {required: true}";

  abstract static class OnEitherDatabase {
    @TempDir Path folder;
    CliDriver cli;

    abstract CliDriver machine() throws IOException;

    abstract DatabaseSettings settings();

    /** Two days, with a revision, a confirmation, a correction, an approval and a rejection. */
    @BeforeEach
    void fillTheRecord() throws IOException {
      cli = machine();
      day(FIRST, 100);
      run(FIRST);
      day(FIRST, 101);
      run(FIRST, "--reason", "a trade was missed");
      run(FIRST);
      decide("approve", FIRST, "--comment", "read");
      day(SECOND, 101);
      run(SECOND);
      day(SECOND, 102);
      cli.variable("RAYIC_USER", "first")
          .run("correct", "--from", SECOND, "--reason", "another trade", "--reports", "csv")
          .expect(0);
      decide("reject", SECOND, "--reason", "wrong");
    }

    private void day(String day, int held) throws IOException {
      new TestDataFolder(day)
          .fund("risk: {}")
          .balance("cash", "TRY", 0)
          .usualRates()
          .share(day, "X.E", 10)
          .hold("X.E", held)
          .writeTo(cli.data());
    }

    private void run(String day, String... more) {
      cli.variable("RAYIC_USER", "first")
          .run(
              Stream.concat(Stream.of("run", "--date", day, "--reports", "csv"), Stream.of(more))
                  .toArray(String[]::new))
          .expect(0);
    }

    void decide(String command, String day, String... more) {
      cli.variable("RAYIC_USER", "second")
          .run(
              Stream.concat(Stream.of(command, "--date", day, "--fund", "F"), Stream.of(more))
                  .toArray(String[]::new))
          .expect(0);
    }

    Database open() {
      return Database.open(new HomeFolder(cli.home()), settings());
    }

    void byHand(String... statements) {
      try (Database database = open()) {
        Stream.of(statements).forEach(database.jdbc()::execute);
      }
    }

    String head() {
      return headIn(cli.run("verify").expect(0).out());
    }

    void deleteTheNote() throws IOException {
      try (DirectoryStream<Path> notes =
          Files.newDirectoryStream(cli.home(), "last-publication*")) {
        for (Path note : notes) {
          Files.delete(note);
        }
      }
    }

    /** A holder with a code in lower case and a limit, a section, and a change at the desk. */
    private void fillTheOtherTables() throws IOException {
      String day = "2025-08-25";
      TestDataFolder data =
          new TestDataFolder(day)
              .file(
                  "funds.yml",
                  "funds: {F: {}, g: {type: fund-of-funds, category: hedge, limits: {repo: {most: 10}}}}")
              .instruments("id,kind", "F,fund")
              .usualRates()
              .share(day, "X.E", 10)
              .hold("X.E", 102);
      data.add(data.bookPath("positions"), "", "g,F,100,,")
          .add(data.bookPath("balances"), "", "g,cash,TRY,0")
          .add(data.bookPath("units"), "", "g,100,")
          .writeTo(cli.data());
      run(day);
      try (Database database = open()) {
        SectionRuns.publish(database, LocalDate.parse(day), "F", StoredSectionsTest.NOTE);
        new ApprovalLog(database)
            .add(
                new Contribution(
                    LocalDate.parse(FIRST),
                    "funds.yml",
                    "F",
                    Instant.parse("2025-08-21T16:00:00.123456789Z"),
                    "Ay\0şe"));
      }
    }

    @Test
    void aChangeOfAnyColumnAndTheLossOfAnyTablesRowsAreFound() throws IOException {
      fillTheOtherTables();
      try (Database database = open()) {
        assertThat(ChainAudit.run(database, days -> () -> {}).damage()).isEmpty();
        for (String table :
            Stream.concat(StoredTables.CHAINED.stream(), Stream.of("chain_entry")).toList()) {
          List<List<Object>> rows = rowsOf(database, table);
          assertThat(rows).as("this test must store a row in %s", table).isNotEmpty();
          List<String> columns = database.shape(table).names();
          for (int column = 0; column < columns.size(); column++) {
            isFound(database, table, withLastRowChanged(rows, column), columns.get(column));
          }
          isFound(database, table, rows.subList(0, rows.size() - 1), "the last row");
        }
      }
    }

    private static List<List<Object>> rowsOf(Database database, String table) {
      TableShape shape = database.shape(table);
      return database.jdbc().query(shape.select(), (row, index) -> shape.read(row));
    }

    private static List<List<Object>> withLastRowChanged(List<List<Object>> rows, int column) {
      List<List<Object>> changed = new ArrayList<>(rows);
      List<Object> last = new ArrayList<>(rows.get(rows.size() - 1));
      last.set(column, another(last.get(column)));
      changed.set(rows.size() - 1, last);
      return changed;
    }

    /** Only numbers are ever null in these rows. */
    private static Object another(@Nullable Object value) {
      if (value instanceof String words) {
        return words.isEmpty() ? " " : "#" + words.substring(1);
      }
      if (value instanceof byte[] bytes) {
        return Arrays.copyOf(bytes, bytes.length + 1);
      }
      if (value instanceof BigDecimal number) {
        return number.add(number.ulp());
      }
      if (value instanceof LocalDate date) {
        return date.plusDays(7);
      }
      if (value instanceof OffsetDateTime time) {
        return time.plusNanos(1000);
      }
      if (value instanceof Boolean flag) {
        return !flag;
      }
      return value == null ? 0 : ((Number) value).longValue() + 100;
    }

    private static void isFound(
        Database database, String table, List<List<Object>> rows, String what) {
      new TransactionTemplate(database.transactions())
          .executeWithoutResult(
              undone -> {
                undone.setRollbackOnly();
                database.jdbc().update("DELETE FROM " + table);
                database.batch(database.shape(table).insert(), rows, row -> row);
                assertThat(ChainAudit.run(database, days -> () -> {}).damage())
                    .as("%s of %s", what, table)
                    .isNotEmpty();
              });
    }

    @Test
    void verifyNamesTheDayTheTableAndTheFund() {
      byHand(
          "UPDATE approval SET approved = TRUE WHERE NOT approved",
          "UPDATE run SET reason = '' WHERE reason LIKE 'a trade%'",
          "DELETE FROM confirmation",
          "INSERT INTO contribution VALUES (DATE '2025-08-22', 'funds.yml', '', CURRENT_TIMESTAMP, 'second')",
          "INSERT INTO fund_code VALUES ('f')");

      assertThat(cli.run("verify").expect(1).out())
          .containsSubsequence(
              FIRST,
              "confirmation, fund F: 1 row(s) that Rayiç stored are gone",
              "run: 1 row(s) are not as",
              SECOND,
              "approval, fund F: 1 row(s) are not as",
              "contribution: 1 row(s) are there",
              "outside any one day",
              "fund_code")
          .doesNotContain("head of the chain");
      cli.run("backup").expect(1);
    }

    @Test
    void aDroppedTableIsNamedAndTheRestIsStillChecked() {
      byHand("DROP TABLE contribution", "UPDATE run SET run_by = 'third'");

      assertThat(cli.run("verify").expect(1).out())
          .contains("contribution cannot be read", "run: 3 row(s)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"approved", "NOT approved"})
    void aDatabaseThatHasLostADecisionIsRefused(String which) {
      byHand("DELETE FROM approval WHERE " + which);

      assertThat(cli.run("report", "--date", FIRST).expect(3).err())
          .contains("lacks approvals or rejections", "rayic restore");
      cli.run("backup").expect(3);
    }

    @Test
    void aRewrittenChainIsRefusedAndWithoutTheNoteOnlyAKeptHeadShowsIt() throws IOException {
      String kept = head();
      decide("reject", FIRST, "--reason", "wrong too");
      assertThat(cli.run("verify", "--head", kept.toUpperCase(Locale.ROOT)).expect(0).out())
          .contains(kept + " is unchanged");
      assertThat(head()).isNotEqualTo(kept);
      cli.run("verify", "--head", kept.substring(1)).expect(2);

      try (Database database = open()) {
        Stream.of(
                "UPDATE run SET run_by = 'third'",
                "DELETE FROM chain_entry",
                "UPDATE chain_lock SET started = FALSE")
            .forEach(database.jdbc()::execute);
        new Chain(database).start();
      }

      assertThat(cli.run("verify").expect(3).err()).contains("changed by hand");
      deleteTheNote();
      cli.run("verify").expect(0);
      assertThat(cli.run("verify", "--head", kept).expect(1).out()).contains("never had");
    }
  }

  static String headIn(String printed) {
    return Pattern.compile("head of the chain is (\\w{64})")
        .matcher(printed)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  @Nested
  class OnH2 extends OnEitherDatabase {
    @Override
    CliDriver machine() throws IOException {
      return new CliDriver(folder).configured(REQUIRED, "run: {settle-seconds: 0}");
    }

    @Override
    DatabaseSettings settings() {
      return DatabaseSettings.FILE;
    }

    @Test
    void aCopyFromBeforeTheLastDecisionIsRefusedUntouched() throws IOException {
      Path file = new HomeFolder(cli.home()).databaseFile();
      byte[] older = Files.readAllBytes(file);
      decide("reject", FIRST, "--reason", "wrong too");
      Files.write(file, older);

      assertThat(cli.run("history", "--fund", "F").expect(3).err()).contains("older copy");
      assertThat(file).hasBinaryContent(older);
    }

    /** Both hashes are worked out here as docs/stored-format.md describes them. */
    @Test
    void theHashesAreThoseThatTheFormatDescribes() {
      try (Database database = open()) {
        Chain.Head before = new Chain(database).head();
        new ApprovalLog(database)
            .add(
                new Contribution(LocalDate.parse(FIRST), "a", "", Instant.ofEpochMilli(1500), "ş"));

        ByteBuffer row = ByteBuffer.allocate(200);
        Stream.of(
                "file_path",
                "a",
                "fund_key",
                "",
                "made_at",
                "1.5",
                "made_by",
                "ş",
                "valuation_date",
                FIRST)
            .map(field -> field.getBytes(UTF_8))
            .forEach(field -> row.putInt(field.length).put(field));
        byte[] document =
            database
                .jdbc()
                .query(
                    "SELECT document FROM chain_entry WHERE seq > ?",
                    (entry, index) -> entry.getBytes(1),
                    before.entry())
                .get(0);
        assertThat(HexFormat.of().formatHex(document))
            .contains(Sha256.of(Arrays.copyOf(row.array(), row.position())));
        assertThat(new Chain(database).head().hash())
            .isEqualTo(
                Sha256.of(
                    (before.hash()
                            + "\n"
                            + (before.entry() + 1)
                            + "\ncontribution\n"
                            + FIRST
                            + "\n"
                            + Sha256.of(document))
                        .getBytes(UTF_8)));
      }
    }
  }

  @Nested
  class OnPostgres extends OnEitherDatabase {
    @RegisterExtension final PostgresServer postgres = new PostgresServer();

    @Override
    CliDriver machine() throws IOException {
      return postgres
          .machine(folder)
          .configured(postgres.settings(), REQUIRED, "run: {settle-seconds: 0}");
    }

    @Override
    DatabaseSettings settings() {
      return new DatabaseSettings(
          postgres.url(), PostgresServer.USER, PostgresServer.PASSWORD, Duration.ofSeconds(30));
    }

    @Test
    void machinesThatStoreAtOnceMakeOneChain() throws IOException {
      try (Database database = open()) {
        long before = new Chain(database).head().entry();
        ParallelTasks.run(
            IntStream.range(0, 20)
                .<ParallelTasks.Task>mapToObj(
                    number ->
                        () ->
                            new ApprovalLog(database)
                                .add(
                                    new Contribution(
                                        LocalDate.parse(FIRST),
                                        "file" + number,
                                        "",
                                        Instant.EPOCH,
                                        "first")))
                .toList());
        assertThat(new Chain(database).head().entry()).isEqualTo(before + 20);
      }
      cli.run("verify").expect(0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2", "format-3"})
  void aHomeOfAnEarlierFormatIsChainedWhenItIsFirstOpened(String format, @TempDir Path folder)
      throws IOException {
    CliDriver cli = new CliDriver(folder);
    StoredHomes.unpack(format, cli.home());
    String head = headIn(cli.run("verify").expect(0).out());
    assertThat(cli.home().resolve("last-publication")).content().contains(head);

    try (Database database = Database.open(new HomeFolder(cli.home()), DatabaseSettings.FILE)) {
      database.jdbc().update("UPDATE revision SET fund_name = 'Another' WHERE fund = 'OHF'");
    }

    assertThat(cli.run("verify").expect(1).out()).contains("revision, fund OHF");
  }
}
