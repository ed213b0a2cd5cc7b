package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Names;
import dev.rayic.ingest.books.SetupTable;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.table.Column;
import dev.rayic.instrument.Kind;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.PreviewedForm;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The forms for instruments, coupons, issuers, provisions and standing prices. */
class DeskSetupRowsTest {
  private static final String FRIDAY = "2026-05-15";
  private static final String ISIN = "TRT060928T11";
  private static final Charset WINDOWS = Charset.forName("windows-1254");

  private static CliDriver cli;
  private static RunningDesk desk;
  private static DeskClient clerk;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    cli =
        new CliDriver(folder)
            .at(Clock.systemUTC())
            .configured("approval: {required: true}")
            .with(
                new TestDataFolder(FRIDAY)
                    .usualRates()
                    .share(FRIDAY, "X.E", 10)
                    .hold("X.E", 100)
                    .balance("cash", "TRY", 1000)
                    .file(
                        "market/tbliste_20260515.csv",
                        "ISIN Kodu;İhraçcı Kurum;MK Türü;Para Birimi;İtfa Tarihi;Getiri Türü;Yıllık Kupon Sıklığı;Sonraki Kupon Oranı %",
                        ISIN + ";Hazine;Devlet Tahvili;TRY;06.09.2028;Sabit;2;16,125",
                        "TRT060928T29;Hazine;Altın Tahvili;TRY;06.09.2028;Değişken;2;1,5"));
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
    clerk = desk.as("preparer");
  }

  @AfterAll
  static void stop() {
    desk.close();
  }

  private static PreviewedForm post(String table, String... fields) throws Exception {
    return PreviewedForm.post(
        clerk, "/setup/row?lang=tr&date=" + FRIDAY + "&table=" + table, fields);
  }

  private static String open(String table, String query) throws Exception {
    return clerk.page("/setup/row?lang=tr&date=" + FRIDAY + "&table=" + table + "&" + query);
  }

  private static String entry(String file, int row) throws Exception {
    return "entry="
        + DeskClient.field(
            open(file.replaceFirst("[./].*", ""), "place=" + file + "&row=" + row), "entry");
  }

  private static String price() throws Exception {
    cli.run("run", "--date", FRIDAY, "--reason", "test").expect(0);
    return cli.row(FRIDAY, "prices", "F").get("unit_price");
  }

  /** The fund is 100 shares at 10 and 1,000 in cash, over 1,000 units. */
  @Test
  void aProvisionAndAStandingPriceAreEnteredEndedAndTakenBack() throws Exception {
    String[] provision = {
      "instrument=X.E", "from=11.05.2026", "pct=60", "reason==Temerrüt <b>; +1,-2"
    };
    PreviewedForm form =
        PreviewedForm.post(
            desk.as("approver"), "/setup/row?lang=tr&table=provisions&date=" + FRIDAY, provision);
    assertThat(form.preview()).contains("Bütün fonlar", "11.05.2026", "Temerrüt &lt;b&gt;");
    assertThat(cli.data().resolve("provisions.csv")).doesNotExist();
    assertThat(form.save()).contains("class=\"ending\"", "&lt;b&gt;");
    form.confirm();
    assertThat(Files.readAllLines(cli.data().resolve("provisions.csv")))
        .containsExactly(
            "\uFEFFfund,instrument,from,pct,reason,decision,days",
            "\"\",X.E,2026-05-11,60,\"'=Temerrüt <b>; '+1,'-2\",,");
    assertThat(post("provisions", provision).refusal())
        .contains("value=\"11.05.2026\" aria-invalid");
    assertThat(price()).isEqualTo("1.400000");
    assertThat(
            cli.variable("RAYIC_USER", "approver")
                .run("approve", "--date", FRIDAY, "--fund", "F", "--comment", "seen")
                .toString())
        .contains("You changed provisions.csv");
    cli.variable("RAYIC_USER", "runner");

    assertThat(
            post("provisions", "instrument=X.E", "from=15.05.2026", "pct=0", "reason=Ödendi")
                .save())
        .doesNotContain("class=\"ending\"");
    assertThat(price()).isEqualTo("2.000000");
    post("provisions", entry("provisions.csv", 3), "remove=true").save();
    post("overrides", "fund=F", "instrument=X.E", "price=7,125", "from=14.05.2026", "reason=Kapalı")
        .save();
    // 712.50, less 60% of it, and the cash.
    assertThat(price()).isEqualTo("1.285000");
    post(
            "overrides",
            entry("overrides.csv", 2),
            "fund=F",
            "instrument=X.E",
            "price=7,125",
            "from=14.05.2026",
            "to=14.05.2026",
            "reason=Kapalı")
        .save();
    post("provisions", entry("provisions.csv", 2), "remove=true").save();
    assertThat(price()).isEqualTo("2.000000");
  }

  @Test
  void aWrongFieldIsNamedAndKept() throws Exception {
    assertThat(
            post("provisions", "instrument=Y.E", "from=31.02.2026", "pct=çok", "reason=").refusal())
        .contains("value=\"31.02.2026\" aria-invalid", "value=\"çok\" aria-invalid", "Gerekçe: ");
    assertThat(
            post("provisions", "instrument=Y.E", "from=11.05.2026", "pct=0,5", "reason=r")
                .refusal())
        .contains("Karşılık oranı (%): 0,5");
    assertThat(
            post("provisions", "instrument=Y.E", "from=11.05.2026", "pct=%0,5", "reason=r")
                .preview())
        .contains("%0,5", "banner warn\">Y.E");
    assertThat(
            post("overrides", "fund=G", "instrument=Y.E", "price=1", "from=11.05.2026", "reason=r")
                .refusal())
        .contains("Fon: ");
    assertThat(
            post(
                    "overrides",
                    "instrument=Y.E",
                    "price=1",
                    "from=11.05.2026",
                    "to=10.05.2026",
                    "reason=r")
                .refusal())
        .contains("value=\"10.05.2026\" aria-invalid");
    assertThat(post("coupons", "instrument=NONE", "ex_date=11.05.2026", "amount=5").refusal())
        .contains("NONE");
    assertThat(post("issuers", "issuer=Z", "rating=iyi").refusal())
        .contains("value=\"iyi\" aria-invalid");
    assertThat(post("instruments", "kind=fund", "id=Z", "isin=TRT060928T12").refusal())
        .contains("TRT060928T12");
  }

  @Test
  void everyKindIsEntered() throws Exception {
    Map<String, String> needed =
        Map.ofEntries(
            Map.entry("maturity", "15.05.2027"),
            Map.entry("start", "15.01.2026"),
            Map.entry("issue_date", "15.01.2025"),
            Map.entry("coupon_type", "zero"),
            Map.entry("currency", "USD"),
            Map.entry("leg2_currency", "EUR"),
            Map.entry("exchange", "XNYS"),
            Map.entry("listed", "false"),
            Map.entry("underlying", "XAU"),
            Map.entry("rate_pct", "40"),
            Map.entry("strike", "50,1"),
            Map.entry("style", "european"),
            Map.entry("right", "call"),
            Map.entry("period", "3M"));
    for (String label : Choices.KINDS.keySet()) {
      Kind kind = Names.constant(Kind.class, label).orElseThrow();
      Stream<String> fields =
          InstrumentFields.of(kind).stream()
              .filter(
                  field ->
                      field.required()
                          || (kind == Kind.OPTION && field.name().matches("right|strike"))
                          || field.name().equals("issue_date"))
              .map(field -> field.name() + "=" + needed.getOrDefault(field.name(), "K-" + label));
      post("instruments", Stream.concat(Stream.of("kind=" + label), fields).toArray(String[]::new))
          .save();
      assertThat(
              AppSettings.load(new Folders(cli.data(), Path.of("config"), null))
                  .instruments()
                  .find("K-" + label)
                  .orElseThrow()
                  .identity()
                  .kind())
          .isEqualTo(kind);
    }
    assertThat(post("instruments", "kind=fund", "id=k-bond").refusal())
        .contains("instruments/desk.csv");
    assertThat(post("coupons", "instrument=K-bond", "ex_date=15.05.2027", "principal=100").save())
        .contains("2027", "K-bond");
  }

  @Test
  void everyColumnHasAField() {
    for (SetupTable table : SetupTable.values()) {
      // The purity is another way of giving the fineness.
      assertThat(SetupFields.of(table).stream().map(FormField::name))
          .containsExactlyInAnyOrderElementsOf(
              table.layout().all().stream()
                  .map(Column::name)
                  .filter(name -> !name.equals("ayar"))
                  .toList());
    }
  }

  @Test
  void theListsFillInOnlyWhatTheySettle() throws Exception {
    assertThat(open("instruments", "id=" + ISIN))
        .contains(
            "value=\"bond\" selected",
            "value=\"fixed\" selected",
            "value=\"06.09.2028\"",
            "name=\"period\" value=\"182D\"",
            "value=\"16,125\"",
            "name=\"issuer\" value=\"Hazine\"",
            "tbliste_20260515.csv");
    assertThat(open("instruments", "id=TRT060928T29"))
        .contains("Altın Tahvili")
        .doesNotContain(" selected", "id=\"preview\"");
    assertThat(open("instruments", "id=TRT060928T29&kind=gold-bond"))
        .contains("value=\"06.09.2028\"", "name=\"period_coupon\" value=\"\"");
    assertThat(open("instruments", "id=X")).contains("value=\"share\" selected");
  }

  @Test
  void aRowIsChangedWhereItLiesAndNotFromAnOldPage() throws Exception {
    Path file = Files.createDirectories(cli.data().resolve("instruments")).resolve("mevduat.csv");
    String head =
        "Kod;Tür;Başlangıç;Vade;Oran;Notlar\r\nM1;mevduat;01.05.2026;01.06.2026;40,5;şube\r\n";
    Files.writeString(file, head + "M2;mevduat;01.05.2026;01.06.2026;41;\r\n", WINDOWS);
    assertThat(open("instruments", "id=m2"))
        .contains("value=\"deposit\" selected", "name=\"id\" value=\"M2\"");
    String row = entry("instruments/mevduat.csv", 3);
    assertThat(
            post(
                    "instruments",
                    row,
                    "kind=mevduat",
                    "id=M2",
                    "start=01.05.2026",
                    "maturity=01.04.2026",
                    "rate_pct=41")
                .refusal())
        .contains("value=\"01.04.2026\" aria-invalid");
    PreviewedForm mine =
        post(
            "instruments",
            row,
            "kind=mevduat",
            "id=M2",
            "start=01.05.2026",
            "maturity=01.06.2026",
            "rate_pct=42");
    PreviewedForm.post(
            desk.as("preparer"),
            "/setup/row?table=instruments",
            row,
            "kind=mevduat",
            "id=M2",
            "start=2026-05-01",
            "maturity=2026-06-01",
            "rate_pct=41.75")
        .save();
    assertThat(mine.confirm().body()).contains("değiştirilmiş ya da kaldırılmış", "value=\"42\"");
    assertThat(Files.readString(file, WINDOWS))
        .isEqualTo(head + "M2;mevduat;01.05.2026;01.06.2026;41,75;\r\n");
  }

  @Test
  void twoPeopleWhoAddAtOnceLoseNoRow() throws Exception {
    PreviewedForm mine = post("issuers", "issuer=Örnek Bank", "type=bank");
    PreviewedForm.post(
            desk.as("preparer"),
            "/setup/row?table=issuers",
            "issuer=Misal Sanayi",
            "type=company",
            "rating=A-")
        .save();
    assertThat(mine.confirm().statusCode()).isEqualTo(409);
    post("issuers", "issuer=Örnek Bank", "type=bank").save();
    assertThat(Files.readAllLines(cli.data().resolve("issuers.csv")))
        .containsExactly(
            "\uFEFFissuer,type,group,rating", "Misal Sanayi,company,,A-", "Örnek Bank,bank,,");
    assertThat(desk.as("viewer").page("/setup/issuers?search=bank+ornek"))
        .contains("Örnek Bank")
        .doesNotContain("Misal", "id=\"new\"");
  }

  @Test
  void aWorkbookIsListedAndLeftAlone() throws Exception {
    Files.write(
        Files.createDirectories(cli.data().resolve("instruments")).resolve("fonlar.xlsx"),
        new TestWorkbook().sheet("Fonlar").row("id", "kind").row("W", "fund").as("xlsx"));
    assertThat(
            post(
                    "instruments",
                    entry("instruments/fonlar.xlsx", 2),
                    "kind=fund",
                    "id=W",
                    "name=Yeni")
                .refusal())
        .contains("Excel’de değiştirin");
  }

  @Test
  void aListOfProvisionsShowsTheFaultsOfItsFileAsItIsNow() throws Exception {
    Path file = cli.data().resolve("provisions.csv");
    boolean existed = Files.exists(file);
    byte[] before = existed ? Files.readAllBytes(file) : SetupTable.PROVISIONS.blank();
    String route = "/setup/provisions?lang=en&date=" + FRIDAY;

    Files.writeString(file, "instrument,from,pct,reason\nX.E,2026-05-01,150,default\n");
    String faulty = clerk.page(route);
    Files.write(file, before);
    String mended = clerk.page(route);
    if (!existed) {
      Files.delete(file);
    }

    assertThat(faulty).contains("<h2>Findings", "provisions.csv, row 2");
    assertThat(mended).doesNotContain("<h2>Findings");
  }
}
