package dev.rayic.simulation;

import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded market of shares, bonds, an index future and the dollar, with its own arithmetic. Its
 * days cross a feast and a quarter's end.
 */
final class SimulatedMarket {
  static final String FUTURE = "F_XU0301226";
  static final double FUTURE_SIZE = 10;
  static final double REPO_PCT = 40;

  /**
   * Small holdings that never trade, whose prices need a quote, a curve, a volatility or an opening
   * price.
   */
  static final List<String> SIDE_HOLDINGS =
      List.of("EUROBOND", "FORWARD", "OPTION", "DEPOSIT", "QUIET");

  static final List<String> SHARES =
      IntStream.range(0, 24).mapToObj(i -> "PAY" + i + ".E").toList();

  /**
   * The last one is only the price date of the day before it. 20 March is a holiday, and 19 March a
   * half day.
   */
  static final List<LocalDate> DAYS =
      LocalDate.of(2026, 3, 9)
          .datesUntil(LocalDate.of(2026, 4, 7))
          .filter(
              day -> day.getDayOfWeek().getValue() <= 5 && !day.equals(LocalDate.of(2026, 3, 20)))
          .toList();

  /** London and New York are shut, so the vendor rightly repeats the quotes of the day before. */
  static final LocalDate GOOD_FRIDAY = LocalDate.of(2026, 4, 3);

  /** The day before whose run a coupon in instruments/ is mistyped. */
  static final int EDITED_ON = 10;

  /** A bill has no coupon. Coupons are 182 days apart. */
  record Debt(String id, LocalDate maturity, double coupon) {
    Stream<LocalDate> payDays() {
      return Stream.iterate(maturity, day -> day.minusDays(182)).limit(coupon == 0 ? 1 : 12);
    }

    double paidOn(LocalDate day) {
      return coupon + (day.equals(maturity) ? 100 : 0);
    }

    double paid(LocalDate after, LocalDate upTo) {
      return payDays()
          .filter(day -> day.isAfter(after) && !day.isAfter(upTo))
          .mapToDouble(this::paidOn)
          .sum();
    }

    double dirty(LocalDate on, double rate) {
      return payDays()
          .filter(on::isBefore)
          .mapToDouble(
              day -> paidOn(day) / Math.pow(1 + rate, DAYS_APART.applyAsLong(on, day) / 365.0))
          .sum();
    }
  }

  private static final ToLongBiFunction<LocalDate, LocalDate> DAYS_APART = ChronoUnit.DAYS::between;

  static final List<Debt> BONDS =
      IntStream.range(0, 10)
          .mapToObj(
              i ->
                  new Debt(
                      "TAHVIL" + i,
                      LocalDate.of(2026, 3, 11).plusDays(182L * (1 + i % 7) + 26L * i / 10),
                      14 + i % 5))
          .toList();
  static final List<Debt> BILLS =
      IntStream.range(0, 6)
          .mapToObj(
              i ->
                  new Debt(
                      "BONO" + i, LocalDate.of(2026, 3, 18).plusDays(i < 3 ? 7L * i : 35L * i), 0))
          .toList();

  /** A share's day. The dividend is for one share, and the bonus is the new shares for one. */
  record Session(
      double previous, double low, double high, double close, double dividend, double bonus) {}

  final List<Map<String, Session>> shares = new ArrayList<>();
  final double[] rate = new double[DAYS.size()];
  final double[] dollar = new double[DAYS.size()];
  final double[] index = new double[DAYS.size()];

  /** The bids of each day. The funds hold the first, and the vendor's file has them all. */
  private final double[][] eurobonds = new double[DAYS.size()][8];

