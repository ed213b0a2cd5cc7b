package dev.rayic.web;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each Turkish page of the manual to its English twin, and follows every link. */
class ManualPagesTest {
  private static final Path DOCS = Path.of("docs");
  private static final Path TURKISH = DOCS.resolve("tr");

  private static Stream<Path> pagesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList().stream();
    }
  }

  static Stream<Path> pages() throws IOException {
    return Stream.concat(Stream.of(Path.of("README.md"), Path.of("README.tr.md")), pagesIn(DOCS));
  }

  static Stream<Path> turkishPages() throws IOException {
    return pagesIn(TURKISH);
  }

  private static Element read(Path page) throws IOException {
    return Markdown.read(Files.readString(page));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndItsAnchor(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (Element link : read(page).select("a[href]:not([href^=http]), img")) {
      URI target = URI.create(link.attr("href") + link.attr("src"));
      Path file = target.getPath().isEmpty() ? page : page.resolveSibling(target.getPath());
      if (!Files.exists(file)
          || (target.getFragment() != null
              && read(file).getElementById(target.getFragment()) == null)) {
        broken.add(target.toString());
      }
    }
    assertThat(broken).as("broken links of %s", page).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("turkishPages")
  void aTurkishPageHasItsTwinsHeadingsTablesCodesAndLinks(Path page) throws IOException {
    Element turkish = read(page);
    Element english = read(DOCS.resolve(page.getFileName()));

    assertThat(outline(turkish))
        .as("the outline of %s", page)
        .containsExactlyElementsOf(outline(english));
    assertThat(codes(turkish)).as("the code spans of %s", page).hasSameElementsAs(codes(english));
    assertThat(links(turkish)).as("the links of %s", page).hasSameElementsAs(links(english));
  }

  static Stream<Path> turkishPagesAndReadme() throws IOException {
    return Stream.concat(Stream.of(Path.of("README.tr.md")), turkishPages());
  }

  @ParameterizedTest
  @MethodSource("turkishPagesAndReadme")
  void aTurkishPageLeadsToEnglishOnlyWhereThereIsNoTwin(Path page) throws IOException {
    assertThat(read(page).select("a[href*=.md]:not([href^=http])").eachAttr("href"))
        .map(link -> page.resolveSibling(URI.create(link).getPath()).normalize())
        .filteredOn(target -> DOCS.equals(target.getParent()))
        .as("the English pages that %s leads to", page)
        .allSatisfy(target -> assertThat(TURKISH.resolve(target.getFileName())).doesNotExist());
  }

  /** The headings with their anchors, and the size of each table, example and list of steps. */
  private static List<String> outline(Element page) {
    return page.select("h1, h2, h3, h4, table, ol, pre, img").stream()
        .map(
            part ->
                switch (part.tagName()) {
                  case "h1", "img" -> part.tagName();
                  case "pre" -> part.wholeText().lines().count() + " lines";
                  case "table" ->
                      "table of "
                          + part.select("tbody tr").size()
                          + " by "
                          + part.select("th").size();
                  case "ol" -> part.childrenSize() + " steps";
                  default -> part.tagName() + " " + part.id();
                })
        .toList();
  }

  private static Set<String> codes(Element page) {
    return new TreeSet<>(page.select(":not(pre) > code").eachText());
  }

  /** Without their folders, which differ between the languages. */
  private static Set<String> links(Element page) {
    return page.select("a[href]").eachAttr("href").stream()
        .map(link -> link.replaceFirst(".*/", ""))
        .collect(toSet());
  }
}
