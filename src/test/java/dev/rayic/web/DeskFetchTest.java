package dev.rayic.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.fetch.PublishedFile;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.PublisherStandIn;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestArchives;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fetch at the desk, against a stand-in for the publishers. Each test has a day of its own. */
class DeskFetchTest {
  private static PublisherStandIn publisher;
  private static CliDriver cli;
  private static RunningDesk desk;
  private static DeskClient clerk;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    publisher = new PublisherStandIn();
    cli = new CliDriver(folder).configured(publisher.settings("retries: 0, timeout-seconds: 600"));
    for (String day : List.of("2026-05-20", "2026-05-22")) {
      new TestDataFolder(day).hold("X.E", 100).balance("cash", "USD", 10).writeTo(cli.data());
    }
    new TestDataFolder("2026-05-21").balance("cash", "TRY", 1000).writeTo(cli.data());
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
    clerk = desk.as("preparer");
  }

  @AfterAll
  static void stop() {
    desk.close();
    publisher.close();
  }

  /** Each of the publishers' files of a day in May 2026, by its address. */
  private static Map<String, byte[]> published(String dd) throws IOException {
    String day = "2026-05-" + dd;
    String stamp = "202605" + dd;
    String rate = "TARIH/DATE;DEGER/VALUE\n" + dd + "/05/2026;40\n";
    String index = "TARIH;ENDEKS KODU;KAPANIS\n" + dd + "/05/2026;%s;3000\n";
    Map<String, byte[]> files = new HashMap<>();
    files.put(
        "/kurlar/202605/" + dd + "052026.xml",
        new TestDataFolder(day).usualRates().read("market/tcmb-" + day + ".xml"));
    files.put(
        "/data/vadeli/viop_" + stamp + ".csv",
        ("TARIH;SOZLESME KODU;UZLASMA FIYATI;ONCEKI UZLASMA FIYATI\n" + day + ";F_X;12;11\n")
            .getBytes(UTF_8));
    files.put(
        "/data/thb/2026/05/thb" + stamp + "1.zip",
        zip("thb.csv", TestDataFolder.equityBulletin(day, 12)));
    files.put(
        "/data/ttb/2026/05/ttb" + stamp + "3.zip",
        zip(
            "ttb.csv",
            TestDataFolder.DEBT_HEADER + "\n" + day + ";B_KESN_T0;" + day + ";;TRY;;95\n"));
    String metals = "KMP" + stamp + ".csv";
    files.put(
        "/data/kmpbltn/2026/05/KMP" + stamp + ".zip",
        TestArchives.zip(
            Map.of(
                metals,
                new TestDataFolder(day)
                    .gold(day, dd + "05", 4000, 4000)
                    .read("market/" + metals))));
    files.put("/datum/TLREFORANI_D.zip", zip("TLREFORANI_D.csv", rate));
    files.put("/datum/TLREFKORANI_D.zip", zip("TLREFKORANI_D.csv", rate));
    files.put("/datum/BISTTLREFENDEKSI_D.zip", zip("a.csv", index.formatted("BISTTLREF")));
    files.put("/datum/BISTTLREFKENDEKSI_D.zip", zip("a.csv", index.formatted("BISTTLREFK")));
    files.put("/datum/PayEndeksleri.zip", zip("a.csv", index.formatted("XU100")));
    files.put(
        "/datum/tbliste.zip",
        zip(
            "tbliste_" + stamp + ".csv",
            "ISIN Kodu;Yıllık Kupon Sıklığı;Getiri Türü;İtfa Tarihi\nTRT090627T11;0;İskontolu;09.06.2027\n"));
    return files;
  }

  private static byte[] zip(String name, String content) throws IOException {
    return TestArchives.zip(Map.of(name, content.getBytes(UTF_8)));
  }

  private static HttpResponse<String> press(String route, String day) throws Exception {
    return clerk.post(route, "date", day, "once", UUID.randomUUID().toString());
  }

  private static String outcome(String route, String day) throws Exception {
    return Jsoup.parse(clerk.follow(press(route, day))).expectFirst("main").html();
  }

  @Test
  void everyKindOfFileComesAndIsStillThereWhenTheServerFails() throws Exception {
    String day = "2026-05-22";
    Map<String, byte[]> files = published("22");
    assertThat(files).hasSize(PublishedFile.values().length);
    files.forEach(publisher::serve);
    assertThat(outcome("/files/fetch", day))
        .contains("banner good", "11 fetched, 0 already there, 0 lacking.");
    assertThat(
            Jsoup.parse(clerk.page("/files?date=" + day))
                .select("table.files")
                .get(1)
                .select("tbody tr"))
        .hasSize(11);
    outcome("/run", day);
    // 100 shares at 12 and 10 dollars at 40, over 1,000 units.
    assertThat(cli.row(day, "prices", "F")).containsEntry("unit_price", "1.600000");
    assertThat(outcome("/files/fetch", day))
        .contains("banner good", "0 fetched, 11 already there, 0 lacking.");

    // The six undated files are those of the 22nd, and have no row of the 18th.
    published("18").entrySet().stream()
        .filter(file -> !file.getKey().startsWith("/datum"))
        .forEach(file -> publisher.serve(file.getKey(), file.getValue()));
    assertThat(outcome("/files/fetch", "2026-05-18"))
        .contains(
            "banner warn", "5 fetched, 0 already there, 6 lacking.", "only its file of 2026-05-22");

    files
        .keySet()
        .forEach(path -> publisher.reply(path, exchange -> exchange.sendResponseHeaders(500, -1)));
    assertThat(outcome("/files/fetch", day))
        .contains(
            "banner warn",
            "0 fetched, 11 already there, 0 lacking.",
            "11 could not be compared",
            "status 500");
  }

  @Test
  void aSaturdayIsNoSuccess() throws Exception {
    assertThat(outcome("/files/fetch", "2026-05-23"))
        .contains("banner warn", "not a business day")
        .doesNotContain("0 fetched");
  }

  @Test
  void replaceSetsAHandUploadedTwinAside() throws Exception {
    String day = "2026-05-20";
    published("20").forEach(publisher::serve);
    clerk.upload(
        "/files?date=" + day, "files", "thb202605201.csv", TestDataFolder.equityBulletin(day, 11));
    Path twin = cli.data().resolve("market/desk/" + day + "/thb202605201.csv");

    assertThat(outcome("/files/fetch", day))
        .contains("10 fetched, 1 already there", "thb202605201.csv differs", "tick “Replace files")
        .doesNotContain("--replace");
    assertThat(outcome("/files/fetch?replace=true", day))
        .contains("banner good", "1 fetched, 10 already there");
    assertThat(twin).doesNotExist();
    assertThat(twin.resolveSibling(".replaced")).isDirectoryContaining("glob:**-thb202605201.csv");
    assertThat(cli.data().resolve(".desk-changes"))
        .content()
        .contains(".replaced/thb202605201.csv\t\tpreparer");
    outcome("/run", day);
    assertThat(cli.row(day, "prices", "F")).containsEntry("unit_price", "1.600000");
  }

  @Test
  void aHangingServerIsNamedHoldsNoRunUpAndCanBeLeft() throws Exception {
    String day = "2026-05-21";
    publisher.hang("/kurlar/202605/21052026.xml");
    String task = DeskClient.next(press("/files/fetch", day));
    CliDriver.await(
        "the request",
        () ->
            clerk
                .page(task)
                .contains(
                    "Waiting for 21052026.xml from 127.0.0.1: try 1 of 1, for up to 600 seconds"));

    assertThat(clerk.page(DeskClient.next(press("/files/fetch", "2026-05-20"))))
        .as("a second fetch")
        .contains("yours was not started", "21052026.xml");
    assertThat(clerk.page("/run?date=" + day)).contains("still under way", "id=\"run\"");
    assertThat(outcome("/run", day)).contains("1 priced, 0 blocked.");
    assertThat(desk.as("viewer").page(task)).doesNotContain("id=\"cancel\"");

    DeskClient other = desk.as("approver");
    assertThat(
            other.follow(
                other.post("/task/cancel", "id", DeskClient.field(other.page(task), "id"))))
        .contains("0 fetched, 0 already there, 11 lacking.", "was cancelled");
    assertThat(publisher.asked()).noneMatch(path -> path.contains("20260521"));
  }
}
