package dev.rayic.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.DamagedStoreException;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.Sha256;
import dev.rayic.revision.Manifest;
import dev.rayic.store.document.ManifestDocument;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestsTest {
  private static final List<String> DAYS =
      Stream.iterate(LocalDate.parse("2025-02-03"), day -> day.plusDays(1))
          .filter(day -> day.getDayOfWeek().getValue() < 6)
          .limit(12)
          .map(LocalDate::toString)
          .toList();

  private CliDriver cli;
  private Path folder;

  @BeforeEach
  void writeTheDays(@TempDir Path temporary) throws IOException {
    folder = temporary;
    cli = new CliDriver(folder.resolve("first"));
    for (String day : DAYS) {
      new TestDataFolder(day)
          .usualRates()
          .share(day, "X.E", 10)
          .hold("X.E", 100)
          .writeTo(cli.data());
    }
  }

  private void run(int first, int last) {
    cli.run("run", "--from", DAYS.get(first), "--to", DAYS.get(last), "--reports", "csv").expect(0);
  }

  private <T> T open(Function<Database, T> work) {
    try (Database database = Database.open(new HomeFolder(cli.home()), DatabaseSettings.FILE)) {
      return work.apply(database);
    }
  }

  /** The bytes of every row that a day has put on record. */
  private long storedBytes(int day) {
    return open(
        database ->
            StoredTables.BACKED_UP.stream()
                .map(database::shape)
                .filter(shape -> shape.has("valuation_date") || shape.has("run_id"))
                .flatMap(
                    shape ->
                        database
                            .jdbc()
                            .query(
                                shape.select()
                                    + (shape.has("valuation_date")
                                        ? " WHERE valuation_date = ?"
                                        : " WHERE run_id IN (SELECT id FROM run WHERE valuation_date = ?)"),
                                (row, index) -> shape.read(row),
                                LocalDate.parse(DAYS.get(day)))
                            .stream())
                .flatMap(List::stream)
                .mapToLong(
                    value ->
                        value instanceof byte[] bytes
                            ? bytes.length
                            : value instanceof String words ? words.length() : 8)
                .sum());
  }

  private Map<String, String> hashes(int day) {
    return open(
        database -> {
          PriceReader prices = new PriceReader(database);
          return prices.manifest(prices.lastRunId(LocalDate.parse(DAYS.get(day)))).hashes();
        });
  }

  @Test
  void aLateNightCostsWhatAnEarlyOneDid() {
    run(0, 10);
    run(11, 11);

    // One file more in a list would be over 50 bytes.
    assertThat(storedBytes(10)).isLessThan(storedBytes(3) + 20);
    assertThat(storedBytes(11)).isLessThan(storedBytes(3) + 20);
    assertThat(hashes(11).keySet())
        .containsAll(DAYS.stream().map(day -> "market/thb-" + day + ".csv").toList())
        .noneMatch(path -> path.startsWith("books/" + DAYS.get(5)));
  }

  @Test
  void aChangedAndARemovedFileAreKnownToEachDayAsItReadThemAfterARestoreToo() throws IOException {
    Path changed = cli.data().resolve("market/thb-" + DAYS.get(0) + ".csv");
    String before = Sha256.of(Files.readAllBytes(changed));
    run(0, 2);
    Files.writeString(changed, TestDataFolder.equityBulletin(DAYS.get(0), 11));
    Files.delete(cli.data().resolve("market/tcmb-" + DAYS.get(0) + ".xml"));
    run(3, 4);
    String backup = folder.resolve("backup.zip").toString();
    cli.run("backup", backup).expect(0);
    cli = new CliDriver(folder.resolve("second"));
    cli.run("restore", backup).expect(0);

    assertThat(hashes(2))
        .containsEntry("market/thb-" + DAYS.get(0) + ".csv", before)
        .containsKey("market/tcmb-" + DAYS.get(0) + ".xml");
    assertThat(hashes(4))
        .containsEntry("market/thb-" + DAYS.get(0) + ".csv", Sha256.of(Files.readAllBytes(changed)))
        .doesNotContainKey("market/tcmb-" + DAYS.get(0) + ".xml");
    cli.run("verify").expect(0);
    cli.run("replay", "--date", DAYS.get(4)).expect(0);
  }

  @Test
  void aForgedManifestShowsInTheDaysThatRestOnItAndReachesNoNewDay() {
    run(0, 2);
    SortedMap<String, String> forged = new TreeMap<>(hashes(0));
    forged.put("funds.yml", "0".repeat(64));
    open(
        database ->
            database
                .jdbc()
                .update(
                    "UPDATE run SET manifest = ? WHERE valuation_date = ?",
                    ManifestDocument.whole(new Manifest(forged)).encode(),
                    LocalDate.parse(DAYS.get(0))));

    assertThatThrownBy(() -> hashes(2)).isInstanceOf(DamagedStoreException.class);
    run(3, 3);
    cli.run("replay", "--date", DAYS.get(3)).expect(0);
  }
}
