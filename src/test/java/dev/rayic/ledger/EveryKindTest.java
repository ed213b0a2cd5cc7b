package dev.rayic.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rayic.core.Code;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each kind is bought, pays and ends in a market that stands still. The amounts are worked by hand,
 * and each day's closing books must give the same price when they are supplied.
 */
class EveryKindTest {
  private static final String WEDNESDAY = "2026-06-10";
  private static final String THURSDAY = "2026-06-11";
  private static final String FRIDAY = "2026-06-12";
  private static final String MONDAY = "2026-06-15";
  private static final String AHEAD = "rules: {flows-in-books-to: A}";
  private static final String BOND =
      "id,kind,currency,issue_date,issue_price,maturity,coupon_type,period,period_coupon,base_index,base_year,lag,spread_pct";

  /**
   * A million lira, 10,000 dollars and 1,000 pounds. A dollar is 40 lira and a pound 60, and a gram
   * of gold is 3,215.07465.
   */
  private static TestDataFolder fund(String day, String settings) {
    return market(
        new TestDataFolder(day)
            .fund("carried-from: " + day + ", " + settings)
            .balance("cash", "TRY", 1_000_000)
            .balance("cash", "USD", 10_000)
            .balance("cash", "GBP", 1000));
  }

  private static TestDataFolder market(TestDataFolder folder) {
    String day = folder.date().toString();
    for (String curve : List.of("TRY", "USD")) {
      folder.add("market/curves.csv", "date,curve,days,rate_pct", day + "," + curve + ",30,0");
    }
    return folder
        .quietDebt(day)
        .share(day, "X.E", 10)
        .tcmb(day, "USD,1,40,40", "GBP,1,60,60")
        .gold(day, folder.date().format(DateTimeFormatter.ofPattern("ddMM")), 2500, 2500)
        .add("market/vols.csv", "date,underlying,days,vol_pct", day + ",X.E,30,20")
        .quotes(
            day + ",17:45,B,100,100,,,,",
            day + ",17:45,VOD,,,75,75,75,GBp",
            day + ",17:45,N,101,101,101,101,101,");
  }

  private static CarriedFund next(CarriedFund fund, String... journal) {
    return fund.next(day -> market(day).journal(journal)).assertWorkbookGivesItsPrice();
  }

  private static CarriedFund next(TestDataFolder opening, String... journal) {
    return next(new CarriedFund(opening), journal);
  }

  private static BigDecimal total(CarriedFund fund) {
    return fund.result().totals().totalValue();
  }

  private static BigDecimal dollars(CarriedFund fund) {
    return fund.figure(Account.cash("USD"));
  }

  /** The index is 110 on Wednesday, rises by 1 a day, and is on file for business days alone. */
  private static TestDataFolder indexed(TestDataFolder folder) {
    List.of(10, 11, 12, 15, 16, 17)
        .forEach(day -> folder.series("2026-06-" + day, "CPI-REF-2025", 100 + day));
    return folder;
  }

