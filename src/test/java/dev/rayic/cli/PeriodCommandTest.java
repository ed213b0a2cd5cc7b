package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The period's figures where they meet approvals, corrections and wrong calls. */
class PeriodCommandTest {

  private static final String FOLDER = "periods/2026-06-08_2026-06-10";

  private CliDriver cli;
  private TestDataFolder data;

  /** 1,000 units, and 1,000 lira in a share that goes 10, 11, 12, 12.5 beside 1,000 in cash. */
  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    data =
        new TestDataFolder("2026-06-05")
            .fund(
                "carried-from: 2026-06-05, launched: 2026-06-05, checks: {unit-price-move-pct: 90}")
            .hold("X.E", 100)
            .balance("cash", "TRY", 1000);
    Map.of("2026-06-05", "10", "2026-06-08", "11", "2026-06-09", "12", "2026-06-10", "12.5")
        .forEach(
            (day, price) ->
                data.share(day, "X.E", price)
                    .tcmb(day, "USD,1,40,40.1")
                    .file("books/" + day + "/journal.csv", "fund,event"));
    data.file(
        "books/2026-06-09/journal.csv",
        "fund,event,quantity,amount,account",
        "F,subscribe,100,,",
        "F,redeem,40,,",
        "F,expense,,6,custody");
    cli = new CliDriver(folder);
  }

  private void price() throws IOException {
    data.writeTo(cli.data());
    cli.run("run", "--from", "2026-06-05", "--to", "2026-06-10", "--reports", "csv").expect(0);
  }

  private Map<String, Map<String, String>> measures() throws IOException {
    cli.run("period", "--from", "2026-06-08", "--to", "2026-06-10", "--reports", "csv").expect(0);
    return cli.rows(FOLDER, "period").stream()
        .collect(
            Collectors.toMap(
                row -> (row.get("measure") + " " + row.get("subject")).strip(), row -> row));
  }

  @Test
  void aJournalGivesGrossFlowsAndItsExpensesAndACorrectionIsNamed() throws IOException {
    price();
    Map<String, Map<String, String>> figures = measures();
    // Monday's price is 2.1.
    assertThat(figures.get("issued")).containsEntry("value", "210.00");
    assertThat(figures.get("redeemed")).containsEntry("value", "84.00");
    assertThat(figures.get("expense custody")).containsEntry("value", "6.00");

    assertThat(new BigDecimal(figures.get("allocation-pct shares").get("value")))
        .isEqualByComparingTo("100");
    data.file(
            "books/2026-06-09/journal.csv",
            "fund,event,quantity,amount,account",
            "F,subscribe,100,,",
            "F,redeem,40,,",
            "F,expense,,9,custody")
        .writeTo(cli.data());
    cli.run("correct", "--from", "2026-06-09", "--reason", "the invoice", "--reports", "csv")
        .expect(0);
    figures = measures();
    assertThat(figures.get("expense custody")).containsEntry("value", "9.00");
    assertThat(figures.get("days-corrected")).containsEntry("value", "2");
    assertThat(figures.get("average-total-value").get("note"))
        .contains("Corrected: 2026-06-09, 2026-06-10");
  }

  @Test
  void aPendingPriceIsUsedAndSaidAndARejectedOneIsLacking() throws IOException {
    cli = cli.configured("approval: {required: true}");
    data.file("market/tefas.csv", "Tarih,Fon Kodu,Fon Adı,Fiyat", "2026-06-11,F,Fon,9");
    price();
    assertThat(measures().get("unit-price"))
        .containsEntry("status", "OK")
        .hasEntrySatisfying("note", note -> assertThat(note).contains("pending"));
    cli.run("reject", "--date", "2026-06-10", "--fund", "F", "--reason", "wrong").expect(0);
    assertThat(measures().get("unit-price"))
        .containsEntry("status", "INCOMPLETE")
        .containsEntry("value", "");
  }

  @Test
  void aWrongCallOrAFaultyExpenseSaysWhatToFixAndMakesNoDatabase() throws IOException {
    data.writeTo(cli.data());
    assertThat(cli.run("period", "--month", "2026-13").expect(2).err()).contains("--month 2026-07");
    assertThat(cli.run("period", "--from", "2026-06-06", "--to", "2026-06-07").expect(2).err())
        .contains("no business day");
    assertThat(cli.run("period", "--month", "2026-06", "--fund", "G").expect(2).err())
        .contains("Did you mean F");
    cli.run("period", "--month", "06.2026", "--reports", "csv").expect(0);
    assertThat(cli.home().resolve("db")).doesNotExist();
    data.file("expenses.csv", "date,fund,name,amount", "2026-06-05,F,audit,much")
        .writeTo(cli.data());
    assertThat(cli.run("period", "--month", "2026-06").expect(2).err())
        .contains("expenses.csv", "row 2", "amount");
  }
}
