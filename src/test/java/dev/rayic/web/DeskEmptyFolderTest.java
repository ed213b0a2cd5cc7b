package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeskEmptyFolderTest {
  private static final String DAY = "date=2026-06-22";

  @Test
  void everyPageOpensAndTheStepsMayBeTakenInAnyOrder(@TempDir Path folder) throws Exception {
    CliDriver cli = new CliDriver(folder);
    RunningDesk.addAccount(cli, "admin", "admin");
    try (RunningDesk desk = new RunningDesk(cli)) {
      DeskClient admin = desk.as("admin");
      Set<String> links = new HashSet<>();
      for (String route : List.of("/setup?", "/history?", "/files?")) {
        links.addAll(Jsoup.parse(admin.page(route + DAY)).select("a[href^=/]").eachAttr("href"));
      }
      assertThat(links).hasSizeGreaterThan(10);
      for (String link : links) {
        assertThat(admin.get(link).statusCode()).as(link).isEqualTo(200);
      }
      assertThat(admin.follow(admin.post("/run?" + DAY, "once", "1"))).contains("has no funds.yml");
      assertThat(cli.data()).doesNotExist();

      admin.upload("/files?" + DAY, "files", "units.csv", "fund,units\nF,1\n");
      assertThat(cli.data().resolve("books/2026-06-22/units.csv")).exists();
      assertThat(admin.page("/?" + DAY))
          .contains("No fund is set up yet")
          .doesNotContain("class=\"done\"");

      Files.writeString(
          cli.data().resolve("funds.yml"), "funds: {F: {name: Birinci, launched: dün}}");
      assertThat(admin.page("/?" + DAY))
          .contains("First steps", "dün")
          .doesNotContain("No fund is set up yet");
    }
  }
}
