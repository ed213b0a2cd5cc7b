package dev.rayic.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.HomeFolder;
import dev.rayic.schedule.QuartzScheduler;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.MailOffice;
import dev.rayic.testing.PausedProcess;
import dev.rayic.testing.PostgresServer;
import dev.rayic.testing.SchedulerFixture;
import dev.rayic.testing.StoredHomes;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Against a real server. */
class PostgresTest {
  private static final String DAY = "2026-05-22";

  @RegisterExtension final PostgresServer postgres = new PostgresServer();

  @Test
  void givesTheSameReportsAsH2AndABackupMovesBetweenThem(@TempDir Path folder) throws IOException {
    CliDriver file = new CliDriver(folder.resolve("h2")).withSampleData();
    CliDriver shared = postgres.machine(folder.resolve("pg")).withSampleData();
    CliDriver back = new CliDriver(folder.resolve("back"));
    file.run("run", "--date", "2026-05-21").expect(0);
    file.run("backup", folder.resolve("one.zip").toString()).expect(0);
    file.run("run", "--date", DAY).expect(0);

    shared.run("restore", folder.resolve("one.zip").toString()).expect(0);
    shared.run("run", "--date", DAY).expect(0);
    shared.run("run", "--date", DAY).expect(0);
    shared.run("backup", folder.resolve("two.zip").toString()).expect(0);
    back.run("restore", folder.resolve("two.zip").toString()).expect(0);
    back.run("report", "--date", DAY).expect(0);

    assertThat(shared.csvReports(DAY))
        .isEqualTo(file.csvReports(DAY))
        .isEqualTo(back.csvReports(DAY));
    assertThat(shared.run("history", "--fund", "OBF").expect(0).out())
        .isEqualTo(file.run("history", "--fund", "OBF").out());
    shared.run("replay", "--date", "2026-05-21").expect(0);
    assertThat(shared.home().resolve("db")).doesNotExist();
  }

  @Test
  void sectionsAreStoredOnceAndDiscardedUnlessPublished(@TempDir Path folder) throws IOException {
    CliDriver cli = postgres.machine(folder).withSampleData();
    cli.run("run", "--date", DAY, "--fund", "ODF", "--reports", "csv").expect(0);
    LocalDate day = LocalDate.parse(DAY);
    try (Database database =
        Database.open(
            new HomeFolder(cli.home()),
            new DatabaseSettings(
                postgres.url(),
                PostgresServer.USER,
                PostgresServer.PASSWORD,
                Duration.ofSeconds(30)))) {
      SectionRuns.publish(database, day, "ODF", StoredSectionsTest.NOTE);
      long again = SectionRuns.publish(database, day, "ODF", StoredSectionsTest.NOTE);
      SectionRuns.stage(database, day, "ODF", StoredSectionsTest.NOTE).close();

      assertThat(
              database
                  .jdbc()
                  .queryForList(
                      "SELECT LENGTH(document) > 0 FROM fund_section ORDER BY run_id",
                      Boolean.class))
          .containsExactly(true, false);
      assertThat(new PriceReader(database).section(again, "ODF", StoredSectionsTest.Note.class))
          .contains(StoredSectionsTest.NOTE);
    }
    cli.run("verify").expect(0);
  }

  @Test
  void aSecondMachineTakesAnotherDayAndTakesOverAfterAKill(@TempDir Path folder) throws Exception {
    CliDriver second = postgres.machine(folder.resolve("second")).withSampleData();
    try (PausedProcess first =
        PausedProcess.at(
            "store.document.PriceBook#encode",
            postgres.machine(folder.resolve("first")).withSampleData(),
            folder.resolve("output"),
            "run",
            "--date",
            DAY)) {
      assertThat(second.run("run", "--date", DAY).expect(3).err())
          .contains("pid " + first.process().pid());
      second.run("run", "--date", "2026-05-21").expect(0);
    }
    second.configured(postgres.settings()).run("run", "--date", DAY).expect(0);

    assertThat(second.rows(DAY, "prices"))
        .isNotEmpty()
        .allMatch(row -> row.get("revision").equals("1"));
  }

