package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.io.HomeFolder;
import dev.rayic.revision.DayNotice;
import dev.rayic.store.Database;
import dev.rayic.store.DatabaseSettings;
import dev.rayic.store.HomeLock;
import dev.rayic.store.Lock;
import dev.rayic.store.ScheduleLog;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PausedProcess;
import dev.rayic.testing.RunningDesk;
import dev.rayic.workspace.ReleasedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The notification command fails while the file "down" is there. Otherwise it notes how many lines
 * released.csv has as it is told.
 */
class ReleaseNoticeTest {
  private static final String DAY = StandingPriceTest.MONDAY;
  private static final String SCRIPT =
      "test ! -e \"$0/down\" && cat >> \"$0/summaries\" && echo $RAYIC_OUTCOME $(wc -l < \"$RAYIC_REPORTS/released.csv\") >> \"$0/told\" && echo $RAYIC_HEAD > \"$0/head\"";

  private Path folder;
  private CliDriver cli;

  @BeforeEach
  void run(@TempDir Path folder) throws IOException {
    this.folder = folder;
    cli = notifying(new CliDriver(folder)).with(StandingPriceTest.books(DAY, 1000));
    cli.variable("RAYIC_USER", "preparer").run("run", "--date", DAY, "--reports", "csv").expect(0);
    cli.variable("RAYIC_USER", "approver");
  }

  private CliDriver notifying(CliDriver driver) throws IOException {
    return driver.configured(
        "approval: {required: true}",
        "schedule: {notify: [sh, -c, '" + SCRIPT + "', '" + folder + "']}");
  }

  private static String[] approve() {
    return new String[] {"approve", "--date", DAY, "--comment", "seen"};
  }

  private List<String> told() throws IOException {
    return Files.exists(folder.resolve("told"))
        ? Files.readAllLines(folder.resolve("told"))
        : List.of();
  }

  private void kill(String place, String... words) throws Exception {
    try (PausedProcess paused = PausedProcess.at(place, cli, folder.resolve("out"), words)) {
      paused.flushH2();
    }
  }

  @Test
  void aFailedNoticeIsSentByALaterCommandThatHasAChannelAndOnlyOnce() throws IOException {
    Path down = Files.createFile(folder.resolve("down"));
    assertThat(cli.run(approve()).expect(0).err()).contains("exit code 1");
    Files.delete(down);
    cli.configured().run("history", "--fund", "F").expect(0);
    assertThat(told()).isEmpty();
    notifying(cli).run("user", "list");
    String verified = cli.run("verify").expect(0).out();
    assertThat(told()).containsExactly("released 3");
    String head = Files.readString(folder.resolve("head")).strip();
    assertThat(head).hasSize(64);
    assertThat(verified).contains(head);
    assertThat(Files.readString(folder.resolve("summaries"))).contains("Approved for", head);
  }

  @Test
  void aRerunThatWithdrawsAPriceSendsOneAndARerunThatDoesNotSendsNone() throws IOException {
    cli.run(approve()).expect(0);
    cli.with(StandingPriceTest.books(DAY, 1001))
        .run("run", "--date", DAY, "--reason", "cash", "--reports", "csv")
        .expect(0);
    assertThat(told()).containsExactly("released 3");
    cli.with(StandingPriceTest.books(DAY, "many"))
        .run("correct", "--from", DAY, "--reason", "cash", "--reports", "csv")
        .expect(1);
    assertThat(told()).containsExactly("released 3", "released 1");
    assertThat(Files.readString(folder.resolve("summaries")))
        .contains("Withdrawn for " + DAY + ": F, H", "blocked the fund");
  }

  @Test
  void aCommandLeavesTheNoticesToWhoeverIsSendingThem() throws IOException {
    Files.createFile(folder.resolve("down"));
    cli.run(approve()).expect(0);
    Files.delete(folder.resolve("down"));
    try (Lock sending =
        HomeLock.forNotices(new HomeFolder(cli.home()), DayNotice.Channel.COMMAND).orElseThrow()) {
      cli.run("history", "--fund", "F").expect(0);
    }
    assertThat(told()).isEmpty();
  }

  @Tag("slow")
  @Test
  void theSchedulerSendsAFailedNoticeAgainEvenWhileItsOwnWorkFails() throws Exception {
    Path down = Files.createFile(folder.resolve("down"));
    cli.run(approve()).expect(0);
    cli.configured(
        "approval: {required: true}",
        "schedule: {full-day: '0 0 0 1 1 ? 2020', retry-seconds: 1, notify: [sh, -c, 'test $RAYIC_OUTCOME != released || { "
            + SCRIPT
            + "; }', '"
            + folder
            + "']}");
    // Its log begins today, so that it has no day to catch up on.
    try (Database database = Database.open(new HomeFolder(cli.home()), DatabaseSettings.FILE)) {
      new ScheduleLog(database).record(LocalDate.now(BusinessCalendar.ISTANBUL), "start");
    }
    Path output = folder.resolve("out");
    Process scheduler = cli.start(output, "", List.of(), "schedule");
    try {
      CliDriver.await("a failed try", () -> Files.readString(output).contains("exit code 1"));
      Files.writeString(cli.data().resolve("funds.yml"), "funds: [");
      CliDriver.await("a failed waking", () -> Files.readString(output).contains("funds.yml"));
      Files.delete(down);
      CliDriver.await("the notice", () -> !ReleasedFiles.anyWaiting(new HomeFolder(cli.home())));
      assertThat(told()).containsExactly("released 3");
    } finally {
      scheduler.destroyForcibly().waitFor();
    }
  }

  @Tag("slow")
  @Test
  void aKilledApprovalIsLostWholeOrFinishedByTheNextCommand() throws Exception {
    kill("store.Outbox#addNotice", approve());
    assertThat(cli.run("history", "--fund", "F").expect(0).out()).doesNotContain("APPROVED");
    assertThat(told()).isEmpty();

    kill("report.publish.Reports#writeApprovals", approve());
    assertThat(cli.rows(DAY, "released")).isEmpty();
    cli.run("user", "list");
    assertThat(cli.rows(DAY, "released")).hasSize(2);
    assertThat(told()).containsExactly("released 3");
  }

  @Tag("slow")
  @Test
  void aKilledWithdrawalIsFinishedByTheDesksStart() throws Exception {
    cli.run(approve()).expect(0);
    RunningDesk.addAccounts(cli);
    cli.with(StandingPriceTest.books(DAY, "many"));
    kill(
        "report.publish.ReportFolder#replace",
        "run",
        "--date",
        DAY,
        "--fund",
        "F",
        "--reason",
        "cash",
        "--reports",
        "csv");
    assertThat(cli.rows(DAY, "released")).hasSize(2);
    try (RunningDesk desk = new RunningDesk(cli)) {
      assertThat(cli.rows(DAY, "released")).isEmpty();
      CliDriver.await("the notice", () -> told().equals(List.of("released 3", "released 1")));
      assertThat(desk.as("viewer").page("/?date=" + DAY)).contains("WITHDRAWN", "a price of F");
    }
  }
}