  SimulatedMarket(Random random) {
    Map<String, Double> closes = new HashMap<>();
    SHARES.forEach(code -> closes.put(code, 20.0 + random.nextInt(200)));
    for (int d = 0; d < DAYS.size(); d++) {
      rate[d] = d == 0 ? 0.38 : rate[d - 1] + 0.002 * random.nextGaussian();
      dollar[d] = d == 0 ? 43 : round(dollar[d - 1] * (1.0007 + 0.003 * random.nextGaussian()));
      index[d] = d == 0 ? 15_000 : Math.rint(index[d - 1] * (1 + 0.014 * random.nextGaussian()));
      Map<String, Session> sessions = new HashMap<>();
      for (String code : SHARES) {
        double previous = closes.get(code);
        double dividend =
            d > 0 && random.nextInt(150) == 0
                ? round(previous * 0.04 * (0.3 + random.nextDouble()))
                : 0;
        double bonus =
            d > 0 && dividend == 0 && random.nextInt(200) == 0 ? 0.25 * (1 + random.nextInt(6)) : 0;
        double open = (previous - dividend) / (1 + bonus);
        double close =
            round(open * (1 + Math.max(-0.09, Math.min(0.09, 0.02 * random.nextGaussian()))));
        sessions.put(
            code,
            new Session(
                previous,
                round(Math.min(open, close) * (1 - 0.012 * random.nextDouble())),
                round(Math.max(open, close) * (1 + 0.012 * random.nextDouble())),
                close,
                dividend,
                bonus));
        closes.put(code, close);
      }
      shares.add(sessions);
      quoteEurobonds(d, random);
    }
  }

  private void quoteEurobonds(int d, Random random) {
    for (int i = 0; i < eurobonds[d].length; i++) {
      double move = DAYS.get(d).equals(GOOD_FRIDAY) ? 0 : 0.004 * random.nextGaussian();
      eurobonds[d][i] =
          round(
              d > 0
                  ? eurobonds[d - 1][i] * (1 + move)
                  : i == 0 ? 98 : 80 + 32 * random.nextDouble());
    }
  }

  /** The row of the eurobond's twin whose coupon is mistyped on {@link #EDITED_ON}. */
  static String editedBond(double coupon) {
    return "id,kind,currency,maturity,coupon_type,period,period_coupon\n"
        + "EUROBOND-EDITED,eurobond,USD,2029-01-15,fixed,6M,"
        + coupon;
  }

  static double round(double amount) {
    return Math.rint(amount * 100) / 100;
  }

