package dev.rayic.ingest.books;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Finding;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.report.Language;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * One fund's books, saved in many mixed forms. Each gives the right price, or is refused with its
 * place.
 */
class MixedFormsTest {
  private static final String DAY = "2025-01-24";

  /** 1,250 × 10 + 2,000,000.5 × 20 + 1,003,000 of deposit + 1,500.25 of cash − 300 owed. */
  private static final BigDecimal TOTAL = new BigDecimal("41016710.25");

  @Test
  void everyFormGivesTheSamePriceOrANamedRefusal() {
    int priced = 0;
    for (int seed = 0; seed < 150; seed++) {
      FundResult fund = new Form(new Random(seed * 7919L)).saved().price().fund();
      if (fund instanceof Priced read) {
        priced++;
        assertThat(read.totals().totalValue()).as("seed %s", seed).isEqualTo(TOTAL);
      } else {
        assertThat(fund.findings())
            .as("seed %s", seed)
            .filteredOn(Finding::blocks)
            .isNotEmpty()
            .allMatch(
                fault ->
                    fault.origin().row() > 0
                        && fault.message().toString().contains("decimal-comma"));
      }
    }
    assertThat(priced).as("only a doubtful number may be refused").isGreaterThan(120);
  }

  private static final class Form {
    private final Random random;
    private final String format;
    private final boolean asText;
    private final Language numbers;
    private final boolean fundColumn;

    Form(Random random) {
      this.random = random;
      this.format = pick("xlsx", "xls", "csv");
      this.asText = format.equals("csv") || random.nextInt(3) == 0;
      this.numbers = random.nextBoolean() ? Language.TR : Language.EN;
      this.fundColumn = random.nextBoolean();
    }

    private String pick(String... choices) {
      return choices[random.nextInt(choices.length)];
    }

    TestDataFolder saved() {
      LocalDate day = LocalDate.parse(DAY);
      Map<String, List<List<Object>>> tables = new LinkedHashMap<>();
      tables.put(
          pick("positions", "Portföy", "Sayfa1"),
          table(
              List.of(
                  pick("instrument", "Kıymet", "MENKUL KIYMET"),
                  pick("quantity", "Nominal Değer", "ADET"),
                  pick("kind", "Tür"),
                  pick("start", "Başlangıç"),
                  pick("maturity", "Vade"),
                  pick("rate_pct", "Faiz Oranı")),
              List.of(
                  List.of(pick("AAA", "aaa.e"), 1250, "", "", "", ""),
                  List.of("BBB.E", 2_000_000.5, pick("", "Hisse"), "", "", ""),
                  List.of(
                      "VADELİ",
                      1_000_000,
                      pick("deposit", "Vadeli Mevduat"),
                      day,
                      day.plusDays(3),
                      36.5)),
              List.of(pick("Toplam", "GENEL TOPLAM", "Total"), 3_001_250.5, "", "", "", "")));
      tables.put(
          pick("balances", "Bakiyeler", "Sayfa2"),
          table(
              List.of(
                  pick("type", "Tür"), pick("amount", "Tutar"), pick("currency", "Para Birimi")),
              List.of(
                  List.of(pick("cash", "Nakit", "Hazır Değerler"), 1500.25, pick("TRY", "TL")),
                  List.of(pick("payable", "Borçlar"), random.nextBoolean() ? 300 : -300, "TL")),
              List.of("Toplam", 1200.25, "")));
      tables.put(
          pick("units", "Pay Sayısı", "Sayfa3"),
          table(List.of(pick("units", "Pay Sayısı")), List.of(List.of(2_000_000)), List.of()));
      TestWorkbook book = new TestWorkbook();
      tables.forEach(
          (name, rows) -> {
            book.sheet(name);
            rows.forEach(row -> book.row(row.toArray()));
          });
      TestDataFolder folder =
          new TestDataFolder(DAY).share(DAY, "AAA.E", 10).share(DAY, "BBB.E", 20);
      if (!format.equals("csv")) {
        return folder.workbook(pick("defter.", "F 24.01.2025.") + format, book.as(format));
      }
      Stream.of("positions", "balances", "units")
          .forEach(name -> folder.remove(folder.bookPath(name)));
      String separator = pick(";", "\t", ",");
      tables.forEach(
          (name, rows) ->
              folder.file(
                  folder.bookPath(name),
                  rows.stream()
                      .map(
                          row ->
                              row.stream()
                                      .map(cell -> "\"" + cell + "\"")
                                      .collect(Collectors.joining(separator))
                                  + "\r\n")
                      .collect(Collectors.joining())
                      .getBytes(Charset.forName(pick("UTF-8", "UTF-16", "windows-1254")))));
      return folder;
    }

    private List<List<Object>> table(
        List<Object> header, List<List<Object>> data, List<Object> total) {
      List<Integer> order =
          new ArrayList<>(IntStream.range(fundColumn ? -1 : 0, header.size()).boxed().toList());
      Collections.shuffle(order, random);
      BiFunction<String, List<Object>, List<Object>> laidOut =
          (fund, cells) -> order.stream().map(at -> at < 0 ? fund : shown(cells.get(at))).toList();
      List<List<Object>> rows = new ArrayList<>();
      data.forEach(cells -> rows.add(laidOut.apply("F", cells)));
      if (random.nextBoolean()) {
        rows.add(List.of(""));
      }
      Collections.shuffle(rows, random);
      rows.add(0, laidOut.apply(pick("fund", "Fon Kodu"), header));
      if (random.nextBoolean()) {
        rows.add(0, List.of("Örnek Portföy, 24.01.2025 tarihli döküm"));
      }
      if (!total.isEmpty() && random.nextBoolean()) {
        rows.add(laidOut.apply(pick("", "F"), total));
      }
      return rows;
    }

    private Object shown(Object cell) {
      return !asText
          ? cell
          : cell instanceof Number number
              ? numbers.number(new BigDecimal(number.toString()))
              : cell instanceof LocalDate date ? numbers.date(date) : cell;
    }
  }
}
