package dev.rayic.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedExplanationsTest {
  private static final String DAY = "2025-01-24";
  private static final String SHARE = "<B>.E";
  private static final Pattern LINK = Pattern.compile("href=\"\\.\\./(prices/\\w\\.html)#(\\w+)\"");

  /** Fund F1 holds 1 share, F2 holds 2, and so on. */
  private static CliDriver runOf(int funds, Path folder) throws IOException {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .usualRates()
            .share(DAY, SHARE, "12.5")
            .file("funds.yml", "funds:")
            .book("positions", "fund,instrument,quantity")
            .book("balances", "fund,type,currency,amount")
            .book("units", "fund,units");
    for (int n = 1; n <= funds; n++) {
      inputs
          .add("funds.yml", "", "  F" + n + ": {name: Fon}")
          .add(inputs.bookPath("positions"), "", "F" + n + "," + SHARE + "," + n)
          .add(inputs.bookPath("units"), "", "F" + n + ",1");
    }
    CliDriver cli = new CliDriver(folder).with(inputs);
    cli.run("run", "--date", DAY).expect(0);
    return cli;
  }

  @Test
  void aPageOfASmallReportCanBeSentOnAlone(@TempDir Path folder) throws IOException {
    CliDriver cli = runOf(25, folder);

    assertThat(cli.report(DAY, "funds/F2.html"))
        .content(UTF_8)
        .contains("<style>", "Closing-session price", "2 × 12.5 = 25.00 TL")
        .doesNotContain("prices/", "style.css");
    assertThat(cli.report(DAY, "prices")).doesNotExist();
  }

  @Test
  void aLargeReportExplainsAnInstrumentOnceAndEveryFundLinksToIt(@TempDir Path folder)
      throws IOException {
    CliDriver cli = runOf(26, folder);

    Matcher link = LINK.matcher(Files.readString(cli.report(DAY, "funds/F1.html")));
    assertThat(link.find()).isTrue();
    for (int n = 1; n <= 26; n++) {
      assertThat(cli.report(DAY, "funds/F" + n + ".html"))
          .content(UTF_8)
          .contains(link.group(), "../style.css", "Row in the positions")
          .containsPattern("<td>" + (n + 1) + "\\s*<tr")
          .doesNotContain("Closing-session price", SHARE);
    }
    assertThat(cli.report(DAY, "prices").toFile().list()).hasSize(1);
    assertThat(cli.report(DAY, "style.css")).isNotEmptyFile();
    assertThat(cli.report(DAY, link.group(1)))
        .content(UTF_8)
        .containsOnlyOnce("Closing-session price")
        .contains("id=\"" + link.group(2) + "\"", "&lt;B&gt;.E", "Quantity × 12.5")
        .doesNotContain(SHARE);
  }
}
