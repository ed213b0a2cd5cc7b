package dev.rayic.app.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.ingest.file.Folders;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UploadPlacesTest {
  private static final String DAY = "2026-05-22";
  private static final String BALANCES = "fund,type,currency,amount\nF,cash,TRY,1";
  private UploadPlaces places;

  @BeforeEach
  void make(@TempDir Path folder) throws IOException {
    Path data = new TestDataFolder(DAY).writeTo(folder);
    places = new UploadPlaces(new Folders(data, Path.of("config"), null), LocalDate.parse(DAY));
  }

  private String place(String name, String content) {
    return places.of(name, content.getBytes(UTF_8), UploadPlaces.Place.BY_CONTENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      liste.csv   | Kod;Tür;Vade;Kupon Türü/B1;bond;01.01.2030;zero          | instruments/liste.csv
      liste.csv   | id,kind,maturity,coupon_type,note/B1,bond,2030-01-01,zero,x | instruments/liste.csv
      liste.csv   | Kıymet;Tür;Miktar/X.E;share;100                          | books/2026-05-22/liste.csv
      liste.csv   | Kıymet;Tür;Eldeki/X.E;share;100                          | books/2026-05-22/liste.csv
      fonlar.yaml | funds:/  G: {name: Yeni}                                 | funds.yml
      fonlar.txt  | # ours/funds:/  G: {name: Yeni}                          | funds.yml
      issuers.csv | issuer,type/Banka,bank                                   | issuers.csv
      """)
  void aFileIsKnownByItsContent(String name, String lines, String path) {
    assertThat(place(name, lines.replace('/', '\n'))).isEqualTo(path);
  }

  @Test
  void eachTableOfTheSampleFindsItsOwnFolder() throws IOException {
    Folders sample = new Folders(Path.of("sample-data"), Path.of("config"), null);
    List<String> paths =
        Stream.of("instruments/", "books/" + DAY + "/")
            .flatMap(folder -> sample.list(folder).stream())
            .toList();
    assertThat(paths)
        .hasSizeGreaterThan(10)
        .allSatisfy(
            path ->
                assertThat(places.of(path, sample.read(path), UploadPlaces.Place.BY_CONTENT))
                    .isEqualTo(path));
  }

  @Test
  void aListOfFundsThatWouldStopEveryRunIsRefused() {
    assertThatThrownBy(() -> place("funds.yml", "funds:\n  G: {name: Yeni, fess: 1}"))
        .hasMessageContaining("fess");
    assertThatThrownBy(() -> place("rayic.yml", "approval: {required: false}"))
        .hasMessageContaining("only YAML file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Portföy – 22 Mayıs.csv", "Ayşe’nin defteri.csv", "[son] defter #2 %100.csv"})
  void anOrdinaryNameIsTaken(String name) {
    assertThat(place(name, BALANCES)).isEqualTo("books/" + DAY + "/" + name);
  }

  @ParameterizedTest
  @ValueSource(strings = {".a.csv", "~$a.csv", "a!b.csv", "a:b.csv", "a\nb.csv", ".csv"})
  void aNameThatNoRunWouldReadOrNoDiskWouldHoldIsRefused(String name) {
    assertThatThrownBy(() -> place(name, BALANCES)).hasMessageContaining("because of its name");
  }

  @ParameterizedTest
  @ValueSource(strings = {"defter.pdf", "a.exe", "defter"})
  void anUnreadableTypeIsNotToldToChangeItsName(String name) {
    assertThatThrownBy(() -> place(name, BALANCES))
        .hasMessageContaining("no file of its type is read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nul.csv", "CON.2026.csv", "Com1 .csv"})
  void aNameThatWindowsTakesForADeviceIsRefused(String name) {
    assertThatThrownBy(() -> place(name, BALANCES)).hasMessageContaining("Windows keeps that name");
  }
}