  static String plain(double number) {
    return BigDecimal.valueOf(number)
        .setScale(6, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  static Optional<Debt> debt(String id) {
    return Stream.concat(BONDS.stream(), BILLS.stream())
        .filter(each -> id.equals(each.id()))
        .findFirst();
  }

  static int nights(int d) {
    return (int) DAYS_APART.applyAsLong(DAYS.get(d), DAYS.get(d + 1));
  }

  /**
   * What one unit of a holding adds to the fund's value of a day: debt is carried to the next
   * business day.
   */
  double value(String id, int d) {
    return id.startsWith("REPO")
        ? 1 + REPO_PCT / 36_500 * nights(d)
        : id.endsWith(".E")
            ? shares.get(d).get(id).close()
            : debt(id)
                .map(
                    debt ->
                        (debt.dirty(DAYS.get(d + 1), rate[d])
                                + debt.paid(DAYS.get(d), DAYS.get(d + 1)))
                            / 100)
                .orElse(0.0);
  }

  /**
   * The files of market/ and instruments/. An instrument's twins, whose codes add a word to its
   * own, have a slip in their terms or their market data.
   */
  void writeTo(BiConsumer<String, String> append) {
    append.accept(
        "instruments/all.csv",
        "id,kind,maturity,coupon_type,period,period_coupon,start,rate_pct,listed");
    append.accept(
        "market/thb.csv",
        "TARIH;ISLEM  KODU;ONCEKI KAPANIS FIYATI;EN DUSUK FIYAT;EN YUKSEK FIYAT;KAPANIS FIYATI;KAPANIS SEANSI FIYATI;A.O.F;OZSERMAYE HALI");
    append.accept(
        "market/ttb.csv", TestDataFolder.DEBT_HEADER + ";VKG/REPO SURESI;KKG;BIRIKMIS FAIZ/KIRA");
    append.accept("market/viop.csv", "TARIH;SOZLESME KODU;UZLASMA FIYATI;ONCEKI UZLASMA FIYATI");
    for (Debt debt : Stream.concat(BONDS.stream(), BILLS.stream()).toList()) {
      String type = debt.coupon() == 0 ? ",zero,," : ",fixed,182D,";
      append.accept(
          "instruments/all.csv",
          debt.id()
              + ",bond,"
              + debt.maturity()
              + type
              + (debt.coupon() == 0 ? "" : debt.coupon())
              + ",,,");
      append.accept(
          "instruments/all.csv",
          debt.id()
              + "-YEAR,bond,"
              + debt.maturity()
              + type
              + (debt.coupon() == 0 ? "" : 2 * debt.coupon())
              + ",,,");
      append.accept(
          "instruments/all.csv",
          debt.id()
              + "-PERIOD,bond,"
              + debt.maturity()
              + type.replace("182D", "140D")
              + (debt.coupon() == 0 ? "" : debt.coupon())
              + ",,,");
      append.accept(
          "instruments/all.csv",
          debt.id()
              + "-LATE,bond,"
              + debt.maturity().plusMonths(5)
              + type
              + (debt.coupon() == 0 ? "" : debt.coupon())
              + ",,,");
    }
    append.accept(
        "instruments/side.csv",
        """
    id,kind,currency,maturity,coupon_type,period,period_coupon,underlying,strike,curve,style,right,start,rate_pct
    EUROBOND,eurobond,USD,2029-01-15,fixed,6M,3.5,,,,,,,
    EUROBOND-CROSSED,eurobond,USD,2029-01-15,fixed,6M,3.5,,,,,,,
    EUROBOND-WIDE,eurobond,USD,2029-01-15,fixed,6M,3.5,,,,,,,
    EUROBOND-FRACTION,eurobond,USD,2029-01-15,fixed,6M,0.035,,,,,,,
    FORWARD,forward,TRY,2026-09-01,,,,USD,49,,,,,
    FORWARD-FRACTION,forward,TRY,2026-09-01,,,,USD,49,FRACTION,,,,
    OPTION,option,TRY,2026-09-01,,,,USD,49,,european,call,,
    OPTION-FRACTION,option,TRY,2026-09-01,,,,EUR,56,,european,call,,
    DEPOSIT,deposit,TRY,2026-05-04,,,,,,,,,2026-03-02,40
    TEMINAT,margin,TRY,,,,,,,,,,,
    QUIET,bond,TRY,2028-01-12,fixed,182D,17,,,,,,,
    QUIET-PERONE,bond,TRY,2028-01-12,fixed,182D,17,,,,,,,
    QUIET-OLD,bond,TRY,2028-01-12,fixed,182D,17,,,,,,,
    QUIET-TRADED,bond,TRY,2028-01-12,fixed,182D,17,,,,,,,""");
    append.accept(
        "market/opening.csv",
        "date,instrument,price\n2026-03-06,QUIET,100\n2026-03-06,QUIET-PERONE,1\n2025-07-18,QUIET-OLD,96\n2026-03-06,QUIET-TRADED,100");
    append.accept("market/quotes.csv", "date,time,security,bid,ask,currency");
    append.accept("market/other-vendor.csv", "date,time,security,bid,ask,currency");
    append.accept("instruments/edited.csv", editedBond(3.5));
    Stream.concat(
            Stream.of("-FROZEN"), IntStream.range(1, DAYS.size()).mapToObj(d -> "-SWAPPED" + d))
        .forEach(
            twin ->
                append.accept(
                    "instruments/side.csv",
                    "EUROBOND" + twin + ",eurobond,USD,2029-01-15,fixed,6M,3.5,,,,,,,"));
    append.accept("market/curves.csv", "date,curve,days,rate_pct");
    append.accept("market/volatilities.csv", "date,underlying,days,vol_pct");
    append.accept("market/tefas.csv", "Tarih,Fon Kodu,Fiyat\n2026-03-06,OTHER,1");
    for (int d = 0; d < DAYS.size() - 1; d++) {
      writeDay(d, append);
      writeSideHoldings(d, append);
    }
  }

  private void writeQuotes(int d, BiConsumer<String, String> append) {
    double bid = eurobonds[d][0];
    Map<String, String> quotes = new TreeMap<>();
    Stream.of("", "-FRACTION", "-EDITED").forEach(twin -> quotes.put(twin, bidAndAsk(bid)));
    quotes.put("-CROSSED", plain(bid + 0.5) + "," + plain(bid - 9));
    quotes.put("-WIDE", plain(bid - 9) + "," + plain(bid + 0.5));
    quotes.put("-SWAPPED" + (d + 1), bidAndAsk(bid));
    quotes.put("-SWAPPED" + d, bidAndAsk(eurobonds[d][1 + d % (eurobonds[d].length - 1)]));
    Map<String, String> frozen = new TreeMap<>(Map.of("-FROZEN", bidAndAsk(eurobonds[0][0])));
    for (int i = 1; i < eurobonds[d].length; i++) {
      quotes.put(String.valueOf(i), bidAndAsk(eurobonds[d][i]));
      frozen.put("-FROZEN" + i, bidAndAsk(eurobonds[0][i]));
    }
    for (String time : List.of("12:45", "17:45")) {
      String start = DAYS.get(d) + "," + time + ",EUROBOND";
      quotes.forEach(
          (twin, pair) -> append.accept("market/quotes.csv", start + twin + "," + pair + ",USD"));
      frozen.forEach(
          (twin, pair) ->
              append.accept("market/other-vendor.csv", start + twin + "," + pair + ",USD"));
    }
  }

  private static String bidAndAsk(double bid) {
    return plain(bid) + "," + plain(bid + 0.5);
  }

  private void writeSideHoldings(int d, BiConsumer<String, String> append) {
    LocalDate day = DAYS.get(d);
    writeQuotes(d, append);
    Stream.of(
            "TRY,365," + plain(100 * rate[d]),
            "FRACTION,365," + plain(rate[d]),
            "USD,365,4.2",
            "EUR,365,2.3")
        .forEach(point -> append.accept("market/curves.csv", day + "," + point));
    Stream.of("USD,180,16", "EUR,180,0.16")
        .forEach(point -> append.accept("market/volatilities.csv", day + "," + point));
    append.accept(
        "market/ttb.csv", day + ";QUIET-TRADED_KESN_T1;" + DAYS.get(d + 1) + ";;TRY;;90;;;");
  }

  private void writeDay(int d, BiConsumer<String, String> append) {
    LocalDate day = DAYS.get(d);
    append.accept(
        "instruments/all.csv",
        "REPO" + d + ",repo," + DAYS.get(d + 1) + ",,,," + day + "," + REPO_PCT + ",true");
    append.accept(
        "instruments/all.csv",
        "REPO"
            + d
            + "-SMALL,repo,"
            + DAYS.get(d + 1)
            + ",,,,"
            + day
            + ","
            + REPO_PCT / 100
            + ",true");
    for (String code : SHARES) {
      Session of = shares.get(d).get(code);
      append.accept(
          "market/thb.csv",
          day
              + ";"
              + code
              + ";"
              + DoubleStream.of(
                      of.previous(), of.low(), of.high(), of.close(), of.close(), of.close())
                  .mapToObj(SimulatedMarket::plain)
                  .collect(Collectors.joining(";"))
              + ";"
              + (of.dividend() > 0 ? "06" : of.bonus() > 0 ? "03" : ""));
    }
    append.accept(
        "market/ttb.csv",
        day + ";S-NORMAL_REPN_T0-ON;" + day + ";" + DAYS.get(d + 1) + ";TRY;" + REPO_PCT + ";;;;");
    for (Debt debt :
        Stream.concat(BONDS.stream(), BILLS.stream())
            .filter(each -> each.maturity().isAfter(day))
            .toList()) {
      long toCoupon =
          debt.payDays()
              .filter(day::isBefore)
              .mapToLong(pay -> DAYS_APART.applyAsLong(day, pay))
              .min()
              .orElseThrow();
      for (String twin : List.of("", "-YEAR", "-LATE", "-PERIOD")) {
        append.accept(
            "market/ttb.csv",
            day
                + ";"
                + debt.id()
                + twin
                + "_KESN_T0;"
                + day
                + ";;TRY;;"
                + plain(debt.dirty(day, rate[d]))
                + ";"
                + DAYS_APART.applyAsLong(day, debt.maturity())
                + ";"
                + toCoupon
                + ";"
                + plain(debt.coupon() * (182 - toCoupon) / 182));
      }
    }
    append.accept(
        "market/viop.csv",
        day + ";" + FUTURE + ";" + plain(index[d]) + ";" + plain(index[Math.max(0, d - 1)]));
    append.accept(
        "market/tcmb-" + day + ".xml",
        "<Tarih_Date Tarih=\""
            + day.format(DateTimeFormatter.ofPattern("dd.MM.uuuu"))
            + "\"><Currency CurrencyCode=\"USD\"><Unit>1</Unit><ForexBuying>"
            + dollar[d]
            + "</ForexBuying><ForexSelling>"
            + round(dollar[d] * 1.002)
            + "</ForexSelling></Currency><Currency CurrencyCode=\"EUR\"><Unit>1</Unit><ForexBuying>50</ForexBuying><ForexSelling>50.1</ForexSelling></Currency></Tarih_Date>");
  }
}
