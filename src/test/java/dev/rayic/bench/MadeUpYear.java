package dev.rayic.bench;

import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the data folder of an office: 30 carried funds of 40 shares each, with a journal for each
 * business day of 2025.
 */
final class MadeUpYear {
  static final long OPENING_CASH = 30_000_000;

  private static final int FUNDS = 30;
  private static final int SHARES = 600;
  private static final int SHARES_HELD = 40;

  private final Path root;
  private final List<LocalDate> days =
      AppSettings.load(new TestDataFolder("2025-01-02"))
          .calendar()
          .businessDays(LocalDate.of(2025, 1, 2), LocalDate.of(2025, 12, 30));
  private final Random random = new Random(1);
  private final long[] kurus = random.longs(SHARES, 2_000, 30_000).toArray();

  MadeUpYear(Path root) throws IOException {
    this.root = root;
    write(
        "funds.yml",
        "funds:",
        eachFund(
            fund ->
                Stream.of(
                    "  F"
                        + fund
                        + ": {fees: {management-pct: 2}, carried-from: "
                        + days.get(0)
                        + "}")));
    write(
        "books/" + days.get(0) + "/units.csv",
        "fund,units",
        eachFund(fund -> Stream.of("F" + fund + ",100000000")));
    write(
        "books/" + days.get(0) + "/positions.csv",
        "fund,instrument,quantity",
        eachFund(
            fund ->
                IntStream.range(0, SHARES_HELD)
                    .mapToObj(lot -> "F" + fund + ",S" + share(fund, lot) + ".E,20000")));
    openWith(OPENING_CASH);
    for (LocalDate day : days) {
      market(day);
      if (day.isAfter(days.get(0))) {
        write(
            "books/" + day + "/journal.csv",
            "fund,event,instrument,quantity,price,costs",
            eachFund(this::journal));
      }
    }
  }

  List<LocalDate> days() {
    return days;
  }

  /** Other opening cash changes every price of the year. */
  void openWith(long cash) throws IOException {
    write(
        "books/" + days.get(0) + "/balances.csv",
        "fund,type,amount",
        eachFund(fund -> Stream.of("F" + fund + ",cash," + cash)));
  }

  private static int share(int fund, int lot) {
    return (fund * 19 + lot * 7) % SHARES;
  }

  private Stream<String> journal(int fund) {
    return Stream.concat(
        Stream.of("buy", "sell")
            .map(
                side -> {
                  int share = share(fund, random.nextInt(SHARES_HELD));
                  return "F%d,%s,S%d.E,%d,%s,25"
                      .formatted(fund, side, share, 100 * random.nextInt(1, 9), close(share));
                }),
        Stream.of("subscribe", "redeem")
            .map(order -> "F%d,%s,,%d,,".formatted(fund, order, 1000 * random.nextInt(1, 50))));
  }

  private BigDecimal close(int share) {
    return BigDecimal.valueOf(kurus[share], 2);
  }

  private void market(LocalDate day) throws IOException {
    List<String> rows = new ArrayList<>();
    for (int share = 0; share < SHARES; share++) {
      BigDecimal before = close(share);
      kurus[share] = Math.round(kurus[share] * Math.exp(random.nextGaussian() * 0.012));
      rows.add(MadeUpMarket.equityRow(day, "S" + share + ".E;PAY " + share, before, close(share)));
    }
    write(
        "market/thb" + day.format(DateTimeFormatter.BASIC_ISO_DATE) + "1.csv",
        MadeUpMarket.EQUITY_HEADERS,
        rows.stream());
    MadeUpMarket.rates(root, day);
  }

  private static Stream<String> eachFund(IntFunction<Stream<String>> rows) {
    return IntStream.range(0, FUNDS).boxed().flatMap(rows::apply);
  }

  private void write(String name, String header, Stream<String> rows) throws IOException {
    MadeUpMarket.write(root.resolve(name), header, rows);
  }
}
