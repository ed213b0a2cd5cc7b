package dev.rayic.ingest.books;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Finding;
import dev.rayic.fund.Books;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * A row that is like the one above is read by a short way, which must give what the usual way does.
 */
class AlikeRowsTest {
  private static final LocalDate DAY = LocalDate.parse("2026-05-22");
  private static final List<String> FUNDS = List.of("F", "G", "f", "", "Toplam");
  private static final List<String> CODES =
      List.of(
          "AAA.E",
          "BBB.E",
          "aaa.e",
          "TRT150127T13",
          "TOTAL",
          "Toplam",
          "",
          "A) Mevduat",
          "B) Hisse senetleri",
          "#N/A");
  private static final List<String> QUANTITIES =
      List.of("100", "250", "0", "-5", "1.5", "1.250", "", "many", "350");
  private static final List<String> ENDS =
      List.of(
          ",,,2026-05-22",
          ",,,2026-05-21",
          "2026-05-22,,,2026-05-22",
          ",12.5,,2026-05-22",
          ",,TRATHYAO91M5,2026-05-22",
          ",,,2026-05-22,extra");

  @Test
  void aRunOfLotsKeepsEachOnesCodeQuantityAndRow() {
    TestDataFolder data =
        new TestDataFolder(DAY.toString())
            .hold("AAA.E", 1)
            .hold("BBB.E", 2)
            .hold("AAA.E", "3.5")
            .hold("BBB.E", -4);
    assertThat(
            BooksReader.read(data, AppSettings.load(data), DAY, any -> {})
                .byFund()
                .get("F")
                .positions())
        .extracting(
            lot -> lot.instrument() + " " + lot.quantity() + " in row " + lot.origin().row())
        .containsExactly(
            "AAA.E 1 in row 2", "BBB.E 2 in row 3", "AAA.E 3.5 in row 4", "BBB.E -4 in row 5");
  }

  @Property(tries = 150, seed = "1")
  void theBooksAreTheSameWhenNoRowIsLikeTheOneAbove(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> rows = new ArrayList<>();
    for (int run = 0; run < 6; run++) {
      String fund = mostlyFirst(FUNDS, random);
      String end = mostlyFirst(ENDS, random);
      for (int row = 0; row < 6; row++) {
        rows.add(
            String.join(
                ",", fund, mostlyFirst(CODES, random), mostlyFirst(QUANTITIES, random), end));
      }
    }
    assertThat(read(rows, row -> "same"))
        .isEqualTo(read(rows, row -> row % 2 == 0 ? "even" : "odd"));
  }

  private static String mostlyFirst(List<String> choices, Random random) {
    return choices.get(random.nextInt(1 + random.nextInt(choices.size())));
  }

  private static List<Object> read(List<String> rows, IntFunction<String> remark) {
    TestDataFolder data =
        new TestDataFolder(DAY.toString())
            .book("positions", "colour,fund,instrument,quantity,trade_date,trade_price,isin,date");
    for (int row = 0; row < rows.size(); row++) {
      data.add(data.bookPath("positions"), "", remark.apply(row) + "," + rows.get(row));
    }
    List<Finding> noted = new ArrayList<>();
    Books books = BooksReader.read(data, AppSettings.load(data), DAY, noted::add);
    return List.of(books.byFund(), books.forAll(), noted);
  }
}
