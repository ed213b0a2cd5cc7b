package dev.rayic.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.io.HomeFolder;
import dev.rayic.store.HomeLock;
import dev.rayic.store.Lock;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole scheduled path, woken by {@code schedule --once} under an injected clock. */
class DueDayRunnerTest {
  private CliDriver cli;
  private Path notices;
  private final TestDataFolder inputs = new TestDataFolder("2025-06-02").hold("X.E", 1000);

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    notices = Files.createFile(folder.resolve("notices"));
    cli =
        new CliDriver(folder)
            .configured(
                "schedule:",
                "  catch-up-days: 3",
                "  notify: [bash, -c, 'echo \"$RAYIC_DATE $RAYIC_OUTCOME $RAYIC_BLOCKED\" >> \"$0\"', '"
                    + notices
                    + "']");
    for (String day : List.of("03", "04", "05", "10", "11", "12")) {
      Stream.of("positions", "balances", "units")
          .forEach(
              name ->
                  inputs.file(
                      "books/2025-06-" + day + "/" + name + ".csv",
                      inputs.read(inputs.bookPath(name))));
    }
  }

  private void arrive(String... days) {
    Arrays.stream(days)
        .forEach(
            day -> inputs.share("2025-06-" + day, "X.E", 10).tcmb("2025-06-" + day, "USD,1,40,41"));
  }

  /** Gives the notices of this waking. The clock's own zone is far from Istanbul's. */
  private List<String> wake(String dayAndTime) throws IOException {
    Files.writeString(notices, "");
    cli.with(inputs)
        .at(
            Clock.fixed(
                LocalDateTime.parse("2025-06-" + dayAndTime)
                    .atZone(BusinessCalendar.ISTANBUL)
                    .toInstant(),
                ZoneId.of("Pacific/Auckland")))
        .run("schedule", "--once");
    return Files.readAllLines(notices).stream().map(String::strip).toList();
  }

  @Test
  void aDayRunsOnceAtItsTimeEarlierOnAHalfDayAndNeverOnAHoliday() throws IOException {
    arrive("04", "05");

    assertThat(wake("04T18:59")).isEmpty();
    assertThat(wake("04T19:00")).containsExactly("2025-06-04 priced");
    assertThat(wake("04T19:10")).isEmpty();
    assertThat(wake("05T13:59")).isEmpty();
    assertThat(wake("05T14:00")).containsExactly("2025-06-05 priced");
    assertThat(wake("06T19:00")).isEmpty();
    assertThat(cli.row("2025-06-05", "prices", "F")).containsEntry("unit_price", "10.000000");
  }

  @Test
  void aLateBulletinIsWaitedForAndToldOnce() throws IOException {
    assertThat(wake("02T19:00")).containsExactly("2025-06-02 waiting F");
    assertThat(wake("02T19:10")).isEmpty();
    arrive("02");
    assertThat(wake("02T21:50")).containsExactly("2025-06-02 priced");
  }

  @Test
  void tryingStopsAtTheCutOff() throws IOException {
    wake("02T19:00");

    assertThat(wake("02T22:00")).containsExactly("2025-06-02 blocked F");
    arrive("02");
    assertThat(wake("02T22:10")).isEmpty();
  }

  @Test
  void daysMissedWhileDownAreCaughtUpInOrderAsFarAsAllowed() throws IOException {
    arrive("02", "03", "04", "05", "10", "11");
    wake("02T09:00");

    assertThat(wake("11T09:00"))
        .containsExactly(
            "2025-06-02 missed",
            "2025-06-03 missed",
            "2025-06-04 priced",
            "2025-06-05 priced",
            "2025-06-10 priced");
  }

  @Test
  void aPriceGivenByHandIsLeftAlone() throws IOException {
    inputs.share("2025-05-30", "X.E", 9).tcmb("2025-06-02", "USD,1,40,41");
    wake("02T19:00");
    cli.run(
            "run",
            "--date",
            "2025-06-02",
            "--allow-missing",
            "equity",
            "--reason",
            "none was published")
        .expect(0);

    assertThat(wake("02T19:10")).containsExactly("2025-06-02 priced");
    assertThat(cli.row("2025-06-02", "prices", "F"))
        .containsEntry("revision", "1")
        .containsEntry("unit_price", "9.000000");
  }

  @Test
  void aWrongCronExpressionIsRefusedByEveryCommand() throws IOException {
    assertThat(
            cli.with(inputs)
                .configured("schedule: {full-day: '0 19 * * 1-5'}")
                .run("check", "--date", "2025-06-02")
                .expect(2)
                .err())
        .contains("starts with seconds");
  }

  @ParameterizedTest
  @CsvSource({
    "full-day,0 0 18 ? * 1-5,13,Friday,18:59,19:00",
    "full-day,0 0 18 2-31 * ? 2024,12,Thursday,18:59,19:00",
    "half-day,0 0 13 ? * FRI,05,Thursday,13:59,14:00"
  })
  void aBusinessDayThatTheCronLeavesOutIsNamedAndPricedAtTheShippedTime(
      String setting, String cron, String day, String weekday, String before, String shipped)
      throws IOException {
    String date = "2025-06-" + day;
    Files.writeString(
        settingsFile(),
        Files.readString(settingsFile())
            .replace("schedule:", "schedule:\n  " + setting + ": " + cron));
    inputs
        .file("books/" + date + "/positions.csv", inputs.read(inputs.bookPath("positions")))
        .file("books/" + date + "/balances.csv", inputs.read(inputs.bookPath("balances")))
        .file("books/" + date + "/units.csv", inputs.read(inputs.bookPath("units")));
    arrive(day);

    assertThat(wake(day + "T" + before)).isEmpty();
    assertThat(cli.run("schedule", "--once").expect(0).err())
        .containsOnlyOnce("skips " + weekday + " " + date)
        .contains(setting, shipped, "MON-FRI");
    assertThat(wake(day + "T" + shipped)).containsExactly(date + " priced");
  }

  @Test
  void theOtherDaysOfAUnixCronLineKeepTheirOwnTimeAndARightLineIsSilent() throws IOException {
    String settings = Files.readString(settingsFile());
    Files.writeString(
        settingsFile(), settings.replace("schedule:", "schedule:\n  full-day: 0 0 18 ? * 1-5"));
    arrive("12");
    assertThat(wake("12T18:00")).containsExactly("2025-06-12 priced");
    assertThat(cli.run("schedule", "--once", "--lang", "tr").err()).contains("13.06.2025 Cuma");
    Files.writeString(
        settingsFile(), settings.replace("schedule:", "schedule:\n  full-day: 0 0 18 ? * 2-6"));
    assertThat(cli.run("schedule", "--once").err()).isEmpty();
  }

  @Test
  void aHalfDayWaitsForALateBulletin() throws IOException {
    arrive("04");
    assertThat(wake("05T14:00")).containsExactly("2025-06-05 waiting F");
    inputs.share("2025-06-05", "X.E", 11);
    assertThat(wake("05T16:50")).containsExactly("2025-06-05 priced");
    assertThat(cli.row("2025-06-05", "prices", "F"))
        .containsEntry("revision", "1")
        .containsEntry("unit_price", "11.000000");
  }

  @Test
  void aHalfDayFallsBackOnlyAtTheCutOff() throws IOException {
    arrive("04");
    wake("05T14:00");
    assertThat(wake("05T16:59")).isEmpty();
    assertThat(wake("05T17:00")).containsExactly("2025-06-05 priced");
    assertThat(cli.rows("2025-06-05", "findings"))
        .anyMatch(
            row ->
                row.get("code").equals("SOURCE_FALLBACK") && row.get("severity").equals("WARNING"));
  }

  @Test
  void eachFailureIsToldOnceAndAgainIfItComesBack() throws IOException {
    arrive("02", "03");
    inputs.fund("polcy: tspb-2024");
    assertThat(wake("02T19:00")).containsExactly("2025-06-02 failed");
    assertThat(wake("02T19:10")).isEmpty();
    inputs.fund("type: unheard-of");
    assertThat(wake("02T19:20")).containsExactly("2025-06-02 failed");
    inputs.fund("");
    assertThat(wake("02T19:30")).containsExactly("2025-06-02 priced");
    inputs.fund("type: unheard-of");
    assertThat(wake("02T19:40")).containsExactly("2025-06-02 failed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "checks: {stale-dais: 3}",
        "database: {url: 'jdbc:postgresql://127.0.0.1:PORT/none'}"
      })
  void aWrongSettingOrADatabaseThatIsDownIsToldOnceByTheRealProcess(String line) throws Exception {
    try (Socket unheard = new Socket()) {
      unheard.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      Files.writeString(
          settingsFile(),
          line.replace("PORT", String.valueOf(unheard.getLocalPort())),
          StandardOpenOption.APPEND);
      cli.with(inputs);
      for (List<String> words : List.of(List.of("schedule"), List.of("schedule", "--once"))) {
        assertThat(
                cli.start(
                        notices.resolveSibling("output"),
                        "",
                        List.of(),
                        words.toArray(String[]::new))
                    .waitFor())
            .isBetween(2, 3);
      }
    }

    assertThat(Files.readAllLines(notices)).singleElement().asString().contains("failed");
  }

  private Path settingsFile() {
    return notices.resolveSibling("settings/mine.yml");
  }

  @Test
  void settingsThatAreNoYamlAreToldByTheLastCommandKnown() throws IOException {
    wake("02T09:00");
    Files.writeString(settingsFile(), "schedule: [");

    assertThat(wake("02T19:00")).containsExactly("2025-06-02 failed");
    assertThat(wake("02T19:10")).isEmpty();
  }

  @Test
  void aLockThatIsNotReleasedIsToldOnce() throws IOException {
    wake("02T09:00");
    Files.writeString(
        settingsFile(),
        Files.readString(settingsFile()).replace("settle-seconds: 0", "wait-seconds: 0"));
    Lock held =
        HomeLock.take(
            new HomeFolder(cli.home()),
            new Lock.WaitPolicy("a stuck run", Duration.ZERO, waiting -> {}));
    try (held) {
      assertThat(wake("02T19:00")).containsExactly("2025-06-02 failed");
      assertThat(wake("02T19:10")).isEmpty();
    }
  }

  @Test
  void aNewWarningOnAPricedDayIsPassedOnOnce() throws IOException {
    arrive("02");
    wake("02T19:00");
    cli.with(inputs.file("books/2025-06-02/pozisyon.csv", "stray"))
        .run("run", "--date", "2025-06-02")
        .expect(0);

    assertThat(wake("02T19:10")).containsExactly("2025-06-02 warned");
    cli.run("run", "--date", "2025-06-02").expect(0);
    assertThat(wake("02T19:20")).isEmpty();
  }

  private double metric(String name) throws IOException {
    return Files.readAllLines(cli.home().resolve("metrics/rayic.prom")).stream()
        .filter(line -> line.startsWith("rayic_" + name + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theMetricsKeepADayDueUntilEveryFundHasItsPrice() throws IOException {
    arrive("03");
    wake("03T19:00");
    wake("04T19:00");
    cli.run("run", "--date", "2025-06-03").expect(0);
    assertThat(List.of(metric("funds_priced"), metric("funds_blocked"))).containsExactly(0.0, 1.0);
    assertThat(metric("price_due_timestamp_seconds"))
        .isEqualTo((double) Instant.parse("2025-06-04T19:00:00Z").getEpochSecond());
    assertThat(metric("last_priced_day_timestamp_seconds"))
        .isEqualTo((double) Instant.parse("2025-06-03T00:00:00Z").getEpochSecond());

    arrive("04");
    inputs.file("books/2025-06-04/pozisyon.csv", "stray");
    wake("04T19:10");
    assertThat(List.of(metric("funds_priced"), metric("funds_blocked"), metric("warnings")))
        .containsExactly(1.0, 0.0, 1.0);
    assertThat(metric("price_due_timestamp_seconds"))
        .as("17:00 on the half day")
        .isEqualTo((double) Instant.parse("2025-06-05T14:00:00Z").getEpochSecond());
    assertThat(metric("step_duration_seconds{step=\"price\"}")).isNotNegative();
  }

  @ParameterizedTest
  @CsvSource({"'',priced", "polcy: x,failed"})
  void aNoticeThatWasNotDeliveredIsSentAgain(String fund, String outcome) throws IOException {
    arrive("02");
    inputs.fund(fund);
    String working = Files.readString(settingsFile());
    Files.writeString(settingsFile(), working.replace("'echo", "'exit 1; echo"));
    wake("02T19:00");
    Files.writeString(settingsFile(), working);

    assertThat(wake("02T19:10")).containsExactly("2025-06-02 " + outcome);
    assertThat(wake("02T19:20")).isEmpty();
  }

  @Test
  void aRerunOfAnEarlierDayLeavesAPartlyPricedDayDue() throws IOException {
    arrive("02", "03");
    cli.with(
        inputs
            .file("funds.yml", "funds: {F: {}, G: {}}")
            .add("books/2025-06-03/units.csv", "", "G,1,"));
    cli.run("run", "--date", "2025-06-03", "--fund", "F").expect(0);
    cli.run("run", "--date", "2025-06-02").expect(0);

    assertThat(metric("price_due_timestamp_seconds"))
        .isEqualTo((double) Instant.parse("2025-06-03T19:00:00Z").getEpochSecond());
  }
}
