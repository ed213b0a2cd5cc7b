package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The fund holds 100 shares at 10 lira, and cash. The share fell by 10% on three past days and
 * never moved otherwise, so the one-day VaR is 100 lira, and that of four days 100 × √4 = 200.
 */
class BoardReportTest {

  private static final String FUND = "risk: {holding-days: 4, var-limit-pct: 15}";

  private CliDriver cli;
  private TestDataFolder data;

  @BeforeEach
  void history(@TempDir Path folder) throws IOException {
    cli = new CliDriver(folder);
    data = new TestDataFolder("2026-06-01").fund(FUND);
    for (LocalDate day = LocalDate.of(2025, 4, 1);
        day.isBefore(LocalDate.of(2026, 7, 1));
        day = day.plusDays(1)) {
      String name = day.toString();
      data.series(
          day, "X.E", List.of("2026-02-04", "2026-02-11", "2026-02-18").contains(name) ? 9 : 10);
    }
  }

  private void run(int day, int cash, String... more) throws IOException {
    String date = LocalDate.of(2026, 6, day).toString();
    data =
        data.on(date)
            .usualRates()
            .share(date, "X.E", 10)
            .hold("X.E", 100)
            .balance("cash", "TRY", cash);
    run(date, more);
  }

  private void run(String date, String... more) throws IOException {
    cli.with(data)
        .run(
            Stream.concat(Stream.of("run", "--date", date, "--reports", "csv"), Stream.of(more))
                .toArray(String[]::new))
        .expect(0);
  }

  private Document week() throws IOException {
    cli.run("period", "--from", "2026-06-08", "--to", "2026-06-12").expect(0);
    return Jsoup.parse(cli.home().resolve("reports/periods/2026-06-08_2026-06-12/board.html"));
  }

  private static List<String> rows(Document page, String title) {
    return page.select("h2:containsOwn(" + title + ") + div tbody > tr").stream()
        .map(row -> String.join("|", row.children().eachText()))
        .toList();
  }

  @Test
  void aBreachIsFollowedFromBeforeThePeriodToItsEnd() throws IOException {
    // 200 lira is 10% of 2,000, 16% of 1,250, 20% of 1,000 and 12.5% of 1,600.
    int[][] cashByDay = {
      {2, 1000}, {3, 250}, {4, 250}, {5, 250}, {8, 250}, {9, 0}, {10, 600}, {11, 1000}, {12, 250}
    };
    for (int[] day : cashByDay) {
      run(day[0], day[1]);
    }
    Document page = week();
    assertThat(rows(page, "Value at risk").get(0))
        .isEqualTo("F|Value at risk|20.00|2026-06-09|16.00|15.00|BREACH");
    assertThat(rows(page, "Value at risk").get(1))
        .contains("200.00 ÷ the total value of 1000.00 × 100 = 20.00%");
    assertThat(rows(page, "Breaches"))
        .filteredOn(row -> row.startsWith("F|"))
        .containsExactly(
            "F|Value at risk|2026-06-03|2026-06-10|20.00|15.00|Ended",
            "F|Value at risk|2026-06-12|16.00|15.00|STILL OPEN");
    assertThat(rows(page, "Breaches").get(1))
        .contains("Behind the worst level, on 2026-06-09:", "X.E: 200.00");
    assertThat(cli.home().resolve("reports/periods/2026-06-08_2026-06-12/board.xlsx"))
        .isNotEmptyFile();
  }

  @Test
  void aLackingDayIsNamedAndEndsNoBreach() throws IOException {
    run(9, 250);
    run(11, 0);
    Document page = week();
    assertThat(rows(page, "Value at risk").get(0))
        .isEqualTo(
            "F|Value at risk|20.00|2026-06-11|15.00|BREACH, INCOMPLETE|Lacking or partial on 3 of 5 days: 2026-06-08, 2026-06-10, 2026-06-12.");
    assertThat(rows(page, "On the last valuation day")).containsExactly("F|INCOMPLETE");
    assertThat(rows(page, "Breaches").get(0))
        .startsWith("F|Value at risk|2026-06-09|20.00|15.00|INCOMPLETE|")
        .contains("begun earlier", "was not judged: 1.", "not judged on 2026-06-12");
  }

  @Test
  void aCorrectedDayCountsOnlyAsItStands() throws IOException {
    run(12, 0);
    run(12, 600, "--reason", "<b>cash</b> was left out");
    Document page = week();
    assertThat(rows(page, "Value at risk").get(0))
        .startsWith("F|Value at risk|12.50|2026-06-12|12.50|15.00|INCOMPLETE");
    assertThat(rows(page, "Breaches")).isEmpty();
    // (1 ÷ 1.6 − 1) × 10,000
    assertThat(rows(page, "Corrected prices").get(0))
        .startsWith("F|2026-06-12|1.000000|1.600000|-3,750.00|Corrected|")
        .endsWith("<b>cash</b> was left out");
  }

  @Test
  void aBoardsPriceIsListedOnceWithItsDays() throws IOException {
    for (String date : List.of("2026-06-11", "2026-06-12")) {
      data =
          data.on(date)
              .usualRates()
              .share(date, "X.E", date.endsWith("1") ? 10 : 11)
              .hold("X.E", 60)
              .hold("X.E", 40)
              .override("F", "X.E", 8);
      run(date);
    }
    assertThat(rows(week(), "prices used"))
        .hasSize(2)
        .first()
        .asString()
        .startsWith("F|X.E|8.000000|TRY|800.00|2026-06-11, 2026-06-12|");
  }
}
