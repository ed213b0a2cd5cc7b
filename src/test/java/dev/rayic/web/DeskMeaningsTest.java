package dev.rayic.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.ingest.books.BookSettings;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.PreviewedForm;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saying what the user's own headings and words mean. Each test has its own day. */
class DeskMeaningsTest {
  private static final String MONDAY = "2026-05-11";
  private static final String TUESDAY = "2026-05-12";
  private static final String WEDNESDAY = "2026-05-13";
  private static final String THURSDAY = "2026-05-14";
  private static final String LABEL = "Yönetici'nin \"özel\" <b>hesabı</b>: #1, {*x} ve devamı";

  private static CliDriver cli;
  private static RunningDesk desk;
  private static DeskClient clerk;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    TestWorkbook workbook =
        new TestWorkbook()
            .sheet("Portföy")
            .row("Senet", "Eldeki", "Şube")
            .row("X.E", 100, "Merkez")
            .sheet("Bakiyeler")
            .row("Tür", "Tutar")
            .row(LABEL, 500)
            .row("Cüzdan", 250)
            .sheet("Paylar")
            .row("Pay Sayısı")
            .row(1000)
            .sheet("Özet")
            .row("Hazırlayan");
    TestDataFolder inputs =
        new TestDataFolder(MONDAY)
            .usualRates()
            .share(MONDAY, "X.E", 10)
            .share(THURSDAY, "X.E", 10)
            .workbook("defter.xlsx", workbook.as("xlsx"))
            .file("meanings.yml", "# Bizim tanımlarımız");
    cli =
        new CliDriver(folder)
            .at(Clock.systemUTC())
            .configured("approval: {required: true}", "input: {values: {Cüzdan: cash}}")
            .with(inputs);
    inputs.on(TUESDAY).book("balances", "type;amount", "cash;1.250").writeTo(cli.data());
    inputs
        .on(THURSDAY)
        .usualRates()
        .book("positions", "fund,instrument,quantity", "Büyüme Fonu,İks Holding,300")
        .writeTo(cli.data());
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
    clerk = desk.as("approver");
  }

  @AfterAll
  static void stop() {
    desk.close();
  }

  private static String price(String day) throws Exception {
    cli.variable("RAYIC_USER", "runner").run("run", "--date", day, "--reason", "test").expect(0);
    return cli.row(day, "prices", "F").get("unit_price");
  }

  private static String button(String day, String words) throws Exception {
    return DeskClient.link(clerk.page("/files?lang=en&date=" + day), words);
  }

  @Test
  void aWorkbookOfOwnWordsIsPricedOnceTheyAreSaid() throws Exception {
    String sheet =
        "/setup/sheet?date="
            + MONDAY
            + "&place="
            + URLEncoder.encode("books/" + MONDAY + "/defter.xlsx!", UTF_8);
    assertThat(clerk.page(sheet + "Portf%C3%B6y&lang=tr"))
        .contains(
            "<td>Merkez</td>",
            "name=\"heading:Eldeki\"",
            "value=\"quantity\">Miktar",
            "şunlar da gerekli: Kıymet, Miktar");
    assertThat(
            PreviewedForm.post(clerk, sheet + "Portf%C3%B6y", "heading:Senet=nonsense").refusal())
        .contains("Senet: ", "aria-invalid");
    PreviewedForm headings =
        PreviewedForm.post(
            clerk,
            sheet + "Portf%C3%B6y",
            "heading:Senet=instrument",
            "heading:Eldeki=quantity",
            "heading:Şube=ignore");
    headings.save();
    headings.confirm();
    PreviewedForm.post(clerk, sheet + "%C3%96zet", "ignore=true").save();

    String word = button(MONDAY, "Say what it means");
    assertThat(clerk.page(word + "&lang=tr"))
        .contains("value=\"cash\">Hazır değerler", "ve devamı\"", "<td>Cüzdan</td>")
        .doesNotContain("<b>hesabı");
    PreviewedForm.post(clerk, word, "means=receivable").save();
    assertThat(PreviewedForm.post(clerk, word + "&lang=en", "means=payable").preview())
        .containsSubsequence("Receivable", "Payable");
    PreviewedForm.post(clerk, word, "means=payable").save();
    // 100 shares at 10, less 500 owed, and 250 in cash by the word of rayic.yml.
    assertThat(price(MONDAY)).isEqualTo("0.750000");
    assertThat(Files.readString(cli.data().resolve("meanings.yml")))
        .contains("# Bizim tanımlarımız");
    assertThat(
            cli.variable("RAYIC_USER", "approver")
                .run("approve", "--date", MONDAY, "--fund", "F", "--comment", "seen")
                .toString())
        .contains("You changed meanings.yml");

    assertThat(clerk.page("/files?lang=en&date=" + MONDAY))
        .containsSubsequence("meanings.yml", "Headings and words", "/files/restore");
    assertThat(clerk.page("/setup/meanings?lang=en"))
        .containsSubsequence("heading: Eldeki", "Quantity", "Take back")
        .containsSubsequence("Word: Cüzdan", "Cash", "rayic.yml")
        .contains("Sheet: Özet");
    String[] said = {"setting=values", "theirs=" + LABEL, "ours=payable"};
    PreviewedForm mine = PreviewedForm.post(clerk, "/setup/meanings/remove?date=" + MONDAY, said);
    PreviewedForm.post(desk.as("preparer"), "/setup/meanings/remove?date=" + MONDAY, said).save();
    assertThat(clerk.follow(mine.confirm())).contains("changed or taken back since");
    assertThat(button(MONDAY, "Say what it means")).isEqualTo(word);
    cli.run("replay", "--date", MONDAY).expect(0);
  }

  @Test
  void aDoubtfulNumberIsSettledForItsFile() throws Exception {
    String sheet = button(TUESDAY, "Say how it is read");
    PreviewedForm.post(clerk, sheet, "numbers=decimal-point").save();
    assertThat(price(TUESDAY)).isEqualTo("0.001250");
    PreviewedForm.post(clerk, sheet, "numbers=decimal-comma", "hidden-rows=read").save();
    assertThat(price(TUESDAY)).isEqualTo("1.250000");
  }

  @Test
  void ownNamesOfAFundAndOfAShareAreSaidFromTheirFindings() throws Exception {
    PreviewedForm.post(clerk, button(THURSDAY, "It is another fund"), "means=F").save();
    cli.run("run", "--date", THURSDAY);
    String word =
        DeskClient.link(
            clerk.page("/fund?lang=en&fund=F&date=" + THURSDAY), "It is another instrument");
    PreviewedForm.post(clerk, word, "means=X.E").save();
    // 300 shares at 10, over 1,000 units.
    assertThat(price(THURSDAY)).isEqualTo("3.000000");
  }

  @Test
  void whatWouldMisleadIsRefused() throws Exception {
    String word = "/setup/word?lang=en&date=" + WEDNESDAY + "&sort=";
    assertThat(
            PreviewedForm.post(clerk, word + "balance", "word=Kasa (USD)", "means=cash").refusal())
        .contains("value=\"Kasa (USD)\" aria-invalid");
    assertThat(PreviewedForm.post(clerk, word + "fund", "word=Teknoloji", "means=G").refusal())
        .contains("It means: Choose one");
    assertThat(PreviewedForm.post(clerk, word + "heading", "word= ", "means=price").refusal())
        .contains("As your table writes it: ");
    for (String place :
        List.of(
            "funds.yml", "instruments/../../home/accounts.csv", "books/" + MONDAY + "/none.csv")) {
      assertThat(clerk.get("/setup/sheet?lang=en&place=" + place).body())
          .contains("is no longer there");
    }
  }

  @Test
  void everyColumnOfTheBooksHasAName() {
    for (Layout layout : BookSettings.ownTables().subList(0, 10)) {
      assertThat(ColumnNames.of(List.of(layout)))
          .containsKeys(layout.all().stream().map(Column::name).toArray(String[]::new));
    }
  }
}
