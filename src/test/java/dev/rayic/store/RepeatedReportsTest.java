package dev.rayic.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatedReportsTest {
  private static final String DAY = "2026-05-22";

  @Test
  void anUnchangedRerunStoresNoReportAgainAndItsBackupIsWhole(@TempDir Path folder)
      throws IOException {
    CliDriver cli = new CliDriver(folder).withSampleData();
    cli.run("run", "--date", DAY, "--reports", "csv").expect(0);
    Map<String, String> first = cli.csvReports(DAY);
    cli.run("run", "--date", DAY, "--reports", "csv").expect(0);
    cli.run("run", "--date", DAY, "--reports", "csv").expect(0);

    assertThat(cli.csvReports(DAY)).isEqualTo(first);
    try (Database database = Database.connect(new H2File(cli.home().resolve("db/rayic")))) {
      for (RunReportTable reports :
          List.of(RunReportTable.RISK, RunReportTable.CHECKS, RunReportTable.LIMITS)) {
        String runs = "SELECT DISTINCT run_id FROM " + reports.table();
        assertThat(database.jdbc().queryForList(runs, Long.class)).as(runs).hasSize(3);
        assertThat(database.jdbc().queryForList(runs + " WHERE LENGTH(document) > 0", Long.class))
            .as(runs)
            .hasSize(1);
      }
    }
    String backup = folder.resolve("backup.zip").toString();
    cli.run("backup", backup).expect(0);
    CliDriver restored = new CliDriver(folder.resolve("new"));
    restored.run("restore", backup).expect(0);
    restored.run("verify").expect(0);
    restored.run("report", "--date", DAY, "--reports", "csv").expect(0);
    assertThat(restored.csvReports(DAY)).isEqualTo(first);
  }
}
