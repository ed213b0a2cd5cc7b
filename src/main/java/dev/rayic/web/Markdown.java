package dev.rayic.web;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Reads a page of the manual. It lets HTML through, so it is not for users' text. */
final class Markdown {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(EXTENSIONS).build();

  private Markdown() {}

  /** Each heading has GitHub's anchor, unless the line before it gives the English one. */
  static Element read(String source) {
    Element page = Jsoup.parseBodyFragment(RENDERER.render(PARSER.parse(source))).body();
    for (Element heading : page.select("p:has(> a[id]:empty) + :is(h1, h2, h3, h4)")) {
      Element anchor = requireNonNull(heading.previousElementSibling()).expectFirst("a[id]");
      heading.id(anchor.id());
      anchor.remove();
    }
    page.select("p:empty").remove();
    return page;
  }
}
