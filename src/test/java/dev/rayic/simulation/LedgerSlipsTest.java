package dev.rayic.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.FundResultView;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The slips that one day's books show by their own values and sides. A seeded ledger holds a share
 * and a repo, and values them in its own way: the share up to 3% off, the repo by simple interest.
 */
class LedgerSlipsTest {
  private static final LocalDate DAY = LocalDate.of(2026, 6, 11);
  private static final int FUNDS = 40;

  enum Kind {
    NONE,
    SHORT_BY_ITS_SIDE,
    BORROWED_BY_ITS_VALUE,
    AMOUNT_RETURNED_AS_QUANTITY,
    DIGIT_ADDED,
    DIGIT_LOST;

    /** The others must be read rightly, with no alarm. */
    boolean cannotBeMended() {
      return compareTo(DIGIT_ADDED) >= 0;
    }
  }

  private record Ledger(
      int shares, double price, double drift, double principal, double ratePct, int age, int left) {
    static Ledger of(Random random) {
      return new Ledger(
          1000 * (10 + random.nextInt(90)),
          10 + random.nextInt(9000) / 100.0,
          0.97 + 0.06 * random.nextDouble(),
          50_000 * (1 + random.nextInt(400)),
          30 + random.nextInt(80) / 4.0,
          random.nextInt(4),
          1 + 7 * random.nextInt(3));
    }

    double after(int days) {
      return principal * (1 + ratePct * days / 36_500);
    }

    double rightValue(Kind kind) {
      double repo = principal * Math.pow(after(age + left) / principal, (age + 1.0) / (age + left));
      return (kind == Kind.SHORT_BY_ITS_SIDE ? -1 : 1) * shares * price
          + (kind == Kind.BORROWED_BY_ITS_VALUE ? -repo : repo);
    }

    FundResultView priced(Kind kind) {
      return new TestDataFolder(DAY.toString())
          .fund("type: hedge")
          .share(DAY.toString(), "AAA.E", price)
          .balance("cash", "TRY", 100_000_000)
          .book(
              "positions",
              "instrument,quantity,value,side,kind,start,maturity,rate_pct",
              String.format(
                  Locale.ROOT,
                  "AAA.E,%d,%.2f,%s,,,,",
                  kind == Kind.DIGIT_ADDED
                      ? shares * 10
                      : kind == Kind.DIGIT_LOST ? shares / 10 : shares,
                  shares * price * drift,
                  kind == Kind.SHORT_BY_ITS_SIDE ? "Kısa" : "Uzun"),
              String.format(
                  Locale.ROOT,
                  "R,%.2f,%.2f,,repo,%s,%s,%.2f",
                  kind == Kind.AMOUNT_RETURNED_AS_QUANTITY ? after(age + left) : principal,
                  after(age + 1) * (kind == Kind.BORROWED_BY_ITS_VALUE ? -1 : 1),
                  DAY.minusDays(age),
                  DAY.plusDays(left),
                  ratePct))
          .price();
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachGivesTheRightValueOrNamesItsCause(Kind kind) {
    Random random = new Random(kind.name().hashCode());
    for (int i = 0; i < FUNDS; i++) {
      Ledger ledger = Ledger.of(random);
      FundResultView fund = ledger.priced(kind);
      if (kind.cannotBeMended()) {
        assertThat(fund.finding(Code.SUSPECT_BOOKS).message().toString())
            .contains("Check the quantity's digits");
      } else {
        assertThat(fund.codes()).as("%s", ledger).doesNotContain(Code.SUSPECT_BOOKS, Code.BAD_ROW);
        assertThat(fund.totals().portfolioValue().doubleValue())
            .as("%s", ledger)
            .isBetween(ledger.rightValue(kind) - 0.03, ledger.rightValue(kind) + 0.03);
      }
    }
  }
}
