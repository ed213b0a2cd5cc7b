package dev.rayic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.StoredHomes;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** F's evidence, beside a fund GIZLI whose code, name and figures must show nowhere in it. */
class EvidenceTest {
  private static final String DAY = "2026-05-22";
  private static final String BOOKS = "extracts/books/" + DAY + "/";
  private static final String[] SECRETS = {
    "GIZLI", "Saklı Fon", "SAKLI-REPO", "777123", "777,123", "777.123"
  };

  private CliDriver cli;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    cli = new CliDriver(folder);
  }

  private static TestDataFolder twoFunds(int cash) {
    TestDataFolder data =
        new TestDataFolder(DAY)
            .file("funds.yml", "funds:", "  F: {name: Açık Fon}", "  GIZLI: {name: Saklı Fon}")
            .usualRates()
            .share(DAY, "HISSE.E", 10)
            .hold("HISSE.E", 100)
            .balance("cash", "TRY", cash);
    return data.add(data.bookPath("positions"), "", "GIZLI,HISSE.E,777123,,")
        .add(data.bookPath("balances"), "", "GIZLI,cash,TRY,777123")
        .add(data.bookPath("units"), "", "GIZLI,777123,");
  }

  private CliDriver.Ended run(String... more) {
    return cli.run(words(List.of("run", "--date", DAY, "--reports", "csv"), more));
  }

  private static String[] words(List<String> first, String... more) {
    return Stream.concat(first.stream(), Arrays.stream(more)).toArray(String[]::new);
  }

  private CliDriver.Ended write(String fund, String... more) {
    return cli.run(words(List.of("evidence", "--date", DAY, "--fund", fund), more));
  }

  /** The members of the zip that the command names, as text. */
  static Map<String, String> members(CliDriver.Ended ended) throws IOException {
    String path = ended.out().lines().findFirst().orElseThrow().split(": ", 2)[1];
    Map<String, String> members = new TreeMap<>();
    try (ZipFile zip = new ZipFile(path)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        members.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return members;
  }

  private Map<String, String> ofF(String... more) throws IOException {
    Map<String, String> members = members(write("F", more).expect(0));
    members.forEach((name, words) -> assertThat(name + words).as(name).doesNotContain(SECRETS));
    return members;
  }

  private String sha256(String path) throws Exception {
    return HexFormat.of()
        .formatHex(
            MessageDigest.getInstance("SHA-256")
                .digest(Files.readAllBytes(cli.data().resolve(path))));
  }

  @Test
  void aSharedTableIsCutToTheFundsRowsAndKeepsTheHashOfTheWhole() throws Exception {
    cli.with(twoFunds(1000));
    run().expect(0);
    String positions = "books/" + DAY + "/positions.csv";
    String hash = sha256(positions);
    Files.delete(cli.data().resolve(positions));

    Map<String, String> zip = ofF();

    assertThat(zip.get("fund.html")).contains("Açık Fon", "2.000000");
    assertThat(zip.get(BOOKS + "positions.csv"))
        .contains(positions + ",2,F,HISSE.E,100")
        .hasLineCount(2);
    assertThat(zip.get("extracts/funds.yml.csv")).contains("F.name,Açık Fon");
    assertThat(zip.get("inputs.csv")).contains(positions + "," + hash + ",EXTRACT");
    assertThat(zip.get("index.html")).contains(hash, "needed no approval");
    assertThat(zip.keySet()).anyMatch(name -> name.startsWith("inputs/market/"));
    assertThat(zip.keySet())
        .filteredOn(name -> name.contains("/"))
        .allSatisfy(name -> assertThat(zip.get("index.html")).contains("href=\"" + name + "\""));
    assertThat(ofF()).as("a second time").isEqualTo(zip);
    assertThat(ofF("--lang", "tr").get("index.html")).contains("Kanıt dosyası", "Girdiler");
  }

  @Test
  void aBulletinOfALaterDayIsLeftOut() throws Exception {
    cli.with(twoFunds(1000).share("2026-05-25", "HISSE.E", 777123));
    run().expect(0);
    assertThat(ofF())
        .anySatisfy(
            (name, words) ->
                assertThat(name + words).startsWith("inputs/market/").contains("HISSE.E"));
  }

  @Test
  void theBooksOfAnOnlyFundAreGivenWhole() throws Exception {
    cli.with(new TestDataFolder(DAY).usualRates().balance("cash", "TRY", 1000));
    run().expect(0);
    String path = "books/" + DAY + "/balances.csv";
    assertThat(ofF()).containsEntry("inputs/" + path, Files.readString(cli.data().resolve(path)));
  }

  @Test
  void revisionsAndDecisionsAreListedWithOtherFundsHiddenInTheirWords() throws Exception {
    cli.configured("approval: {required: true}")
        .with(twoFunds(1000))
        .variable("RAYIC_USER", "first");
    run().expect(0);
    cli.variable("RAYIC_USER", "second");
    cli.run("approve", "--date", DAY, "--comment", "<b>read</b> with Saklı Fon").expect(0);
    cli.with(twoFunds(1010)).variable("RAYIC_USER", "first");
    run("--reason", "cash of F and GIZLI").expect(0);

    Map<String, String> latest = ofF("--revision", "2");
    assertThat(latest.get("index.html"))
        .contains("cash of F and …", "&lt;b&gt;read&lt;/b&gt; with …", "second")
        .containsIgnoringCase("Revision 2 is pending");
    assertThat(latest.get(BOOKS + "balances.csv")).contains("1010");
    assertThat(ofF().get(BOOKS + "balances.csv"))
        .as("the released revision")
        .contains("1000")
        .doesNotContain("1010");
    cli.variable("RAYIC_USER", "second");
    assertThat(ofF("--revision", "2")).as("from another login").isEqualTo(latest);
  }

  @Test
  void aWorkbookGivesOnlyTheFundsRowsAndNoneOfItsOtherSheets() throws Exception {
    TestWorkbook book =
        new TestWorkbook()
            .sheet("Portföy F")
            .row("instrument", "quantity")
            .row("HISSE.E", 100)
            .sheet("Portföy GIZLI")
            .row("instrument", "quantity")
            .row("HISSE.E", 777123)
            .sheet("Bakiye")
            .row("fund", "type", "currency", "amount", "karalama")
            .row("F", "cash", "TRY", 1000, "SAKLI-REPO")
            .row("GIZLI", "cash", "TRY", 777123)
            .sheet("Pay sayısı")
            .row("fund", "units")
            .row("GIZLI", 777123)
            .row("F", 1000);
    cli.with(twoFunds(0).workbook("F ve GIZLI.xlsx", book.as("xlsx")));
    run().expect(0);

    Map<String, String> zip = ofF();
    assertThat(zip.keySet()).noneMatch(name -> name.endsWith(".xlsx"));
    assertThat(zip.get(BOOKS + "F_ve__.xlsx.csv"))
        .contains(",2,HISSE.E,100", ",2,F,cash,TRY,1000", ",3,F,1000");
  }

  @Test
  void boardPricesAndTermsAreGivenOnlyForWhatTheFundHolds() throws Exception {
    TestDataFolder data =
        twoFunds(1000)
            .instruments("id,kind", "ABC,fund", "SAKLI-REPO,fund")
            .hold("ABC", 10)
            .override("", "ABC", 3)
            .override("", "SAKLI-REPO", 777123)
            .override("GIZLI", "HISSE.E", 777123);
    cli.with(data.add(data.bookPath("positions"), "", "GIZLI,SAKLI-REPO,1,,"));
    run().expect(0);

    Map<String, String> zip = ofF();
    assertThat(zip.get(BOOKS + "overrides.csv")).contains("ABC,3").hasLineCount(2);
    assertThat(zip)
        .anySatisfy(
            (name, words) ->
                assertThat(name + words).startsWith("extracts/instruments/").contains("ABC,fund"));
  }

  @Test
  void aFundOfFundsGivesThePriceOfTheFundThatItHoldsButNotItsBooks() throws Exception {
    cli.with(
        twoFunds(1000)
            .file("funds.yml", "funds: {F: {type: fund-of-funds}, GIZLI: {}}")
            .instruments("id,kind", "GIZLI,fund")
            .hold("GIZLI", 5));
    run().expect(0);

    Map<String, String> zip = members(write("F").expect(0));
    assertThat(zip.get(BOOKS + "positions.csv")).contains("F,GIZLI,5");
    assertThat(zip.get("fund.html")).contains("2.055000");
    assertThat(zip.get("index.html")).doesNotContain("did not give the stored figures");
    assertThat(zip.values()).noneMatch(words -> words.matches("(?s).*777,?123.*"));
  }

  @Test
  void aBlockedFundGivesItsFaultyRowButNotAFaultOfNoFund() throws Exception {
    cli.with(twoFunds(1000).hold("HISSE.E", "yüz"));
    run().expect(1);
    Map<String, String> zip = ofF();
    assertThat(zip.get("fund.html")).contains("yüz");
    assertThat(zip.get(BOOKS + "positions.csv")).contains(",4,F,HISSE.E,yüz");

    TestDataFolder data = twoFunds(1000);
    cli.with(data.add(data.bookPath("positions"), "", ",SAKLI-REPO,777123 x,,"));
    run("--reason", "new books").expect(1);
    assertThat(ofF().get("fund.html")).contains("A fault that names no fund");
  }

  @Test
  void aWrongCallSaysWhatIsWrongAndWritesNothing() throws Exception {
    cli.with(twoFunds(1000));
    assertThat(write("F").expect(2).err()).contains("Nothing is stored");
    run().expect(0);
    assertThat(cli.run("evidence", "--date", "2026-05-21", "--fund", "F").expect(2).err())
        .contains("2026-05-21");
    assertThat(write("GIZLU").expect(2).err()).contains("GIZLU", "GIZLI");
    assertThat(write("F", "--revision", "2").expect(2).err()).contains("revision 2");
    assertThat(cli.run("evidence", "--date", DAY).expect(2).err()).contains("--fund");
    assertThat(cli.home().resolve("reports/evidence")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"funds.yml", "books/" + DAY + "/balances.csv"})
  void aFileThatIsLostFromTheArchiveIsNamed(String path) throws Exception {
    cli.with(twoFunds(1000));
    run().expect(0);
    String hash = sha256(path);
    try (Stream<Path> files = Files.walk(cli.home().resolve("archive"))) {
      Files.delete(
          files
              .filter(file -> file.toString().contains(hash.substring(2)))
              .findFirst()
              .orElseThrow());
    }

    CliDriver.Ended ended = write("F").expect(1);
    assertThat(ended.out()).contains("lost from the archive", path);
    Map<String, String> zip = members(ended);
    assertThat(zip.get("inputs.csv")).contains(path + "," + hash + ",LOST");
    assertThat(String.join("", zip.values())).doesNotContain(SECRETS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2", "format-3"})
  void anEarlierHomeGivesEvidence(String format) throws Exception {
    StoredHomes.unpack(format, cli.home());
    Map<String, String> zip = members(write("ohf").expect(0));
    assertThat(zip.get("index.html"))
        .contains("bülten düzeltildi")
        .doesNotContain("did not give the stored figures");
    assertThat(zip.get(BOOKS + "positions.csv")).contains(",OHF,");
    zip.forEach((name, words) -> assertThat(words).as(name).doesNotContain("OBF", "KIRA-0527"));
  }
}
