package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeskApprovalSwitchTest {
  private static TestDataFolder cashOn(String day) {
    return new TestDataFolder(day).usualRates().balance("cash", "TRY", 1000);
  }

  @Test
  void theSwitchBindsEveryRunIsOnRecordAndSurvivesARestore(@TempDir Path folder) throws Exception {
    CliDriver cli = new CliDriver(folder);
    List<String> days = List.of("2026-06-22", "2026-06-23");
    cli.with(cashOn(days.get(0)));
    RunningDesk.addAccount(cli, "admin", "admin");
    Path backup = folder.resolve("backup.zip");
    try (RunningDesk desk = new RunningDesk(cli)) {
      DeskClient admin = desk.as("admin");
      admin.post("/setup/approval", "required", "true");
      assertThat(admin.follow(admin.post("/setup/approval", "required", "true")))
          .contains("Switch approval off");
      assertThat(admin.page("/accounts")).containsOnlyOnce("Approval was switched on");
      cli.run("run", "--date", days.get(0)).expect(0);
      assertThat(cli.rows(days.get(0), "released")).isEmpty();
      cli.run("backup", backup.toString()).expect(0);

      admin.post("/setup/approval", "required", "false");
      cli.with(cashOn(days.get(1))).run("run", "--date", days.get(1)).expect(0);
      assertThat(admin.page("/?date=" + days.get(1))).doesNotContain("PENDING");

      cli.configured("approval: {required: true}");
      assertThat(admin.follow(admin.post("/setup/approval", "required", "false")))
          .contains("banner screen bad")
          .doesNotContain("switch-approval");
    }
    CliDriver elsewhere =
        new CliDriver(Files.createDirectory(folder.resolve("elsewhere"))).with(cashOn(days.get(1)));
    elsewhere.run("restore", backup.toString()).expect(0);
    elsewhere.run("run", "--date", days.get(1)).expect(0);
    assertThat(elsewhere.rows(days.get(1), "released")).isEmpty();
  }
}
