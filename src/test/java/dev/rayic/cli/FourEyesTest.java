package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.workspace.Operator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way in which a person can have a hand in a price, tried from two logins and a third. */
class FourEyesTest {
  private static final String MONDAY = "2026-06-08";
  private static final String TUESDAY = "2026-06-09";
  private static final String WEDNESDAY = "2026-06-10";
  private static final String REQUIRED = "approval: {required: true}";
  private CliDriver cli;
  private Instant now = Instant.parse("2026-06-08T16:00:00Z");

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    cli = new CliDriver(folder).configured(REQUIRED);
  }

  private static TestDataFolder cash(String day, int ofF, int ofG) {
    TestDataFolder data =
        new TestDataFolder(day)
            .file("funds.yml", "funds: {F: {}, G: {}}")
            .usualRates()
            .balance("cash", "TRY", ofF);
    return data.add(data.bookPath("balances"), "", "G,cash,TRY," + ofG)
        .add(data.bookPath("units"), "", "G,1000,");
  }

  private CliDriver as(String name) {
    now = now.plusSeconds(60);
    return cli.at(Clock.fixed(now, ZoneOffset.UTC)).variable("RAYIC_USER", name);
  }

  private CliDriver.Ended run(String name, String day, String... more) {
    return as(name)
        .run(
            Stream.concat(
                    Stream.of("run", "--date", day, "--reports", "csv", "--reason", "why"),
                    Arrays.stream(more))
                .toArray(String[]::new));
  }

  private CliDriver.Ended approve(String name, String day, String funds) {
    return as(name).run("approve", "--date", day, "--fund", funds, "--comment", "read");
  }

  private void barred(String name, String day, String funds, String why) {
    assertThat(approve(name, day, funds).expect(2).err()).contains(why);
  }

  /** F doubles on Tuesday, which is a warning. */
  private void jump() throws IOException {
    cash(MONDAY, 1000, 1000).writeTo(cli.data());
    cash(TUESDAY, 2000, 1000).writeTo(cli.data());
    run("first", MONDAY).expect(0);
    run("first", TUESDAY).expect(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AYŞE.IŞIK",
        "ayse isik",
        " ayşe.ışık ",
        "OFIS\\Ayse.Isik",
        "ayse.isik@ofis.example"
      })
  void aNameIsTheSamePersonHoweverItIsSpelt(String spelling) {
    Operator person = new Operator("ayşe.ışık", "pc1", "", Clock.systemUTC());
    Operator spelt = new Operator(spelling, "pc2", "", Clock.systemUTC());
    assertThat(person.is(spelt.who())).isTrue();
    assertThat(spelt.is(person.who())).isTrue();
    assertThat(spelt.is("ayse.isik2@pc2")).isFalse();
  }

  @Test
  void aPlainRerunIsNoHandNorIsCorrectingAnotherFund() throws IOException {
    jump();
    as("second").run("run", "--from", MONDAY, "--to", TUESDAY, "--reports", "csv").expect(0);
    cash(TUESDAY, 2000, 1010).writeTo(cli.data());
    run("second", TUESDAY).expect(0);
    approve("second", MONDAY, "F,G").expect(0);
    approve("second", TUESDAY, "F").expect(0);
    barred("second", TUESDAY, "G", "You ran G, revision 2");
  }

  @Test
  void acceptingAWarningIsAHandAlsoWhenALaterRerunKeepsIt(@TempDir Path other) throws IOException {
    jump();
    cli.configured(REQUIRED, "checks: {block: [PRICE_MOVE]}");
    run("second", TUESDAY, "--accept", "PRICE_MOVE").expect(0);
    run("third", TUESDAY).expect(0);
    assertThat(cli.row(TUESDAY, "prices", "F")).containsEntry("revision", "1");
    cli.run("backup", other.resolve("all.zip").toString()).expect(0);
    cli = new CliDriver(other);
    cli.run("restore", other.resolve("all.zip").toString()).expect(0);
    barred("second", TUESDAY, "F", "You accepted the warning PRICE_MOVE of F");
    approve("second", TUESDAY, "G").expect(0);
    approve("third", TUESDAY, "F").expect(0);
  }

  @Test
  void clearingAWarningWithWiderThresholdsIsAHandAlsoInTheNextRevision() throws IOException {
    jump();
    cli.configured(REQUIRED, "checks: {unit-price-move-pct: 500}");
    run("second", TUESDAY).expect(0);
    barred("second", TUESDAY, "F", "cleared the warning PRICE_MOVE of F");
    cash(TUESDAY, 2010, 1000).writeTo(cli.data());
    run("first", TUESDAY).expect(0);
    barred("second", TUESDAY, "F", "cleared the warning PRICE_MOVE of F");
    cli.configured(REQUIRED);
    run("first", TUESDAY).expect(0);
    approve("second", TUESDAY, "F,G").expect(0);
  }

  @Test
  void goingWithoutASourceIsAHandThoughItMakesNoRevision() throws IOException {
    cli.with(
        cash(TUESDAY, 0, 1000).share(MONDAY, "X.E", 10).share(TUESDAY, "X.E", 10).hold("X.E", 100));
    run("first", TUESDAY).expect(0);
    cli.with(cash(TUESDAY, 0, 1000).share(MONDAY, "X.E", 10).hold("X.E", 100));
    run("second", TUESDAY, "--allow-missing", "equity").expect(0);
    run("third", TUESDAY).expect(0);
    assertThat(cli.row(TUESDAY, "prices", "F")).containsEntry("revision", "1");
    barred("second", TUESDAY, "F", "without a source's file");
    approve("second", TUESDAY, "G").expect(0);
    approve("third", TUESDAY, "F").expect(0);
  }

  @Test
  void anEarlierRevisionIsAHandWhileItLivesOnAndNobodyHasApprovedIt() throws IOException {
    cli.with(cash(MONDAY, 1000, 1000));
    run("first", MONDAY).expect(0);
    approve("second", MONDAY, "G").expect(0);
    cli.with(cash(MONDAY, 1010, 1010));
    run("second", MONDAY).expect(0);
    barred("first", MONDAY, "F", "still rests on what you ran");
    approve("first", MONDAY, "G").expect(0);
    cli.with(cash(MONDAY, 1020, 1010));
    run("first", MONDAY).expect(0);
    approve("second", MONDAY, "F").expect(0);
  }

  @Test
  void booksThatWereBlockedAreAHandOfWhoeverFirstRanThem() throws IOException {
    cli.with(cash(MONDAY, 0, 1000).hold("X.E", 100));
    run("first", MONDAY).expect(1);
    run("third", MONDAY).expect(1);
    cli.with(cash(MONDAY, 0, 1000).hold("X.E", 100).share(MONDAY, "X.E", 10));
    run("second", MONDAY).expect(0);
    barred("first", MONDAY, "F", "still rests on what you ran");
    approve("third", MONDAY, "F").expect(0);
  }

  @Test
  void aHandInAHeldFundIsAHandInItsHoldersHoweverDeep() throws IOException {
    TestDataFolder data =
        cash(MONDAY, 1000, 1000)
            .file("funds.yml", "funds: {F: {}, G: {type: fund-of-funds}, H: {type: fund-of-funds}}")
            .instruments("id,kind", "F,fund", "G,fund");
    cli.with(
        data.add(data.bookPath("positions"), "", "G,F,100,,", "H,G,100,,")
            .add(data.bookPath("units"), "", "H,1000,"));
    run("second", MONDAY, "--fund", "F").expect(0);
    run("first", MONDAY).expect(0);
    approve("third", MONDAY, "F,G").expect(0);
    barred("second", MONDAY, "H", "H holds G. G holds F. You ran F, revision 1");
    approve("third", MONDAY, "H").expect(0);
  }

  /** As the desk's copy in the data folder has it, which a run puts on record. */
  private void changedAtTheDesk(String name, String day, String path) throws IOException {
    now = now.plusSeconds(60);
    Files.writeString(
        cli.data().resolve(".desk-changes"),
        "\n" + String.join("\t", day, path, "", name, now.toString()) + "\n2026-06-08\tcut off",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  @Test
  void aChangeOfAnEarlierDayCountsUntilAPriceThatRestsOnItHasBeenApproved() throws IOException {
    for (String day : List.of(MONDAY, TUESDAY, WEDNESDAY)) {
      cash(day, 1000, 1000).writeTo(cli.data());
    }
    run("first", MONDAY).expect(0);
    changedAtTheDesk("second", MONDAY, "funds.yml");
    approve("second", MONDAY, "F,G").expect(0);
    now = now.plus(Duration.ofDays(1));
    run("first", TUESDAY).expect(0);
    barred("second", TUESDAY, "F", "You changed funds.yml");
    approve("third", TUESDAY, "F").expect(0);
    now = now.plus(Duration.ofDays(1));
    run("first", WEDNESDAY).expect(0);
    approve("second", WEDNESDAY, "F").expect(0);
    barred("second", WEDNESDAY, "G", "You changed funds.yml");
  }

  @Test
  void aMarketFileOfAnEarlierDayBarsOnlyFromTheFundsThatUseIt() throws IOException {
    cli.with(
        cash(TUESDAY, 0, 1000)
            .instruments("id,kind", "ABC,fund")
            .hold("ABC", 100)
            .file(
                "market/tefas.csv",
                "Tarih,Fon Kodu,Fon Adı,Fiyat",
                "09.06.2026,ABC,Fon,\"2,500000\""));
    changedAtTheDesk("second", MONDAY, "market/tefas.csv");
    now = now.plus(Duration.ofDays(1));
    run("first", TUESDAY).expect(0);
    barred("second", TUESDAY, "F", "You changed market/tefas.csv");
    approve("second", TUESDAY, "G").expect(0);
  }

  @Test
  void widerThresholdsFromTheDeskAreAHandThoughSomeoneElseReran() throws IOException {
    now = now.plus(Duration.ofDays(1));
    jump();
    Files.writeString(
        cli.data().resolve("funds.yml"), "funds: {F: {checks: {unit-price-move-pct: 500}}, G: {}}");
    changedAtTheDesk("second", TUESDAY, "funds.yml");
    run("first", TUESDAY).expect(0);
    barred("second", TUESDAY, "F", "You changed funds.yml");
    approve("second", TUESDAY, "G").expect(0);
  }
}
