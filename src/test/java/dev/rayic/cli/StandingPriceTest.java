package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * F has only cash and 1,000 units. H holds 1,000 units of F and has as many itself, so both have
 * the price cash ÷ 1,000.
 */
class StandingPriceTest {
  static final String MONDAY = "2026-06-08";
  static final String TUESDAY = "2026-06-09";
  static final String WEDNESDAY = "2026-06-10";

  Path folder;
  CliDriver cli;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    this.folder = folder;
    cli = driver();
  }

  CliDriver driver() throws IOException {
    return new CliDriver(folder).configured("approval: {required: true}");
  }

  static TestDataFolder books(String day, Object cash) {
    TestDataFolder data =
        new TestDataFolder(day)
            .file("funds.yml", "funds: {F: {}, H: {type: fund-of-funds}}")
            .usualRates()
            .balance("cash", "TRY", cash);
    return data.book("positions", "fund,instrument,quantity", "H,F,1000")
        .add(data.bookPath("units"), "", "H,1000,");
  }

  private CliDriver.Ended run(String day, Object cash, String... more) throws IOException {
    books(day, cash).writeTo(cli.data());
    return cli.variable("RAYIC_USER", "preparer")
        .run(
            Stream.concat(
                    Stream.of("run", "--date", day, "--reason", "books", "--reports", "csv"),
                    Stream.of(more))
                .toArray(String[]::new));
  }

  private CliDriver.Ended decide(String line) {
    return cli.variable("RAYIC_USER", "approver").run((line + " --reason seen").split(" ", -1));
  }

  private List<String> released(String day) throws IOException {
    return cli.rows(day, "released").stream()
        .map(row -> row.get("fund") + " " + row.get("revision") + " " + row.get("unit_price"))
        .toList();
  }

  @Test
  void aHolderWaitsForTheFundThatItHoldsAndFallsWithIt() throws IOException {
    run(MONDAY, 1000).expect(0);
    assertThat(decide("approve --fund H --date " + MONDAY).expect(2).err())
        .contains("Approve F first");
    decide("approve --fund H,F --date " + MONDAY).expect(0);
    assertThat(released(MONDAY)).containsExactly("F 1 1.000000", "H 1 1.000000");
    assertThat(run(MONDAY, 1000).expect(0).out())
        .as("a rerun that changes nothing")
        .doesNotContain("pending");

    assertThat(decide("reject --fund F --date " + MONDAY).expect(0).out())
        .contains("Revision 1 of H is withdrawn");
    assertThat(released(MONDAY)).isEmpty();
    assertThat(cli.row(MONDAY, "prices", "H")).containsEntry("approval", "WITHDRAWN");
    assertThat(cli.run("history", "--fund", "H").out()).contains("a price of F that was rejected");
    assertThat(decide("approve --fund H --date " + MONDAY).expect(2).err()).contains("withdrawn");

    run(MONDAY, 1001).expect(0);
    decide("approve --date " + MONDAY).expect(0);
    assertThat(released(MONDAY)).containsExactly("F 2 1.001000", "H 2 1.001000");
    cli.run("verify").expect(0);
  }

  @Test
  void reconcileAndTheNextDayTakeThePriceThatStands() throws IOException {
    run(MONDAY, 1000).expect(0);
    run(TUESDAY, 2000).expect(0);
    decide("approve --from " + MONDAY + " --to " + TUESDAY).expect(0);
    run(TUESDAY, 3000).expect(0);
    String theirs =
        Files.writeString(folder.resolve("theirs.csv"), "fund,unit_price\nF,2").toString();
    assertThat(cli.run("reconcile", "--date", TUESDAY, "--against", theirs).expect(0).out())
        .contains("that of revision 1");

    decide("reject --fund F --revision 1 --date " + TUESDAY).expect(0);
    assertThat(cli.row(TUESDAY, "prices", "F")).containsEntry("approval", "PENDING");
    cli.run("reconcile", "--date", TUESDAY, "--against", theirs).expect(1);
    decide("reject --fund F --date " + TUESDAY).expect(0);
    assertThat(run(WEDNESDAY, 1000).expect(0).out())
        .as("it is checked against Monday")
        .doesNotContain("PRICE_MOVE");
    assertThat(run(WEDNESDAY, 3000).expect(0).out()).contains("PRICE_MOVE");
  }

  @Test
  void aCorrectionIsDecidedOnAllItsDaysOrOnNone() throws IOException {
    run(MONDAY, 1020).expect(0);
    run(TUESDAY, 1020).expect(0);
    String range = " --from " + MONDAY + " --to 2026-06-30";
    decide("approve" + range).expect(0);
    books(MONDAY, 1000).writeTo(cli.data());
    books(TUESDAY, 1000).writeTo(cli.data());
    cli.variable("RAYIC_USER", "preparer")
        .run("correct", "--from", MONDAY, "--reason", "cash", "--reports", "csv")
        .expect(0);
    decide("approve --fund F --date " + MONDAY).expect(0);
    assertThat(decide("approve --fund H" + range).expect(2).err())
        .contains(TUESDAY + ": H holds F", "nothing was decided");
    assertThat(released(MONDAY)).containsExactly("F 2 1.000000", "H 1 1.020000");

    decide("approve" + range).expect(0);
    assertThat(released(TUESDAY)).containsExactly("F 2 1.000000", "H 2 1.000000");
    assertThat(Files.readString(cli.report("corrections/1", "memo-en.html")))
        .contains("approved 4 price(s)");
    decide("reject --fund F" + range).expect(0);
    assertThat(decide("approve --fund F" + range).expect(0).out()).contains("stays rejected");
    assertThat(List.of(released(MONDAY), released(TUESDAY))).allMatch(List::isEmpty);
    cli.run("verify").expect(0);
  }

  @Test
  void thePagesOnDiskFollowARejectionInTheirOwnLanguageAndFormats() throws IOException {
    run(MONDAY, 1000, "--reports", "html", "--lang", "tr").expect(0);
    Path index = cli.report(MONDAY, "index.html");
    String standing = Files.readString(index);

    decide("reject --fund F --date " + MONDAY).expect(0);
    assertThat(Files.readString(index))
        .contains("Fiyatlardan 2 tanesi reddedildi veya geri çekildi");
    assertThat(Files.readString(cli.report(MONDAY, "funds/H.html"))).contains("banner bad");
    assertThat(cli.report(MONDAY, "totals.csv")).exists();
    assertThat(cli.report(MONDAY, "report.xlsx")).doesNotExist();

    decide("approve --fund F,H --date " + MONDAY).expect(0);
    assertThat(Files.readString(index)).isEqualTo(standing);
    assertThat(released(MONDAY)).hasSize(2);
  }

  @Test
  void aWrongRangeSaysWhatIsWrong() throws IOException {
    run(MONDAY, 1000).expect(0);
    String range = " --from " + MONDAY + " --to " + TUESDAY;
    assertThat(decide("approve --from " + MONDAY).expect(2).err()).contains("--to");
    assertThat(decide("approve --revision 1" + range).expect(2).err()).contains("--revision");
    assertThat(decide("approve --fund X" + range).expect(2).err()).contains("X");
    assertThat(decide("approve --from " + TUESDAY + " --to " + WEDNESDAY).expect(2).err())
        .contains("No day");
    assertThat(released(MONDAY)).isEmpty();
  }
}
