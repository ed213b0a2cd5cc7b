package dev.rayic.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * The workbook that init gives an accountant to fill in. Its headings are the Turkish ones that the
 * books' reader knows.
 */
public final class BooksTemplate {
  private static final int HEADER_ROW = 2;
  private static final int LAST_ROW = 2000;
  private static final String DATE = "dd.mm.yyyy";
  private static final String AMOUNT = "#,##0.00";
  private static final String TEXT = "@";

  /** The choices of a drop-down list have commas between them. */
  private record Field(String heading, String format, String choices) {
    Field(String heading, String format) {
      this(heading, format, "");
    }
  }

  private static final Field FUND = new Field("Fon Kodu", TEXT);
  private static final Field INSTRUMENT = new Field("Kıymet", TEXT);
  private static final Field QUANTITY = new Field("Nominal", AMOUNT);
  private static final Field CURRENCY = new Field("Para Birimi", TEXT, "TRY,USD,EUR,GBP,CHF,JPY");
  private static final Field TRADE_DATE = new Field("İşlem Tarihi", DATE);

  private BooksTemplate() {}

  /** Its examples are of the funds ABC and DEV on one day, and need no market file. */
  public static void write(OutputStream out, LocalDate day) throws IOException {
    Workbook book = new Workbook(out, "Rayic", "1.0");
    positions(book, day);
    balancesAndUnits(book);
    pendingAndDecisions(book);
    journal(book);
    book.finish();
  }

  private static void balancesAndUnits(Workbook book) {
    sheet(
        book,
        "Bakiyeler",
        "Tutarı kendi para biriminde, borçları da artı işaretle yazın.",
        List.of(
            FUND,
            new Field("Tür", TEXT, "Nakit,Alacak,Diğer Varlık,Borç,Kurul Ücreti"),
            CURRENCY,
            new Field("Tutar", AMOUNT),
            new Field("Açıklama", TEXT)),
        List.of(
            List.of("ABC", "Nakit", "TRY", 502_500, "Vadesiz hesap"),
            List.of("ABC", "Borç", "TRY", 2_500, "Yönetim ücreti"),
            List.of("DEV", "Nakit", "TRY", 1_000_000, "Vadesiz hesap")));
    sheet(
        book,
        "Pay Sayısı",
        "Her fon, ya da her pay grubu için bir satır yazın.",
        List.of(FUND, new Field("Pay Sayısı", AMOUNT), new Field("Pay Grubu", TEXT)),
        List.of(List.of("ABC", 1_000_000, "A"), List.of("DEV", 1_000_000, "A")));
  }

  private static void pendingAndDecisions(Workbook book) {
    sheet(
        book,
        "Bekleyen İşlemler",
        "Takası henüz olmamış işlemler. Satışta nominal eksi, tutar her zaman artıdır. Yoksa boş bırakın.",
        List.of(
            FUND,
            INSTRUMENT,
            QUANTITY,
            TRADE_DATE,
            new Field("Valör", DATE),
            new Field("Tutar", AMOUNT),
            CURRENCY),
        List.of());
    sheet(
        book,
        "Kurul Kararları",
        "Yönetim kurulunun belirlediği fiyatlar. Yoksa boş bırakın.",
        List.of(
            FUND,
            INSTRUMENT,
            new Field("Fiyat", "0.000000"),
            new Field("Gerekçe", TEXT),
            new Field("Karar No", TEXT)),
        List.of());
  }

  /** It has no example row, since one that was left in would be booked. */
  private static void journal(Workbook book) {
    sheet(
        book,
        "Hareketler",
        "Defteri devreden fonun o günkü işlemleri. Hareket yoksa boş bırakın. Devreden fonunuz yoksa bu sayfayı silin.",
        List.of(
            FUND,
            new Field(
                "Hareket",
                TEXT,
                "Alış,Satış,Borç Verme,Borç Alma,Pay İhracı,Pay İadesi,Ödeme,Tahsilat,Gider,Gelir,Kıymet Girişi,Kıymet Çıkışı,Kıymet Ödemesi"),
            INSTRUMENT,
            new Field("Miktar", AMOUNT),
            new Field("Fiyat", "0.000000"),
            new Field("Tutar", AMOUNT),
            new Field("Masraf", AMOUNT),
            CURRENCY,
            new Field("Valör", DATE),
            new Field("Pay Grubu", TEXT),
            new Field("Yatırımcı", TEXT),
            new Field("Hesap", TEXT),
            new Field(
                "Tür", TEXT, "Ters Repo,Takasbank Para Piyasası,Vadeli Mevduat,Katılma Hesabı"),
            new Field("Vade", DATE),
            new Field("Oran", "0.00"),
            new Field("Karşı Taraf", TEXT),
            new Field("Açıklama", TEXT)),
        List.of());
  }

  private static void positions(Workbook book, LocalDate day) {
    sheet(
        book,
        "Pozisyonlar",
        "Pay ve fon için kodu (THYAO, AFT), tahvil için ISIN'i ve nominali yeter. Repo ve mevduatta türü, başlangıcı, vadeyi ve oranı da yazın.",
        List.of(
            FUND,
            INSTRUMENT,
            QUANTITY,
            new Field(
                "Tür",
                TEXT,
                "Hisse,Tahvil,Kira Sertifikası,Fon,Ters Repo,Takasbank Para Piyasası,Vadeli Mevduat,Katılma Hesabı,Vadeli İşlem,VİOP Teminatı"),
            CURRENCY,
            new Field("Karşı Taraf", TEXT),
            new Field("Başlangıç", DATE),
            new Field("Vade", DATE),
            new Field("Oran", "0.00"),
            TRADE_DATE,
            new Field("İşlem Fiyatı", "0.000000")),
        List.of(
            List.of(
                "ABC",
                "MEVDUAT",
                500_000,
                "Vadeli Mevduat",
                "TRY",
                "Örnek Bank",
                day,
                day.plusDays(32),
                40)));
  }

  private static void sheet(
      Workbook book, String name, String hint, List<Field> fields, List<List<Object>> examples) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(0, 0, name);
    sheet.style(0, 0).bold().fontSize(14).set();
    sheet.value(1, 0, hint + (examples.isEmpty() ? "" : " Örnek satırları silin."));
    sheet.freezePane(0, HEADER_ROW + 1);
    for (int column = 0; column < fields.size(); column++) {
      Field field = fields.get(column);
      sheet.value(HEADER_ROW, column, field.heading());
      sheet.style(HEADER_ROW, column).bold().fillColor("1F3A5F").fontColor("FFFFFF").set();
      sheet.width(column, 20);
      sheet.style(column).format(field.format()).set();
      if (!field.choices().isEmpty()) {
        sheet
            .range(HEADER_ROW + 1, column, LAST_ROW, column)
            .validateWithListByFormula("\"" + field.choices() + "\"")
            .allowBlank(true)
            .showDropdown(true);
      }
    }
    for (int row = 0; row < examples.size(); row++) {
      for (int column = 0; column < examples.get(row).size(); column++) {
        write(sheet, HEADER_ROW + 1 + row, column, examples.get(row).get(column));
        sheet.style(HEADER_ROW + 1 + row, column).format(fields.get(column).format()).set();
      }
    }
  }

  private static void write(Worksheet sheet, int row, int column, Object value) {
    if (value instanceof LocalDate date) {
      sheet.value(row, column, date);
    } else if (value instanceof Number number) {
      sheet.value(row, column, number);
    } else {
      sheet.value(row, column, value.toString());
    }
  }
}
