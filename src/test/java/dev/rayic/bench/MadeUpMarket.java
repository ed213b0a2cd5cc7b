package dev.rayic.bench;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.io.DurableFiles;
import dev.rayic.period.Period;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Writes data folders of a whole market's size. Every figure is invented, from a fixed seed. */
final class MadeUpMarket {
  static final LocalDate DAY = LocalDate.of(2025, 8, 22);
  private static final int BONDS = 3000;
  private static final int SHARES = 600;
  private static final int WARRANTS = 10_900;
  private static final int LOTS_OF_EACH = 50;
  private static final int OTHER_COLUMNS = 49;
  private static final String EQUITY_HEADER =
      "TARIH;ISLEM  KODU;BULTEN ADI;ONCEKI KAPANIS FIYATI;KAPANIS FIYATI;KAPANIS SEANSI FIYATI;A.O.F;TOPLAM ISLEM ADEDI"
          + IntStream.range(0, OTHER_COLUMNS)
              .mapToObj(column -> ";X" + column)
              .collect(Collectors.joining());

  /** The exchange gives its header twice. */
  static final String EQUITY_HEADERS = EQUITY_HEADER + "\n" + EQUITY_HEADER;

  private final Path root;
  private final Random random = new Random(1);
  private final BusinessCalendar calendar =
      AppSettings.load(new TestDataFolder(DAY.toString())).calendar();

  MadeUpMarket(Path root) {
    this.root = root;
  }

  private void write(String name, String header, Stream<String> rows) throws IOException {
    write(root.resolve(name), header, rows);
  }

