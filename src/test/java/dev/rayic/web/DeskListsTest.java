package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Search finds what is meant, and a list that is cut says so and leads on. */
class DeskListsTest {
  private static final String DAY = "2026-05-22";
  private static final String ON = "?date=" + DAY;
  private static final int MANY = 510;

  private static RunningDesk desk;
  private static DeskClient viewer;

  /** F holds many shares, and is run twice. B has no books, and neither have 120 more. */
  private static TestDataFolder inputs(int price) {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .usualRates()
            .file(
                "funds.yml",
                "funds:",
                "  F: {name: Işık Portföy Kısa Vadeli Borçlanma Fonu}",
                "  B: {name: Işık Portföy Değişken Fon}");
    IntStream.range(0, 120).forEach(fund -> inputs.add("funds.yml", "", "  N" + fund + ": {}"));
    IntStream.range(0, MANY)
        .forEach(share -> inputs.share(DAY, "S" + share + ".E", price).hold("S" + share + ".E", 1));
    return inputs;
  }

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    CliDriver cli = new CliDriver(folder).with(inputs(100));
    cli.run("run", "--date", DAY, "--fund", "F", "--reports", "csv").expect(0);
    cli.with(inputs(101))
        .run("run", "--date", DAY, "--fund", "F", "--reports", "csv", "--reason", "mended")
        .expect(0);
    for (LocalDate day :
        LocalDate.parse("2026-01-05")
            .datesUntil(LocalDate.parse("2026-02-14"))
            .filter(each -> each.getDayOfWeek().getValue() <= 5)
            .toList()) {
      new TestDataFolder(day.toString())
          .usualRates()
          .balance("cash", "TRY", 1000)
          .remove("funds.yml")
          .writeTo(cli.data());
    }
    cli.run("run", "--from", "2026-01-05", "--to", "2026-02-13", "--fund", "F", "--reports", "csv")
        .expect(0);
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
    viewer = desk.as("viewer");
  }

  @AfterAll
  static void stop() {
    desk.close();
  }

  private static String search(String words, String filter) throws Exception {
    return viewer.page(
        "/" + ON + "&show=" + filter + "&q=" + URLEncoder.encode(words, StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"borclanma ISIK", " kısa  f ışık ", "BORÇLANMA, portföy"})
  void wordsAreFoundInAnyOrderAndSpelling(String words) throws Exception {
    assertThat(search(words, "")).contains("Kısa Vadeli").doesNotContain("Değişken");
    assertThat(viewer.page("/setup?q=" + URLEncoder.encode(words, StandardCharsets.UTF_8)))
        .contains("Kısa Vadeli")
        .doesNotContain("Değişken");
  }

  @ParameterizedTest
  @ValueSource(strings = {"borçlanma değişken", "?!"})
  void everyWordMustBeThere(String words) throws Exception {
    assertThat(search(words, "")).contains("No fund matches.").doesNotContain("Işık");
  }

  @Test
  void aFilterSaysWhatItHidesOfASearch() throws Exception {
    assertThat(search("ışık", "not-run"))
        .contains("Değişken", "The filter hides 1 fund(s)")
        .doesNotContain("Kısa Vadeli");
    assertThat(search("ışık", "rejected")).contains("The filter hides 2 fund(s)");
    assertThat(search("", "not-run")).doesNotContain("The filter hides");
  }

  @Test
  void aPageOfFundsSaysWhichItHas() throws Exception {
    assertThat(viewer.page("/" + ON + "&page=1")).contains("Funds 101 to 122 of 122");
  }

  @Test
  void aComparisonLeadsToTheLinesThatItLeavesOut() throws Exception {
    String route = "/fund" + ON + "&fund=F&revision=2&against=1";

    assertThat(viewer.page(route)).contains("The first 100 of 510 are shown.", "rows&#x3D;1000");
    assertThat(viewer.page(route + "&rows=1000").split(".E · Share", -1)).hasSize(MANY + 1);
  }

  @Test
  void aLongReconciliationSaysSoAndIsWholeAsAWorkbook() throws Exception {
    String theirs =
        IntStream.range(0, MANY)
            .mapToObj(share -> "F,S" + share + ".E,2\n")
            .collect(Collectors.joining("", "fund,instrument,quantity\n", ""));

    assertThat(viewer.upload("/history/reconcile" + ON, "against", "theirs.csv", theirs).body())
        .contains("the first 500 of 510 differences");
    String workbook =
        String.join(
            "",
            viewer
                .zipOfUpload("/history/differences" + ON, "against", "theirs.csv", theirs)
                .values());
    assertThat(Pattern.compile(">S\\d+\\.E<").matcher(workbook).results()).hasSize(MANY);
  }

  @Test
  void aRefusalCountsTheFaultsThatItLeavesOut() {
    List<Text> told =
        LongList.ofFaults(
            Collections.nCopies(53, Finding.error(Code.BAD_ROW, Text.verbatim("wrong"))));

    assertThat(told).hasSize(51).last().asString().startsWith("There are 3 more.");
  }

  @Test
  void historyLeadsToTheDaysOnEitherSide() throws Exception {
    // It lists 20 days, of which five are after the chosen one: 13 January to 9 February.
    assertThat(viewer.page("/history?date=2026-02-02&fund=F").replace("&#x3D;", "="))
        .containsPattern("date=2026-02-10[^>]*>Later days")
        .containsPattern("date=2026-01-12[^>]*>Earlier days")
        .contains("the year up to");
  }
}
