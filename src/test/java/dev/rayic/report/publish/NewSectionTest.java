package dev.rayic.report.publish;

import static dev.rayic.core.Text.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.StoredAs;
import dev.rayic.core.Text;
import dev.rayic.io.HomeFolder;
import dev.rayic.report.Language;
import dev.rayic.report.Progress;
import dev.rayic.report.html.TablePage;
import dev.rayic.report.table.ReportColumns;
import dev.rayic.report.table.ReportSection;
import dev.rayic.report.table.ReportSections;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.report.xlsx.TableWorkbook;
import dev.rayic.store.Database;
import dev.rayic.store.DatabaseSettings;
import dev.rayic.store.PriceReader;
import dev.rayic.store.SectionRuns;
import dev.rayic.testing.CliDriver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new report needs only its columns and its place in the list, as docs/extending.md says. */
class NewSectionTest {
  private static final LocalDate DAY = LocalDate.parse("2026-05-22");

  record Payment(String payee, LocalDate due, BigDecimal amount) {}

  @StoredAs("payments")
  record Payments(List<Payment> all) {}

  private static final List<Payment> PAYMENTS =
      List.of(new Payment("=1+1 <b>, Şube", DAY.plusDays(3), new BigDecimal("-1250.50")));

  private static final ReportColumns<Payment> COLUMNS =
      new ReportColumns<Payment>()
          .column("payee", Shape.WORDS.named(text("report.name")), Payment::payee)
          .column("due", Shape.DATE.named(text("report.date")), Payment::due)
          .column("amount", Shape.MONEY.named(text("report.amount")), Payment::amount);

  private static final Text TITLE = Text.verbatim("Ödemeler");
  private static final String CSV_ROW = "\"'=1+1 <b>, Şube\",2026-05-25,-1250.50\n";

  @Test
  void aRegisteredSectionIsInTheCsvFilesThePageAndTheWorkbook(@TempDir Path folder)
      throws IOException {
    CliDriver cli = new CliDriver(folder).withSampleData();
    cli.run("run", "--date", DAY.toString(), "--reports", "csv").expect(0);
    List<ReportSection> sections = new ArrayList<>(ReportSections.ALL);
    sections.add(
        ReportSection.of(
            "payments",
            TITLE,
            COLUMNS,
            fund -> fund.section(Payments.class).map(Payments::all).orElse(List.of())));
    HomeFolder home = new HomeFolder(cli.home());

    try (Database database = Database.open(home, DatabaseSettings.FILE)) {
      SectionRuns.publish(database, DAY, "ODF", new Payments(PAYMENTS));
      PriceReader prices = new PriceReader(database);
      new Reports(
              home,
              prices,
              new ReportStyle(EnumSet.allOf(ReportFormat.class), Language.TR, Progress.NONE),
              sections)
          .write(DAY, prices.latest(DAY));
    }

    Path reports = home.reports(DAY);
    assertThat(reports.resolve("payments.csv"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo("date,fund,payee,due,amount\n2026-05-22,ODF," + CSV_ROW);
    assertPage(reports.resolve("funds/ODF.html"));
    assertThat(Files.readString(reports.resolve("funds/OHF.html"))).doesNotContain("Ödemeler");
    List<Row> rows = rows(reports.resolve("report.xlsx"), "Ödemeler");
    assertThat(rows).hasSize(1);
    assertThat(rows.get(0).getCellText(0)).isEqualTo("ODF");
    assertCells(rows.get(0), 1);
  }

  @Test
  void theSameColumnsServeAReportOfNoFund(@TempDir Path folder) throws IOException {
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    COLUMNS.writeCsv(csv, Collections.nCopies(5000, PAYMENTS.get(0)).stream());
    ReportTable table = COLUMNS.table(TITLE, PAYMENTS);
    TablePage.write(
        folder.resolve("page.html"),
        Text.verbatim("<i>"),
        text("{0}", DAY),
        Language.TR,
        Stream.of(table));
    try (TableWorkbook book = new TableWorkbook(folder.resolve("book.xlsx"), TITLE, Language.TR)) {
      book.add(null, table);
      book.add(null, table.titled(Text.verbatim("Kept")));
      book.add(null, table);
      book.add(null, table.titled(Text.verbatim("Next")));
      book.add(null, table);
      book.finish();
    }

    assertThat(csv.toString(StandardCharsets.UTF_8))
        .isEqualTo("payee,due,amount\n" + CSV_ROW.repeat(5000));
    assertPage(folder.resolve("page.html"));
    assertThat(Files.readString(folder.resolve("page.html")))
        .contains("<title>&lt;i&gt; · 22.05.2026</title>");
    for (Map.Entry<String, Integer> sheet :
        Map.of("Ödemeler", 3, "Kept", 1, "Next", 1).entrySet()) {
      assertThat(rows(folder.resolve("book.xlsx"), sheet.getKey()))
          .hasSize(sheet.getValue())
          .allSatisfy(row -> assertCells(row, 0));
    }
  }

  private static void assertPage(Path page) throws IOException {
    assertThat(org.jsoup.Jsoup.parse(page).select("h2:contains(Ödemeler) + div td").eachText())
        .containsExactly("=1+1 <b>, Şube", "25.05.2026", "-1.250,50");
  }

  private static void assertCells(Row row, int first) {
    assertThat(row.getCell(first).getType()).isEqualTo(CellType.STRING);
    assertThat(row.getCellText(first)).isEqualTo("=1+1 <b>, Şube");
    assertThat(row.getCell(first + 1).asDate().toLocalDate()).isEqualTo("2026-05-25");
    assertThat(row.getCell(first + 2).asNumber()).isEqualByComparingTo("-1250.5");
  }

  /** Those under the title, the subtitle and the headings. */
  private static List<Row> rows(Path workbook, String sheet) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(workbook.toFile())) {
      return book.findSheet(sheet).orElseThrow().read().stream().skip(3).toList();
    }
  }
}
