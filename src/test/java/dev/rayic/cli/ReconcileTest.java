package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On Friday, F has 1,000,000 X at 10 and 1,000 units, and G has 10 X and 50 units. */
class ReconcileTest {
  private static final String DAY = "2025-08-22";
  private static final String NOT_CLEAR = "no all-clear";
  private static CliDriver cli;

  @BeforeAll
  static void price(@TempDir Path folder) throws IOException {
    cli =
        new CliDriver(folder)
            .with(
                new TestDataFolder(DAY)
                    .usualRates()
                    .share(DAY, "X.E", 10)
                    .hold("X.E", 1_000_000)
                    .file("funds.yml", "funds: {F: {}, G: {}}")
                    .add("books/" + DAY + "/positions.csv", "", "G,X.E,10,,")
                    .add("books/" + DAY + "/units.csv", "", "G,50,"));
    cli.run("run", "--date", DAY).expect(0);
  }

  private static CliDriver.Ended reconcile(String name, byte[] content, String... options)
      throws IOException {
    Path file = Files.write(cli.home().resolveSibling(name), content);
    return cli.run(
        Stream.concat(
                Stream.of("reconcile", "--date", DAY, "--against", file.toString()),
                Stream.of(options))
            .toArray(String[]::new));
  }

  private static CliDriver.Ended reconcile(String rows, String... options) throws IOException {
    return reconcile(
        "theirs.csv", rows.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Fon Kodu;Fiyat;Fon Toplam Değer / F;10000;10000000 / G;2;100",
        "Tarih;Fon Kodu;Fiyat / 22.08.2025;F;10000 / 22.08.2025;G;2 / 21.08.2025;G;3",
        "Tarih;Fon Kodu;Fiyat / 25.08.2025;F;10000 / 25.08.2025;G;2",
        "Tarih;Fon Kodu;Fon Adı;Fiyat;Tedavüldeki Pay Sayısı;Kişi Sayısı;Fon Toplam Değer / 22.08.2025;G;g;3;50;4;150 / 25.08.2025;F;f;10000;1000;9;10000000 / 25.08.2025;G;g;2;50;4;100 / 25.08.2025;ZZZ;z;0;0;0;0"
      })
  void aFileThatWhollyAgreesIsAllClear(String rows) throws IOException {
    assertThat(reconcile(rows, "--strict").expect(0).out())
        .contains("0 differ")
        .doesNotContain(NOT_CLEAR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Fon Kodu;Fiyat / F;10000 | 0 | not compared: G
      Fon Kodu;Fiyat / F;10000 / G;2 / ZZZ;1 | 0 | funds: ZZZ
      Tarih;Fon Kodu;Fiyat / 25.08.2025;F;10000 / 25.08.2025;G;2 / 25.08.2025;ZZZ;1 | 0 | funds: ZZZ
      Fon Kodu;Fiyat;Adet / F;10000;1 / G;2;1 | 0 | not compared: Adet
      Fon Kodu;Fiyat;Net Varlık / F;10000;1 / G;2;1 | 1 | total_value
      Tarih;Fon Kodu;Fiyat;Net Varlık / 25.08.2025;F;10000;1 / 25.08.2025;G;2;1 | 1 | total_value
      """)
  void whatWasNotComparedIsSaidAndIsNoAllClear(String rows, int code, String said)
      throws IOException {
    assertThat(reconcile(rows).expect(code).out()).contains(NOT_CLEAR, said);
    reconcile(rows, "--strict").expect(1);
  }

  @Test
  void aTotalUnderTefassHeadingsAndOneShareInAMillionAreDifferences() throws IOException {
    assertThat(
            reconcile(
                    "Tarih;Fon Kodu;Fiyat;Fon Toplam Değer / 25.08.2025;F;10000;10000000 / 25.08.2025;G;2;101")
                .expect(1)
                .out())
        .contains("1 differ");
    assertThat(reconcile("Fon Kodu;Kıymet;Nominal / F;X;1000001 / G;X;10").expect(1).out())
        .contains("1 differ");
  }

  @Test
  void aFileWithBothDaysAsksWhichIsMeant() throws IOException {
    String rows = "Tarih;Fon Kodu;Fiyat / 22.08.2025;G;2 / 25.08.2025;G;3";

    assertThat(reconcile(rows, "--fund", "G").expect(1).out()).contains(NOT_CLEAR, "rows of both");
    reconcile(rows, "--fund", "G", "--dated", "valuation", "--strict").expect(0);
    assertThat(reconcile(rows, "--fund", "G", "--dated", "price").expect(1).out())
        .contains("1 differ")
        .doesNotContain(NOT_CLEAR);
  }

  @Test
  void aWorkbookMayHaveASheetForEachFund() throws IOException {
    TestWorkbook book =
        new TestWorkbook()
            .sheet("F")
            .row("Kıymet", "Nominal")
            .row("X", 1_000_000)
            .sheet("Sayfa2")
            .row("G portföyü")
            .row("Kıymet", "Nominal")
            .row("X", 10);

    assertThat(reconcile("saklama.xlsx", book.as("xlsx"), "--strict").expect(0).out())
        .contains("2 figure(s)");
    assertThat(
            reconcile("saklama.xlsx", book.as("xlsx"), "--strict", "--fund", "G").expect(0).out())
        .contains("1 figure(s)");
    book.sheet("ZZZ").row("Kıymet", "Nominal").row("X", 1);
    assertThat(reconcile("saklama.xlsx", book.as("xlsx"), "--strict").expect(1).out())
        .contains("funds: ZZZ");
  }

  @Test
  @Tag("slow")
  void theDeskIsGreenOnlyForAnAllClear() throws Exception {
    RunningDesk.addAccounts(cli);
    try (RunningDesk desk = new RunningDesk(cli)) {
      DeskClient viewer = desk.as("viewer");
      String route = "/history/reconcile?date=" + DAY + "&dated=";
      String rows =
          "Tarih;Fon Kodu;Fiyat\n22.08.2025;F;10000\n25.08.2025;F;10000\n22.08.2025;G;2\n";

      assertThat(viewer.upload(route + "VALUATION", "against", "a.csv", rows).body())
          .contains("banner good");
      for (String dated : List.of("", "PRICE")) {
        assertThat(viewer.upload(route + dated, "against", "a.csv", rows).body())
            .contains("banner warn", NOT_CLEAR)
            .doesNotContain("banner good");
      }
    }
  }
}
