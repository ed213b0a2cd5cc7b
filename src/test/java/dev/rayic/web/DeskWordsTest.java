package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.report.Language;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Reads every page that a Turkish user can reach on the sample, on an evening when much goes wrong.
 */
class DeskWordsTest {
  private static final String DAY = "2026-05-22";
  private static final String ON = "?date=" + DAY;
  private static final Pattern WORD =
      Pattern.compile(
          "(?<![\\p{L}\\d_./:'’-])\\p{L}\\p{Ll}{2,}(?:[-_]\\p{Ll}+)*+(?![\\p{L}\\d_/]|\\.\\p{L}|-\\d)");

  /** Turkish has these too, or they are names, or the English messages quote them. */
  private static final String SHARED =
      """
      adet ait ayar bin birim birimi black bloomberg borsa carlo delta eurobond excel fiyat fon fonu form forward
      gram grubu hacmi hareketler has hesap holding kodu limit lira maliyet milyem model monte net nominal not oran
      para pay raporu repo risk scholes spot sukuk swap takasbank tarih tbliste test tutar vade var vega viopms web yan zip
      """;

  /** A file's name, or a name that the sample has in English. */
  private static final String USERS_OWN = "(^|: )\\S+\\.csv\\s*$|Sample [\\w ]+";

  private final Map<String, String> pages = new LinkedHashMap<>();

  @Test
  void noTurkishPageHasEnglishWordsOrTheCommandLinesAdvice(@TempDir Path folder) throws Exception {
    CliDriver cli =
        new CliDriver(folder)
            .withSampleData()
            .at(Clock.systemUTC())
            .configured("approval: {required: true}", "run: {settle-seconds: 0, language: tr}")
            .variable("RAYIC_USER", "hazırlayan");
    cli.run("run", "--date", "2026-05-21", "--reports", "csv").expect(0);
    spoil(cli.data());
    RunningDesk.addAccount(cli, "yönetici", "admin");
    try (RunningDesk desk = new RunningDesk(cli)) {
      DeskClient admin = desk.as("yönetici");
      send(admin, "/run" + ON, "check", "true");
      send(admin, "/run" + ON);
      send(admin, "/run?date=2026-05-27");
      send(admin, "/run" + ON, "missing", "TCMB");
      send(admin, "/run" + ON, "fund", "YOK");
      send(admin, "/approve" + ON, "fund", "ODF", "revision", "1", "seen", "99");
      send(admin, "/reject" + ON, "fund", "ODF", "revision", "1", "seen", "99");
      send(
          admin,
          "/fund/price" + ON,
          "fund",
          "OHF",
          "instrument",
          "YOK.E",
          "price",
          "5",
          "reason",
          "kurul");
      send(admin, "/journal" + ON, "fund", "OTF", "event", "buy");
      send(admin, "/corrections/preview" + ON, "from", "01.01.2026", "fund", "OHF");
      send(admin, "/accounts/remove", "name", "yok");
      pages.put(
          "upload",
          admin.follow(admin.upload("/files" + ON, "files", "liste.csv", "bir,iki\n1,2")));
      for (String wrong :
          List.of(
              "/fund?date=2026-05-18&fund=OHF",
              "/fund" + ON + "&fund=YOK",
              "/history" + ON + "&fund=YOK",
              "/?date=dün")) {
        pages.put(wrong, admin.get(wrong).body());
      }
      follow(admin, "/" + ON);
    }

    assertThat(String.join(" ", pages.values())).contains("BLOKE", "AŞIM");
    assertThat(faults()).isEmpty();
  }

  /** Three funds are blocked, and two more pass their limits. */
  private static void spoil(Path data) throws IOException {
    Path books = data.resolve("books/" + DAY);
    Path balances = books.resolve("balances.csv");
    Files.writeString(
        balances,
        Files.readString(balances).replaceFirst(",type,", ",Tür,")
            + "OEF,bilinmez,TRY,5,\nODF,cash,TRY,900000000,\n");
    Files.writeString(
        books.resolve("positions.csv"),
        "OEF,YOKTUR.E,100\nOEF,TRT010130T11,100\n",
        StandardOpenOption.APPEND);
    Files.write(
        books.resolve("units.csv"),
        Files.readAllLines(books.resolve("units.csv")).stream()
            .filter(row -> !row.startsWith("OSF"))
            .toList());
    Path funds = data.resolve("funds.yml");
    Files.writeString(
        funds,
        Files.readString(funds)
            .replace("issuer-limit-pct: 25", "issuer-limit-pct: 1\n      stress-limit-pct: 1"));
  }

  private void send(DeskClient who, String route, String... fields) throws Exception {
    HttpResponse<String> answer =
        who.post(route + (route.contains("?") ? "&" : "?") + "once=" + pages.size(), fields);
    pages.put(
        route + " " + pages.size(),
        answer.statusCode() == 303 ? who.follow(answer) : answer.body());
  }

  /** Every link of the day, but only a few of each kind that lead into a fund's details. */
  private void follow(DeskClient who, String route) throws Exception {
    String kind = route.replaceAll("=[^&]*", "");
    if (pages.containsKey(route)
        || pages.keySet().stream()
                .filter(read -> read.replaceAll("=[^&]*", "").equals(kind))
                .count()
            >= (route.startsWith("/fund?") ? 12 : 3)) {
      return;
    }
    HttpResponse<String> answer = who.get(route);
    boolean isPage = answer.headers().firstValue("Content-Type").orElse("").startsWith("text/html");
    pages.put(route, isPage ? answer.body() : "");
    for (Element link :
        Jsoup.parse(isPage ? answer.body() : "")
            .select("a[href^='/'][href*='" + DAY + "']:not([lang])")) {
      follow(who, link.attr("href").replaceFirst("#.*", ""));
    }
  }

  /** Each with the first place that has it. */
  private Map<String, String> faults() {
    Set<String> english = englishWords();
    Map<String, String> faults = new TreeMap<>();
    pages.forEach(
        (route, html) -> {
          Document page = Jsoup.parse(html);
          // What a file says is shown as it is.
          page.select("code, pre, dl.cells, [lang=en], select[name*=-setting-]").remove();
          Stream.concat(
                  page.nodeStream(TextNode.class).map(TextNode::text),
                  Stream.of("placeholder", "title", "aria-label")
                      .flatMap(name -> page.select("[" + name + "]").eachAttr(name).stream()))
              .map(words -> words.replaceAll(USERS_OWN, ""))
              .forEach(
                  words ->
                      Stream.concat(
                              DeskWordingTest.COMMAND_LINE
                                  .matcher(words)
                                  .results()
                                  .map(MatchResult::group),
                              WORD.matcher(words)
                                  .results()
                                  .map(MatchResult::group)
                                  .filter(
                                      word ->
                                          Arrays.stream(word.toLowerCase(Locale.ROOT).split("[-_]"))
                                              .anyMatch(english::contains)))
                          .forEach(fault -> faults.putIfAbsent(fault, route + ": " + words)));
        });
    return faults;
  }

  /** Those of the English messages, but for the Turkish headings that some of them quote. */
  private static Set<String> englishWords() {
    Set<String> words = new HashSet<>();
    DeskWordingTest.messages(Language.EN)
        .values()
        .forEach(
            message ->
                WORD.matcher(message)
                    .results()
                    .forEach(
                        word ->
                            words.addAll(
                                List.of(word.group().toLowerCase(Locale.ROOT).split("[-_]")))));
    words.removeIf(word -> word.length() < 3 || !word.matches("[a-z]+"));
    words.removeAll(Set.of(SHARED.split("\\s+")));
    return words;
  }
}
