package dev.rayic.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.report.Language;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestArchives;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One fund's tables, saved in the ways that people save them. */
class SpreadsheetFormsTest {
  private static final String DAY = "2025-01-24";

  /** 1,250,000.5 × 12.25, 2,000,000 with three days at 36.5%, and 1,234,567.89 of cash. */
  private static final String TOTAL = "18553074.02";

  private static final Map<String, List<List<Object>>> TABLES =
      Map.of(
          "books/2025-01-24/positions",
              List.of(
                  List.of("Fon Kodu", "Kıymet", "Nominal"),
                  List.of("F", "ornek.e", 1_250_000.5),
                  List.of("f", "VADELİ-1", 2_000_000)),
          "books/2025-01-24/balances",
              List.of(
                  List.of("FON", "TÜR", "PARA BİRİMİ", "TUTAR", "Açıklama"),
                  List.of("F", "Nakit", "TL", 1_234_567.89, "İş; Bankası, Şişli")),
          "instruments/deals",
              List.of(
                  List.of("Kod", "Tür", "Başlangıç", "Vade", "Faiz Oranı"),
                  List.of(
                      "vadeli-1",
                      "Vadeli Mevduat",
                      LocalDate.parse(DAY),
                      LocalDate.parse("2025-01-27"),
                      36.5)),
          "market/bulletin",
              List.of(
                  List.of(
                      "TARIH",
                      "ISLEM  KODU",
                      "ONCEKI KAPANIS FIYATI",
                      "KAPANIS SEANSI FIYATI",
                      "A.O.F"),
                  List.of(LocalDate.parse(DAY), "ORNEK.E", 12, 12.25, 12.2)));

  static Stream<Arguments> forms() {
    return Stream.of("UTF-8", "UTF-8 BOM", "UTF-16", "UTF-16LE BOM", "UTF-16LE", "windows-1254")
        .flatMap(
            encoding ->
                Stream.of(",", ";", "\t")
                    .flatMap(
                        separator ->
                            Stream.of(
                                Arguments.of(encoding, separator, Language.TR, "dd.MM.uuuu"),
                                Arguments.of(encoding, separator, Language.EN, "dd/MM/uuuu"),
                                Arguments.of(encoding, separator, Language.TR, "excel"))));
  }

  private static byte[] encode(String text, String encoding) {
    return ((encoding.endsWith("BOM") ? "\uFEFF" : "") + text)
        .getBytes(Charset.forName(encoding.replace(" BOM", "")));
  }

  private static String cell(Object value, Language numbers, String dates) {
    if (value instanceof LocalDate date) {
      return dates.equals("excel")
          ? String.valueOf(date.toEpochDay() + 25_569)
          : date.format(DateTimeFormatter.ofPattern(dates));
    }
    return value instanceof Number
        ? numbers.number(new BigDecimal(value.toString()))
        : value.toString();
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyTextFormGivesTheSamePrice(
      String encoding, String separator, Language numbers, String dates) {
    TestDataFolder inputs = new TestDataFolder(DAY);
    TABLES.forEach(
        (name, rows) ->
            inputs.file(
                name + ".csv",
                encode(
                    "Günlük döküm\r\n\r\n"
                        + rows.stream()
                            .map(
                                row ->
                                    row.stream()
                                        .map(value -> "\" " + cell(value, numbers, dates) + " \"")
                                        .collect(Collectors.joining(separator)))
                            .collect(Collectors.joining("\r\n\r\n")),
                    encoding)));
    inputs.file(
        "funds.yml", encode("funds:\r\n  F: {name: Öğrenci Fonu, type: Serbest}\r\n", encoding));
    inputs.file(
        "market/today.xml",
        encode(
            "<?xml version=\"1.0\" encoding=\"ISO-8859-9\"?><Tarih_Date Tarih=\"24.01.2025\"><Currency CurrencyCode=\"USD\"><Unit>1</Unit><Isim>ABD DOLARI ş</Isim><ForexBuying>35.5</ForexBuying></Currency></Tarih_Date>",
            encoding));
    FundResultView result = inputs.price();
    assertThat(result.totals().totalValue()).isEqualTo(TOTAL);
    assertThat(result.totals().usdRate()).isEqualByComparingTo("35.5");
    assertThat(result.fund().name()).isEqualTo("Öğrenci Fonu");
  }

  @Test
  void soDoWorkbooks() throws IOException {
    TestDataFolder inputs = new TestDataFolder(DAY);
    inputs.remove(inputs.bookPath("positions")).remove(inputs.bookPath("balances"));
    for (Map.Entry<String, List<List<Object>>> table : TABLES.entrySet()) {
      inputs.file(
          table.getKey() + ".xlsx",
          TestArchives.workbook(
              Stream.concat(
                      Stream.of(List.<Object>of("Günlük döküm"), List.<Object>of()),
                      table.getValue().stream())
                  .toList()));
    }
    assertThat(inputs.price().totals().totalValue()).isEqualTo(TOTAL);
  }

  private static TestDataFolder cash(String... rows) {
    return new TestDataFolder(DAY)
        .book(
            "balances",
            "fund;type;currency;amount\n"
                + Arrays.stream(rows)
                    .map(amount -> "F;cash;TRY;" + amount)
                    .collect(Collectors.joining("\n")));
  }

  @Test
  void aDoubtfulNumberIsRefusedWithItsCellAndItsSetting() {
    FundResultView result = cash("7", "1.250").price();
    assertThat(result.blockedBy(Code.BAD_ROW)).contains("Column amount", "1.250", "decimal-comma");
    assertThat(result.finding(Code.BAD_ROW).origin())
        .isEqualTo(Origin.of("books/2025-01-24/balances.csv", 3));
  }

  @Test
  void aLaterCellOrTheSettingSettlesIt() {
    assertThat(cash("1.250", "0,5").price().totals().cash()).isEqualTo("1250.50");
    assertThat(cash("1.250", "0.5").price().totals().cash()).isEqualTo("1.75");
    assertThat(
            cash("1.250")
                .file("user-config/rayic.yml", "input: {decimal-comma: [books/*]}")
                .price()
                .totals()
                .cash())
        .isEqualTo("1250.00");
    assertThat(cash("1.250", "0,5", "0.5").price().blockedBy(Code.BAD_FILE))
        .contains("mixes two styles");
  }

  @Test
  void aDateThatCouldBeMonthFirstIsRefusedUntilItIsSettled() {
    TestDataFolder inputs =
        new TestDataFolder(DAY)
            .instruments("id,kind,start,maturity,rate_pct", "D,deposit,01/01/2025,03/04/2025,40")
            .hold("D", 100);
    assertThat(inputs.price().blockedBy(Code.BAD_ROW))
        .contains("Column maturity", "2025-04-03", "2025-03-04", "month-first");
    assertThat(
            inputs
                .file("user-config/rayic.yml", "input: {month-first: [instruments/*]}")
                .price()
                .line()
                .price()
                .maturity())
        .isEqualTo("2025-03-04");
  }
}
