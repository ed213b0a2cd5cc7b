package dev.rayic.ingest.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expectation lists the currencies and the powers of ten, and "maybe" if it is not firm. */
class UnitNoteTest {
  private static String summary(UnitNote note) {
    return note.isEmpty()
        ? "none"
        : Stream.of(
                note.currencies().stream(),
                note.powers().stream(),
                Stream.of("maybe").filter(any -> !note.firm()))
            .flatMap(part -> part.map(String::valueOf))
            .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      Tutar ($)                  | USD     | tutar
      EUR Tutar                  | EUR     | tutar
      Tutar (ABD Doları)         | USD     | tutar
      Tutar (Kanada Doları)      | ? maybe | tutar
      Tutar (MXN)                | MXN     | tutar
      Tutar (BİN TL)             | TRY 3   | tutar
      Tutar (BinTL)              | TRY 3   | tutar
      Tutar (000)                | 3       | tutar
      Tutar (.000 TL)            | TRY 3   | tutar
      Tutar (1.000 TL)           | TRY 3   | tutar
      Tutar x1000                | 3       | tutar
      Amount USD'000             | USD 3   | amount
      Amount in thousands        | 3       | amount
      Bakiye (milyon €)          | EUR 6   | bakiye
      Tutar (000.000)            | 6       | tutar
      Nominal (bin adet)         | 3       | nominal
      Döviz Tutarı               | ? maybe | tutari
      Döviz Tutarı (TL)          | TRY     | tutari
      Tutar (net)                | none    | tutarnet
      Pay Sayısı                 | none    | paysayisi
      """)
  void headings(String heading, String expected, String name) {
    assertThat(summary(UnitNote.ofHeading(heading))).isEqualTo(expected);
    assertThat(UnitNote.nameIn(heading)).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      Döviz Hesapları (USD)                                   | USD
      Para Birimi: EUR                                        | EUR
      YHZ Fonu Bakiyeleri (Bin TL)                            | TRY 3
      Bakiyeler 24.01.2025 bin TL                             | TRY 3
      Tutarlar bin Türk Lirası olarak ifade edilmiştir.       | TRY 3
      All amounts in thousands of USD                         | USD 3
      Mizan, 24 Ocak 2025, milyon TL                          | TRY 6 maybe
      Örnek Portföy Serbest (Döviz-Avro) Fon                  | EUR maybe
      TL ve Döviz Hesapları                                   | ? TRY maybe
      Bakiyeler (AED)                                         | AED maybe
      MIO Fonu                                                | none
      BIN                                                     | 3 maybe
      USD kuru: 35,6010                                       | none
      Sermaye 5 milyon                                        | none
      Pay sayısı 1.000.000                                    | none
      Pay sayısı 1 000 000                                    | none
      Hesap 102.000.01, Yeni Cad. 2000                        | none
      Rapor 2025-01-24 18:00:00.000                           | none
      """)
  void titles(String title, String expected) {
    assertThat(summary(UnitNote.ofTitle(title))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ~#,##0.00\\ [$USD]~               | USD
      [$$-409]#,##0.00                  | USD
      [$$-1009]#,##0.00                 | ? maybe
      [$€-x-euro2]\\ #,##0.00           | EUR
      "$"#,##0.00                       | USD
      "$"#,##0_);("$"#,##0)             | USD maybe
      ~#,##0.00\\ "TL";[Red]-#,##0.00~  | TRY
      [$₺-41F]#,##0.00                  | TRY
      [$-41F]#,##0.00                   | none
      _-* #,##0.00\\ _€_-;-* #,##0.00   | none
      ~#,##0.00\\ _T_L~                 | none
      ~#,##0,~                          | none
      ~#,##0, "bin TL"~                 | TRY
      ~#,##0 "bin TL"~                  | TRY 3
      """)
  void formats(String code, String expected) {
    assertThat(summary(UnitNote.ofFormat(code))).isEqualTo(expected);
  }
}
