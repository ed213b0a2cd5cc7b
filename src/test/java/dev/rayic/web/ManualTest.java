package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.rayic.core.Code;
import dev.rayic.report.FindingTitles;
import dev.rayic.report.Language;
import dev.rayic.report.html.Shown;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The manual as the desk serves it. */
class ManualTest {
  /** The element that a link of the desk leads to. */
  private static Element target(String link, Language language) {
    URI uri = URI.create(link);
    assertThat(uri.getPath()).isEqualTo(Manual.ROUTE);
    Optional<Manual.Page> page =
        new Manual(Path.of(".")).page(uri.getQuery().replace("page=", ""), language);
    assertThat(page).as(link).isPresent();
    Document html = Jsoup.parse(page.get().html());
    Element found = uri.getFragment() == null ? html : html.getElementById(uri.getFragment());
    assertThat(found).as("%s in %s", link, language).isNotNull();
    return found;
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void everyViewOfTheDeskNamesItsPart(Language language) {
    List<Class<?>> views =
        new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/"))
                .importPackages("dev.rayic.web")
                .stream()
                .filter(type -> type.isAnnotatedWith(Shown.class))
                .<Class<?>>map(JavaClass::reflect)
                .toList();

    assertThat(views)
        .filteredOn(view -> !view.isAnnotationPresent(Help.class))
        .containsExactlyInAnyOrder(DeskFrame.class, ManualController.Page.class);
    views.forEach(view -> target(Manual.linkFor(view), language));
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void everyFindingHasItsRowUnderTheTitleThatTheDeskShows(Language language) {
    for (Code code : Code.values()) {
      assertThat(target(Manual.linkFor(code), language).parent().text())
          .isEqualTo(language.say(FindingTitles.of(code)) + " " + code);
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theContentsLeadToEveryPage(Language language) throws IOException {
    List<String> links =
        target(Manual.link(Manual.CONTENTS), language).select("a").eachAttr("href");

    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      assertThat(links)
          .containsAll(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".md"))
                  .map(name -> Manual.link(name.replace(".md", "")))
                  .toList());
    }
    links.forEach(
        link ->
            assertThat(target(link, language).select("a[href]").eachAttr("href"))
                .as(link)
                .allMatch(next -> next.startsWith("#") || next.startsWith(Manual.ROUTE)));
  }

  @Test
  void aViewerGoesFromAPageAndFromAFindingToTheManualInTheirLanguage(@TempDir Path folder)
      throws Exception {
    CliDriver cli =
        new CliDriver(folder)
            .with(new TestDataFolder("2026-05-22").usualRates().balance("cash", "TRY", 1000));
    cli.run("run", "--date", "2026-05-22").expect(0);
    RunningDesk.addAccount(cli, "viewer", "viewer");
    try (RunningDesk desk = new RunningDesk(cli)) {
      DeskClient viewer = desk.as("viewer");
      Document fund = Jsoup.parse(viewer.page("/fund?date=2026-05-22&fund=F&lang=tr"));

      assertThat(fund.expectFirst("#help").attr("href"))
          .isEqualTo("/manual?page=desk#a-funds-page");
      assertThat(fund.expectFirst("a:contains(Önceki fiyat yok)").attr("href"))
          .isEqualTo("/manual?page=findings#NOT_CHECKED");
      assertThat(viewer.page("/manual?page=desk"))
          .contains(
              "Masa ve onay",
              "src=\"data:image/png;base64,iVBOR",
              "href=\"/manual?page=desk-files\"")
          .doesNotContain("yalnızca İngilizcesi");
      assertThat(viewer.page("/manual?page=testing"))
          .contains("yalnızca İngilizcesi", "<article class=\"manual\" lang=\"en\">");
      assertThat(viewer.page("/manual?lang=en"))
          .contains("For the accountant")
          .doesNotContain("mvn verify");
      for (String wrong : List.of("nothing", "../README", "tr/desk", "a+b")) {
        assertThat(viewer.get("/manual?page=" + wrong).statusCode()).as(wrong).isEqualTo(404);
      }
    }
    assertThat(cli.home().resolve("reports/2026-05-22/funds/F.html"))
        .content()
        .contains("No earlier price")
        .doesNotContain(Manual.ROUTE);
  }
}