  @Test
  void ofTwoSchedulersOnlyOnePricesTheDay(@TempDir Path folder) throws Exception {
    CliDriver cli = postgres.machine(folder);
    String day = SchedulerFixture.prepare(cli, folder, postgres.settings());
    List<Path> outputs = List.of(folder.resolve("one"), folder.resolve("two"));
    List<Process> schedulers =
        List.of(
            cli.start(outputs.get(0), "", List.of(), "schedule"),
            cli.start(outputs.get(1), "", List.of(), "schedule"));
    Callable<String> printed =
        () -> Files.readString(outputs.get(0)) + Files.readString(outputs.get(1));
    try {
      CliDriver.await(
          "both schedulers",
          () ->
              printed.call().matches("(?s)(.*The scheduler is up){2}.*")
                  && printed.call().contains(day + ": priced"));
      schedulers.forEach(Process::destroy);
      schedulers.forEach(each -> each.onExit().join());

      assertThat(printed.call()).containsOnlyOnce(day + ": priced").doesNotContain("failed");
    } finally {
      schedulers.forEach(Process::destroyForcibly);
    }
  }

  @Nested
  class WithMail {
    @RegisterExtension final MailOffice office = new MailOffice();

    @Test
    void anotherMachineSendsWhatOneCouldNot(@TempDir Path folder) throws Exception {
      String day = "2025-06-02";
      String[] settings = {
        postgres.settings(),
        "approval: {required: true}",
        office.settings(
            "tls: none, to: {priced: [a@example.com], released: [a@example.com, b@example.com]}")
      };
      CliDriver cli =
          postgres
              .machine(folder)
              .configured(settings)
              .at(Clock.fixed(Instant.parse(day + "T16:00:00Z"), ZoneOffset.UTC))
              .with(new TestDataFolder(day).usualRates().balance("cash", "TRY", 1000));
      office.refused.add("b@example.com");
      cli.run("schedule", "--once").expect(0);
      cli.variable("RAYIC_USER", "approver")
          .run("approve", "--date", day, "--comment", "seen")
          .expect(0);
      office.refused.clear();
      postgres.machine(folder).configured(settings).run("history", "--fund", "F").expect(0);

      assertThat(office.to("a@example.com")).hasSize(2);
      assertThat(office.to("b@example.com"))
          .extracting(MailOffice.Letter::files)
          .containsExactly(
              Map.of(
                  "released.csv",
                  Files.readString(cli.report(day, "released.csv"), StandardCharsets.ISO_8859_1)));
    }
  }

  @Test
  void aWrongPasswordOrOneInTheUrlIsAWrongSetUp(@TempDir Path folder) throws IOException {
    assertThat(
            postgres
                .machine(folder)
                .variable(DatabaseSettings.PASSWORD_VARIABLE, "wrong")
                .run("history", "--fund", "F")
                .expect(2)
                .err())
        .contains(DatabaseSettings.PASSWORD_VARIABLE);
    assertThat(
            postgres
                .machine(folder)
                .configured(postgres.settings().replace("'}", "?password=secret'}"))
                .run("history", "--fund", "F")
                .expect(2)
                .err())
        .contains("no password")
        .doesNotContain("secret");
  }

  @Test
  void aFrozenServerIsAnErrorAndItsLockIsFreed(@TempDir Path folder) throws Exception {
    try (FreezingProxy proxy = new FreezingProxy(postgres.port())) {
      CliDriver first =
          postgres
              .machine(folder.resolve("first"))
              .withSampleData()
              .configured(
                  postgres
                      .settings()
                      .replace(":" + postgres.port(), ":" + proxy.port())
                      .replace("'}", "', timeout-seconds: 3}"));
      try (PausedProcess paused =
          PausedProcess.at(
              "app.pricing.RunDays#changedInputs",
              first,
              folder.resolve("output"),
              "run",
              "--date",
              DAY)) {
        proxy.freeze();
        assertThat(paused.finish()).isEqualTo(3);
      }
      assertThat(Files.readString(folder.resolve("output"))).contains("does not answer");
      assertThat(first.run("history", "--fund", "OBF").expect(3).err()).contains("does not answer");

      // The proxy still holds the first machine's connections open.
      CliDriver second =
          postgres
              .machine(folder.resolve("second"))
              .withSampleData()
              .configured(postgres.settings(), "run: {settle-seconds: 0, wait-seconds: 100}");
      second.run("run", "--date", DAY).expect(0);
      assertThat(second.rows(DAY, "prices"))
          .isNotEmpty()
          .allMatch(row -> row.get("revision").equals("1"));
    }
  }

