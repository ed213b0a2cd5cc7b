package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The forms and the uploads of a carried fund, with approval on. */
class DeskJournalTest {
  private static final String MONDAY = "2026-06-22";
  private static final String TUESDAY = "2026-06-23";
  private static final String WEDNESDAY = "2026-06-24";
  private CliDriver cli;
  private RunningDesk desk;
  private DeskClient clerk;

  @BeforeEach
  void openOnMonday(@TempDir Path folder) throws Exception {
    cli =
        new CliDriver(folder)
            .configured("approval: {required: true}")
            .with(
                new TestDataFolder(MONDAY)
                    .fund("carried-from: " + MONDAY)
                    .balance("cash", "TRY", 1000));
    cli.run("run", "--date", MONDAY).expect(0);
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
    clerk = desk.as("approver");
  }

  @AfterEach
  void stop() {
    desk.close();
  }

  private HttpResponse<String> income(String once, String amount) throws Exception {
    return clerk.post(
        "/journal?lang=tr&event=income&fund=F&date=" + TUESDAY,
        "once",
        once,
        "account",
        "=Faiz <b>",
        "amount",
        amount);
  }

  private String approve(String day) {
    return cli.variable("RAYIC_USER", "approver")
        .run("approve", "--date", day, "--fund", "F", "--comment", "seen")
        .toString();
  }

  @Test
  void aRowIsCheckedWrittenOnceAndCountsAsAHand() throws Exception {
    Path file = cli.data().resolve("books/" + TUESDAY + "/desk-journal.csv");
    assertThat(clerk.page("/?date=" + TUESDAY))
        .contains("No journal", "to-journal")
        .doesNotContain("missing or empty");
    assertThat(income("1", "-5").body())
        .contains("Tutar: -5", "value=\"-5\" aria-invalid", "Faiz &lt;b&gt;");
    assertThat(file).doesNotExist();

    income("1", "1.000,125");
    income("1", "1.000,125");
    assertThat(Files.readAllLines(file))
        .containsExactly("\uFEFFfund,event,account,amount", "F,income,'=Faiz <b>,1000.1250");
    String id = DeskClient.field(clerk.follow(income("2", "1.000,125")), "id");
    clerk.post("/journal/remove?once=3&date=" + TUESDAY, "id", id);
    clerk.post("/journal/remove?once=3&date=" + TUESDAY, "id", id);
    assertThat(Files.readAllLines(file)).hasSize(2);
    clerk.post("/journal/remove?once=4&date=" + TUESDAY, "id", id);
    assertThat(file).doesNotExist();

    income("5", "10");
    desk.as("preparer").post("/journal/finish?date=" + WEDNESDAY);
    cli.at(Clock.systemUTC()).run("run", "--from", TUESDAY, "--to", WEDNESDAY).expect(0);
    assertThat(cli.row(WEDNESDAY, "prices", "F")).containsEntry("unit_price", "1.010000");
    assertThat(approve(TUESDAY)).contains("You changed books/" + TUESDAY + "/desk-journal.csv");
    assertThat(approve(WEDNESDAY)).contains("nobody has approved yet");
  }

  @Test
  void aPriceThatWasCarriedFromADayWhichHasChangedOrFallenIsNotClean() throws Exception {
    DeskClient preparer = desk.as("preparer");
    List<String> later = List.of(WEDNESDAY, "2026-06-25");
    for (String day : List.of(TUESDAY, later.get(0), later.get(1))) {
      String rates = "market/tcmb-" + day + ".xml";
      Files.createDirectories(cli.data().resolve("market"));
      Files.write(cli.data().resolve(rates), new TestDataFolder(day).usualRates().read(rates));
      preparer.post("/journal/finish?date=" + day);
    }
    cli.at(Clock.systemUTC()).run("run", "--from", TUESDAY, "--to", later.get(1)).expect(0);
    String stale = "F was carried on from its books of " + TUESDAY;
    preparer.follow(preparer.post("/run?once=same&date=" + TUESDAY));
    assertThat(clerk.page("/?date=" + WEDNESDAY)).contains("approve-clean");

    income("1", "10");
    String shown =
        DeskClient.field(preparer.follow(preparer.post("/run?once=a&date=" + TUESDAY)), "shown");
    assertThat(
            preparer.follow(
                preparer.post("/run?once=b&date=" + TUESDAY, "shown", shown, "reason", "late")))
        .contains("2 later day(s) were valued from what has just changed", "Corrections");
    for (String day : later) {
      assertThat(clerk.page("/?date=" + day)).contains(stale).doesNotContain("approve-clean");
    }
    String page = clerk.page("/fund?fund=F&date=" + WEDNESDAY);
    assertThat(TwoFundDesk.decide(clerk, "/approve", WEDNESDAY, page, ""))
        .contains("say why in a comment");

    cli.run("run", "--from", WEDNESDAY, "--to", later.get(1), "--reason", "late").expect(0);
    assertThat(clerk.page("/?date=" + WEDNESDAY)).doesNotContain(stale);
    cli.run("reject", "--date", TUESDAY, "--fund", "F", "--reason", "wrong").expect(0);
    assertThat(clerk.page("/?date=" + WEDNESDAY)).contains(stale);
  }

  @Test
  void uploadsFindTheirPlacesAndAnActionAheadIsAHandOnItsDay() throws Exception {
    String files = "/files?date=" + TUESDAY;
    assertThat(
            clerk.follow(
                clerk.upload(
                    files, "files", "salı.csv", "Fon;Hareket;Kıymet;Miktar;Fiyat\nF;alış;X.E;1;5")))
        .contains("books/" + TUESDAY + "/journal.csv")
        .doesNotContain("are missing");
    clerk.upload(files, "files", "liste.csv", "Kıymet;Tarih;Tür;Oran\nX.E;05.01.2030;bedelsiz;100");
    assertThat(cli.data().resolve("actions.csv")).exists();

    String form = "/actions?lang=tr&once=1&instrument=X.E&ex_date=5.1.2030&date=" + TUESDAY;
    assertThat(clerk.post(form, "kind", "bonus", "pct", "50").body())
        .contains("Aynı pay, gün ve tür");
    assertThat(clerk.post(form, "kind", "dividend", "per_share", "1.250").body())
        .contains("iki türlü okunabilir");
    assertThat(clerk.follow(clerk.post(form, "kind", "dividend", "per_share", "1,25")))
        .contains("<td>2030-01-05<", ">1.25<");

    // The ex-date is a Saturday.
    assertThat(Files.readString(cli.data().resolve(".desk-changes")))
        .contains("2030-01-07\tactions.csv", "2030-01-07\tdesk-actions.csv");
  }
}
