package dev.rayic.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Names;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PublisherStandIn;
import dev.rayic.testing.TestDataFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FetchTest {
  private static final String DAY = "2025-08-22";
  private static final String EQUITY = "/data/thb/2025/08/thb202508221.zip";
  private static final String KEPT = "market/bist/2025/08/thb202508221.zip";

  private PublisherStandIn publisher;
  private CliDriver cli;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    publisher = new PublisherStandIn();
    cli = new CliDriver(folder).with(new TestDataFolder(DAY).hold("X", 100));
  }

  @AfterEach
  void stop() {
    publisher.close();
  }

  private static String skipAllBut(PublishedFile... files) {
    return "skip: "
        + Arrays.stream(PublishedFile.values())
            .filter(file -> !List.of(files).contains(file))
            .map(Names::label)
            .toList();
  }

  private CliDriver only(PublishedFile... files) throws IOException {
    return cli.configured(
        publisher.settings("timeout-seconds: 1, retries: 1, " + skipAllBut(files)));
  }

  private static byte[] zip(String name, String... lines) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      ZipEntry entry = new ZipEntry(name);
      entry.setTime(0);
      zip.putNextEntry(entry);
      zip.write((String.join("\n", lines) + "\n").getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] bulletin(String day, int price) throws IOException {
    return zip(
        "thb.csv",
        TestDataFolder.EQUITY_HEADER,
        day + ";X.E;9;" + price + ";" + price + ";" + price + ";0;");
  }

  private List<String> market() throws IOException {
    Path market = Files.createDirectories(cli.data().resolve("market"));
    try (Stream<Path> files = Files.walk(market)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> cli.data().relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  @Test
  void oneMissingFileDoesNotStopTheOthersAndWhatCameGivesAPrice() throws IOException {
    publisher.serve(EQUITY, bulletin(DAY, 12));
    publisher.serve(
        "/data/vadeli/viop_20250822.csv", "<html><body>Bulunamadı</body></html>".getBytes(UTF_8));
    publisher.serve(
        "/viopdata/viop_20250822.csv",
        ("TARIH;SOZLESME KODU;UZLASMA FIYATI;ONCEKI UZLASMA FIYATI\n" + DAY + ";F_X0825;12;11\n")
            .getBytes(UTF_8));

    String out =
        only(PublishedFile.TCMB, PublishedFile.EQUITY, PublishedFile.VIOP)
            .run("fetch", "--date", DAY)
            .expect(1)
            .out();

    assertThat(out)
        .contains(
            "22082025.xml of 2025-08-22 is not out yet", "2 fetched, 0 already there, 1 lacking");
    assertThat(market()).containsExactly(KEPT, "market/bist/2025/08/viop_20250822.csv");
    cli.run("run", "--date", DAY).expect(0);
    assertThat(cli.row(DAY, "prices", "F")).containsEntry("unit_price", "1.200000");
  }

  @Test
  void aPageYesterdaysFileAndADamagedOneAreNotKept() throws IOException {
    only(PublishedFile.EQUITY);
    Map<String, byte[]> replies =
        Map.of(
            "a web page",
            "<!DOCTYPE html><p>Hata".getBytes(UTF_8),
            "the file of 2025-08-21",
            bulletin("2025-08-21", 12),
            "is damaged",
            Arrays.copyOf(bulletin(DAY, 12), 80),
            "is not that file",
            zip("other.csv", "a;b", "1;2"));
    for (Map.Entry<String, byte[]> reply : replies.entrySet()) {
      publisher.serve(EQUITY, reply.getValue());

      assertThat(cli.run("fetch", "--date", DAY).expect(1).out()).contains(reply.getKey());
      assertThat(market()).isEmpty();
    }
  }

  @Test
  void anUndatedFileIsKnownByItsContent() throws IOException {
    publisher.serve(
        "/datum/TLREFORANI_D.zip",
        zip("TLREFORANI_D.csv", "TARIH/DATE;DEGER/VALUE", "21/08/2025;42.9"));
    assertThat(only(PublishedFile.TLREF).run("fetch", "--date", DAY).expect(1).out())
        .contains("still has the file of 2025-08-21");

    publisher.serve(
        "/datum/TLREFORANI_D.zip",
        zip("TLREFORANI_D.csv", "TARIH/DATE;DEGER/VALUE", "21/08/2025;42.9", "22/08/2025;43"));
    cli.run("fetch", "--date", DAY).expect(0);
    assertThat(market()).containsExactly("market/bist/2025/08/TLREFORANI_D_20250822.zip");
  }

  @Test
  void theMiddayDebtBulletinIsNotTaken() throws IOException {
    byte[] debt =
        zip(
            "ttb202508223.csv",
            TestDataFolder.DEBT_HEADER,
            DAY + ";B_KESN_T0;" + DAY + ";;TRY;;95");
    publisher.reply(
        "/data/ttb/2025/08/ttb202508223.zip",
        exchange -> {
          exchange.getResponseHeaders().add("Last-Modified", "Fri, 22 Aug 2025 12:15:00 GMT");
          PublisherStandIn.send(exchange, debt);
        });
    assertThat(only(PublishedFile.DEBT).run("fetch", "--date", DAY).expect(1).out())
        .contains("midday bulletin");

    publisher.serve("/data/ttb/2025/08/ttb202508223.zip", debt);
    assertThat(
            cli.at(Clock.fixed(Instant.parse("2025-08-22T13:00:00Z"), ZoneOffset.UTC))
                .run("fetch")
                .expect(1)
                .out())
        .contains("still open");
    cli.at(Clock.fixed(Instant.parse("2025-08-22T16:00:00Z"), ZoneOffset.UTC))
        .run("fetch")
        .expect(0);
  }

  @Test
  void aChangedFileIsReplacedOnlyOnRequestAndTheOldOneIsKept() throws IOException {
    publisher.serve(EQUITY, bulletin(DAY, 12));
    only(PublishedFile.EQUITY).run("fetch", "--date", DAY).expect(0);
    assertThat(cli.run("fetch", "--date", DAY).expect(0).out()).contains("Already there");
    publisher.serve(EQUITY, bulletin(DAY, 13));

    assertThat(cli.run("fetch", "--date", DAY).expect(1).out()).contains("--replace");
    assertThat(cli.data().resolve(KEPT)).hasBinaryContent(bulletin(DAY, 12));
    cli.run("fetch", "--date", DAY, "--replace").expect(0);
    assertThat(cli.data().resolve(market().get(0))).hasBinaryContent(bulletin(DAY, 12));
    cli.run("run", "--date", DAY).expect(0);
    assertThat(cli.row(DAY, "prices", "F")).containsEntry("unit_price", "1.300000");
  }

  @Test
  void aRangeSkipsHolidaysAndResumes() throws IOException {
    publisher.serve(EQUITY, bulletin(DAY, 12));
    only(PublishedFile.EQUITY).run("fetch", "--from", DAY, "--to", "2025-08-25").expect(1);
    publisher.serve("/data/thb/2025/08/thb202508251.zip", bulletin("2025-08-25", 12));

    assertThat(cli.run("fetch", "--from", DAY, "--to", "2025-08-25").expect(0).out())
        .contains("1 fetched, 1 already there");
    assertThat(publisher.asked())
        .containsExactly(
            EQUITY, "/data/thb/2025/08/thb202508251.zip", "/data/thb/2025/08/thb202508251.zip");
  }

  @Test
  void aBusyServerIsTriedAgainUnlessItAsksForLong() throws IOException {
    byte[] file = bulletin(DAY, 12);
    Deque<String> waits = new ArrayDeque<>(List.of("3600", "0"));
    publisher.reply(
        EQUITY,
        exchange -> {
          if (waits.isEmpty()) {
            PublisherStandIn.send(exchange, file);
          } else {
            exchange.getResponseHeaders().add("Retry-After", waits.remove());
            exchange.sendResponseHeaders(429, -1);
          }
        });

    assertThat(
            only(PublishedFile.EQUITY, PublishedFile.METALS)
                .run("fetch", "--date", DAY)
                .expect(1)
                .out())
        .contains("3600 seconds", "not asked for");
    assertThat(publisher.asked()).hasSize(1);
    only(PublishedFile.EQUITY).run("fetch", "--date", DAY).expect(0);
    assertThat(publisher.asked()).hasSize(3);
  }

  @Test
  void aBlockPageIsNotTakenForAFileThatIsNotOutYet() throws IOException {
    publisher.serve(
        EQUITY, "<html><head><title>Erişim engellendi</title></head><body>Yasak".getBytes(UTF_8));
    assertThat(only(PublishedFile.EQUITY).run("fetch", "--date", DAY).expect(1).out())
        .contains("something else answered", "Erişim engellendi")
        .doesNotContain("not out yet");
    publisher.reply(EQUITY, exchange -> exchange.sendResponseHeaders(403, -1));
    assertThat(cli.run("fetch", "--date", DAY).expect(1).out())
        .contains("status 403; something else");
  }

  @Test
  void aBulletinUnderAnotherNameIsThereAndOneThatAgreesIsLeftBeside() throws IOException {
    Path own = Files.createDirectories(cli.data().resolve("market")).resolve("pay 22.08.2025.csv");
    Files.writeString(
        own, TestDataFolder.EQUITY_HEADER + "\n" + DAY + ";X.E;9;12.00;12.00;12.00;0;\n");
    assertThat(only(PublishedFile.EQUITY).run("fetch", "--date", DAY).expect(1).out())
        .contains("0 fetched, 1 already there, 0 lacking", "1 could not be compared");

    publisher.serve(EQUITY, bulletin(DAY, 12));
    cli.run("fetch", "--date", DAY, "--replace").expect(0);
    assertThat(market()).containsExactly(KEPT, "market/pay 22.08.2025.csv");
  }

  @Test
  void aBodyThatStallsIsGivenUp() throws IOException {
    publisher.reply(
        EQUITY,
        exchange -> {
          exchange.sendResponseHeaders(200, 1000);
          exchange.getResponseBody().flush();
          LockSupport.parkNanos(Duration.ofMinutes(1).toNanos());
        });

    assertThat(only(PublishedFile.EQUITY).run("fetch", "--date", DAY).expect(1).out())
        .contains("no whole answer");
    assertThat(market()).isEmpty();
  }

  @Test
  void anEndlessBodyIsRefusedInASmallHeap() throws Exception {
    publisher.reply(
        EQUITY,
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          for (byte[] block = new byte[1 << 20]; ; ) {
            exchange.getResponseBody().write(block);
          }
        });
    Path output = cli.data().resolve("output.txt");

    assertThat(
            cli.configured(publisher.settings(skipAllBut(PublishedFile.EQUITY)))
                .start(output, "", List.of("-Xmx256m"), "fetch", "--date", DAY)
                .waitFor())
        .isEqualTo(1);
    assertThat(output).content().contains("limit of 100 MB");
  }

  @Test
  void theSchedulerFetchesOnlyWhenItIsToldTo() throws IOException {
    publisher.serve(EQUITY, bulletin(DAY, 12));
    cli.at(Clock.fixed(Instant.parse("2025-08-22T16:30:00Z"), ZoneOffset.UTC));
    only(PublishedFile.EQUITY).run("schedule", "--once").expect(1);
    assertThat(publisher.asked()).isEmpty();

    cli.configured(publisher.settings(skipAllBut(PublishedFile.EQUITY)), "schedule: {fetch: true}")
        .run("schedule", "--once")
        .expect(0);
    assertThat(cli.row(DAY, "prices", "F")).containsEntry("unit_price", "1.200000");
  }
}