  @Test
  void aServerThatWasPutBackToAnOlderStateIsRefused(@TempDir Path folder) throws IOException {
    CliDriver cli =
        postgres.machine(folder).with(new TestDataFolder(DAY).balance("cash", "TRY", 1));
    cli.run("run", "--date", DAY).expect(0);
    postgres.jdbc().update("DELETE FROM run");

    assertThat(cli.run("backup").expect(3).err()).contains("older copy", DAY);
  }

  /** The dump is of a server on which release 0.1.0 ran the sample and then its scheduler. */
  @Test
  void anEarlierServerOpensWholeAndItsSchedulersJobFires(@TempDir Path folder) throws Exception {
    CliDriver cli = postgres.machine(folder);
    StoredHomes.unpack("format-1-postgresql", cli.home());
    postgres.jdbc().execute(Files.readString(cli.home().resolve("database.sql")));
    List<Map<String, String>> then = cli.rows(DAY, "prices");

    cli.run("verify").expect(0);
    cli.run("report", "--date", DAY).expect(0);
    assertThat(cli.rows(DAY, "prices"))
        .zipSatisfy(then, (now, old) -> assertThat(now).containsAllEntriesOf(old));
    assertThat(cli.run("replay", "--date", DAY).expect(0).out()).contains("6 of 6");
    assertThat(
            postgres
                .jdbc()
                .queryForObject("SELECT job_class_name FROM qrtz_job_details", String.class))
        .isEqualTo(QuartzScheduler.DueDaysJob.class.getName());

    // Its log of days ends when the dump was made, and the test must pass on any date.
    postgres.jdbc().update("DELETE FROM scheduled_day");
    String day = SchedulerFixture.prepare(cli, folder, postgres.settings());
    Process scheduler = cli.start(folder.resolve("output"), "", List.of(), "schedule");
    try {
      CliDriver.await(
          "the scheduled price",
          () -> Files.readString(folder.resolve("output")).contains(day + ": priced"));
    } finally {
      scheduler.destroyForcibly().waitFor();
    }
  }

  @Test
  void aSchedulerWhoseServerFreezesSaysSo(@TempDir Path folder) throws Exception {
    try (FreezingProxy proxy = new FreezingProxy(postgres.port())) {
      CliDriver cli = postgres.machine(folder);
      String day =
          SchedulerFixture.prepare(
              cli,
              folder,
              postgres
                  .settings()
                  .replace(":" + postgres.port(), ":" + proxy.port())
                  .replace("'}", "', timeout-seconds: 3}"));
      Path notices = Files.createFile(folder.resolve("notices"));
      Path file = folder.resolve("settings/mine.yml");
      Files.writeString(
          file,
          Files.readString(file)
              .replace(
                  "retry-seconds: 1",
                  "retry-seconds: 1, notify: [bash, -c, 'echo $RAYIC_DATE $RAYIC_OUTCOME >> \"$0\"', '"
                      + notices
                      + "']"));
      Process scheduler = cli.start(folder.resolve("output"), "", List.of(), "schedule");
      try {
        CliDriver.await("the price", () -> Files.readString(notices).contains(day + " priced"));
        proxy.freeze();
        CliDriver.await("the failure", () -> Files.readString(notices).contains("failed"));
        assertThat(scheduler.isAlive()).isTrue();
      } finally {
        scheduler.destroyForcibly().waitFor();
      }
    }
  }
}
