package dev.rayic.report.html;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.io.Sha256;
import dev.rayic.report.Language;
import dev.rayic.revision.RunRecord;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The prices' explanations of a large report, under prices/. An instrument may be in hundreds of
 * funds, so each explanation is written once, and the funds' pages link to it. Several threads may
 * add to it.
 */
final class SharedExplanations {
  private record Explanation(String anchor, String instrument, String html) {}

  /** The lines that share a price have the very same object, which is far quicker to compare. */
  private record Key(Price price, Conversion conversion) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && key.price == price && key.conversion.equals(conversion);
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(price);
    }
  }

  @Shown("explanations")
  private record View(List<Explanation> explanations) {}

  private final Path folder;
  private final Pages pages;
  private final Language language;
  private final Map<String, Explanation> byAnchor = new ConcurrentHashMap<>();
  private final Map<Key, String> links = new ConcurrentHashMap<>();

  SharedExplanations(Path folder, RunRecord run, Language language) throws IOException {
    this.folder = folder;
    this.pages = new Pages(folder, run, language, true);
    this.language = language;
  }

  /** The link from a fund's page, if the line's price has been added. */
  @Nullable String linkOf(Line line) {
    return links.get(new Key(line.price(), line.conversion()));
  }

  /** Gives the link. It comes from the content, so it is the same whichever fund asks first. */
  String add(Line line, String html) {
    String instrument = line.instrument();
    String anchor =
        new BigInteger(Sha256.of((instrument + html).getBytes(UTF_8)).substring(0, 13), 16)
            .toString(Character.MAX_RADIX);
    byAnchor.putIfAbsent(anchor, new Explanation(anchor, instrument, html));
    String link = "../" + pageOf(anchor) + "#" + anchor;
    links.put(new Key(line.price(), line.conversion()), link);
    return link;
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
