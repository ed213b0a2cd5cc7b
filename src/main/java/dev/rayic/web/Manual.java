package dev.rayic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Code;
import dev.rayic.report.Language;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jsoup.nodes.Element;

/** The manual in the program's folder, which a release lays out as the source tree does. */
record Manual(Path root) {
  static final String ROUTE = "/manual";

  /** The README's section that lists the pages. It is the README's last. */
  static final String CONTENTS = "manual";

  private static final Pattern NAME = Pattern.compile("[a-z-]+");
  private static final Pattern PAGE = Pattern.compile("docs/(?:tr/)?([a-z-]+)\\.md");

  /** A page's language is English where it has no Turkish twin. */
  record Page(String title, Language language, String html) {}

  /** The link to a page, or to an anchor in it, such as {@code desk#approval}. */
  static String link(String part) {
    return ROUTE + "?page=" + part;
  }

  static String linkFor(Class<?> view) {
    Help help = view.getAnnotation(Help.class);
    return link(help == null ? CONTENTS : help.value());
  }

  static String linkFor(Code code) {
    return link("findings#" + code.name());
  }

  Optional<Page> page(String name, Language wanted) {
    return Stream.of(wanted, Language.EN)
        .filter(
            language ->
                NAME.matcher(name).matches() && Files.isRegularFile(locate(file(name, language))))
        .findFirst()
        .map(language -> read(name, language));
  }

  private static URI file(String name, Language language) {
    if (name.equals(CONTENTS)) {
      return URI.create(language == Language.TR ? "README.tr.md" : "README.md");
    }
    return URI.create((language == Language.TR ? "docs/tr/" : "docs/") + name + ".md");
  }

  private Path locate(URI file) {
    return root.resolve(file.getPath());
  }

  private byte[] content(URI file) {
    return Uncheck.apply(Files::readAllBytes, locate(file));
  }

  private Page read(String name, Language language) {
    URI file = file(name, language);
    Element page = Markdown.read(new String(content(file), UTF_8));
    if (name.equals(CONTENTS)) {
      page.expectFirst("#" + CONTENTS).tagName("h1");
      page.select("#" + CONTENTS).prevAll().remove();
    }
    page.select("a[href]:not([href^=#])").forEach(link -> leadWithinTheDesk(link, file));
    // The desk's pages may show only the pictures that they hold.
    for (Element picture : page.select("img")) {
      picture.attr(
          "src",
          "data:image/png;base64,"
              + Base64.getEncoder().encodeToString(content(file.resolve(picture.attr("src")))));
    }
    if (name.equals("findings")) {
      page.select("td:first-child > code").forEach(code -> code.id(code.text()));
    }
    page.select("table").wrap("<div class=scroll></div>");
    return new Page(page.expectFirst("h1").text(), language, page.html());
  }

  /** A link to any other file, such as one in config/, leaves only its words. */
  private static void leadWithinTheDesk(Element link, URI from) {
    URI target = from.resolve(link.attr("href"));
    Matcher page = PAGE.matcher(target.getPath());
    if (page.matches()) {
      link.attr(
          "href",
          link(page.group(1) + (target.getFragment() == null ? "" : "#" + target.getFragment())));
    } else {
      link.unwrap();
    }
  }
}
