package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApprovalTest {
  private static final String DAY = "2026-05-22";

  private CliDriver cli;
  private Path told;

  /** F is clean, and G has a doubled row. */
  private static TestDataFolder books(int cash) {
    TestDataFolder folder =
        new TestDataFolder(DAY)
            .usualRates()
            .file("funds.yml", "funds: {F: {}, G: {}}")
            .balance("cash", "TRY", cash);
    return folder
        .add(folder.bookPath("balances"), "", "G,cash,TRY,5", "G,cash,TRY,5")
        .add(folder.bookPath("units"), "", "G,10,");
  }

  @BeforeEach
  void run(@TempDir Path folder) throws IOException {
    told = folder.resolve("told");
    cli =
        new CliDriver(folder)
            .configured(
                "approval: {required: true}",
                "schedule: {notify: [sh, -c, 'echo $RAYIC_OUTCOME >> \"$0\"', '" + told + "']}")
            .with(books(1000));
    as("preparer").run("run", "--date", DAY).expect(0);
  }

  private CliDriver as(String name) {
    return cli.variable("RAYIC_USER", name);
  }

  private List<String> released() throws IOException {
    return cli.rows(DAY, "released").stream()
        .map(row -> row.get("fund") + " " + row.get("revision") + " " + row.get("unit_price"))
        .toList();
  }

  @Test
  void whoeverRanAPriceCannotApproveItHoweverTheNameIsSpelt() throws IOException {
    assertThat(as("PREPARER").run("approve", "--date", DAY, "--fund", "F").expect(2).err())
        .contains("someone else");
    assertThat(cli.row(DAY, "prices", "F")).containsEntry("approval", "PENDING");
    assertThat(released()).isEmpty();
    assertThat(told).doesNotExist();
  }

  @Test
  void anOpenWarningNeedsACommentAndBothGoOnRecordAndIntoABackup(@TempDir Path other)
      throws IOException {
    as("approver").run("approve", "--date", DAY, "--fund", "F,G").expect(2);
    assertThat(released()).as("named funds are decided together").isEmpty();
    assertThat(cli.run("approve", "--date", DAY).expect(1).out()).contains("G has 1 open warning");
    cli.run("approve", "--date", DAY, "--fund", "G", "--comment", "two accounts").expect(0);
    assertThat(released()).containsExactly("F 1 1.000000", "G 1 1.000000");
    assertThat(Files.readAllLines(told)).containsExactly("released", "released");
    cli.run("backup", other.resolve("all.zip").toString()).expect(0);
    CliDriver restored = new CliDriver(other);
    restored.run("restore", other.resolve("all.zip").toString()).expect(0);
    assertThat(restored.run("history", "--fund", "G").expect(0).out())
        .contains("APPROVED by approver", "two accounts", "SUSPECT_BOOKS");
  }

  @Test
  void aLaterRevisionNeedsItsOwnApprovalEvenIfItIsRunWithoutTheSetting() throws IOException {
    as("approver").run("approve", "--date", DAY, "--fund", "F").expect(0);
    as("preparer")
        .configured()
        .with(books(1010))
        .run("run", "--date", DAY, "--reason", "cash", "--reports", "html")
        .expect(0);
    assertThat(cli.row(DAY, "prices", "F"))
        .containsEntry("approval", "PENDING")
        .containsEntry("revision", "2");
    assertThat(released()).containsExactly("F 1 1.000000");
    assertThat(
            as("approver")
                .run("approve", "--date", DAY, "--fund", "F", "--revision", "1")
                .expect(2)
                .err())
        .contains("now at revision 2");
    cli.run("approve", "--date", DAY, "--fund", "F", "--revision", "2").expect(0);
    assertThat(released()).containsExactly("F 2 1.010000");
  }

  @Test
  void aRejectionWithdrawsAPriceAndErasesNothing() throws IOException {
    as("approver").run("approve", "--date", DAY, "--fund", "F").expect(0);
    cli.run("approve", "--date", DAY, "--fund", "F").expect(0);
    cli.run("reject", "--date", DAY, "--fund", "F", "--reason", " ").expect(2);
    cli.run("reject", "--date", DAY, "--fund", "F", "--reason", "=wrong cash").expect(0);
    assertThat(cli.row(DAY, "prices", "F")).containsEntry("approval", "REJECTED");
    assertThat(released()).isEmpty();
    assertThat(cli.run("history", "--fund", "F").out())
        .containsOnlyOnce("APPROVED by")
        .contains("REJECTED by approver", "=wrong cash");
    assertThat(Files.readAllLines(told)).hasSize(2);
  }

  @Test
  void withTheSettingOffNothingIsPending(@TempDir Path other) throws IOException {
    CliDriver plain = new CliDriver(other).with(books(1000));
    plain.run("run", "--date", DAY).expect(0);
    assertThat(plain.row(DAY, "prices", "F")).containsEntry("approval", "");
    assertThat(plain.report(DAY, "released.csv")).doesNotExist();
    assertThat(plain.variable("RAYIC_USER", "other").run("approve", "--date", DAY).expect(2).err())
        .contains("approval.required");
  }
}
