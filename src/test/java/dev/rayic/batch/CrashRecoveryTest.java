package dev.rayic.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.HomeFolder;
import dev.rayic.store.Database;
import dev.rayic.store.DatabaseSettings;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PausedProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;

class CrashRecoveryTest {
  private static final String DAY = "2026-05-22";
  private static final String[] RUN = {"run", "--date", DAY, "--reports", "csv"};

  private static Map<String, String> clean;

  private CliDriver cli;
  private Path output;

  @BeforeAll
  static void runCleanly(@TempDir Path folder) throws IOException {
    CliDriver undisturbed = new CliDriver(folder).withSampleData();
    undisturbed.run(RUN).expect(0);
    clean = undisturbed.csvReports(DAY);
  }

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    cli = new CliDriver(folder).withSampleData();
    output = folder.resolve("output");
  }

  private void assertThatTheSameCommandFinishesTheDay() throws IOException {
    if (Files.exists(cli.report(DAY, ""))) {
      assertThat(cli.csvReports(DAY)).as("reports are whole or absent").isEqualTo(clean);
      cli.run("explain", "--date", DAY, "--fund", "OBF").expect(0);
    }
    cli.run(RUN).expect(0);

    assertThat(cli.csvReports(DAY)).isEqualTo(clean);
    try (Database database = Database.open(new HomeFolder(cli.home()), DatabaseSettings.FILE)) {
      JdbcTemplate jdbc = new JdbcTemplate(database.dataSource());
      assertThat(jdbc.queryForList("SELECT revision FROM revision", Integer.class))
          .hasSize(cli.rows(DAY, "prices").size())
          .containsOnly(1);
      assertThat(jdbc.queryForList("SELECT status FROM batch_job_execution", String.class))
          .doesNotContain("STARTING", "STARTED");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "batch.ObservationWriter#write",
        "nav.DayPricing#value",
        "nav.DayPricing#total",
        "risk.DayRisk#measure",
        "store.StagedRun#insertFindings",
        "store.StagedRun#seal",
        "store.Publication#moveIntoPlace",
        "store.document.PriceBook#encode",
        "report.publish.Reports#draft",
        "report.publish.ReportFolder#replace",
        "cli.RunOutput#print"
      })
  void afterAKillTheSameCommandGivesTheSameDay(String place) throws Exception {
    try (PausedProcess paused = PausedProcess.at(place, cli, output, RUN)) {
      if (place.matches(".*#(insertFindings|seal|moveIntoPlace|encode)")) {
        paused.flushH2();
      }
    }

    assertThatTheSameCommandFinishesTheDay();
  }

  @Test
  void afterAKillInTheMigrationTheSameCommandGivesTheSameDay() throws Exception {
    PausedProcess.at("store.Database#sync", cli.migrating(), output, RUN).close();

    assertThatTheSameCommandFinishesTheDay();
  }

  /** A limit on the size of a file, in KiB, fails a write as a full disk does. */
  @ParameterizedTest
  @ValueSource(ints = {16, 120})
  void afterAFullDiskTheSameCommandGivesTheSameDay(int limit) throws Exception {
    assertThat(cli.migrating().start(output, "ulimit -f " + limit, List.of(), RUN).waitFor())
        .isEqualTo(3);

    assertThat(Files.readString(output)).contains("is full").doesNotContain("\tat ");
    assertThatTheSameCommandFinishesTheDay();
  }

  @Test
  void aFileThatGrowsUnderTheRunMakesItStartAgain() throws Exception {
    Path positions = cli.data().resolve("books/" + DAY + "/positions.csv");
    List<String> whole = Files.readAllLines(positions);
    Files.write(positions, whole.subList(0, 5));
    try (PausedProcess paused =
        PausedProcess.at("app.pricing.RunDays#changedInputs", cli, output, RUN)) {
      Files.write(positions, whole);
      assertThat(paused.finish()).isZero();
    }

    assertThat(Files.readString(output)).contains("positions.csv changed while it was being read");
    assertThat(cli.csvReports(DAY)).isEqualTo(clean);
  }

  @Test
  void aSecondRunSaysWhoHoldsTheDayOrWaitsForIt() throws Exception {
    try (PausedProcess first =
        PausedProcess.at("app.pricing.RunDays#changedInputs", cli, output, RUN)) {
      Path secondOutput = output.resolveSibling("second");
      Process second = cli.start(secondOutput, "", List.of(), RUN);
      CliDriver.await(
          "the second run",
          () -> Files.readString(secondOutput).contains("Waiting for another run: tester"));
      CliDriver impatient =
          new CliDriver(output.resolveSibling("impatient")).configured("run: {wait-seconds: 0}");
      String config = impatient.words().get(impatient.words().size() - 1);

      assertThat(
              cli.bare(
                      "history",
                      "--fund",
                      "OBF",
                      "--home",
                      cli.home().toString(),
                      "--config",
                      config)
                  .expect(3)
                  .err())
          .contains("pid " + first.process().pid());
      assertThat(first.finish()).isZero();
      assertThat(second.waitFor()).isZero();
    }
    assertThatTheSameCommandFinishesTheDay();
  }
}
