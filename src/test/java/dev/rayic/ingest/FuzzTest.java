package dev.rayic.ingest;

import static dev.rayic.testing.Fuzzing.damage;
import static dev.rayic.testing.Fuzzing.eachOccurs;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Finding;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.market.MarketFileParser;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.market.FileSummary;
import dev.rayic.market.ObservationList;
import dev.rayic.market.Source;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.ZeroPrice;
import dev.rayic.nav.FundResult;
import dev.rayic.report.Language;
import dev.rayic.testing.SampleData;
import dev.rayic.testing.TestArchives;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Any bytes give a result or a finding. Each try damages one file of the sample data. */
class FuzzTest {
  private static final String DAY = "2026-05-22";
  private static final TestDataFolder SAMPLE = SampleData.inputs(DAY);

  @Property(tries = 800, seed = "1")
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void aDamagedMarketFileIsReadOrNamed(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> paths =
        SAMPLE.walk("market/").stream().filter(path -> SAMPLE.read(path).length < 10_000).toList();
    String path = paths.get(random.nextInt(paths.size()));
    byte[] bytes =
        switch (random.nextInt(8)) {
          case 0 -> TestArchives.zip(Inputs.nameOf(path), SAMPLE.read(path));
          case 1 -> TestArchives.gzip(SAMPLE.read(path));
          case 2 ->
              TestArchives.workbook(
                  List.of(
                      List.of("date", "series", "value"), List.of(LocalDate.parse(DAY), "A", 1.5)));
          default -> SAMPLE.read(path);
        };
    ObservationList found = new ObservationList();
    FileContent damaged = new FileContent(damage(bytes, random));
    FileSummary read =
        MarketFileParser.read(
            damaged.bytes(), NumberAndDateStyle.of(path, Settings.DEFAULTS), found);

    boolean named = !read.findings().isEmpty();
    boolean used = found.of(Observation.class).findAny().isPresent();
    // A bulletin whose rows have no trade gives nothing, and has arrived all the same.
    boolean quietDay = read.coverage().keySet().stream().anyMatch(Source::isBulletin);
    assertThat(named || used || quietDay).as("%s is neither read nor named", path).isTrue();
    assertThat(found.of(Observation.class))
        .allMatch(
            each -> read.coverage().containsKey(each.getClass()) || each instanceof ZeroPrice);
    assertThat(read.findings())
        .allSatisfy(finding -> assertThat(Language.TR.say(finding.message())).isNotBlank());
    eachOccurs(named ? used ? "partly read" : "refused" : "read", "read", "partly read", "refused");
  }

  @Property(tries = 60, seed = "2")
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void aDamagedDayEndsInPricesOrErrors(@ForAll long seed) {
    Random random = new Random(seed);
    TestDataFolder inputs = SampleData.inputs(DAY);
    List<String> paths =
        inputs.walk("").stream()
            .filter(path -> !path.matches(".*(2026-?05-?2[0156]|2[0156]052026|history).*"))
            .toList();
    String path = paths.get(random.nextInt(paths.size()));
    inputs.walk("market/history/").forEach(inputs::remove);
    try {
      List<FundResult> results =
          inputs.file(path, damage(inputs.read(path), random)).run().results();
      assertThat(results)
          .isNotEmpty()
          .allMatch(result -> result.isBlocked() == Finding.anyBlocks(result.findings()));
      eachOccurs(
          results.stream().anyMatch(FundResult::isBlocked) ? "blocked" : "priced",
          "priced",
          "blocked");
    } catch (SetupException refused) {
      assertThat(path).isEqualTo("funds.yml");
    }
  }
}
