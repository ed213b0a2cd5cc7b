package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PostgresServer;
import dev.rayic.testing.StoredHomes;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each zip of src/test/resources/stored is a home folder as a release wrote it, with the reports of
 * that release. Every later release must open it whole. Add one for each new format, and never
 * change an old one.
 */
class StoredFormatTest {
  private static final String DAY = "2026-05-22";

  /**
   * Each of its 22 funds rests on a reading that has been corrected since, and the first is a TLREF
   * note. The zip has their data folder too.
   */
  @Test
  void aRevisionReplaysAsItWasReadAndANewRunCorrectsIt(@TempDir Path folder) throws IOException {
    String day = "2025-08-22";
    CliDriver cli = new CliDriver(folder);
    StoredHomes.unpack("format-1-readings", folder);
    BigDecimal compounded = new BigDecimal(cli.row(day, "portfolio", "TLREF").get("price"));

    assertThat(cli.run("replay", "--date", day).expect(0).out()).contains("22 of 22");
    assertThat(cli.run("run", "--date", day).expect(2).out()).contains("22 fund(s) would differ");
    cli.run("run", "--date", day, "--reason", "upgrade").expect(1);

    assertThat(cli.rows(day, "prices"))
        .hasSize(22)
        .allMatch(row -> row.get("revision").equals("2"));
    assertThat(new BigDecimal(cli.row(day, "portfolio", "TLREF").get("price")))
        .isLessThan(compounded);
    assertThat(cli.run("replay", "--date", day).expect(0).out())
        .as("three are now blocked")
        .contains("41 of 41");
  }

  @Test
  void anEarlierBackupRestoresAndReplays(@TempDir Path folder) throws IOException {
    StoredHomes.unpack("format-1-readings", folder);
    CliDriver cli = new CliDriver(folder.resolve("new"));

    cli.run("restore", folder.resolve("backup.zip").toString()).expect(0);
    assertThat(cli.run("replay", "--date", "2025-08-22").expect(0).out()).contains("22 of 22");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2", "format-3"})
  void anEarlierHomeOpensWhole(String format, @TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder);
    StoredHomes.unpack(format, cli.home());
    Map<String, List<Map<String, String>>> then = new TreeMap<>();
    for (String name : cli.csvReports(DAY).keySet()) {
      then.put(name.replace(".csv", ""), cli.rows(DAY, name.replace(".csv", "")));
    }

    cli.run("report", "--date", DAY).expect(0);

    for (Map.Entry<String, List<Map<String, String>>> report : then.entrySet()) {
      assertThat(cli.rows(DAY, report.getKey()))
          .as(report.getKey())
          .zipSatisfy(report.getValue(), (now, old) -> assertThat(now).containsAllEntriesOf(old));
    }
    assertThat(cli.run("history", "--fund", "OHF").expect(0).out()).contains("bülten düzeltildi");
    assertThat(cli.run("explain", "--date", DAY, "--fund", "OBF", "KIRA-0527").expect(0).out())
        .contains("Discount factor", "110.195");
    cli.run("replay", "--date", DAY).expect(0);
    cli.withSampleData().run("run", "--date", "2026-05-25").expect(0);
  }

  /** It has the sample's OTF, opened on 25 May and carried to the 26th with an order and a repo. */
  @Test
  void aCarriedFundsStoredLedgerIsReadAndReplays(@TempDir Path folder) throws IOException {
    String day = "2026-05-26";
    CliDriver cli = new CliDriver(folder);
    StoredHomes.unpack("format-4-carried", cli.home());
    Map<String, List<Map<String, String>>> then = new TreeMap<>();
    for (String name : List.of("prices", "postings", "gains", "cash-flows")) {
      then.put(name, cli.rows(day, name));
    }
    cli.run("report", "--date", day).expect(0);
    for (Map.Entry<String, List<Map<String, String>>> report : then.entrySet()) {
      assertThat(cli.rows(day, report.getKey()))
          .as(report.getKey())
          .isNotEmpty()
          .zipSatisfy(report.getValue(), (now, old) -> assertThat(now).containsAllEntriesOf(old));
    }
    assertThat(cli.run("replay", "--date", day).expect(0).out()).contains("1 of 1");
    cli.run("verify").expect(0);
  }

  /**
   * Release 0.3.0 wrote this home and its backup. On the second of their two days OBF is approved,
   * ODF is rejected, and OHF has a pending second revision by second-preparer.
   */
  @Nested
  class OfTheLastRelease {
    @RegisterExtension final PostgresServer postgres = new PostgresServer();

    @Test
    void theHomeAndItsBackupGiveOneRecordOnEitherDatabase(@TempDir Path folder) throws IOException {
      StoredHomes.unpack("format-3-released", folder);
      CliDriver home = new CliDriver(folder);
      CliDriver file = new CliDriver(folder.resolve("h2"));
      CliDriver server = postgres.machine(folder.resolve("pg"));
      List<Map<String, String>> prices = home.rows(DAY, "prices");
      String verified = home.run("verify").expect(0).out();

      for (CliDriver restored : List.of(file, server)) {
        restored.run("restore", folder.resolve("backup.zip").toString()).expect(0);
        assertThat(restored.run("verify").expect(0).out()).as("with the head").isEqualTo(verified);
      }
      for (CliDriver cli : List.of(home, file, server)) {
        assertThat(cli.run("replay", "--date", DAY).expect(0).out()).contains("4 of 4");
        cli.run("report", "--date", DAY, "--reports", "csv").expect(0);
        assertThat(cli.rows(DAY, "prices"))
            .zipSatisfy(prices, (now, old) -> assertThat(now).containsAllEntriesOf(old));
        assertThat(cli.rows(DAY, "released"))
            .extracting(row -> row.get("fund"))
            .containsExactly("OBF");
        assertThat(
                cli.variable("RAYIC_USER", "second-preparer")
                    .run("approve", "--date", DAY, "--fund", "OHF", "--reason", "read")
                    .expect(2)
                    .err())
            .contains("You ran OHF, revision 2");
      }
    }
  }
}
