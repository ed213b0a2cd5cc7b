package dev.rayic.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeriodPagesTest {
  private static final String NAME = "=1+1 <b>Fon</b>";
  private static final String ACCOUNT = "<i>audit</i>";

  @TempDir Path folder;

  /**
   * A million on each of three days, 1,000 spent and 250 refunded. The cap for the five calendar
   * days is 3.65% × 5 / 365, or 500 lira.
   */
  @Test
  void aFundOverItsCapHasItsRefundItsSplitAndItsGrossReturn() throws IOException {
    CliDriver cli = new CliDriver(folder);
    for (String day : List.of("2026-03-27", "2026-03-30", "2026-03-31")) {
      new TestDataFolder(day)
          .fund("name: '" + NAME + "', launched: 2026-03-27")
          .balance("cash", "TRY", 1_000_000)
          .file(
              "expenses.csv",
              "date,fund,name,amount",
              "2026-03-30,F," + ACCOUNT + ",1000",
              "2026-03-31,F,expense-refund,-250")
          .writeTo(cli.data());
    }
    cli.run("run", "--from", "2026-03-27", "--to", "2026-03-31", "--reports", "csv").expect(0);

    String console =
        cli.run("period", "--from", "2026-03-30", "--to", "2026-03-31").expect(0).out();

    assertThat(console)
        .containsPattern("F +1,000.000000 +0.00 +0.0750 +0.0500 +250.00 +INCOMPLETE +Over the cap")
        .contains("of the 260 weeks");
    Path period = cli.report("periods", "2026-03-30_2026-03-31");
    Document index = page(period, "index.html");
    assertThat(index.select("tr.alert").text()).contains(NAME, "Over the cap");
    assertThat(index.select("a[href^=kap]")).isEmpty();
    Document expenses = page(period, "expenses/F.html");
    assertThat(expenses.select(".banner.bad").text()).contains("250.00", "2026-04-07");
    assertThat(cells(expenses, ACCOUNT)).containsExactly("1,000.00", "0.1000");
    assertThat(cells(expenses, "Total expenses")).containsExactly("750.00", "0.0750");
    assertThat(expenses.select("#expense-refund + .why").text()).contains("= 500.00");
    assertThat(expenses.select("#days .total").text()).isEqualTo("Sum of 3 days 3,000,000.00");
    Document performance = page(period, "performance/F.html");
    assertThat(cells(performance, "The period's total expense ratio (%)")).startsWith("0.1000");
    assertThat(cells(performance, "Expenses borne by the founder (%)")).startsWith("0.0250");
    assertThat(cells(performance, "Net expense ratio (%)")).startsWith("0.0750");
    assertThat(page(period, "funds/F.html").select(".measures tr:has(summary)"))
        .hasSize(cli.rows("periods/2026-03-30_2026-03-31", "period").size());
    Row fund = rows(period, "Funds").get(0);
    assertThat(fund.getCell(1).getType()).isEqualTo(CellType.STRING);
    assertThat(fund.getCellText(1)).isEqualTo(NAME);
    assertThat(fund.getCell(6).asNumber()).isEqualByComparingTo("250");
    assertThat(fund.getCellText(7)).isEqualTo("INCOMPLETE");
    assertThat(rows(period, "All figures"))
        .filteredOn(row -> row.getCellText(2).equals(ACCOUNT))
        .hasSize(2)
        .allSatisfy(row -> assertThat(row.getCell(3).asNumber()).isEqualByComparingTo("1000"));

    new TestDataFolder("2026-03-27")
        .book("balances", "fund,type,currency,amount", "F,cash,TRY,1000100")
        .remove("funds.yml")
        .writeTo(cli.data());
    cli.run("run", "--date", "2026-03-27", "--reason", "cash", "--reports", "csv").expect(0);
    cli.run("period", "--month", "2026-03", "--lang", "tr").expect(0);

    Path month = cli.report("periods", "2026-03-01_2026-03-31");
    assertThat(page(month, "index.html").select("tr.alert").text()).contains("1 gün düzeltildi");
    assertThat(page(month, "funds/F.html").select(".banner").text())
        .contains("Düzeltilen günler: 27.03.2026.");
    assertThat(page(month, "index.html").select("tbody a").eachAttr("href"))
        .contains("kap/F.html")
        .allSatisfy(link -> assertThat(month.resolve(link.replaceFirst("#.*", ""))).exists());
  }

  /**
   * A price of 100 that is split into a hundred in April, and lacks one day, beside an index that
   * gains 10%.
   */
  @Test
  void theChartAllowsForASplitAndBreaksWhereADayIsLacking() throws IOException {
    TestDataFolder data =
        new TestDataFolder("2026-04-30").fund("type: hedge, risk-value: 5, benchmark: XU100");
    data.file(
        "market/tefas.csv",
        Stream.concat(
                Stream.of("Tarih,Fon Kodu,Fon Adı,Fiyat"),
                LocalDate.of(2020, 9, 1)
                    .datesUntil(LocalDate.of(2026, 5, 6))
                    .filter(day -> !day.equals(LocalDate.of(2026, 4, 8)))
                    .map(
                        day ->
                            day
                                + ",F,F,"
                                + (day.isBefore(LocalDate.of(2026, 4, 15)) ? "100.0" : "1.0")))
            .toArray(String[]::new));
    CliDriver cli =
        new CliDriver(folder)
            .with(data.series("2026-03-31", "XU100", 200).series("2026-04-30", "XU100", 220));

    cli.run("period", "--month", "2026-04").expect(0);

    Path period = cli.report("periods", "2026-04-01_2026-04-30");
    Document page = page(period, "funds/F.html");
    assertThat(page.select("svg[role=img] text").eachText()).startsWith("110.00", "100.00");
    assertThat(page.select("polyline:not(.theirs)").eachAttr("points"))
        .filteredOn(points -> points.endsWith(",142"))
        .hasSize(2);
    assertThat(page.select(".banner.bad").text()).contains("5, must change to 1");
    assertThat(cells(page, "Average total value (TL)")).startsWith("INCOMPLETE");
    assertThat(cells(page(period, "performance/F.html"), "April 2026")).startsWith("0.00", "10.00");
    assertThat(page(period, "expenses/F.html").text())
        .contains("A hedge fund has no expense cap")
        .doesNotContain("To be refunded");
    assertThat(page(period, "index.html").select("tr.alert").text())
        .contains("Risk value must change to 1");
  }

  private static Document page(Path period, String name) throws IOException {
    return Jsoup.parse(Files.readString(period.resolve(name)));
  }

  /** Those after the name, in the first row that has it. */
  private static List<String> cells(Document page, String name) {
    Element row =
        page.select(".measures tr:has(summary)").stream()
            .filter(each -> each.child(0).text().equals(name))
            .findFirst()
            .orElseThrow();
    return row.children().stream().skip(1).map(Element::text).toList();
  }

  private static List<Row> rows(Path period, String sheet) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(period.resolve("period.xlsx").toFile())) {
      return book.findSheet(sheet).orElseThrow().read().stream().skip(3).toList();
    }
  }
}
