package dev.rayic.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.HomeFolder;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.StoredHomes;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A kill loses nothing that was synced, and dead space can be given back. */
class H2FileTest {
  private static final String DAY = "2025-08-22";

  @TempDir Path folder;

  /** A copy of an open file is what a kill would leave. */
  @Test
  void aKillAfterAnySyncLeavesEveryRow() throws IOException {
    H2File file = new H2File(folder.resolve("open"));
    H2File killed = new H2File(folder.resolve("killed"));
    Random random = new Random(1);
    try (Database database = Database.connect(file)) {
      // Otherwise H2 leaves a gap alone for 45 seconds.
      database.jdbc().execute("SET RETENTION_TIME 0");
      database.jdbc().execute("CREATE TABLE line (id INT PRIMARY KEY, filler VARBINARY)");
      for (int rows = 1; rows <= 30; rows++) {
        database.jdbc().update("UPDATE line SET filler = NULL");
        database
            .jdbc()
            .update("INSERT INTO line VALUES (?, ?)", rows, new byte[random.nextInt(40_000)]);
        database.sync();

        Files.copy(file.file(), killed.file(), StandardCopyOption.REPLACE_EXISTING);
        try (Database opened = Database.connect(killed)) {
          assertThat(opened.jdbc().queryForObject("SELECT COUNT(*) FROM line", Integer.class))
              .isEqualTo(rows);
        }
      }
    }
  }

  @Test
  void noThreadOfH2WritesInTheBackground() {
    try (Database database = Database.connect(new H2File(folder.resolve("quiet")))) {
      assertThat(
              database
                  .jdbc()
                  .queryForObject(
                      "SELECT setting_value FROM information_schema.settings WHERE setting_name = 'WRITE_DELAY'",
                      String.class))
          .isEqualTo("-1");
    }
  }

  /** A late connection would keep the file open after the home folder's lock has been let go. */
  @Test
  void aPoolThatClosesWaitsForAConnectionThatItIsStillOpening() throws SQLException {
    try (Database database = Database.connect(new H2File(folder.resolve("waiting")))) {
      assertThat(database.dataSource().getLoginTimeout()).isPositive();
    }
  }

  /** Its last day was published into a gap, where H2's own search does not find it. */
  private CliDriver killedHome() throws IOException {
    CliDriver cli = new CliDriver(folder);
    StoredHomes.unpack("format-3-killed", cli.home());
    return cli;
  }

  @Test
  void aFileThatAnEarlierReleaseLeftWhenKilledOpensWithItsLastDay() throws IOException {
    CliDriver cli = killedHome();

    assertThat(cli.run("verify").expect(0).out()).contains("2 day(s)");
    cli.run("replay", "--date", DAY).expect(0);
  }

  @Test
  void suchAFileIsLeftAsItIsIfItAlsoLacksWhatWasPublished() throws IOException {
    CliDriver cli = killedHome();
    Path file = new HomeFolder(cli.home()).databaseFile();
    byte[] whole = Files.readAllBytes(file);
    Files.writeString(cli.home().resolve("last-publication"), "run=3\nruns=3\ndate=2025-08-25\n");

    for (int quarters = 1; quarters <= 4; quarters++) {
      byte[] cut = Arrays.copyOf(whole, whole.length * quarters / 4);
      Files.write(file, cut);
      assertThat(cli.run("verify").expect(3).err()).contains("rayic restore");
      assertThat(file).hasBinaryContent(cut);
      assertThat(file.getParent().toFile().list()).containsExactly("rayic.mv.db");
    }
  }

  /** The runbook's last resort must still open what H2 itself can find. */
  @Test
  void suchAFileWithADamagedPageOpensAtItsOlderStateOnceTheNoteIsDeleted() throws IOException {
    CliDriver cli = killedHome();
    Path file = new HomeFolder(cli.home()).databaseFile();
    byte[] bytes = Files.readAllBytes(file);
    // The last day's pages are in the blocks 5 to 8, of 4,096 bytes each.
    Arrays.fill(bytes, 6 * 4096, 8 * 4096, (byte) 0);
    Files.write(file, bytes);

    cli.run("verify").expect(3);
    Files.delete(cli.home().resolve("last-publication"));
    assertThat(cli.run("verify").expect(0).out()).contains("1 day(s)");
  }

  /** A day, and a cached market file of 1 MB that no run has read. */
  private CliDriver homeWithAnUnusedCache() throws IOException {
    CliDriver cli =
        new CliDriver(folder)
            .with(new TestDataFolder(DAY).usualRates().share(DAY, "X.E", 10).hold("X.E", 100));
    cli.run("run", "--date", DAY, "--reports", "csv").expect(0);
    try (Database database = Database.open(new HomeFolder(cli.home()), DatabaseSettings.FILE)) {
      database
          .jdbc()
          .update(
              "INSERT INTO market_file (id, summary, observations, warrants) VALUES ('unused/0:0-0', X'00', ?, X'00')",
              (Object) new byte[1_000_000]);
    }
    return cli;
  }

  @Test
  void pruneGivesBackTheSpaceOfWhatItRemoves() throws IOException {
    CliDriver cli = homeWithAnUnusedCache();
    Path file = new HomeFolder(cli.home()).databaseFile();
    assertThat(new H2File(new HomeFolder(cli.home()).database()).compact()).isTrue();

    cli.run("prune", "--dry-run").expect(0);
    assertThat(Files.size(file)).isGreaterThan(1_000_000);
    cli.run("prune").expect(0);

    assertThat(Files.size(file)).isLessThan(200_000);
    cli.run("verify").expect(0);
    cli.run("replay", "--date", DAY).expect(0);
  }

  @Test
  void theCopyKeepsTheFilesPlaceAndPermissions() throws IOException {
    CliDriver cli = homeWithAnUnusedCache();
    Path link = new HomeFolder(cli.home()).databaseFile();
    Path real =
        Files.move(link, Files.createDirectory(folder.resolve("disk")).resolve("prices.mv.db"));
    Files.createSymbolicLink(link, real);
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));

    cli.run("prune").expect(0);

    assertThat(link).isSymbolicLink();
    assertThat(Files.size(real)).isLessThan(200_000);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
  }

  @Test
  void aDamagedPageStopsTheCopyButNotTheNextRun() throws IOException {
    CliDriver cli = homeWithAnUnusedCache();
    HomeFolder home = new HomeFolder(cli.home());
    try (Database database = Database.open(home, DatabaseSettings.FILE)) {
      database
          .jdbc()
          .execute(
              "CREATE TABLE spare AS SELECT REPEAT('filler', 500) AS words FROM SYSTEM_RANGE(1, 10)");
    }
    // Wipes the head of a page in the middle of that table.
    byte[] bytes = Files.readAllBytes(home.databaseFile());
    int middle = new String(bytes, ISO_8859_1).lastIndexOf("filler") - 15_000;
    Arrays.fill(bytes, middle - 4000, middle + 4000, (byte) 0);
    Files.write(home.databaseFile(), bytes);

    assertThat(cli.run("prune").expect(3).err()).contains("not made smaller", "rayic verify");
    cli.run("run", "--date", DAY, "--reports", "csv").expect(0);
  }
}
