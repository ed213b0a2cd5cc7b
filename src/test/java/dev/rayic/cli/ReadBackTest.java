package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.ingest.table.TurkishTerms;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Kind;
import dev.rayic.report.Language;
import dev.rayic.report.table.ClassNames;
import dev.rayic.report.table.KindNames;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever Rayiç writes, it can read back; and reconcile never passes what it has not read. */
class ReadBackTest {
  private static final String DAY = "2025-01-24";

  private static TestDataFolder market() {
    return new TestDataFolder(DAY)
        .usualRates()
        .share(DAY, "AAA.E", 10)
        .instruments("id,kind,start,maturity,rate_pct", "M1,deposit,2025-01-24,2025-01-27,36.5");
  }

  private static CliDriver priced(Path folder, String language) throws IOException {
    CliDriver cli =
        new CliDriver(folder)
            .with(
                market()
                    .hold("AAA.E", 100)
                    .hold("M1", 1_000_000)
                    .balance("cash", "TRY", 5000)
                    .balance("payable", "TRY", 200));
    cli.run("run", "--date", DAY, "--lang", language).expect(0);
    return cli;
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "en"})
  void ourOwnWorkbookServesAsBooksAndAsTheOtherSide(String language, @TempDir Path folder)
      throws IOException {
    CliDriver cli = priced(folder, language);
    assertThat(
            market()
                .workbook("report.xlsx", Files.readAllBytes(cli.report(DAY, "report.xlsx")))
                .price()
                .totals()
                .totalValue())
        .isEqualTo("1008800.00");
    for (String report : List.of("report.xlsx", "portfolio.csv", "prices.csv")) {
      assertThat(
              cli.run("reconcile", "--date", DAY, "--against", cli.report(DAY, report).toString())
                  .expect(0)
                  .out())
          .as(report)
          .contains("row(s) were compared");
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void everyGroupOfThePortfolioTableIsKnownByItsName(Language language) {
    assertThat(Kind.values())
        .allMatch(
            kind ->
                TurkishTerms.parse(Kind.class, language.say(KindNames.of(kind)))
                    .equals(Optional.of(kind)));
    assertThat(AssetClass.values())
        .allMatch(
            type -> TurkishTerms.parse(Kind.class, language.say(ClassNames.of(type))).isPresent());
  }

  @Test
  void aValueColumnThatWasNotReadIsNoAllClear(@TempDir Path folder) throws IOException {
    CliDriver cli = priced(folder, "en");
    Path theirs =
        Files.writeString(
            folder.resolve("theirs.csv"),
            "Kıymet;Nominal;Saklama Bedeli\nAAA;100;999\nM1;1000000;1003000\n");
    assertThat(cli.run("reconcile", "--date", DAY, "--against", theirs.toString()).expect(1).out())
        .contains(
            "no all-clear",
            "'Saklama Bedeli': value",
            "2 row(s) were compared, in the columns Nominal");
    cli.configured("input: {headings: {Saklama Bedeli: value}}");
    assertThat(cli.run("reconcile", "--date", DAY, "--against", theirs.toString()).expect(1).out())
        .contains("1 differ", "999");
  }
}
