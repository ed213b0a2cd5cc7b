package dev.rayic.check;

import static dev.rayic.check.Night.BEFORE;
import static dev.rayic.check.Night.DAY;
import static dev.rayic.check.Night.books;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.TestDataFolder;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected price of a fund with futures, options and contracts. */
class DerivativesCarryTest {
  private static final String CONTRACT = "id,kind,underlying,maturity,strike,right,style";

  /**
   * A contract is for 10 units of a future, or 100 of an option. The future went from 990 to 1,000
   * to 1,020, and the option from 2 to 3.
   */
  private static TestDataFolder viop(String day, int cash) {
    boolean first = day.equals(BEFORE);
    return books(day, cash)
        .viop(
            day + (first ? ";F_X;1000;990" : ";F_X;1020;1000"),
            day + (first ? ";O_X;2;2" : ";O_X;3;2"));
  }

  private static TestDataFolder contract(String day, Object cash, String terms) {
    return books(day, cash)
        .instruments(CONTRACT, "C," + terms)
        .file(
            "market/curves.csv", "date,curve,days,rate_pct", day + ",TRY,90,40", day + ",USD,90,4")
        .file("market/vols.csv", "date,underlying,days,vol_pct", day + ",USD,90,20");
  }

  @Test
  void aFuturesResultIsExpectedOnceTheLastOneIsInCash() {
    Night.of(viop(BEFORE, 999_500).hold("F_X", 5), viop(DAY, 1_000_000).hold("F_X", 5))
        .earns(1000, 0, 0)
        .leaves(0)
        .allows(0, 0);
  }

  /** Two contracts may have been closed anywhere in the day's move of 20 and 1% more. */
  @Test
  void aClosedFutureMayBeOffAndANewOneIsExact() {
    Night.of(viop(BEFORE, 999_500).hold("F_X", 5), viop(DAY, 1_000_400).hold("F_X", 3))
        .leaves(0)
        .allows(604, 604);
    Night.of(
            viop(BEFORE, 999_500).hold("F_X", 5),
            viop(DAY, 1_000_000).hold("F_X", 5).boughtToday("F_X", 2, 1015))
        .earns(1100, 0, 0)
        .leaves(0)
        .allows(0, 0);
  }

  @Test
  void aNewFutureWithNoTradeDateIsNamed() {
    Night night =
        Night.of(viop(BEFORE, 1_000_000), viop(DAY, 1_000_000).hold("F_X", 50))
            .leaves(10_000)
            .allows(5100, 5100);

    assertThat(night.cause()).contains("the day's result of F_X, which is new");
    assertThat(night.said(Code.SUSPECT_BOOKS))
        .contains("[F_X] This future is new today")
        .endsWith("@positions.csv:2");
    assertThat(
            Night.of(viop(BEFORE, 1_000_000), viop(DAY, 1_000_000).boughtToday("F_X", 50, 1000))
                .leaves(0)
                .said(Code.SUSPECT_BOOKS))
        .isEmpty();
  }

  @Test
  void anOptionsPremiumMayJumpAndBeThirtyPercentOff() {
    Night night =
        Night.of(viop(BEFORE, 998_000).hold("O_X", 10), viop(DAY, 995_000).hold("O_X", 20))
            .earns(1000, 0, 0)
            .leaves(0)
            .allows(900 + 1000, 900 + 1000);

    assertThat(night.said(Code.LINE_JUMP)).isEmpty();
  }

  @Test
  void marginIsPaidInExactly() {
    Night.of(
            books(BEFORE, 1_000_000),
            books(DAY, 900_000).instruments("id,kind", "M,margin").hold("M", 100_000))
        .leaves(0)
        .allows(0, 0);
  }

  /** A future's 3% is of its size, which is taken to be 100 once the list has left the files. */
  @Test
  void aListedContractThatIsGoneWithNoPriceMayHaveFetchedAnything() {
    Night.of(viop(BEFORE, 998_000).hold("O_X", 10), books(DAY, 1_000_000))
        .leaves(0)
        .allows(2060, 2060);
    Night.of(viop(BEFORE, 999_500).hold("F_X", 5), viop(DAY, 1_000_000).remove("market/viop.csv"))
        .leaves(0)
        .allows(1500, 1500);
    Night.of(viop(BEFORE, 999_500).hold("F_X", 5), books(DAY, 1_000_000))
        .leaves(0)
        .allows(15_000, 15_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"forward,USD,2026-09-09,42,,|1", "option,USD,2026-09-09,42,call,european|0.3"})
  void aNewContractMayHaveCostAnyPartOfItsValue(String terms, double part) {
    Night night =
        Night.of(books(BEFORE, 1_000_000), contract(DAY, 1_000_000, terms).hold("C", 10_000));
    double value = night.result().totals().portfolioValue().doubleValue();

    assertThat(value).isGreaterThan(1000);
    night.leaves(value).allows(part * value, part * value);
    assertThat(night.cause()).doesNotContain("rose by");
  }

  @Test
  void aSwapsFallMayHaveBeenPaidOut() {
    Function<String, TestDataFolder> day =
        date ->
            books(date, 1_000_000)
                .instruments(
                    "id,kind,start,maturity,period,rate_pct,fixing_pct",
                    "S,rate-swap,2026-03-10,2027-03-10,3M,50,40")
                .file(
                    "market/curves.csv",
                    "date,curve,days,rate_pct",
                    date + ",TRY,90," + (date.equals(DAY) ? 45 : 40))
                .hold("S", 1_000_000);
    double before = day.apply(BEFORE).price().value().doubleValue();
    double fall = before - day.apply(DAY).price().value().doubleValue();

    assertThat(fall).isGreaterThan(1000);
    Night.of(day.apply(BEFORE), day.apply(DAY)).leaves(0).allows(0, 1.1 * fall);
  }

  /** The future is for one ounce, and went from 3,300 to 3,310 dollars. */
  @Test
  void aClosedFutureInDollarsIsAllowedInLira() {
    BiFunction<String, String, TestDataFolder> day =
        (date, prices) ->
            books(date, 1_000_000)
                .file(
                    "market/viopms_20260601.csv",
                    "SOZLESME KODU;SOZLESME BUYUKLUGU;PARA BIRIMI;VADE TARIHI;SOZLESME TURU",
                    "F_AU;1;USD;2026-06-30;Future")
                .file(
                    "market/viop.csv",
                    "TARIH;SOZLESME KODU;UZLASMA FIYATI;ONCEKI UZLASMA FIYATI",
                    date + ";F_AU;" + prices);

    Night.of(
            day.apply(BEFORE, "3300;3300").hold("F_AU", 2),
            day.apply(DAY, "3310;3300").hold("F_AU", 1))
        .leaves(-400)
        .allows(43.1 * 40, 43.1 * 40);
  }

  @Test
  void aLotOfAnEarlierDayIsNotNew() {
    Function<String, TestDataFolder> dated =
        day ->
            viop(day, day.equals(DAY) ? 1_000_000 : 999_500)
                .book(
                    "positions",
                    "fund,instrument,quantity,trade_date,trade_price",
                    "F,F_X,5,2026-06-01,900");

    Night.of(dated.apply(BEFORE), dated.apply(DAY)).earns(1000, 0, 0).leaves(0);
    Night.of(viop(BEFORE, 999_300).hold("F_X", 7), dated.apply(DAY)).leaves(-400).allows(604, 604);
  }
}
