package dev.rayic.store;

import static dev.rayic.core.Text.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.StoredAs;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Book;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Position;
import dev.rayic.fund.Units;
import dev.rayic.instrument.Kind;
import dev.rayic.io.HomeFolder;
import dev.rayic.ledger.Account;
import dev.rayic.ledger.AverageCost;
import dev.rayic.ledger.CashLadder;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.ledger.DealtOrder;
import dev.rayic.ledger.Entry;
import dev.rayic.ledger.Held;
import dev.rayic.ledger.Movements;
import dev.rayic.ledger.Posting;
import dev.rayic.store.document.SectionDocument;
import dev.rayic.testing.CliDriver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredSectionsTest {
  private static final LocalDate DAY = LocalDate.parse("2026-05-22");

  @StoredAs("note")
  record Note(
      BigDecimal amount, LocalDate due, Kind kind, Text why, @Nullable String absent, double rate) {
    public boolean isLarge() {
      return true;
    }
  }

  @StoredAs("other")
  record Other(List<BigDecimal> amounts) {}

  static final Note NOTE =
      new Note(
          new BigDecimal("1250.50"),
          DAY,
          Kind.CPI_BOND,
          text(
              "{0}: {1} → {2}",
              text("common.file-and-row", "2026-05-22", BigDecimal.TEN), DAY, "Şube \"1\""),
          null,
          Double.NaN);
  private static final Other OTHER =
      new Other(List.of(new BigDecimal("1E+3"), new BigDecimal("0.1000000000000000000000001")));

  @TempDir Path folder;
  private CliDriver cli;

  private CliDriver priced() throws IOException {
    cli = new CliDriver(folder).withSampleData();
    cli.run("run", "--date", DAY.toString(), "--fund", "ODF", "--reports", "csv").expect(0);
    return cli;
  }

  private static Database open(CliDriver cli) {
    return Database.open(new HomeFolder(cli.home()), DatabaseSettings.FILE);
  }

  @Test
  void aSectionIsTheJsonThatTheDocsDescribe() throws IOException {
    byte[] document = SectionDocument.encodeAll(List.of(NOTE)).get("note");

    assertThat(new java.util.zip.GZIPInputStream(new ByteArrayInputStream(document)))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo(
            """
        {"amount":1250.50,"due":"2026-05-22","kind":"CPI_BOND","why":{"english":"{0}: {1} → {2}","values":[\
        {"text":{"english":"{0}, row {1}","values":[{"string":"2026-05-22"},{"number":10}]}},\
        {"date":"2026-05-22"},{"string":"Şube \\"1\\""}]},"rate":"NaN"}""");
  }

  @Test
  void theLedgersSectionsComeBackWithEveryField() {
    Origin row = new Origin("books/2026-05-22/hareketler.xlsx", "Şube", 7);
    BigDecimal one = new BigDecimal("1.50");
    BigDecimal two = new BigDecimal("-2E+3");
    BigDecimal huge = new BigDecimal("12345678901234567890.12");
    Held dated =
        new Held(
            "F_USD",
            one,
            List.of(
                new Position("F_USD", two, DAY, huge, row),
                new Position("F_USD", one, null, null, Origin.NONE)),
            null);
    Held costed = new Held("ASELS.E", two, null, new AverageCost(huge, one, DAY.minusDays(9)));
    ClosingBooks books =
        new ClosingBooks(
            Book.Basis.CONFIRMED,
            List.of(
                unsold(null),
                dated,
                costed,
                unsold(DAY.minusDays(9)),
                unsold(DAY),
                unsold(DAY),
                unsold(null)),
            List.of(new PendingTrade("ASELS.E", one, DAY, DAY.plusDays(4), two, "USD", row)),
            List.of(
                new Balance(
                    Balance.Type.PAYABLE, "EUR", one, "Saklama ücreti", row, "saklama", DAY),
                new Balance(Balance.Type.CASH, "TRY", two, "", Origin.NONE)),
            List.of(new Units("B", huge, row)));
    Account account = new Account(Account.Type.RECEIVABLE, "temettü", "USD");
    CashLadder ladder =
        new CashLadder(
            List.of(DAY.plusDays(3)),
            Map.of("TRY", one),
            List.of(
                new CashLadder.Flow(DAY, "USD", null, Entry.Cause.EXPIRY, "FWD"),
                new CashLadder.Flow(DAY, "TRY", two, Entry.Cause.COUPON, "TRT")));
    Movements day =
        new Movements(
            new Movements.Start(DAY.minusDays(1), 3),
            List.of(new Movements.Figure(account, two)),
            List.of(
                new Entry(
                    Entry.Cause.SELL,
                    "ASELS.E",
                    one,
                    two,
                    row,
                    "Satış",
                    List.of(
                        new Posting(account, null, "USD", huge),
                        new Posting(Account.holding("ASELS.E"), one, "", null))),
                new Entry(Entry.Cause.CHARGE, "", null, null, null, "", List.of())),
            List.of(new DealtOrder("Y-1", "B", one, two, "USD", huge, row)),
            Map.of("ASELS.E", two),
            List.of(costed),
            Map.of("USD", one),
            ladder);
    Movements opened =
        new Movements(null, List.of(), List.of(), List.of(), Map.of(), List.of(), Map.of(), ladder);

    for (Record section : List.of(books, day, opened)) {
      byte[] document = SectionDocument.encode(section);
      assertThat(SectionDocument.decode(document, section.getClass())).isEqualTo(section);
      document[document.length / 2] ^= 1;
      assertThatThrownBy(() -> SectionDocument.intact(document)).hasMessageContaining("checksum");
    }
  }

  private static Held unsold(@Nullable LocalDate valuedOn) {
    return new Held(
        "THYAO.E",
        BigDecimal.TEN,
        null,
        new AverageCost(new BigDecimal("3012.50"), Money.ZERO, valuedOn));
  }

  @Test
  void aRerunStoresOnlyWhatChangedAndABackupHoldsWhatWasPublished() throws IOException {
    long second;
    try (Database database = open(priced())) {
      SectionRuns.publish(database, DAY, "ODF", NOTE, new Other(List.of()));
      second = SectionRuns.publish(database, DAY, "ODF", NOTE, OTHER);
      assertThat(
              database
                  .jdbc()
                  .queryForList(
                      "SELECT name FROM fund_section WHERE LENGTH(document) = 0", String.class))
          .containsExactly("note");
      SectionRuns.stage(database, DAY, "ODF", NOTE);
    }
    String backup = folder.resolve("backup.zip").toString();
    cli.run("backup", backup).expect(0);
    CliDriver restored = new CliDriver(folder.resolve("new"));
    restored.run("restore", backup).expect(0);
    restored.run("verify").expect(0);
    cli.run("prune").expect(0);

    for (CliDriver each : List.of(cli, restored)) {
      try (Database database = open(each)) {
        PriceReader prices = new PriceReader(database);
        assertThat(database.jdbc().queryForList("SELECT name FROM fund_section", String.class))
            .hasSize(4);
        assertThat(prices.section(second, "odf", Note.class)).contains(NOTE);
        assertThat(prices.section(second, "ODF", Other.class)).contains(OTHER);
        assertThat(prices.section(second, "OHF", Note.class)).isEmpty();
        assertThat(prices.section(prices.runIds(DAY).get(0), "ODF", Note.class)).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aChangedOrLostDocumentIsDamage(boolean lost) throws IOException {
    try (Database database = open(priced())) {
      long first = SectionRuns.publish(database, DAY, "ODF", NOTE);
      long second = SectionRuns.publish(database, DAY, "ODF", NOTE);
      byte[] document = SectionDocument.encodeAll(List.of(NOTE)).get("note");
      document[document.length / 2] ^= 1;
      if (lost) {
        database.jdbc().update("DELETE FROM fund_section WHERE run_id = ?", first);
      } else {
        database
            .jdbc()
            .update("UPDATE fund_section SET document = ? WHERE run_id = ?", document, first);
      }

      assertThatThrownBy(() -> new PriceReader(database).section(second, "ODF", Note.class))
          .isInstanceOf(DamagedStoreException.class);
    }
    CliDriver.Ended verified = cli.run("verify");
    assertThat(verified.code()).isNotZero();
    assertThat(verified.out() + verified.err())
        .contains("A section of a fund's report is damaged.");
  }
}