  @ParameterizedTest
  @CsvSource({"T, false", "T, true", "A, false", "A, true"})
  void aLinkedCouponOfASundayTakesSundaysIndex(String booksTo, boolean atTheBoardsPrice) {
    TestDataFolder thursday =
        indexed(fund(THURSDAY, "rules: {flows-in-books-to: " + booksTo + "}"))
            .instruments(BOND, "B,cpi-bond,TRY,2025-12-14,100,2026-12-13,fixed,182D,2,100,2025,,")
            .hold("B", 100_000);
    CarriedFund fund =
        new CarriedFund(thursday)
            .next(
                day -> {
                  market(day);
                  if (atTheBoardsPrice) {
                    day.override("F", "B", 115);
                  }
                });
    assertThat(fund.cash()).isEqualByComparingTo(booksTo.equals("A") ? "1002280" : "1000000");
    assertThat(next(fund).cash()).isEqualByComparingTo("1002280");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
 bond,TRY,2025-12-13,90,2026-06-13,zero,,,,,,                    | TRY | 1001000
 lease-certificate,TRY,2025-12-13,100,2026-06-13,fixed,182D,18,,,, | TRY | 1001180
 cpi-bond,TRY,2025-12-13,100,2026-06-13,fixed,182D,2,100,2025,,  | TRY | 1001152.60
 gold-bond,TRY,2026-06-11,3215,2026-06-13,fixed,2D,1,,,,         | TRY | 4247225.40
 fx-bond,USD,2025-12-13,100,2026-06-13,fixed,6M,3,,,,            | USD | 11030
 eurobond,USD,2025-12-13,100,2026-06-13,fixed,6M,3,,,,           | USD | 11030
 """)
  void aRedemptionOnASaturdayLeavesTheTotalAsItWas(String terms, String currency, String cash) {
    for (String policy : List.of("", AHEAD)) {
      CarriedFund fund =
          new CarriedFund(
              indexed(fund(THURSDAY, policy)).instruments(BOND, "B," + terms).hold("B", 1000));
      fund.result().priced();
      next(fund);
      BigDecimal friday = total(fund);
      assertThat(total(next(fund))).isEqualByComparingTo(friday);
      assertThat(fund.figure(Account.cash(currency))).isEqualByComparingTo(cash);
      assertThat(fund.result().lines()).isEmpty();
    }
  }

  @Test
  void aEurobondThatAccruesToTheDayIsNotBookedAhead() {
    CarriedFund fund =
        next(
            fund(WEDNESDAY, "rules: {flows-in-books-to: A, eurobond-accrual-to: T}")
                .instruments(BOND, "B,eurobond,USD,2025-12-12,100,2027-06-12,fixed,6M,3.6,,,,")
                .hold("B", 1000));
    // 179 days of 180 have accrued, and then the whole 36 dollars are cash.
    assertThat(total(fund)).isEqualByComparingTo("1501432");
    assertThat(total(next(fund))).isEqualByComparingTo("1501440");
    assertThat(dollars(fund)).isEqualByComparingTo("10036");
  }

  private static TestDataFolder floater() {
    return fund(WEDNESDAY, "")
        .instruments(BOND, "B,bond,TRY,2025-12-11,100,2026-12-10,floating,91D,10,,,,")
        .hold("B", 1000);
  }

  @Test
  void aFloatingCouponThatWasNeverFixedIsNotGuessed() {
    assertThat(next(floater()).result().blockedBy(Code.PAYMENT_UNKNOWN)).contains("A payment of B");
    assertThat(next(floater(), "payment B amount=97.5").cash()).isEqualByComparingTo("1000097.5");
    assertThat(
            new CarriedFund(floater())
                .next(
                    day ->
                        market(day)
                            .file(
                                "coupons.csv",
                                "instrument,date,amount,principal",
                                "B," + THURSDAY + ",9.5,25"))
                .cash())
        .isEqualByComparingTo("1000345");
  }

  @Test
  void aTlrefCouponWithNoLagIsTheRealOneAndNotYesterdaysProjection() {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "")
            .instruments(BOND, "B,bond,TRY,2026-06-09,100,2026-06-11,tlref-index,2D,,,,0,0")
            .hold("B", 100_000)
            .series("2026-06-09", "TLREF-INDEX", 1000)
            .series(WEDNESDAY, "TLREF-INDEX", 1001);
    assertThat(
            new CarriedFund(wednesday)
                .next(day -> market(day).series(THURSDAY, "TLREF-INDEX", 1003))
                .cash())
        .isEqualByComparingTo("1100300");
  }

  @Test
  void aShareInPenceIsPaidForInPoundsAndItsDividendTakesNoQuantity() {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "").instruments("id,kind,currency,exchange", "VOD,foreign-share,GBp,XLON");
    CarriedFund fund =
        next(wednesday, "buy VOD quantity=1000 price=75 costs=2 value_date=" + FRIDAY);
    assertThat(total(fund)).isEqualByComparingTo("1459880");
    assertThat(fund.said(Code.SUSPECT_BOOKS)).isEmpty();
    assertThat(next(fund, "payment VOD amount=20").figure(Account.cash("GBP")))
        .isEqualByComparingTo("268");
    assertThat(total(fund)).isEqualByComparingTo("1461080");
    assertThat(next(fund, "payment VOD quantity=1000 amount=20").result().blockedBy(Code.BAD_ROW))
        .contains("worth 45000", "clear the quantity");
  }

  @Test
  void unitsOfFundsSettleOnTheDayUnlessTheRowSaysLater() {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "").instruments("id,kind,currency", "N,foreign-fund,USD").hold("PPX", 1000);
    List.of(WEDNESDAY, THURSDAY, FRIDAY)
        .forEach(
            day -> wednesday.add("market/tefas.csv", "Tarih;Fon Kodu;Fiyat", day + ";PPX;2.5"));
    CarriedFund fund =
        next(
            wednesday,
            "buy N quantity=10 price=101",
            "sell PPX quantity=400 price=2.5 value_date=" + FRIDAY);
    assertThat(dollars(fund)).isEqualByComparingTo("8990");
    assertThat(total(fund)).isEqualByComparingTo("1462500");
    assertThat(next(fund).cash()).isEqualByComparingTo("1001000");
    assertThat(total(fund)).isEqualByComparingTo("1462500");
  }

  @Test
  void aCouponGoesToTheSellerOfATradeThatSettlesOnItsDate() {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "")
            .instruments(BOND, "B,eurobond,USD,2025-12-12,100,2027-06-12,fixed,6M,3.6,,,,")
            .hold("B", 1000);
    CarriedFund fund = next(wednesday, "sell B quantity=1000 price=100 value_date=" + FRIDAY);
    assertThat(total(fund)).isEqualByComparingTo("1501440");
    assertThat(dollars(next(fund))).isEqualByComparingTo("11036");
    assertThat(total(fund)).isEqualByComparingTo("1501440");
  }

  @Test
  void aCouponStripPaysItsOneCoupon() {
    String strip = "TRT110626K18";
    TestDataFolder wednesday =
        fund(WEDNESDAY, "")
            .instruments("id,kind,maturity,coupon_type", strip + ",bond," + THURSDAY + ",zero")
            .file(
                "coupons.csv", "instrument,date,amount,principal", strip + "," + THURSDAY + ",0,18")
            .trade(WEDNESDAY, strip, 17.98)
            .hold(strip, 1000);
    CarriedFund fund = new CarriedFund(wednesday);
    assertThat(total(fund)).isEqualByComparingTo("1460180");
    assertThat(next(fund).cash()).isEqualByComparingTo("1000180");
    assertThat(fund.result().lines()).isEmpty();
  }

  @Test
  void aDoubtfulPaymentIsBookedWithAWarning() {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "")
            .instruments(BOND, "B,bond,TRY,2025-12-11,100,2026-12-10,fixed,182D,18,,,,")
            .hold("B", 1000);
    assertThat(
            next(wednesday, "payment B amount=1800", "payment X.E amount=5")
                .said(Code.SUSPECT_BOOKS))
        .satisfiesExactlyInAnyOrder(
            said -> assertThat(said).contains("by the terms it is 180"),
            said -> assertThat(said).contains("does not hold X.E"));
  }

  @Test
  void aWarrantThatHasExpiredWaitsForItsPayment() {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "")
            .instruments(
                "id,kind,underlying,conversion_ratio,strike,right,maturity",
                "W.V,share,X.E,1,8,call," + THURSDAY)
            .share(WEDNESDAY, "W.V", 2)
            .share(THURSDAY, "W.V", 2)
            .hold("W.V", 500);
    assertThat(next(next(wednesday)).result().blockedBy(Code.PAYMENT_UNKNOWN))
        .contains("W.V has ended");
    assertThat(total(next(next(wednesday), "payment W.V amount=1000")))
        .isEqualByComparingTo("1461000");
    assertThat(total(next(wednesday, "payment W.V amount=1000"))).isEqualByComparingTo("1461000");
  }

  @Test
  void metalAndDealsInOtherCurrenciesStayInThem() {
    CarriedFund fund =
        next(
            fund(WEDNESDAY, "").instruments("id,kind,underlying", "GOLD,metal,XAU"),
            "lend KH amount=100 currency=XAU kind=participation-account rate_pct=36.5 maturity="
                + FRIDAY,
            "buy XAU quantity=100 price=3215.07465",
            "buy GOLD quantity=10 price=3215.07465",
            "lend MEVDUAT amount=3600 currency=USD kind=deposit rate_pct=0 maturity=" + FRIDAY);
    // The account earns 0.1 gram, or 321.51 lira.
    assertThat(total(fund))
        .isCloseTo(new BigDecimal("1460321.51"), within(new BigDecimal("0.011")));
    assertThat(fund.said(Code.SUSPECT_BOOKS)).isEmpty();
    assertThat(total(next(fund, "sell GOLD quantity=10 price=3215.07465")))
        .isCloseTo(new BigDecimal("1460321.51"), within(new BigDecimal("0.011")));
    assertThat(fund.figure(Account.cash("XAU"))).isEqualByComparingTo("100.1");
    assertThat(dollars(fund)).isEqualByComparingTo("10000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
 underlying,strike               | forward,USD,39           | buy N quantity=1000 price=39    | 1000
 underlying,strike               | forward,USD,39           | sell N quantity=1000            | -1000
 underlying,strike               | fx-swap,USD,39           | buy N quantity=1000             | 1000
 underlying,strike,right,style   | option,X.E,5,call,european | sell N quantity=100 price=5   | 500
 start,rate_pct,fixing_pct       | fra,2026-06-02,36.5,0    | buy N quantity=100000           | 1000
 start,rate_pct,fixing_pct,period | rate-swap,2026-06-02,36.5,0,10D | sell N quantity=100000  | -1000
 listed                          | structured-note,false    | buy N quantity=1000 price=101   | 1010
 """)
  void whatEndsWithAnUnknownAmountWaitsForIt(
      String columns, String terms, String trade, String amount) {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "rules: {fx-swap: rates, fx-forward: rates}")
            .instruments("id,maturity,kind," + columns, "N," + FRIDAY + "," + terms);
    assertThat(next(next(wednesday, trade)).result().blockedBy(Code.PAYMENT_UNKNOWN))
        .contains("N has ended");
    CarriedFund fund = next(wednesday, trade);
    BigDecimal thursday = total(fund);
    assertThat(fund.said(Code.SUSPECT_BOOKS)).isEmpty();
    // A written option stands at the offer, 5 lira above what it pays.
    assertThat(total(next(fund, "payment N amount=" + amount)))
        .isCloseTo(thursday, within(new BigDecimal(terms.startsWith("option") ? "5.01" : "0.001")));
    assertThat(fund.result().lines()).isEmpty();
  }

  @Test
  void aCrossCurrencySwapExchangesItsPrincipalsByPaymentRows() {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "")
            .instruments(
                "id,kind,currency,leg2_currency,strike,start,maturity,rate_pct,leg2_rate_pct,period",
                "S,cross-currency-swap,USD,TRY,40," + THURSDAY + "," + FRIDAY + ",0,0,1D");
    assertThat(next(wednesday, "buy S quantity=1000").result().blockedBy(Code.PAYMENT_UNKNOWN))
        .contains("A payment of S");
    CarriedFund fund =
        next(
            wednesday,
            "buy S quantity=1000",
            "payment S amount=-1000",
            "payment S amount=40000 currency=TRY");
    assertThat(total(fund)).isEqualByComparingTo("1460000");
    assertThat(dollars(fund)).isEqualByComparingTo("9000");
    assertThat(total(next(fund, "payment S amount=1000", "payment S amount=-40000 currency=TRY")))
        .isEqualByComparingTo("1460000");
    assertThat(fund.result().lines()).isEmpty();
  }

  @Test
  void aBarrierThatWasReachedStaysReachedWhenAPartIsClosed() {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "")
            .instruments(
                "id,kind,underlying,strike,right,style,barrier,barrier_type,maturity",
                "O,option,Y.E,5,call,barrier,11,up-and-out,2026-07-10")
            .share(WEDNESDAY, "Y.E", 12)
            .share(THURSDAY, "Y.E", 10)
            .share(FRIDAY, "Y.E", 10)
            .boughtToday("O", 1000, 1);
    List.of(WEDNESDAY, THURSDAY, FRIDAY)
        .forEach(day -> wednesday.add("market/vols.csv", "", day + ",Y.E,30,20"));
    CarriedFund fund = next(next(wednesday, "payment O quantity=400 amount=0"));
    assertThat(fund.result().line().quantity()).isEqualByComparingTo("600");
    assertThat(fund.result().value()).isZero();
  }

  @Test
  void aFutureInDollarsIsSettledInLiraAndAListedOptionIsBoughtForCash() {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "")
            .viop(WEDNESDAY + ";F_G;103;100", THURSDAY + ";F_G;103;103", THURSDAY + ";O_X;2;2")
            .add("market/viopms_20260601.csv", "", "F_G;10;USD;2026-06-30;Future")
            .hold("F_G", 2);
    CarriedFund fund = next(wednesday, "buy O_X quantity=3 price=2");
    assertThat(fund.cash()).isEqualByComparingTo("1001800");
    assertThat(total(fund)).isEqualByComparingTo("1462400");
  }

  @ParameterizedTest
  @CsvSource({"2026-05-25, 2026-05-28, 7", "2025-12-30, 2026-01-01, 3"})
  void whatFallsInAFeastOrAtTheYearsEndIsBookedOnTheNextBusinessDay(
      String first, String holiday, int feeDays) {
    TestDataFolder opening =
        fund(first, "fees: {expenses: {audit: {per-year: 36500}}}")
            .instruments(BOND, "B,bond,TRY,2025-06-02,70," + holiday + ",zero,,,,,,")
            .hold("B", 1000);
    CarriedFund fund = next(opening, "buy X.E quantity=100 price=10");
    assertThat(total(fund)).isEqualByComparingTo(BigDecimal.valueOf(1_461_000 - 100 * feeDays));
    assertThat(next(fund).cash()).isEqualByComparingTo("1001000");
    assertThat(fund.owes("audit")).isEqualByComparingTo(BigDecimal.valueOf(100L * feeDays));
    assertThat(next(fund).cash()).isEqualByComparingTo("1000000");
  }

  @Test
  void yesterdaysJournalCopiedUnchangedIsToldOf() {
    CarriedFund fund = next(fund(FRIDAY, ""), "subscribe quantity=1");
    String path = fund.folder().bookPath("journal");
    byte[] monday = fund.folder().read(path);
    fund.next(day -> market(day).file(path, monday).file(day.bookPath("journal"), monday));
    assertThat(fund.said(Code.SUSPECT_BOOKS))
        .singleElement()
        .asString()
        .contains("same file", MONDAY);
    assertThat(
            fund.next(day -> market(day).file(path, monday).journal("subscribe quantity=1"))
                .said(Code.SUSPECT_BOOKS))
        .isEmpty();
  }

  private static TestDataFolder inDefault(String policy, String from) {
    return fund(WEDNESDAY, policy)
        .instruments(BOND, "B,bond,TRY,2025-12-12,100," + FRIDAY + ",fixed,182D,18,,,,")
        .hold("B", 100_000)
        .file("provisions.csv", "fund,instrument,from,pct,reason", "F,B," + from + ",40,default");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", AHEAD})
  void aBondInDefaultKeepsItsValueOverItsMaturity(String policy) {
    CarriedFund fund = new CarriedFund(inDefault(policy, "2026-06-01"));
    for (int day = 0; day < 3; day++) {
      // 60% of the 118,000 that is due.
      assertThat(total(next(fund))).isEqualByComparingTo("1530800");
      assertThat(fund.said(Code.PROVISION)).noneMatch(said -> said.contains("of 0.00"));
    }
  }

  @Test
  void aRedemptionThatWasBookedAheadAndNeverCameIsBoughtBack() {
    CarriedFund fund = next(inDefault(AHEAD, FRIDAY));
    assertThat(fund.cash()).isEqualByComparingTo("1118000");
    assertThat(total(next(fund, "buy B quantity=100000 amount=118000")))
        .isEqualByComparingTo("1530800");
    assertThat(fund.cash()).isEqualByComparingTo("1000000");
  }

  @Test
  void anInstalmentTakesNoNominal() {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "")
            .instruments(BOND, "B,bond,TRY,2025-12-11,100,2026-12-10,fixed,182D,10,,,,")
            .file("coupons.csv", "instrument,date,amount,principal", "B," + THURSDAY + ",10,25")
            .hold("B", 1000);
    assertThat(
            next(wednesday, "payment B amount=350 quantity=250").result().blockedBy(Code.BAD_ROW))
        .contains("the nominal stays");
    assertThat(next(wednesday, "payment B amount=350").quantity("B")).isEqualByComparingTo("1000");
    assertThat(next(wednesday, "payment B amount=1100 quantity=1000").result().lines()).isEmpty();
  }

  @Test
  void aPaymentUnderTheCodeOfTwoMaturingDealsMustSayWhich() {
    String lend = "lend KH kind=participation-account maturity=" + FRIDAY;
    Supplier<CarriedFund> thursday =
        () ->
            next(
                fund(WEDNESDAY, ""),
                lend + " amount=100000 rate_pct=36.5",
                lend + " amount=20000 rate_pct=30");
    assertThat(
            next(thursday.get(), "payment KH amount=100101", "payment KH amount=20017")
                .result()
                .blockedBy(Code.BAD_ROW))
        .contains("KH 2026-06-12 %30");
    CarriedFund fund =
        thursday
            .get()
            .next(
                day ->
                    market(day)
                        .book(
                            "journal",
                            "fund,event,instrument,amount",
                            "F,payment,KH,100101",
                            "F,payment,KH 2026-06-12 %30,20017"));
    assertThat(fund.cash()).isEqualByComparingTo("1000118");
  }

  private static CarriedFund deliveredForward(String... rows) {
    return next(
        next(
            fund(WEDNESDAY, "rules: {fx-forward: rates}")
                .instruments(
                    "id,maturity,kind,underlying,strike", "N," + FRIDAY + ",forward,USD,39"),
            "buy N quantity=1000"),
        rows);
  }

  @Test
  void bothLegsOfADeliveredForwardMakeItsGain() {
    CarriedFund fund =
        deliveredForward("payment N amount=1000 currency=USD", "payment N amount=-39000");
    assertThat(fund.movements().realised().get("N")).isEqualByComparingTo("1000");
    assertThat(PlainFund.postings(fund, Entry.Cause.PAYMENT))
        .noneMatch(side -> side.startsWith("INCOME"));
    assertThat(fund.said(Code.SUSPECT_BOOKS)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"amount=1000 currency=USD, 40000", "amount=-1000, -1000"})
  void aForwardThatEndsWithALegOrASignMissingIsToldOf(String cells, String lira) {
    assertThat(deliveredForward("payment N " + cells).said(Code.SUSPECT_BOOKS))
        .singleElement()
        .asString()
        .contains("ends for " + lira, "last value was 1000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"payment VOD", "income account=dividend"})
  void noCashIsKeptInPence(String row) {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "")
            .instruments("id,kind,currency,exchange", "VOD,foreign-share,GBp,XLON")
            .hold("VOD", 1000);
    assertThat(next(wednesday, row + " amount=2000 currency=GBp").result().blockedBy(Code.BAD_ROW))
        .contains("in GBP");
  }

  @ParameterizedTest
  @CsvSource({
    "buy, price=100, 1",
    "sell, price=100.2, 1",
    "buy, price=101.4, 0",
    "buy, price=100 amount=1016.5, 0"
  })
  void aEurobondThatIsTradedAtItsCleanPriceIsToldOf(String side, String cells, int warnings) {
    TestDataFolder wednesday =
        fund(WEDNESDAY, "")
            .instruments(BOND, "B,eurobond,USD,2025-12-30,100,2031-06-30,fixed,6M,1.8,,,,")
            .hold("B", 5000);
    // 165 days of 180 have accrued by the value date.
    assertThat(
            next(wednesday, side + " B quantity=1000 value_date=" + MONDAY + " " + cells)
                .said(Code.SUSPECT_BOOKS))
        .hasSize(warnings)
        .allMatch(said -> said.contains("looks clean") && said.contains("with 1.65 of"));
  }

  private static CarriedFund policyChangedOnACouponDay(String from, String to, String... journal) {
    return next(fund(WEDNESDAY, from)
            .instruments(BOND, "B,bond,TRY,2025-12-12,100,2026-12-11,fixed,182D,18,,,,")
            .hold("B", 1000))
        .next(day -> market(day).fund("carried-from: " + WEDNESDAY + ", " + to).journal(journal));
  }

  @Test
  void aCouponIsNeitherLostNorDoubledUnseenWhenThePolicyChanges() {
    assertThat(policyChangedOnACouponDay("", AHEAD).cash()).isEqualByComparingTo("1000180");
    assertThat(policyChangedOnACouponDay(AHEAD, AHEAD).cash()).isEqualByComparingTo("1000180");
    assertThat(policyChangedOnACouponDay("", "").said(Code.SUSPECT_BOOKS)).isEmpty();
    assertThat(policyChangedOnACouponDay(AHEAD, "").said(Code.SUSPECT_BOOKS))
        .singleElement()
        .asString()
        .contains("180.00 TRY", "a payment row of 0");
    assertThat(policyChangedOnACouponDay(AHEAD, "", "payment B amount=0").cash())
        .isEqualByComparingTo("1000180");
  }

  @Test
  void aSmallPaymentThatClosesADefaultedHoldingIsToldOf() {
    Supplier<CarriedFund> friday = () -> next(next(inDefault("", "2026-06-01")));
    assertThat(next(friday.get(), "payment B amount=18000").said(Code.SUSPECT_BOOKS))
        .singleElement()
        .asString()
        .contains("stood at 70800");
    assertThat(next(friday.get(), "payment B amount=11800 quantity=10000").said(Code.SUSPECT_BOOKS))
        .isEmpty();
  }

  @Test
  void anInstalmentIsNoIncomeThoughTheJournalGivesItsFloatingCoupon() {
    CarriedFund fund =
        next(
            floater()
                .file("coupons.csv", "instrument,date,amount,principal", "B," + THURSDAY + ",,25"),
            "payment B amount=345");
    assertThat(PlainFund.postings(fund, Entry.Cause.INSTALMENT))
        .containsExactly("INCOME B 250 TRY", "HOLDING B 0 -250 TRY");
  }
}
