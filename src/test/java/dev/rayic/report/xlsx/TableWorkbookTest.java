package dev.rayic.report.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Text;
import dev.rayic.report.Language;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableWorkbookTest {
  @TempDir Path folder;

  @Test
  void textStaysTextAndLosesOnlyWhatXmlCannotHold() throws IOException {
    String kept = "=1+1 <b> & \"Şube\" ₺ \uD83D\uDE00\ta\r\nb";
    write(
        table(
            "T",
            Shape.WORDS,
            kept,
            "a\u0000\u001Bb\uFFFF\uD83Dc",
            " wide ",
            "x".repeat(40_000),
            "_x0041_ a_b"));

    List<Cell> cells = firstColumn();
    assertThat(cells).extracting(Cell::getType).containsOnly(CellType.STRING);
    assertThat(cells)
        .extracting(Cell::getText)
        .startsWith(kept, "abc", " wide ", "x".repeat(32_000));
    assertThat(member("xl/worksheets/sheet1.xml").select("t[xml:space=preserve]").eachText())
        .containsExactly("wide");
    // ECMA-376 Part 1, 22.9.2.19.
    assertThat(member("xl/worksheets/sheet1.xml").select("t").eachText())
        .endsWith("_x005F_x0041_ a_b");
  }

  @Test
  void aNumberKeepsExcelsFifteenDigits() throws IOException {
    write(
        table(
            "T",
            Shape.MONEY,
            new BigDecimal("-1250.50"),
            new BigDecimal("1E+21"),
            7,
            0.0,
            -0.07,
            1 / 3.0,
            -2e9 / 3,
            1.5e-12,
            2.5e20,
            Double.NaN,
            LocalDate.of(2008, 1, 1)));

    assertThat(member("xl/worksheets/sheet1.xml").select("v").eachText())
        .containsExactly(
            "-1250.50",
            "1E+21",
            "7",
            "0.00",
            "-0.07",
            "0.333333333333333",
            "-666666666.666667",
            "1.5E-12",
            "2.5E20",
            "39448");
    assertThat(firstColumn())
        .extracting(Cell::getDataFormatString)
        .startsWith("#,##0.00_W", "#,##0.00_W", "#,##0_W")
        .endsWith("dd.mm.yyyy");
  }

  @Test
  void aTotalIsBoldAndFilledToItsEndAndLongWordsHaveTheirHeight() throws IOException {
    write(
        new ReportTable(
            Text.verbatim("T"),
            List.of(Shape.WORDS.named(Text.verbatim("A")), Shape.MONEY.named(Text.verbatim("B"))),
            List.of(Entry.of(Role.TOTAL, "w".repeat(120)))));

    Element row = member("xl/worksheets/sheet1.xml").select("row").get(3);
    Document styles = member("xl/styles.xml");
    assertThat(row.attr("ht")).isEqualTo("45");
    assertThat(row.select("c"))
        .hasSize(2)
        .allSatisfy(
            cell -> {
              Element style = styles.select("cellXfs > xf").get(Integer.parseInt(cell.attr("s")));
              assertThat(
                      styles.select("font").get(Integer.parseInt(style.attr("fontId"))).select("b"))
                  .hasSize(1);
              assertThat(
                      styles
                          .select("fill")
                          .get(Integer.parseInt(style.attr("fillId")))
                          .select("fgColor")
                          .attr("rgb"))
                  .isEqualTo("FFD9E2EE");
            });
  }

  @Test
  void sheetsHaveNamesThatExcelTakes() throws IOException {
    String lengthy = "0123456789".repeat(4);
    write(
        table("Kâr/zarar [TL]", Shape.CODE),
        table("'Fon'un <R&D>'", Shape.CODE),
        table(lengthy, Shape.CODE),
        table(lengthy, Shape.DATE),
        table("risk", Shape.CODE),
        table("RISK", Shape.CODE));

    Document book = member("xl/workbook.xml");
    assertThat(book.select("sheet").eachAttr("name"))
        .containsExactly(
            "Kâr-zarar -TL-",
            "-Fon'un <R&D>-",
            lengthy.substring(0, 31),
            lengthy.substring(0, 29) + " 2",
            "risk",
            "RISK 2");
    assertThat(book.select("definedName[localSheetId=1]").text())
        .isEqualTo("'-Fon''un <R&D>-'!$3:$3");
  }

  @Test
  void aLongTableKeepsItsRowsInOrder() throws IOException {
    List<String> codes = IntStream.range(0, 20_005).mapToObj(row -> "K" + row).toList();
    write(table("T", Shape.CODE, codes.toArray()));

    assertThat(firstColumn().stream().map(Cell::getText).toList()).isEqualTo(codes);
  }

  @Test
  void noSheetHasMoreRowsThanExcelAllows() throws IOException {
    ReportTable one = table("T", Shape.CODE, "last");
    write(
        new ReportTable(
            one.title(), one.headings(), Collections.nCopies(1_048_576, Entry.of(Role.PLAIN))),
        one);

    assertThat(member("xl/workbook.xml").select("sheet").eachAttr("name"))
        .containsExactly("T", "T 2");
    // Each sheet has three rows of its own at the top, and a table is cut at a multiple of 10,000.
    assertThat(member("xl/worksheets/sheet2.xml").select("row")).hasSize(3 + 8_576 + 1);
  }

  @Test
  void everyMemberIsWellFormedAndNoScratchFileIsLeft() throws Exception {
    write(table("A&B", Shape.BAR, 0.5), table("C", Shape.CODE, "\u0001<"));

    // This reader checks each member's size and checksum.
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file()))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(zip.readAllBytes()));
        names.add(entry.getName());
      }
    }
    assertThat(names).hasSize(7);
    assertThat(folder.toFile().list()).containsExactly("book.xlsx");
  }

  private static ReportTable table(String title, Shape shape, Object... cells) {
    return new ReportTable(
        Text.verbatim(title),
        List.of(shape.named(Text.verbatim("A"))),
        Stream.of(cells).map(cell -> Entry.of(Role.PLAIN, cell)).toList());
  }

  private Path file() {
    return folder.resolve("book.xlsx");
  }

  private void write(ReportTable... tables) throws IOException {
    try (TableWorkbook book = new TableWorkbook(file(), Text.verbatim("Day"), Language.TR)) {
      for (ReportTable table : tables) {
        book.add(null, table);
      }
      book.finish();
    }
  }

  private Document member(String name) throws IOException {
    try (ZipFile zip = new ZipFile(file().toFile())) {
      return Jsoup.parse(zip.getInputStream(zip.getEntry(name)), "UTF-8", "", Parser.xmlParser());
    }
  }

  private List<Cell> firstColumn() throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(file().toFile(), new ReadingOptions(true, false))) {
      return book.getFirstSheet().read().stream().skip(3).map(row -> row.getCell(0)).toList();
    }
  }
}
