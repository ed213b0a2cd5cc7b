package dev.rayic.ledger;

import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A carried fund in a week when no price moves, and the questions that tests ask of its day. */
final class PlainFund {
  static final String TUESDAY = "2026-06-09";
  static final String WEDNESDAY = "2026-06-10";
  static final String THURSDAY = "2026-06-11";
  static final String FRIDAY = "2026-06-12";

  private PlainFund() {}

  /** 900,000 lira and 1,000 shares at 100, for 1,000 units at 1,000. A dollar is 40 lira. */
  static TestDataFolder opening(String settings) {
    TestDataFolder folder =
        new TestDataFolder(TUESDAY)
            .fund("carried-from: " + TUESDAY + ", " + settings)
            .balance("cash", "TRY", 900_000)
            .hold("X.E", 1000);
    Stream.of(TUESDAY, WEDNESDAY, THURSDAY, FRIDAY)
        .forEach(day -> folder.share(day, "X.E", 100).tcmb(day, "USD,1,40,40.1", "EUR,1,50,50.2"));
    return folder;
  }

  /**
   * The same, with a forward N on dollars at 39, a swap S that pays on Thursday, and no interest.
   */
  static TestDataFolder withContracts() {
    TestDataFolder folder =
        opening("rules: {fx-forward: rates}")
            .instruments(
                "id,kind,maturity,underlying,strike,start,rate_pct,fixing_pct,period",
                "N,forward,2026-06-19,USD,39,,,,",
                "S,rate-swap,2026-06-21,,,2026-06-01,0,0,10D");
    Stream.of(TUESDAY, WEDNESDAY, THURSDAY, FRIDAY)
        .forEach(
            day ->
                folder.add(
                    "market/curves.csv",
                    "date,curve,days,rate_pct",
                    day + ",TRY,30,0",
                    day + ",USD,30,0"));
    return folder;
  }

  /** Wednesday. */
  static CarriedFund after(TestDataFolder tuesday, String... journal) {
    return new CarriedFund(tuesday).next(day -> day.journal(journal));
  }

  static CarriedFund after(String... journal) {
    return after(opening(""), journal);
  }

  /** Each side as its account, its quantity and its money, such as "HOLDING X.E 10 1000 TRY". */
  static List<String> postings(CarriedFund fund, Entry.Cause cause) {
    return fund.movements().entries().stream()
        .filter(entry -> entry.cause() == cause)
        .flatMap(entry -> entry.postings().stream())
        .map(
            side ->
                String.join(
                        " ",
                        side.account().type().name(),
                        side.account().name(),
                        plain(side.quantity()),
                        plain(side.amount()),
                        side.currency())
                    .replaceAll(" +", " ")
                    .strip())
        .toList();
  }

  static String plain(@Nullable BigDecimal figure) {
    return figure == null ? "" : figure.stripTrailingZeros().toPlainString();
  }
}
