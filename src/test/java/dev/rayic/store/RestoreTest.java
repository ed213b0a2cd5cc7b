package dev.rayic.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.app.approval.Accounts;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PausedProcess;
import dev.rayic.testing.PostgresServer;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A restore brings back the days and the accounts, and can be killed at any point and repeated. */
class RestoreTest {
  private static final String FIRST = "2025-08-21";
  private static final String SECOND = "2025-08-22";
  private static final String PASSWORD = "on harften uzun";

  @TempDir Path folder;
  private CliDriver cli;
  private String backup;
  private String head;

  /** The backup has the first day, and the home has gone on to the second. */
  @BeforeEach
  void backUpADay() throws IOException {
    cli = new CliDriver(folder.resolve("first"));
    for (String day : List.of(FIRST, SECOND)) {
      new TestDataFolder(day)
          .usualRates()
          .share(day, "X.E", 10)
          .hold("X.E", 100)
          .writeTo(cli.data());
    }
    cli.run("run", "--date", FIRST, "--reports", "csv").expect(0);
    head = ChainTest.headIn(cli.run("verify").expect(0).out());
    backup = folder.resolve("backup.zip").toString();
    cli.typing(PASSWORD, PASSWORD).run("user", "add", "onaycı", "--role", "approver").expect(0);
    assertThat(cli.run("backup", backup).expect(0).out()).contains(head);
    cli.run("run", "--date", SECOND, "--reports", "csv").expect(0);
  }

  private void loseTheDatabase() throws IOException {
    DurableFiles.deleteTree(cli.home().resolve("db"));
  }

  private void killRestoreAt(String place, CliDriver target) throws Exception {
    PausedProcess.at(place, target, folder.resolve("output"), "restore", backup).close();
  }

  private void isRefusedUntilTheRestoreIsRepeated(CliDriver target) {
    assertThat(target.run("run", "--date", SECOND).expect(3).err())
        .contains("has not finished", backup);
    target.run("restore", backup).expect(0);
    assertThat(target.run("verify").expect(0).out()).contains("1 day(s)", head);
    target.run("replay", "--date", FIRST).expect(0);
    assertThat(target.run("user", "list").expect(0).out()).contains("onaycı");
    target.run("restore", backup).expect(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "store.H2File#replaceWith",
        "store.Backup#copyTables",
        "store.LastPublication#update",
        "store.UnfinishedRestore#end"
      })
  void aKilledRestoreIsRepeatedInAHomeThatHasLostItsDatabase(String place) throws Exception {
    loseTheDatabase();
    killRestoreAt(place, cli);

    isRefusedUntilTheRestoreIsRepeated(cli);
    try (Stream<Path> files = Files.list(cli.home())) {
      assertThat(files.filter(file -> file.toString().contains("reports-before-")))
          .singleElement()
          .satisfies(kept -> assertThat(kept.resolve(SECOND).resolve("prices.csv")).exists());
    }
    cli.run("run", "--date", SECOND, "--reports", "csv").expect(0);
  }

  @Test
  void onlyTheSameBackupFinishesARestoreThatHasStoredItsDays() throws Exception {
    String later = folder.resolve("later.zip").toString();
    cli.run("backup", later).expect(0);
    loseTheDatabase();
    killRestoreAt("store.LastPublication#update", cli);

    cli.run("restore", folder.resolve("mistyped.zip").toString()).expect(2);
    assertThat(cli.run("restore", later).expect(2).err()).contains("holds prices already");
    isRefusedUntilTheRestoreIsRepeated(cli);
  }

  @Test
  void aRestoreThatIsRefusedLeavesANewHomeUsable() throws IOException {
    loseTheDatabase();
    Files.delete(cli.home().resolve("last-publication"));
    String mistyped = folder.resolve("mistyped.zip").toString();

    cli.run("restore", mistyped).expect(2);
    cli.run("run", "--date", FIRST, "--reports", "csv").expect(0);
    cli.run("restore", backup).expect(2);
    cli.run("verify").expect(0);
  }

  @Test
  void aBackupHoldsTheHeadAndTheAccountsForItsOwnerAlone() throws IOException {
    CliDriver target = new CliDriver(folder.resolve("second"));
    assertThat(target.run("restore", backup).expect(0).err()).contains("rayic user list");

    assertThat(new Accounts(new HomeFolder(target.home())).logIn("onaycı", PASSWORD))
        .map(Accounts.Account::role)
        .contains(Accounts.Role.APPROVER);
    try (ZipFile zip = new ZipFile(backup)) {
      assertThat(zip.getInputStream(zip.getEntry("head.txt"))).hasContent(head + "\n");
    }
    for (Path file : List.of(Path.of(backup), target.home().resolve("accounts"))) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
          .isEqualTo("rw-------");
    }
  }

  @Test
  void anAccountThatWasRemovedSinceTheBackupStaysRemoved() throws IOException {
    cli.run("user", "remove", "onaycı").expect(0);
    loseTheDatabase();

    assertThat(cli.run("restore", backup).expect(0).err()).contains("were not taken");
    assertThat(new Accounts(new HomeFolder(cli.home())).all()).isEmpty();
  }

  @Nested
  class OnPostgres {
    @RegisterExtension final PostgresServer postgres = new PostgresServer();

    /** The first is inside the transaction that stores the days, and the second after it. */
    @ParameterizedTest
    @ValueSource(strings = {"store.TableShape#insert", "store.LastPublication#update"})
    void aKilledRestoreIsRepeated(String place) throws Exception {
      CliDriver target = postgres.machine(folder.resolve("second"));
      killRestoreAt(place, target);

      isRefusedUntilTheRestoreIsRepeated(target);
    }
  }
}
