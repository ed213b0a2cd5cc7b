package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.HomeFolder;
import dev.rayic.report.publish.ReportFolder;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.workspace.ReleasedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What follows once Excel has kept a report from being renewed. ReportFolderTest has that moment.
 */
class OpenReportTest {
  private static final String DAY = StandingPriceTest.MONDAY;

  private CliDriver cli;

  @BeforeEach
  void run(@TempDir Path folder) throws IOException {
    cli =
        new CliDriver(folder)
            .configured("approval: {required: true}")
            .with(StandingPriceTest.books(DAY, 1000));
    cli.variable("RAYIC_USER", "preparer").run("run", "--date", DAY, "--reports", "csv").expect(0);
    Files.writeString(cli.report(DAY, "totals.csv"), "old");
    Files.writeString(cli.report(DAY, ReportFolder.NOTE), "- totals.csv\r\n");
  }

  @Test
  void anApprovalIsStoredAndSaysWhatToCloseAndTheNextCommandRenewsTheFile() throws IOException {
    assertThat(
            cli.variable("RAYIC_USER", "approver")
                .run("approve", "--date", DAY, "--comment", "seen")
                .expect(3)
                .err())
        .contains("Close " + cli.report(DAY, "totals.csv"));

    assertThat(cli.run("history", "--fund", "F").expect(0).out()).contains("APPROVED");
    assertThat(cli.rows(DAY, "totals")).hasSize(2);
    assertThat(cli.rows(DAY, "released")).hasSize(2);
    assertThat(cli.report(DAY, ReportFolder.NOTE)).doesNotExist();
    assertThat(cli.report(DAY, "index.html")).doesNotExist();
    assertThat(ReleasedFiles.anyWaiting(new HomeFolder(cli.home()))).isFalse();
  }

  @Test
  void theDeskDoesNotHandOutTheOldFile() throws Exception {
    RunningDesk.addAccounts(cli);
    try (RunningDesk desk = new RunningDesk(cli)) {
      DeskClient viewer = desk.as("viewer");
      assertThat(viewer.get("/download?date=" + DAY + "&name=totals.csv").body())
          .contains("still shows the old figures");
      assertThat(viewer.get("/download?date=" + DAY + "&name=prices.csv").body())
          .contains("PENDING");
    }
  }
}
