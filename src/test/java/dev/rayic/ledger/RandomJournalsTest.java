package dev.rayic.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.core.Names;
import dev.rayic.fund.Book;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Instrument;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded journals over a week, against a model that knows only cash, quantities and units. */
class RandomJournalsTest {
  private static final String FIRST = "2026-06-08";
  private static final List<String> SHARES = List.of("X.E", "Y.E");

  /**
   * Its money is in kuruş, and its days are counted from the first. Every share stays at 10, and a
   * dollar at 40.
   */
  private static final class Model {
    final Random random;
    final long[] cashDue = new long[12];
    final long[][] sharesDue = new long[2][12];
    long units = 1000;
    long dollars;
    long owed;
    int day;

    Model(long seed) {
      random = new Random(seed);
      cashDue[0] = 100_000_000;
      sharesDue[0][0] = 5000;
      sharesDue[1][0] = 5000;
    }

    List<String> journal() {
      day++;
      List<String> rows = new ArrayList<>();
      IntStream.range(0, random.nextInt(9)).forEach(any -> rows.add(row()));
      if (owed > 0) {
        rows.add("pay account=custody amount=0.01");
        rows.add("pay account=custody");
        cashDue[day] -= owed;
        owed = 0;
      }
      return rows;
    }

    private String row() {
      int count = 1 + random.nextInt(100);
      int side = random.nextBoolean() ? 1 : -1;
      return switch (random.nextInt(5)) {
        case 0 -> trade(side, count);
        case 1 -> order(side, count);
        case 2 -> deal(side, count);
        case 3 -> exchange(side, count);
        default -> expense(count);
      };
    }

    private String trade(int side, int count) {
      int share = random.nextInt(2);
      int costs = random.nextInt(40);
      sharesDue[share][day + 2] += (long) side * count;
      cashDue[day + 2] -= 1000L * side * count + costs;
      return (side > 0 ? "buy " : "sell ")
          + SHARES.get(share)
          + " price=10 quantity="
          + count
          + " costs="
          + lira(costs);
    }

    private String order(int side, int count) {
      int settles = day + random.nextInt(3);
      units += (long) side * (count % 10 + 1);
      cashDue[settles] += 110_000L * side * (count % 10 + 1);
      return (side > 0 ? "subscribe" : "redeem")
          + " price=1100 quantity="
          + (count % 10 + 1)
          + " value_date="
          + date(settles);
    }

    /** At 36.5%, a night earns a thousandth. */
    private String deal(int side, int count) {
      int matures = day + 1 + random.nextInt(3);
      cashDue[day] -= 10_000L * side * count;
      cashDue[matures] +=
          (long) side * count * (10_000 + 10 * ChronoUnit.DAYS.between(date(day), date(matures)));
      return (side > 0 ? "lend" : "borrow")
          + " TPP rate_pct=36.5 amount="
          + 100 * count
          + " maturity="
          + date(matures);
    }

    private String exchange(int side, int count) {
      dollars += (long) side * count;
      cashDue[day] -= 4000L * side * count;
      return (side > 0 ? "buy" : "sell") + " USD price=40 quantity=" + count;
    }

    private String expense(int count) {
      owed += 100L * count;
      return "expense account=custody value_date=2026-07-01 amount=" + count;
    }

    BigDecimal cash() {
      return lira(Arrays.stream(cashDue, 0, day + 1).sum());
    }

    long settled(int share) {
      return Arrays.stream(sharesDue[share], 0, day + 1).sum();
    }

    private static BigDecimal lira(long kurus) {
      return BigDecimal.valueOf(kurus, 2);
    }

    private static LocalDate date(int day) {
      return LocalDate.parse(FIRST).plusDays(day + 2L * (day / 5));
    }
  }

  private static TestDataFolder market(TestDataFolder day) {
    SHARES.forEach(share -> day.share(day.date().toString(), share, 10));
    return day.usualRates();
  }

  private static CarriedFund fund(String settings) {
    return new CarriedFund(
        market(new TestDataFolder(FIRST))
            .fund("fees: {management-pct: 2}, " + settings)
            .balance("cash", "TRY", 1_000_000)
            .hold("X.E", 5000)
            .hold("Y.E", 5000));
  }

  private static void book(CarriedFund fund, List<String> rows) {
    fund.next(day -> market(day).journal(rows.toArray(String[]::new)));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void theBooksFollowTheModelInAnyOrderOfTheRowsAndAControlAgrees(long seed) {
    Model model = new Model(seed);
    CarriedFund fund = fund("carried-from: " + FIRST);
    CarriedFund shuffled = fund("carried-from: " + FIRST);
    CarriedFund control = fund("");
    while (model.day < 6) {
      List<String> rows = model.journal();
      book(fund, rows);
      assertThat(fund.cash()).isEqualByComparingTo(model.cash());
      assertThat(
              Stream.of(
                      Account.holding("X.E"),
                      Account.holding("Y.E"),
                      Account.units(""),
                      Account.cash("USD"))
                  .map(account -> fund.figure(account).longValueExact()))
          .containsExactly(model.settled(0), model.settled(1), model.units, model.dollars);

      Collections.shuffle(rows, model.random);
      book(shuffled, rows);
      assertThat(shuffled.result().totals().totalValue())
          .isEqualByComparingTo(fund.result().totals().totalValue());

      control.next(day -> supply(market(day), fund).journal(rows.toArray(String[]::new)));
      assertThat(control.said(Code.BOOKS_DIFFER)).isEmpty();
      assertThat(control.books().basis()).isEqualTo(Book.Basis.CONFIRMED);
      assertThat(control.result().totals().totalValue())
          .isEqualByComparingTo(fund.result().totals().totalValue());
    }
  }

  /** As a ledger would give them, with no accounts and no value dates. */
  private static TestDataFolder supply(TestDataFolder day, CarriedFund from) {
    ClosingBooks books = from.books();
    Map<String, Instrument> deals =
        from.section(OwnInstruments.class).orElse(OwnInstruments.NONE).rows();
    day.book("positions", "fund,instrument,quantity,kind,start,maturity,rate_pct")
        .book("balances", "fund,type,currency,amount")
        .book("units", "fund,units", "F," + books.units().get(0).count());
    books
        .holdings()
        .forEach(
            held ->
                day.add(
                    day.bookPath("positions"),
                    "",
                    deals.get(held.instrument()) instanceof Deal deal
                        ? "F,TPP,%s,tpp,%s,%s,36.5"
                            .formatted(held.quantity(), deal.start(), deal.maturity())
                        : "F,%s,%s,,,,".formatted(held.instrument(), held.quantity())));
    books
        .balances()
        .forEach(row -> day.balance(Names.label(row.type()), row.currency(), row.amount()));
    books
        .pending()
        .forEach(
            trade ->
                day.pending(
                    "%s,%s,%s,%s,%s"
                        .formatted(
                            trade.instrument(),
                            trade.quantity(),
                            trade.tradeDate(),
                            trade.valueDate(),
                            trade.amount())));
    return day;
  }
}
