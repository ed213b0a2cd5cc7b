package dev.rayic.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.HomeFolder;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scheduler and a carried fund, which needs its journal and its day before. */
class JournalWaitTest {
  private static final String TUESDAY = "2026-06-23";
  private static final String WEDNESDAY = "2026-06-24";
  private CliDriver cli;

  @BeforeEach
  void openOnMonday(@TempDir Path folder) throws IOException {
    cli =
        new CliDriver(folder)
            .configured("schedule: {full-day: '0 0 19 * * ?', full-day-cut-off: '22:00'}")
            .with(
                new TestDataFolder("2026-06-22")
                    .fund("carried-from: 2026-06-22")
                    .balance("cash", "TRY", 1000));
    cli.run("run", "--date", "2026-06-22").expect(0);
  }

  private CliDriver.Ended wake(String day, String time) {
    return cli.at(Clock.fixed(Instant.parse(day + "T" + time + ":00+03:00"), ZoneOffset.UTC))
        .run("schedule", "--once");
  }

  private Path write(String path, String content) throws IOException {
    Path file = cli.data().resolve("books/" + path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  private String metrics() throws IOException {
    return Files.readString(new HomeFolder(cli.home()).metrics());
  }

  @Test
  void itWaitsForTheJournalAndThenForTheDesksLastRow() throws IOException {
    wake(TUESDAY, "19:00").expect(1);
    assertThat(metrics()).contains("funds_blocked 1", "funds_priced 0");

    Path unfinished = write(TUESDAY + "/.desk-journal-unfinished", "");
    write(TUESDAY + "/desk-journal.csv", "fund,event,account,amount\nF,income,faiz,10\n");
    wake(TUESDAY, "19:10").expect(1);
    assertThat(Files.readString(cli.report(TUESDAY, "findings.csv")))
        .contains("still being entered");
    cli.run("replay", "--date", TUESDAY).expect(0);

    Files.delete(unfinished);
    wake(TUESDAY, "19:20").expect(0);
    assertThat(cli.row(TUESDAY, "prices", "F")).containsEntry("unit_price", "1.010000");
    assertThat(metrics()).contains("funds_blocked 0", "funds_priced 1");
  }

  @Test
  void afterAStopItCarriesTheMissedDaysInOrder() throws IOException {
    write(TUESDAY + "/journal.csv", "fund,event,account,amount\nF,income,faiz,10\n");
    write(WEDNESDAY + "/journal.csv", "fund,event\n");

    wake(WEDNESDAY, "19:00").expect(0);

    assertThat(cli.row(WEDNESDAY, "prices", "F")).containsEntry("unit_price", "1.010000");
  }

  @Test
  void aDayThatEndedBlockedHoldsTheNextUntilItIsRunByHand() throws IOException {
    wake(TUESDAY, "22:30").expect(1);
    write(WEDNESDAY + "/journal.csv", "fund,event\n");
    assertThat(wake(WEDNESDAY, "19:00").expect(1).out()).contains("no price for " + TUESDAY);

    write(TUESDAY + "/journal.csv", "fund,event\n");
    cli.run("run", "--date", TUESDAY).expect(0);

    wake(WEDNESDAY, "19:10").expect(0);
    assertThat(cli.row(WEDNESDAY, "prices", "F")).containsEntry("unit_price", "1.000000");
  }
}
