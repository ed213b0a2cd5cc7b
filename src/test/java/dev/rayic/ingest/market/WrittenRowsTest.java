package dev.rayic.ingest.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Origin;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.table.Extract;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class WrittenRowsTest {
  private static List<Extract> row(int number, String... lines) {
    return WrittenRows.of(
        Origin.of("market/a"),
        new FileContent(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)),
        new TreeSet<>(Set.of(number)));
  }

  private static void assertRow(List<Extract> found, String headings, String cells) {
    assertThat(found).hasSize(1);
    assertThat(String.join("/", found.get(0).headings())).isEqualTo(headings);
    assertThat(found.get(0).entries())
        .extracting(entry -> String.join("/", entry.cells()))
        .containsExactly(cells);
  }

  @Test
  void aTableHasTheFirstOfItsHeaderRowsWhateverStandsAboveIt() {
    assertRow(
        row(
            5,
            "Bülten, 22 Mayıs",
            "KOD;FIYAT;HACIM",
            "CODE;PRICE;VOLUME",
            "A;1,5;2,5",
            "B;3,5;4,5"),
        "KOD/FIYAT/HACIM",
        "B/3,5/4,5");
  }

  @Test
  void aCurrencyOfTcmbHasItsPartsAndItsBulletinsDay() {
    assertRow(
        row(
            6,
            "<?xml version='1.0'?>",
            "<Tarih_Date Tarih='22.05.2026'>",
            "<Currency Kod='USD'>",
            "<Unit>1</Unit>",
            "</Currency>",
            "<Currency Kod='JPY'>",
            "<Unit>100</Unit><ForexBuying>28.1</ForexBuying>",
            "</Currency></Tarih_Date>"),
        "Tarih/Kod/Unit/ForexBuying",
        "22.05.2026/JPY/100/28.1");
  }

  @Test
  void aVendorsReplyHasItsFields() {
    assertRow(
        row(
            6,
            "START-OF-FILE",
            "START-OF-FIELDS",
            "PX_BID",
            "END-OF-FIELDS",
            "START-OF-DATA",
            "X Corp|0|1|99.5",
            "END-OF-DATA",
            "END-OF-FILE"),
        "SECURITY/ERROR CODE/NUM FLDS/PX_BID",
        "X Corp/0/1/99.5");
  }

  @Test
  void jsonHasItsLine() {
    assertRow(
        row(2, "{\"resultList\": [", "{\"FONKODU\": \"A\", \"FIYAT\": 1.5}", "]}"),
        "",
        "{\"FONKODU\": \"A\", \"FIYAT\": 1.5}");
  }
}