  static void write(Path file, String header, Stream<String> rows) throws IOException {
    Files.createDirectories(file.getParent());
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(header + "\n");
      for (Iterator<String> each = rows.iterator(); each.hasNext(); ) {
        out.write(each.next() + "\n");
      }
    }
  }

  static void rates(Path root, LocalDate day) throws IOException {
    write(
        root.resolve("market/" + day + ".xml"),
        "<Tarih_Date Tarih=\"" + day.format(DateTimeFormatter.ofPattern("dd.MM.uuuu")) + "\">",
        Stream.of(
            "<Currency CurrencyCode=\"USD\"><Unit>1</Unit><ForexBuying>40.9</ForexBuying></Currency></Tarih_Date>"));
  }

  static String equityRow(LocalDate day, String codeAndName, BigDecimal before, BigDecimal close) {
    return day
        + ";"
        + codeAndName
        + ";"
        + before
        + (";" + close).repeat(3)
        + ";100000"
        + ";0".repeat(OTHER_COLUMNS);
  }

  private static Stream<String> rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row);
  }

  private List<LocalDate> daysBack(int count) {
    return Stream.iterate(DAY, calendar::previous).limit(count).toList();
  }

  /** Funds of 50 bonds and 50 shares each, with the day's bulletins. */
  MadeUpMarket funds(int count, boolean risk) throws IOException {
    List<String> trades = new ArrayList<>();
    write(
        "instruments/debt.csv",
        "id,kind,issue_date,issue_price,maturity,coupon_type,period,period_coupon",
        rows(
            BONDS,
            bond -> {
              int days = 30 + random.nextInt(3570);
              double coupon = 5 + random.nextInt(1500) / 100.0;
              double rate = 1.28 + random.nextDouble() * 0.22;
              double price =
                  100 * Math.pow(rate, -days / 365.0)
                      + IntStream.iterate(days, left -> left > 0, left -> left - 182)
                          .mapToDouble(left -> coupon * Math.pow(rate, -left / 365.0))
                          .sum();
              trades.add(
                  String.format(
                      Locale.ROOT, "%s;B%d_KESN_T0;%1$s;B%2$d;%.3f;5000000", DAY, bond, price));
              return String.format(
                  Locale.ROOT,
                  "B%d,bond,%s,100,%s,fixed,182D,%.2f",
                  bond,
                  DAY.plusDays(days % 182 - 364),
                  DAY.plusDays(days),
                  coupon);
            }));
    write(
        "market/ttb202508223.csv",
        "ISLEM TARIHI;ISLEM KODU;VALOR1;ISIN/KOD;AG. ORT. TAKAS FIYATI;TOPLAM MIKTAR",
        trades.stream());
    equityBulletin(DAY, 0);
    write(
        "market/today.xml",
        "<Tarih_Date Tarih=\"22.08.2025\">",
        Stream.of(
            "<Currency CurrencyCode=\"USD\"><Unit>1</Unit><ForexBuying>40.9</ForexBuying></Currency></Tarih_Date>"));
    write(
        "funds.yml",
        "funds:",
        rows(count, fund -> "  F" + fund + ": {name: Fon " + fund + (risk ? ", risk: {}}" : "}")));
    String books = "books/" + DAY;
    write(
        books + "/units.csv",
        "fund,units",
        rows(count, fund -> "F" + fund + "," + (10_000_000 + random.nextInt(990_000_000))));
    write(
        books + "/balances.csv",
        "fund,type,currency,amount",
        rows(count, fund -> "F" + fund + ",cash,TRY," + random.nextInt(1_000_000)));
    write(
        books + "/positions.csv",
        "fund,instrument,quantity",
        rows(
            count,
            fund ->
                Stream.concat(
                        some(BONDS).mapToObj(bond -> "B" + bond),
                        some(SHARES).mapToObj(share -> "S" + share + ".E"))
                    .map(code -> "F" + fund + "," + code + "," + (1000 + random.nextInt(500_000)))
                    .collect(Collectors.joining("\n"))));
    return this;
  }

  /**
   * Gives every fund a category, and every instrument an issuer. Two bonds in three are the
   * Treasury's.
   */
  void limits() throws IOException {
    Path funds = root.resolve("funds.yml");
    Files.writeString(
        funds, Files.readString(funds).replace("{name:", "{category: variable, name:"));
    List<String> bonds = Files.readAllLines(root.resolve("instruments/debt.csv"));
    write(
        "instruments/debt.csv",
        bonds.get(0) + ",issuer",
        rows(
            BONDS,
            bond -> bonds.get(bond + 1) + (bond % 3 == 0 ? ",S" + bond % SHARES : ",Hazine")));
    write(
        "issuers.csv",
        "issuer,type,group",
        rows(SHARES, share -> "S" + share + ",company,G" + share / 4));
  }

  /** Every fund is carried from the day before. */
  void carried() throws IOException {
    Path funds = root.resolve("funds.yml");
    Files.writeString(
        funds,
        Files.readString(funds)
            .replace("{name:", "{carried-from: " + calendar.previous(DAY) + ", name:"));
  }

  /**
   * In place of the day's books: each fund buys a share, sells one, and issues and redeems units.
   */
  void journal() throws IOException {
    List<List<String>> trades = trades();
    DurableFiles.deleteTree(root.resolve("books/" + DAY));
    write(
        "books/" + DAY + "/journal.csv",
        "fund,event,instrument,quantity,price",
        trades.stream()
            .flatMap(
                trade -> {
                  boolean sale = trade.get(2).startsWith("-");
                  return Stream.of(
                      String.join(
                          ",",
                          trade.get(0),
                          sale ? "sell" : "buy",
                          trade.get(1),
                          trade.get(2).replace("-", ""),
                          trade.get(3)),
                      trade.get(0) + (sale ? ",redeem" : ",subscribe") + ",,1000,");
                }));
  }

  /** The same day as {@link #journal} makes, in supplied books. */
  void pendingTrades() throws IOException {
    List<List<String>> trades = trades();
    LocalDate valueDate = calendar.next(calendar.next(DAY));
    write(
        "books/" + DAY + "/trades.csv",
        "fund,instrument,quantity,price",
        trades.stream().map(trade -> String.join(",", trade)));
    write(
        "books/" + DAY + "/pending.csv",
        "fund,instrument,quantity,trade_date,value_date,amount",
        trades.stream()
            .map(
                trade ->
                    String.join(",", trade.subList(0, 3))
                        + ","
                        + DAY
                        + ","
                        + valueDate
                        + ","
                        + new BigDecimal(trade.get(2))
                            .abs()
                            .multiply(new BigDecimal(trade.get(3)))));
  }

  /** A purchase and a sale in each fund, as its code, the share, the quantity and the price. */
  private List<List<String>> trades() throws IOException {
    Map<String, String> closes =
        Files.readAllLines(root.resolve("market/thb202508221.csv")).stream()
            .skip(2)
            .map(row -> row.split(";", -1))
            .collect(Collectors.toMap(row -> row[1], row -> row[4]));
    Map<String, List<String>> shares =
        Files.readAllLines(root.resolve("books/" + DAY + "/positions.csv")).stream()
            .map(row -> row.split(",", -1))
            .filter(row -> closes.containsKey(row[1]))
            .collect(
                Collectors.groupingBy(
                    row -> row[0],
                    TreeMap::new,
                    Collectors.mapping(row -> row[1], Collectors.toList())));
    List<List<String>> trades = new ArrayList<>();
    shares.forEach(
        (fund, held) -> {
          trades.add(List.of(fund, held.get(0), "100", closes.get(held.get(0))));
          trades.add(List.of(fund, held.get(1), "-10", closes.get(held.get(1))));
        });
    return trades;
  }

  /**
   * Copies the day's books and market files to each business day of a period and the one before it,
   * and gives those days.
   */
  List<LocalDate> repeatOn(Period period) throws IOException {
    List<LocalDate> days = calendar.businessDays(calendar.previous(period.from()), period.to());
    DateTimeFormatter dotted = DateTimeFormatter.ofPattern("dd.MM.uuuu");
    for (LocalDate day : days) {
      FileSystemUtils.copyRecursively(root.resolve("books/" + DAY), root.resolve("books/" + day));
      for (String name : List.of("ttb202508223.csv", "thb202508221.csv", "today.xml")) {
        Files.writeString(
            root.resolve("market/" + day + "-" + name.replaceAll("\\d", "")),
            Files.readString(root.resolve("market/" + name))
                .replace(DAY.toString(), day.toString())
                .replace(DAY.format(dotted), day.format(dotted)));
      }
    }
    return days;
  }

  private IntStream some(int of) {
    return random.ints(0, of).distinct().limit(LOTS_OF_EACH);
  }

  /** 250 days of moves for every share and every bond's yield, the latest first. */
  void series() throws IOException {
    List<LocalDate> days = daysBack(251);
    write(
        "market/series.csv",
        "date,series,value",
        rows(
            BONDS + SHARES,
            number -> {
              double[] level = {40};
              String name =
                  number < BONDS ? "B" + number + ":yield" : "S" + (number - BONDS) + ".E";
              return days.stream()
                  .map(
                      day ->
                          day
                              + ","
                              + name
                              + ","
                              + BigDecimal.valueOf(
                                  Math.round(
                                      (level[0] *=
                                              1
                                                  + random.nextGaussian()
                                                      * (number < BONDS ? 0.006 : 0.02))
                                          * 1e4),
                                  4))
                  .collect(Collectors.joining("\n"));
            }));
  }

  /** Equity and debt bulletins of the real ones' size, for the day and so many before it. */
  void bulletins(int earlierDays) throws IOException {
    for (LocalDate day : daysBack(earlierDays + 1)) {
      equityBulletin(day, WARRANTS);
      if (day.isBefore(DAY)) {
        write(
            "market/ttb" + day.format(DateTimeFormatter.BASIC_ISO_DATE) + "3.csv",
            "ISLEM TARIHI;ISLEM KODU;VALOR1;AG. ORT. TAKAS FIYATI",
            random
                .ints(0, BONDS)
                .distinct()
                .limit(300)
                .mapToObj(
                    bond ->
                        day
                            + ";B"
                            + bond
                            + "_KESN_T0;"
                            + day
                            + ";"
                            + (90 + random.nextInt(1000) / 100.0)));
      }
    }
  }

  private void equityBulletin(LocalDate day, int warrants) throws IOException {
    write(
        "market/thb" + day.format(DateTimeFormatter.BASIC_ISO_DATE) + "1.csv",
        EQUITY_HEADERS,
        rows(
            SHARES + warrants,
            number -> {
              int before = 200 + number % SHARES * 60;
              return equityRow(
                  day,
                  number < SHARES
                      ? "S" + number + ".E;PAY " + number
                      : "W" + number + ".V;ORNEKC2803252700.00ABC0000.01NA",
                  BigDecimal.valueOf(before, 2),
                  BigDecimal.valueOf(Math.round(before * (1 + random.nextGaussian() * 0.02)), 2));
            }));
  }

  /**
   * Books of one cash line a fund, and the day's rates, for so many business days before the day.
   * It gives the first of them.
   */
  LocalDate thinDays(int funds, int count) throws IOException {
    write("funds.yml", "funds:", rows(funds, fund -> "  F" + fund + ": {name: Fon " + fund + "}"));
    List<LocalDate> days = daysBack(count + 1).subList(1, count + 1);
    for (LocalDate day : days) {
      write(
          "books/" + day + "/units.csv",
          "fund,units",
          rows(funds, fund -> "F" + fund + ",1000000"));
      write("books/" + day + "/positions.csv", "fund,instrument,quantity", Stream.empty());
      write(
          "books/" + day + "/balances.csv",
          "fund,type,currency,amount",
          rows(funds, fund -> "F" + fund + ",cash,TRY," + (1_000_000 + random.nextInt(10))));
      rates(root, day);
    }
    return days.get(count - 1);
  }
}
