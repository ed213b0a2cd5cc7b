package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uploads that wait, and uploads of many files. Each test has a day of its own. */
class DeskUploadsTest {
  private static final String BALANCES = "fund,type,currency,amount\nF,cash,TRY,";
  private static CliDriver cli;
  private static RunningDesk desk;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    cli = new CliDriver(folder).at(Clock.systemUTC()).configured("approval: {required: true}");
    for (String day : List.of("2026-05-20", "2026-05-21", "2026-05-22")) {
      new TestDataFolder(day)
          .balance("cash", "TRY", 1000)
          .hold("X.E", 10)
          .file(bulletin(day), TestDataFolder.equityBulletin(day, 100))
          .writeTo(cli.data());
    }
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
  }

  @AfterAll
  static void stop() {
    desk.close();
  }

  private static String bulletin(String day) {
    return "market/thb" + day.replace("-", "") + "1.csv";
  }

  @Test
  void aWaitingUploadOutlivesARestartAndEveryRunTellsEveryoneOfIt() throws Exception {
    String day = "2026-05-20";
    String on = "?date=" + day;
    String path = "books/" + day + "/balances.csv";
    desk.as("approver").upload("/files" + on, "files", "balances.csv", BALANCES + "1020");
    desk.close();
    desk = new RunningDesk(cli);

    DeskClient other = desk.as("preparer");
    assertThat(desk.as("viewer").page("/run" + on))
        .contains(path + ", from approver, is waiting")
        .doesNotContain("id=\"replace\"");
    assertThat(other.page("/run?date=2026-05-18")).doesNotContain(path);
    for (String check : List.of("true", "false")) {
      assertThat(other.follow(other.post("/run" + on, "once", check, "check", check)))
          .contains("banner warn\" id=\"result", "approver has uploaded a new file", path);
    }
    assertThat(cli.run("run", "--date", day).expect(0).out()).contains("UPLOAD_WAITING");
    assertThat(cli.row(day, "prices", "F")).containsEntry("unit_price", "2.000000");
    Files.writeString(cli.data().resolve(bulletin(day)), TestDataFolder.equityBulletin(day, 99));
    assertThat(other.follow(other.post("/run" + on, "once", "preview")))
        .contains("Nothing was changed yet", path + ", from approver, is waiting");
    Files.writeString(cli.data().resolve(bulletin(day)), TestDataFolder.equityBulletin(day, 100));

    assertThat(other.follow(other.post("/files/replace" + on, "path", path, "confirmed", "true")))
        .contains("Replaced " + path)
        .doesNotContain("is waiting");
    assertThat(cli.run("run", "--date", day, "--reason", "cash").expect(0).out())
        .doesNotContain("UPLOAD_WAITING");
    // 1,020 in cash and 10 shares at 100, over 1,000 units.
    assertThat(cli.row(day, "prices", "F")).containsEntry("unit_price", "2.020000");
    assertThat(Files.readString(cli.data().resolve(".desk-changes")))
        .contains(path + "\t\tapprover", path + "\t\tpreparer");
  }

  @Test
  void anOldPageAnswersNoLaterUpload() throws Exception {
    String on = "?date=2026-05-21";
    String path = "books/2026-05-21/balances.csv";
    DeskClient first = desk.as("preparer");
    String hash =
        DeskClient.field(
            first.follow(first.upload("/files" + on, "files", "balances.csv", BALANCES + "1")),
            "hash");
    desk.as("approver").upload("/files" + on, "files", "balances.csv", BALANCES + "2");

    assertThat(
            first.follow(
                first.post("/files/replace" + on, "path", path, "hash", hash, "confirmed", "true")))
        .contains("approver has uploaded this file anew");
    assertThat(first.follow(first.post("/files/replace" + on, "path", path, "confirmed", "false")))
        .contains("was dropped");
    assertThat(first.follow(first.post("/files/replace" + on, "path", path, "confirmed", "true")))
        .contains("nothing was changed");
    assertThat(cli.data().resolve(path)).content().contains("1000");
  }

  @Test
  void anUploadThatIsSavedEndsTheWaitOfAnEarlierOne() throws Exception {
    String on = "?date=2026-05-13";
    DeskClient clerk = desk.as("preparer");
    clerk.upload("/files" + on, "files", "balances.csv", BALANCES + "1");
    assertThat(clerk.follow(clerk.upload("/files" + on, "files", "balances.csv", BALANCES + "2")))
        .contains("is waiting");
    clerk.post("/files/remove" + on, "path", "books/2026-05-13/balances.csv");
    assertThat(clerk.follow(clerk.upload("/files" + on, "files", "balances.csv", BALANCES + "3")))
        .contains("Saved as")
        .doesNotContain("is waiting");
  }

  @Test
  void aBulletinUnderAnotherNameWaitsOnlyIfItContradictsTheOneOnFile() throws Exception {
    String day = "2026-05-22";
    String on = "?date=" + day;
    DeskClient clerk = desk.as("preparer");
    assertThat(
            clerk.follow(
                clerk.upload(
                    "/files" + on,
                    "files",
                    "ek.csv",
                    TestDataFolder.equityBulletin(day, 5).replace("X.E", "Y.E"))))
        .contains("Saved as");
    assertThat(
            clerk.follow(
                clerk.upload(
                    "/files" + on,
                    "files",
                    "bülten – yeni [2].csv",
                    TestDataFolder.equityBulletin(day, 101))))
        .contains(bulletin(day) + " is the same bulletin");

    clerk.post(
        "/files/replace" + on,
        "path",
        "market/desk/" + day + "/bülten – yeni [2].csv",
        "confirmed",
        "true");
    cli.run("run", "--date", day).expect(0);
    assertThat(cli.row(day, "prices", "F")).containsEntry("unit_price", "2.010000");
    assertThat(cli.data().resolve("market/desk/" + day + "/ek.csv")).exists();
  }

  @Test
  void twoMarketFilesOfOneNameCanBothBeKeptButNotTwoBooksOrTwoBulletins() throws Exception {
    String on = "?date=2026-05-12";
    String path = "market/desk/2026-05-12/seri.csv";
    String rows = "date,series,value\n2026-05-12,";
    DeskClient clerk = desk.as("preparer");
    clerk.upload("/files" + on, "files", "seri.csv", rows + "A,1");
    for (int twice = 0; twice < 2; twice++) {
      assertThat(
              clerk.follow(
                  desk.as("approver").upload("/files" + on, "files", "seri.csv", rows + "B,1")))
          .contains("Keep both");
      assertThat(clerk.follow(clerk.post("/files/both" + on, "path", path)))
          .contains("Saved as market/desk/2026-05-12/2/seri.csv")
          .doesNotContain("is waiting");
    }
    assertThat(cli.data().resolve(path)).content().contains("A,1");
    assertThat(cli.data().resolve(".desk-changes"))
        .content()
        .contains("2/seri.csv\t\tapprover", "2/seri.csv\t\tpreparer");

    clerk.upload("/files" + on, "files", Map.of("a/balances.csv", BALANCES + "1"));
    assertThat(
            clerk.follow(
                clerk.upload(
                    "/files" + on,
                    "files",
                    Map.of("b/balances.csv", BALANCES + "2", "c/balances.csv", BALANCES + "3"))))
        .contains("only the last is waiting")
        .doesNotContain("Keep both");
    clerk.upload(
        "/files" + on, "files", "thb202605211.csv", TestDataFolder.equityBulletin("2026-05-21", 7));
    for (String refused : List.of("books/2026-05-12/balances.csv", bulletin("2026-05-21"))) {
      assertThat(clerk.follow(clerk.post("/files/both" + on, "path", refused)))
          .contains("cannot both be read");
      clerk.post("/files/replace" + on, "path", refused, "confirmed", "false");
    }
  }

  @Test
  void sixtyFilesGoAtOnceAndTooManyAreToldSo() throws Exception {
    DeskClient clerk = desk.as("preparer");
    assertThat(clerk.follow(clerk.upload("/files?date=2026-05-15", "files", series(60))))
        .contains("60 files are saved");
    assertThat(cli.data().resolve("market/desk/2026-05-15").toFile().list()).hasSize(60);
    assertThat(clerk.upload("/files?date=2026-05-14", "files", series(1100)).body())
        .contains("may have 1000 files");
  }

  private static Map<String, String> series(int files) {
    return IntStream.range(0, files)
        .boxed()
        .collect(
            Collectors.toMap(
                i -> "s" + i + ".csv", i -> "date,series,value\n2026-05-15,S" + i + ",1\n"));
  }
}
