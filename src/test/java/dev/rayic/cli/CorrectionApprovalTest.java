package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * F and its holder H were released at 1.02, and an investor bought 500 units of each. So 10.00 is
 * owed on each if the right price is 1.00, and 5.00 if it is 1.01.
 */
class CorrectionApprovalTest {
  private static final String DAY = StandingPriceTest.MONDAY;
  private CliDriver cli;
  private String orders;

  @BeforeEach
  void release(@TempDir Path folder) throws IOException {
    cli = new CliDriver(folder).configured("approval: {required: true}");
    orders =
        Files.write(
                folder.resolve("orders.csv"),
                List.of("date,fund,investor,units", DAY + ",F,Y-1,500", DAY + ",H,Y-1,500"))
            .toString();
    run(1020).expect(0);
    decide("approver", "approve").expect(0);
  }

  private CliDriver.Ended run(Object cash) throws IOException {
    return cli.with(StandingPriceTest.books(DAY, cash))
        .variable("RAYIC_USER", "preparer")
        .run("run", "--date", DAY, "--reason", "books", "--reports", "csv");
  }

  private CliDriver.Ended correct(int cash) throws IOException {
    return cli.with(StandingPriceTest.books(DAY, cash))
        .variable("RAYIC_USER", "corrector")
        .run("correct", "--from", DAY, "--orders", orders, "--reason", "cash", "--reports", "csv")
        .expect(0);
  }

  private CliDriver.Ended decide(String person, String how) {
    return cli.variable("RAYIC_USER", person)
        .run((how + " --date " + DAY + " --reason seen").split(" ", -1));
  }

  private List<String> owed(int number) throws IOException {
    return cli.rows("corrections/" + number, "compensation").stream()
        .map(row -> String.join(" ", row.get("fund"), row.get("amount"), row.get("paid_to")))
        .toList();
  }

  private String memo(int number) throws IOException {
    return Files.readString(cli.report("corrections/" + number, "memo-en.html"));
  }

  @Test
  void nothingIsTakenOffForAHolderThatFellWithARejectedCorrection() throws IOException {
    correct(1000);
    decide("approver", "reject --fund F").expect(0);
    assertThat(correct(1000).out())
        .contains("Nothing changes", "Still rejected or withdrawn on " + DAY + ": F, H");
    correct(1010);

    assertThat(memo(1))
        .contains("2 price(s) were rejected, or rest on a rejected price", "not to be paid");
    assertThat(owed(2)).containsExactly("F 5.00 investor", "H 5.00 investor");
  }

  @Test
  void whatWasApprovedMayHaveBeenPaidAndIsTakenOffThoughItIsRejectedLater() throws IOException {
    correct(1000);
    decide("approver", "approve").expect(0);
    decide("approver", "reject --fund F").expect(0);
    correct(1010);

    assertThat(memo(1)).contains("after their approval").doesNotContain("not to be paid");
    assertThat(owed(2)).containsExactly("F 5.00 fund", "H 5.00 fund");
  }

  @Test
  void aMemoFollowsALaterCorrectionAndAWithdrawal() throws IOException {
    correct(1000);
    correct(1010);
    assertThat(memo(1)).contains("pay the two together").doesNotContain("still wait");

    decide("approver", "approve").expect(0);
    run("many").expect(1);
    assertThat(memo(2)).contains("2 price(s) were rejected or withdrawn after their approval");
  }

  @Test
  void theCorrectorCannotApproveARevisionThatSomeoneElsesRerunMade() throws IOException {
    run(1000).expect(0);
    correct(1000);

    assertThat(decide("corrector", "approve").expect(2).err()).contains("You made correction 1");
    decide("approver", "approve").expect(0);
  }
}
