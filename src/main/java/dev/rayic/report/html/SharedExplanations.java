package dev.rayic.report.html;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.io.Sha256;
import dev.rayic.report.Language;
import dev.rayic.revision.RunRecord;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * The prices' explanations of a large report, under prices/. An instrument may be in hundreds of
 * funds, so each explanation is written once, and the funds' pages link to it. Several threads may
 * add to it.
 */
final class SharedExplanations {
  private record Explanation(String anchor, String instrument, String html) {}

  @Shown("explanations")
  private record View(List<Explanation> explanations) {}

  private final Path folder;
  private final Pages pages;
  private final Language language;
  private final Map<String, Explanation> byAnchor = new ConcurrentHashMap<>();

  SharedExplanations(Path folder, RunRecord run, Language language) throws IOException {
    this.folder = folder;
    this.pages = new Pages(folder, run, language, true);
    this.language = language;
  }

  /**
   * Gives the link from a fund's page. It comes from the content, so it is the same whichever fund
   * asks first.
   */
  String add(String instrument, String html) {
    String anchor =
        new BigInteger(Sha256.of((instrument + html).getBytes(UTF_8)).substring(0, 13), 16)
            .toString(Character.MAX_RADIX);
    byAnchor.putIfAbsent(anchor, new Explanation(anchor, instrument, html));
    return "../" + pageOf(anchor) + "#" + anchor;
  }

  /** The explanations are spread over 36 pages, so that none is slow to open. */
  private static String pageOf(String anchor) {
    return "prices/" + anchor.charAt(anchor.length() - 1) + ".html";
  }

  void write() throws IOException {
    Files.writeString(folder.resolve("style.css"), Templates.asset("style"));
    Files.createDirectories(folder.resolve("prices"));
    Map<String, List<Explanation>> byPage =
        new TreeMap<>(byAnchor)
            .values().stream().collect(Collectors.groupingBy(each -> pageOf(each.anchor())));
    for (Map.Entry<String, List<Explanation>> page : byPage.entrySet()) {
      pages.write(
          page.getKey(),
          language.say(text("report.how-price-came-about")),
          new View(page.getValue()));
    }
  }
}
