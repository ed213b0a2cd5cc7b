package dev.rayic.web;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Settings;
import dev.rayic.fund.Fund;
import dev.rayic.fund.PeriodTerms;
import dev.rayic.fund.Policy;
import dev.rayic.fund.RiskRules;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.FundsReader;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fund's form, in Turkish, with approval on. */
class DeskFundFormTest {
  private static final String DAY = "2026-06-22";
  private static final String FUNDS =
      """
      # Fonlarımız
      funds:
        F: &ortak
          name: Birinci # unvan
          Type: standart
          fees: {management-pct: 3.65, board-fee: no} # izahname
          checks: {unit-price-move-pct: 50}
        G:
          <<: *ortak
          name: İkinci
        H: {name: Üçüncü, carried_from: 2026-06-01, limits: {shares + repo: {max: 40}}}
      """;
  private static CliDriver cli;
  private static RunningDesk desk;
  private static DeskClient clerk;
  private static DeskClient other;
  private static Path file;

  /** A form as a browser holds it. */
  private record Form(
      DeskClient visitor, String action, Map<String, String> fields, HttpResponse<String> page) {
    static Form of(DeskClient visitor, HttpResponse<String> page) {
      FormElement form =
          (FormElement)
              requireNonNull(
                  Jsoup.parse(page.body()).selectFirst("main form[method=post]"), page.body());
      Map<String, String> fields = new LinkedHashMap<>();
      form.formData().forEach(field -> fields.put(field.key(), field.value()));
      fields.remove("_csrf");
      return new Form(visitor, form.attr("action") + "?lang=tr", fields, page);
    }

    /** Each field is written as name=value. */
    HttpResponse<String> post(String... typed) throws Exception {
      Map<String, String> sent = new LinkedHashMap<>(fields);
      Arrays.stream(typed)
          .map(field -> field.split("=", 2))
          .forEach(field -> sent.put(field[0], field[1]));
      return visitor.post(
          action,
          sent.entrySet().stream()
              .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
              .toArray(String[]::new));
    }

    Form send(String... typed) throws Exception {
      return of(visitor, post(typed));
    }

    void save() throws Exception {
      assertThat(fields).as(words()).containsKey("shown");
      assertThat(visitor.follow(post())).contains("Değişiklik kaydedildi");
    }

    String words() {
      return Jsoup.parse(page.body()).select(".banner, #differences").text();
    }
  }

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    cli =
        new CliDriver(folder)
            .configured("approval: {required: true}")
            .with(new TestDataFolder(DAY).usualRates().balance("cash", "TRY", 1000));
    file = cli.data().resolve("funds.yml");
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
    clerk = desk.as("approver");
    other = desk.as("preparer");
  }

  @BeforeEach
  void writeTheFunds() throws IOException {
    Files.writeString(file, FUNDS);
  }

  @AfterAll
  static void stop() {
    desk.close();
  }

  private static Form open(DeskClient visitor, String fund) throws Exception {
    return Form.of(visitor, visitor.get("/setup/fund?lang=tr&date=" + DAY + "&fund=" + fund));
  }

  private static Fund read(String key) {
    return requireNonNull(
        FundsReader.read(new Folders(cli.data(), Path.of("config"), null)).get(key));
  }

  private static BigDecimal fee(String key, String day) {
    return read(key).feesOn(LocalDate.parse(day)).managementPctAYear();
  }

  @Test
  void aNewFundHasAllThatWasTypedAndIsAddedOnce() throws Exception {
    Form preview =
        open(clerk, "")
            .send(
                "code=007",
                "name=no: <b> #1",
                "type=hedge",
                "policy=tspb-bloomberg",
                "launched=2.1.2026",
                "class-1=B",
                "currency-1=usd",
                "management=2,125",
                "board-fee=daily",
                "expense-0=Saklama",
                "expense-per-year-0=365.000",
                "carried-from-0=22.06.2026",
                "category=equity",
                "trait-0=index",
                "index-members=THYAO, *x",
                "limit-0=shares",
                "limit-with-0=foreign-shares",
                "least-0=80",
                "risk=true",
                "var-limit-pct=yok",
                "leverage-limit-pct=%300",
                "member-0=XU100",
                "weight-0=100");
    assertThat(preview.words())
        .contains("no: <b> #1", "Serbest", "2,125 · % (yıllık)", "365.000", "22.06.2026", "Endeks");
    assertThat(file).hasContent(FUNDS);
    preview.save();
    assertThat(DeskClient.next(preview.post())).startsWith("/setup");
    assertThat(file)
        .hasContent(
            FUNDS
                + """
          '007':
            name: 'no: <b> #1'
            type: hedge
            policy: tspb-bloomberg
            launched: 2026-01-02
            classes:
              A: TRY
              B: USD
            fees:
              management-pct: 2.125
              board-fee: daily
              expenses:
                Saklama:
                  per-year: 365000
            carried-from: 2026-06-22
            category: equity
            index-members: [THYAO, '*x']
            traits: [index]
            limits:
              shares+foreign-shares:
                least: 80
            risk:
              var-limit-pct: none
              leverage-limit-pct: 300
              benchmark:
                XU100: 100
        """);
    assertThat(open(clerk, "007").send().words()).contains("Değişen bir şey yok");
    open(clerk, "007").send("risk=false", "trait-0=", "class-1=", "currency-1=").save();
    assertThat(read("007").risk()).isNull();
    assertThat(read("007").classes()).containsOnlyKeys("A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      code=f | code | zaten var
      code=A,B | code | harf ve rakam
      name= | name | Fon unvanı:
      management=1.250 | management | iki türlü
      management=-1 | management | Eksi olamaz
      launched=31.02.2026 | launched | tarih değil
      class-1=a;currency-1=USD | class-1 | İki kez
      class-1=B;currency-1=para | currency-1 | para birimi kodu
      expense-0=Denetim | expense-per-year-0 | Ya yıllık tutarı
      expense-0=Denetim;expense-pct-0=11 | expense-pct-0 | Beklenen
      board-fee-per-100000=2,5 | board-fee-per-100000 | Beklenen
      trait-0=index | category | Nitelik seçilen
      limit-0=shares;least-0=50;most-0=40 | least-0 | büyük olamaz
      var-limit-pct=30 | risk | rapor gerekir
      risk=true;member-0=XU100;weight-0=90 | weight-0 | 100
      opening-expenses=5 | opening-to | değer
      opening-to=31.5.2026;opening-expenses=5 | opening-average | değer
      risk-value=8 | risk-value | Beklenen
      split-day-0=2.3.2026;split-factor-0=0 | split-factor-0 | Sıfır olamaz
      returns-member-0=XU100;returns-weight-0=90 | returns-weight-0 | 100
      """)
  void aRefusedFormKeepsWhatWasTypedAndNamesTheField(String typed, String field, String why)
      throws Exception {
    Form refused =
        open(clerk, "").send(("code=N;name=Yeni;founder=Kurucu A.Ş.;" + typed).split(";"));
    assertThat(refused.page().statusCode()).isEqualTo(422);
    assertThat(refused.words()).contains(why);
    assertThat(Jsoup.parse(refused.page().body()).select("[aria-invalid]").eachAttr("name"))
        .containsExactly(field);
    assertThat(refused.fields()).containsEntry("founder", "Kurucu A.Ş.");
  }

  @Test
  void onlyWhatWasChangedIsWrittenAndTheEarlierFileIsKept() throws Exception {
    open(clerk, "h").send("most-0=35", "carried-from-1=30.09.2026").save();
    assertThat(file)
        .hasContent(
            FUNDS.replace("2026-06-01", "[2026-06-01, 2026-09-30]").replace("max: 40", "most: 35"));
    try (Stream<Path> kept = Files.list(cli.data().resolve(".replaced"))) {
      assertThat(kept).anySatisfy(earlier -> assertThat(earlier).hasContent(FUNDS));
    }

    open(clerk, "F").send("management=8", "management-as=management-per-100000-a-day").save();
    assertThat(fee("F", DAY)).isEqualByComparingTo("2.92");
    assertThat(fee("G", DAY)).isEqualByComparingTo("3.65");
    assertThat(read("F").checks()).isEqualTo(read("G").checks()).isNotEqualTo(Settings.DEFAULTS);
    assertThat(Files.readString(file))
        .contains("# Fonlarımız", "Birinci # unvan", "# izahname", "Type: standart");
  }

  @Test
  void anySettingOfTheRulesTheChecksAndTheRiskReportHasARow() throws Exception {
    open(clerk, "G")
        .send(
            "checks-setting-value-0=7,5",
            "checks-setting-1=block",
            "checks-setting-value-1=PRICE_MOVE; LINE_JUMP",
            "rules-setting-0=eurobond-window",
            "rules-setting-value-0=16:30-17:00",
            "risk=true",
            "risk-setting-0=exempt-issuers",
            "risk-setting-value-0=Hazine; A, B: #1",
            "materiality-bp=2,5",
            "weekly-return=monday-to-friday")
        .save();
    Fund changed = read("G");
    assertThat(changed.checks().values())
        .isEqualTo(
            Map.of(
                "unit-price-move-pct",
                new BigDecimal("7.5"),
                "block",
                Set.of(Code.PRICE_MOVE, Code.LINE_JUMP)));
    assertThat(changed.policies().firstEntry().getValue().settings().get(Policy.EUROBOND_WINDOW))
        .hasToString("16:30–17:00");
    assertThat(requireNonNull(changed.risk()).settings().get(RiskRules.EXEMPT_ISSUERS))
        .containsExactly("Hazine", "A, B: #1");
    assertThat(changed.materialityBp()).isEqualByComparingTo("2.5");
    assertThat(changed.periodTerms().week()).isEqualTo(PeriodTerms.Week.MONDAY_TO_FRIDAY);
    assertThat(read("F").checks().values())
        .isEqualTo(Map.of("unit-price-move-pct", new BigDecimal("50")));

    assertThat(
            open(clerk, "G")
                .send("rules-setting-value-0=akşam", "checks-setting-value-1=1.000")
                .words())
        .contains("Değer: ", "17:30", "1.000");
    open(clerk, "G")
        .send(
            "checks-setting-0=",
            "checks-setting-value-0=",
            "checks-setting-1=",
            "checks-setting-value-1=",
            "risk-setting-0=",
            "risk-setting-value-0=")
        .save();
    assertThat(read("G").checks()).isEqualTo(Settings.DEFAULTS);
    assertThat(requireNonNull(read("G").risk()).settings()).isEqualTo(Settings.DEFAULTS);
  }

  @Test
  void whatAPeriodsReportsAskForIsWrittenAndCanBeTakenBack() throws Exception {
    open(clerk, "H")
        .send(
            "opening-to=31.5.2026",
            "opening-expenses=1.560.000",
            "opening-average=120.000.000,5",
            "risk-value=6",
            "term=Süresiz",
            "returns-member-0=XU100",
            "returns-weight-0=100",
            "split-day-0=2.3.2026",
            "split-factor-0=100")
        .save();
    assertThat(read("H").periodTerms())
        .isEqualTo(
            new PeriodTerms(
                null,
                new PeriodTerms.OpeningExpenses(
                    LocalDate.of(2026, 5, 31),
                    new BigDecimal("1560000"),
                    new BigDecimal("120000000.5")),
                6,
                PeriodTerms.Week.WEEK_TO_WEEK,
                Map.of("XU100", new BigDecimal("100")),
                new TreeMap<>(Map.of(LocalDate.of(2026, 3, 2), new BigDecimal("100"))),
                new PeriodTerms.Particulars("", "", "Süresiz")));
    assertThat(open(clerk, "H").send().words()).contains("Değişen bir şey yok");

    open(clerk, "H")
        .send(
            "opening-to=",
            "opening-expenses=",
            "opening-average=",
            "risk-value=",
            "term=",
            "returns-member-0=",
            "returns-weight-0=",
            "split-day-0=",
            "split-factor-0=")
        .save();
    assertThat(file).hasContent(FUNDS);
  }

  @Test
  void aDatedChangeLeavesEarlierDaysAlone() throws Exception {
    Form preview =
        open(clerk, "G")
            .send(
                "management=2",
                "policy=tspb-bloomberg",
                "limit-0=shares",
                "most-0=10",
                "expense-0=Denetim",
                "expense-pct-0=0,1",
                "from=1.6.2026");
    assertThat(preview.words())
        .contains("3,65 · % (yıllık) 2 · % (yıllık)", "01.06.2026 tarihinden itibaren");
    preview.save();
    open(clerk, "G").send("management=", "expense-0=", "expense-pct-0=", "from=01.07.2026").save();
    open(clerk, "G").send("management=2,5").save();

    assertThat(
            Stream.of("2026-05-29", "2026-06-01", "2026-07-01")
                .map(day -> fee("G", day).toPlainString()))
        .containsExactly("3.65", "2.5", "0");
    LocalDate june = LocalDate.of(2026, 6, 1);
    Fund fund = read("G");
    assertThat(Stream.of(june.minusDays(1), june).map(day -> fund.policyOn(day).name()))
        .containsExactly("tspb-2024", "tspb-bloomberg");
    assertThat(
            Stream.of(june.minusDays(1), june)
                .map(day -> requireNonNull(fund.mandate()).ownOn(day).size()))
        .containsExactly(0, 1);
    assertThat(requireNonNull(fund.feesOn(june.plusMonths(1)).expenses().get("Denetim")).figure())
        .isZero();
    assertThat(fee("F", DAY)).isEqualByComparingTo("3.65");
  }

  @Test
  void twoPeopleAtOnceLoseNothingAndSaveOnlyWhatTheySaw() throws Exception {
    Form stale = open(other, "G");
    Form first = stale.send("name=Yeni unvan");
    open(clerk, "G").send("management=1").save();

    Form again = first.send();
    assertThat(again.page().statusCode()).isEqualTo(409);
    assertThat(read("G").name()).isEqualTo("İkinci");
    assertThat(again.send("back=true").fields()).containsEntry("name", "Yeni unvan");
    again.save();
    assertThat(read("G").name()).isEqualTo("Yeni unvan");
    assertThat(fee("G", DAY)).isEqualByComparingTo("1");
    assertThat(stale.send("management=2").words()).contains("1 · % (yıllık) 2 · % (yıllık)");

    Form.of(clerk, clerk.post("/setup/fund/remove?fund=G&once=1")).save();
    assertThat(stale.send("management=2").words()).contains("kaldırılmış olabilir");
  }

  @Test
  void aFaultInTheFileCanBeMended() throws Exception {
    Files.writeString(file, FUNDS.replace("{name: Üçüncü,", "{name: Üçüncü, launched: dün,"));
    assertThat(clerk.page("/setup")).contains("dün", "Üçüncü");
    assertThat(open(clerk, "F").send("name=Başka").words()).contains("funds.yml", "dün");
    open(clerk, "H").send("launched=").save();
    assertThat(file).hasContent(FUNDS);
  }

  @Test
  void aChangeIsAHandInItsFundsPrice() throws Exception {
    Files.writeString(file, "funds: {F: {name: Birinci}}");
    cli.at(Clock.systemUTC()).run("run", "--date", DAY).expect(0);
    // The day at the top of the page is a later one, as it is when a past day is mended.
    Form.of(clerk, clerk.get("/setup/fund?lang=tr&date=2026-09-01&fund=F"))
        .send("management=3,65")
        .save();
    assertThat(clerk.page("/?lang=en&date=" + DAY))
        .contains("have changed since it was run: funds.yml");
    cli.run("run", "--date", DAY, "--reason", "fee").expect(0);
    // A day's fee is 0.01% of the value after it: 1 / 1.0001.
    assertThat(cli.row(DAY, "prices", "F")).containsEntry("unit_price", "0.999900");
    assertThat(
            cli.variable("RAYIC_USER", "approver")
                .run("approve", "--date", DAY, "--fund", "F", "--comment", "seen")
                .toString())
        .contains("You changed funds.yml");
  }
}
