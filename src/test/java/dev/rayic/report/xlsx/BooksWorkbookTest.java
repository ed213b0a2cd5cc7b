package dev.rayic.report.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.ledger.OwnInstruments;
import dev.rayic.nav.Totals;
import dev.rayic.report.Language;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random journals are carried, and each day's workbook must stand in for the ledger. */
class BooksWorkbookTest {
  /** They cross a quarter's end, a coupon, a dividend and a bonus issue. */
  private static final List<String> DAYS =
      List.of(
          "2026-06-25",
          "2026-06-26",
          "2026-06-29",
          "2026-06-30",
          "2026-07-01",
          "2026-07-02",
          "2026-07-03");

  private static final String SETTINGS = "fees: {management-pct: 2.1}, classes: {A: TRY, B: USD}";
  private static final List<String> DEALS =
      List.of("repo", "deposit", "money-market", "participation-account", "promise");

  private static TestDataFolder opening() {
    TestDataFolder folder =
        new TestDataFolder(DAYS.get(0))
            .fund(SETTINGS + ", carried-from: " + DAYS.get(0))
            .instruments(
                "id,kind,currency,issue_date,maturity,coupon_type,period,period_coupon",
                "BOND,bond,TRY,2025-12-30,2027-06-30,fixed,6M,10")
            .file(
                "actions.csv",
                "instrument,date,kind,per_share,pct,pay_date",
                "X.E,2026-06-29,dividend,0.37,,2026-07-02",
                "Y.E,2026-06-30,bonus,,10,")
            .file(
                "market/viopms_20260601.csv",
                "SOZLESME KODU;SOZLESME BUYUKLUGU;PARA BIRIMI;VADE TARIHI;SOZLESME TURU",
                "F_X;10;TRY;2026-08-31;Future")
            .book(
                "positions",
                "fund,instrument,quantity,cost,isin",
                "F,X.E,10000,700000,US0378331005",
                "F,Y.E,5000,,",
                "F,BOND,200000,190000,")
            .book(
                "balances",
                "fund,type,currency,amount,account,value_date",
                "F,cash,TRY,9000000,,",
                "F,cash,USD,50000,,",
                "F,receivable,TRY,700,,2026-07-01",
                "F,payable,TRY,300,=1+1,")
            .book("units", "fund,units,class", "F,6000000.1234567891,A", "F,4000000,B");
    for (int i = 0; i < DAYS.size(); i++) {
      String day = DAYS.get(i);
      folder
          .share(day, "X.E", 100 + i)
          .share(day, "Y.E", "20." + i)
          .trade(day, "BOND", i < 3 ? 109 : 100)
          .tcmb(day, "USD,1,40.0" + i + ",40.2" + i)
          .add(
              "market/viop.csv",
              "TARIH;SOZLESME KODU;UZLASMA FIYATI;ONCEKI UZLASMA FIYATI",
              day + ";F_X;" + (51 + i) + ";" + (50 + i));
    }
    return folder;
  }

  private static String event(Random random, LocalDate day) {
    String side = random.nextBoolean() ? "buy " : "sell ";
    String quantity = " quantity=" + (1 + random.nextInt(90));
    String amount = " amount=" + BigDecimal.valueOf(100 + random.nextInt(900_000), 2);
    String later = random.nextBoolean() ? "" : " value_date=" + day.plusDays(1 + random.nextInt(5));
    return switch (random.nextInt(10)) {
      case 0 -> side + "X.E" + quantity + " price=101.37 costs=1.05";
      case 1 -> side + "Y.E" + quantity + " price=20.11" + later;
      case 2 -> side + "BOND" + quantity + "00 price=103.217";
      case 3 -> side + "F_X" + quantity + " price=52.5 costs=2";
      case 4 -> "buy VIOP-TEMINAT" + amount;
      case 5 -> side + "USD" + quantity + " price=40.11" + later;
      case 6 ->
          (random.nextBoolean() ? "subscribe" : "redeem")
              + quantity
              + " class="
              + (random.nextBoolean() ? "A" : "B")
              + later;
      case 7 -> (random.nextBoolean() ? "expense" : "income") + amount + " account=@audit" + later;
      default ->
          (random.nextInt(4) == 0 ? "borrow" : "lend")
              + " DEAL"
              + amount
              + " kind="
              + DEALS.get(random.nextInt(DEALS.size()))
              + " issuer==Bank rate_pct=3"
              + random.nextInt(10)
              + ".25 maturity="
              + day.plusDays(1 + random.nextInt(9))
              + (random.nextInt(4) == 0 ? " currency=USD" : "");
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theWorkbookGivesTheSamePriceAndTheSameLaterDays(int seed) {
    Random random = new Random(seed);
    CarriedFund carried = new CarriedFund(opening());
    List<CarriedFund> reopened = new ArrayList<>();
    for (String day : DAYS.subList(1, DAYS.size())) {
      String[] journal =
          Stream.generate(() -> event(random, LocalDate.parse(day)))
              .limit(7)
              .toArray(String[]::new);
      Totals totals = carried.next(next -> next.journal(journal)).result().totals();
      reopened.forEach(
          other ->
              assertSame(other.next(next -> next.journal(journal)).result().totals(), totals, day));

      TestDataFolder supplied =
          carried
              .folder()
              .on(day)
              .workbook(
                  "books-" + day + ".xlsx",
                  carried.workbook(random.nextBoolean() ? Language.TR : Language.EN));
      assertSame(supplied.fund(SETTINGS).price().totals(), totals, day);
      CarriedFund afresh = new CarriedFund(supplied.fund(SETTINGS + ", carried-from: " + day));
      for (String held : List.of("X.E", "Y.E", "BOND")) {
        assertThat(afresh.cost(held).lira())
            .as("cost of %s on %s", held, day)
            .isCloseTo(carried.cost(held).lira(), within(new BigDecimal("0.02")));
      }
      assertThat(afresh.section(OwnInstruments.class).orElseThrow().isins())
          .containsEntry("X.E", "US0378331005");
      assertThat(
              Stream.of(Code.UNUSED_COLUMN, Code.BAD_FILE, Code.BAD_ROW)
                  .flatMap(code -> afresh.said(code).stream()))
          .isEmpty();
      if (random.nextBoolean()) {
        reopened.add(afresh);
      }
    }
  }

  private static void assertSame(Totals actual, Totals expected, String day) {
    assertThat(actual)
        .as(day)
        .usingRecursiveComparison()
        .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
        .isEqualTo(expected);
  }
}
