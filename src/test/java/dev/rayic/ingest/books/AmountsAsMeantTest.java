package dev.rayic.ingest.books;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.testing.TestWorkbook;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Currencies, scales and marks, wherever a table states them. Its lines are parted by " / ". */
class AmountsAsMeantTest {
  private static final String DAY = "2025-01-24";

  private static TestDataFolder with(String table, String lines) {
    return new TestDataFolder(DAY)
        .share(DAY, "AAA.E", 10)
        .hold("AAA.E", 1)
        .book(table, lines.split(" / ", -1));
  }

  private static Books books(TestDataFolder folder) {
    return BooksReader.read(folder, AppSettings.load(folder), LocalDate.parse(DAY), any -> {});
  }

  private static Book book(TestDataFolder folder) {
    assertThat(errors(folder)).isEmpty();
    return books(folder).byFund().get("F");
  }

  private static String errors(TestDataFolder folder) {
    Books books = books(folder);
    return Stream.concat(Stream.of(books.forAll()), books.byFund().values().stream())
        .flatMap(book -> book.faults().stream())
        .filter(fault -> fault.blocks())
        .map(fault -> fault.message().toString())
        .collect(Collectors.joining("\n"));
  }

  private static String balances(TestDataFolder folder) {
    return book(folder).balances().stream()
        .map(
            row ->
                row.type()
                    + " "
                    + row.amount().stripTrailingZeros().toPlainString()
                    + " "
                    + row.currency())
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      Tür;Tutar / Nakit;₺32.500,50 / Borç;2.500,50 TL          | CASH 32500.5 TRY, PAYABLE 2500.5 TRY
      Tür;Tutar / Nakit;-₺5 / Nakit;₺-6 / Nakit;(7) TL / Nakit;(₺8) | CASH -5 TRY, CASH -6 TRY, CASH -7 TRY, CASH -8 TRY
      Tür;Tutar / Nakit;1.250 TL / Nakit;₺0,5                  | CASH 1250 TRY, CASH 0.5 TRY
      Tür;Tutar / Nakit; - / Alacak;₺ - / Borç;–               | CASH 0 TRY, RECEIVABLE 0 TRY, PAYABLE 0 TRY
      Tür;Tutar / Nakit;$20 / Nakit;30 € / Nakit;CHF 40        | CASH 20 USD, CASH 30 EUR, CASH 40 CHF
      Tür;Tutar (USD) / Nakit;20                               | CASH 20 USD
      Döviz Hesapları (USD) / Tür;Tutar / Nakit;20             | CASH 20 USD
      Serbest (Döviz-Avro) Fon / Tür;Döviz;Tutar / Nakit;TL;20 | CASH 20 TRY
      Tür;Tutar (bin TL) / Nakit;85,5 / Toplam;85,5            | CASH 85500 TRY
      Bakiyeler (milyon USD) / Tür;Tutar / Nakit;1,5           | CASH 1500000 USD
      Bakiyeler (bin TL) / Tür;Tutar (bin TL) / Nakit;2        | CASH 2000 TRY
      Tür;Tutar;B/A / Nakit;50;B / Nakit;15;A / Borç;5;A       | CASH 50 TRY, CASH -15 TRY, PAYABLE 5 TRY
      type;amount;D/C / cash;50;Dr / cash;-15;Cr / payable;-5;C | CASH 50 TRY, CASH -15 TRY, PAYABLE 5 TRY
      Tür;Tutar / Nakit;50,5 TL (B) / Nakit;15 A               | CASH 50.5 TRY, CASH -15 TRY
      Tür;Borç;Alacak;Bakiye / Nakit;60;10;50 / Nakit;5;20;15  | CASH 50 TRY, CASH -15 TRY
      Tür;Tutar / Temettü Alacakları;7 / Katılma Payı İade Borçları;3 | RECEIVABLE 7 TRY, REDEMPTIONS 3 TRY
      type;amount / Dividends receivable;7 / Redemptions payable;3 | RECEIVABLE 7 TRY, REDEMPTIONS 3 TRY
      Tür;Tutar / Pay iade borcu;1 / Pay Geri Alımından Borçlar;2 | REDEMPTIONS 1 TRY, REDEMPTIONS 2 TRY
      Tür;Tutar / Kâr payı iade borcu;1 / Redemption fee payable;2 | PAYABLE 1 TRY, PAYABLE 2 TRY
      Tür;Döviz;Tutar / Nakit;ALTIN;1 / Nakit;Gümüş (gr);2     | CASH 1 XAU, CASH 2 XAG
      Tür;Döviz;Tutar / Nakit;$;1 / Nakit;Türk Lirası;2        | CASH 1 USD, CASH 2 TRY
      Tür;Döviz;Tutar (gr) / Nakit;XAU;1                       | CASH 1 XAU
      Kıymetli Madenler (Altın) Fonu / Tür;Tutar / Nakit;1     | CASH 1 TRY
      Altın Katılım Fonu / Tür;Tutar / Nakit;1                 | CASH 1 TRY
      type;amount (USDk) / cash;2                              | CASH 2000 USD
      type;amount (MM) / cash;2                                | CASH 2000000 TRY
      """)
  void aBalanceIsReadAsItIsMeant(String lines, String expected) {
    assertThat(balances(with("balances", lines))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      balances  | Tür;Döviz;Tutar / Nakit;TL;$20                      | do not name one currency
      balances  | Tür;Tutar (EUR) / Nakit;$20                         | do not name one currency
      balances  | Bakiyeler (TL) / Tür;Döviz;Tutar / Nakit;USD;20     | do not name one currency
      balances  | Tür;Açıklama;Tutar (USD) / Nakit;Euro hesabı;20     | Euro hesabı
      balances  | Tür;Açıklama;Tutar / Nakit;Altın hesabı;20          | Altın hesabı
      balances  | Döviz Hesapları / Tür;Tutar / Nakit;20              | speaks of one
      balances  | Tür;Tutar / Nakit;20 / Not: tutarlar USD'dir;       | speaks of a currency
      balances  | Tür;Tutar / ;(bin TL) / Nakit;20                    | (bin TL)
      balances  | Tür;Tutar / Nakit;20 / * Tutarlar bin TL'dir;       | speaks of a scale
      balances  | Tür;Tutar;Birim / Nakit;20;bin TL                   | Birim
      balances  | Tür;Tutar (TL);Tutar (USD) / Nakit;-;20             | Tutar (USD)
      balances  | (milyon TL) / Tür;Tutar (bin TL) / Nakit;2          | speaks of a scale
      balances  | Tür;Tutar / Nakit;85 bin TL                         | not a number
      balances  | Tür;Tutar;B/A / Nakit;50;                           | A value is needed
      balances  | Tür;Tutar;B/A / Nakit;50;B / Borç;5;B               | type and its side disagree
      balances  | Tür;Tutar;B/A / Nakit;-50;B                         | both a debit and a credit
      balances  | Tür;Tutar;B/A / Nakit;50;A                          | bank's statement
      balances  | Tür;Tutar;Durum / Nakit;50;A                        | head that column B/A
      balances  | Tür;Borç;Alacak / Nakit;50;0                        | two columns
      balances  | Tür;Meblağ (USD) / Nakit;50                         | names a currency or a scale
      balances  | Tür;Tutar / Muhtelif;50                             | {'Muhtelif': ...}
      balances  | Tür;Tutar / SPK Ücreti Borcu;50                     | is not known here
      balances  | Bakiyeler (mil. TL) / Tür;Tutar / Nakit;1           | speaks of a scale
      balances  | Altın Hesapları / Tür;Tutar / Nakit;1               | speaks of one
      balances  | Tür;Tutar (Altın) / Nakit;1                         | speaks of one
      balances  | Tür;Döviz;Tutar (ons) / Nakit;XAU;1                 | in the unit gram
      balances  | Tür;Döviz;Tutar (kg) / Nakit;XAG;1                  | in the unit gram
      balances  | Tür;Döviz;Tutar;Birim / Nakit;XAU;1;ONS             | in the unit gram
      positions | Kıymet;Tür;Nominal;Başlangıç;Vade;Oran / Altın Katılma Hesabı;katılma hesabı;1;24.01.2025;27.01.2025;1 | has no currency
      positions | Kıymet;Nominal;Başlangıç;Vade;Oran / Katılma Hesapları Maden;;;; / H;1;24.01.2025;27.01.2025;1 | has no currency
      units     | Pay Sayısı / $100                                   | must be in TRY
      units     | (000) / Pay Sayısı / 100                            | speaks of a scale
      positions | Portföy (bin TL) / Kıymet;Nominal / AAA;100         | speaks of a scale
      positions | fund;instrument;quantity / F;AAA;1 / F;AAA;$100     | must be in TRY
      overrides | Kıymet;Fiyat;Gerekçe / AAA;-;karar                  | A dash is no price
      overrides | Kıymet;Fiyat;Gerekçe / AAA;$12;karar                | must be in TRY
      overrides | Kıymet;Fiyat (USD);Gerekçe / AAA;12;karar           | must be in TRY
      overrides | Kıymet;Fiyat;Döviz;Gerekçe / AAA;12;USD;karar       | priced in TRY
      overrides | (bin TL) / Kıymet;Fiyat;Gerekçe / AAA;12;karar      | speaks of a scale
      pending   | Kıymet;Adet;İşlem Tarihi;Valör;Tutar;B/A / AAA;5;24.01.2025;28.01.2025;50;A | bought or sold
      """)
  void aDoubtfulFigureBlocks(String table, String lines, String cause) {
    assertThat(errors(with(table, lines))).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void aNumberFormatGivesTheCurrencyAndNeverTheScale(String form) {
    TestWorkbook workbook =
        new TestWorkbook()
            .sheet("Pay")
            .row("Pay Sayısı")
            .row(1000)
            .sheet("Portföy")
            .row("Kıymet", "Adet")
            .sheet("Bakiye")
            .row("Tür", "Para Birimi", "Tutar")
            .row("Nakit", "TL", new TestWorkbook.Formatted(10_000, "#,##0,"))
            .row("Nakit", "", new TestWorkbook.Formatted(2000, "#,##0.00\\ [$USD]"));
    assertThat(balances(new TestDataFolder(DAY).workbook("defter." + form, workbook.as(form))))
        .isEqualTo("CASH 10000 TRY, CASH 2000 USD");
    workbook.row("Nakit", "TL", new TestWorkbook.Formatted(5, "[$€-2] 0"));
    assertThat(errors(new TestDataFolder(DAY).workbook("defter." + form, workbook.as(form))))
        .contains("C4", "do not name one currency");
  }

  @Test
  void rowsOfOneTypeAndAmountAreToldApartByTheirLabels() {
    assertThat(
            with("balances", "Tür;Tutar / Temettü Alacağı;5 / Faiz Alacağı;5")
                .usualRates()
                .price()
                .codes())
        .isEmpty();
  }

  @Test
  void aMetalsQuantityAndPriceMayNameOnlyItsOwnWeight() {
    String[] gold = {"id,kind,underlying", "G,metal,XAU"};
    assertThat(errors(with("positions", "Kıymet;Nominal (gr) / G;5").instruments(gold))).isEmpty();
    assertThat(errors(with("positions", "Kıymet;Nominal (kg) / G;5").instruments(gold)))
        .contains("in the unit gram");
    assertThat(
            errors(
                with("overrides", "Kıymet;Fiyat (TL/ons);Gerekçe / G;5;karar").instruments(gold)))
        .contains("in the unit gram");
  }

  @Test
  void aMappedHeadingKeepsItsCurrencyAndItsScale() {
    assertThat(
            balances(
                with("balances", "Tür;Meblağ (bin $) / Nakit;2")
                    .file(
                        "user-config/rayic.yml", "input: {headings: {'Meblağ (bin $)': amount}}")))
        .isEqualTo("CASH 2000 USD");
  }

  @Test
  void aScaleCoversMoneyAndNotThePiecesBesideIt() {
    Book book =
        book(
            with(
                    "pending",
                    "Bekleyenler (bin USD) / Kıymet;Adet;İşlem Tarihi;Valör;Tutar / AAA;5;24.01.2025;28.01.2025;2")
                .book("units", "Örnek Fon (bin TL)", "Pay Sayısı", "700"));
    assertThat(book.pending().get(0).quantity()).isEqualByComparingTo("5");
    assertThat(book.pending().get(0).amount()).isEqualByComparingTo("2000");
    assertThat(book.pending().get(0).currency()).isEqualTo("USD");
    assertThat(book.units().get(0).count()).isEqualByComparingTo("700");
    assertThat(book(with("units", "Pay Sayısı (bin adet) / 700")).units().get(0).count())
        .isEqualByComparingTo("700000");
  }

  @Test
  void anInstrumentUnderATitleOfAnotherCurrencyNeedsItsOwn() {
    assertThat(
            new TestDataFolder(DAY)
                .instruments(
                    "Mevduatlar (USD)",
                    "id,kind,start,maturity,rate_pct",
                    "M,deposit,2025-01-24,2025-01-27,3")
                .hold("M", 100)
                .price()
                .blockedBy(Code.BAD_ROW))
        .contains("Mevduatlar (USD)");
  }

  /** The figures are those of the fund TLY in KAP's portfolio report for July 2026. */
  @Test
  void kapsTotalValueTableServesAsBalances() {
    TestDataFolder folder =
        new TestDataFolder(DAY)
            .book(
                "balances",
                "IV-FON TOPLAM DEĞERİ TABLOSU",
                "AÇIKLAMA;TUTAR;ORAN%",
                "A-)FON PORTFÖY DEĞERİ;227.027.195.730,23;102,21 %",
                "B-)HAZIR DEĞERLER;35.901.319,06;0,02 %",
                "C-)ALACAKLAR;1.684.862.992,00;0,76 %",
                "D-)DİĞER VARLIKLAR;0,00;0,00 %",
                "E-)BORÇLAR;-6.631.846.431,85;-2,99 %",
                "F-)İHTİYAT;0,00;0,00 %",
                "G-)VERGİ;0,00;0,00 %",
                "FON TOPLAM DEĞERİ;222.116.113.609,44;100,00 %")
            .share(DAY, "AAA.E", 1)
            .hold("AAA.E", "227027195730.23");
    assertThat(folder.price().totals().totalValue()).isEqualByComparingTo("222116113609.44");
    assertThat(folder.price().codes()).doesNotContain(Code.SUSPECT_BOOKS);
  }
}
