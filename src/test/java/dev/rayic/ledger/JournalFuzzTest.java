package dev.rayic.ledger;

import static dev.rayic.testing.Fuzzing.damage;
import static dev.rayic.testing.Fuzzing.eachOccurs;
import static dev.rayic.testing.Fuzzing.oneOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.nav.FundResult;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.Fuzzing;
import dev.rayic.testing.TestDataFolder;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;

/**
 * Any journal is booked so that its postings add up, which CarriedFund checks, or it blocks the
 * fund and says where.
 */
class JournalFuzzTest {
  private static final String FIRST = "2026-06-08";
  private static final List<String> ROWS =
      List.of(
          "buy X.E quantity=100 price=10 costs=1.5",
          "sell X.E quantity=50 amount=499 value_date=2026-06-10",
          "buy USD quantity=10 price=40",
          "buy F_X quantity=2 price=100 costs=1",
          "sell O_X quantity=1 price=5",
          "buy VIOP-TEMINAT amount=500",
          "lend R1 kind=repo amount=1000 maturity=2026-06-10 rate_pct=36.5 issuer=Banka",
          "borrow TPP amount=200 maturity=2026-06-12 rate_pct=40",
          "subscribe quantity=3 investor=Y-1 value_date=2026-06-10",
          "redeem quantity=2",
          "expense account=custody amount=12.5 value_date=2026-06-10",
          "income account=interest amount=3 currency=USD",
          "pay account=management-fee",
          "receive X.E quantity=7 price=9",
          "deliver X.E quantity=3",
          "payment X.E amount=25 description=Temettü");
  private static final String ACTIONS =
      """
      instrument,date,kind,per_share,pct,pay_date
      X.E,2026-06-09,dividend,0.01,,2026-06-10
      X.E,2026-06-09,bonus,,1,
      """;
  private static final List<String> VALUES =
      List.of(
          "",
          "0",
          "1",
          "-1",
          "0.001",
          "0.000000000001",
          "5000",
          "99999999999999999999",
          "2026-06-09",
          "2026-06-13",
          "2200-01-01",
          "TRY",
          "USD",
          "XAU",
          "JPY",
          "X.E",
          "F_X",
          "O_X",
          "R1",
          "TPP",
          "VIOP-TEMINAT",
          "margin",
          "deposit",
          "A");

  private static TestDataFolder market(TestDataFolder day) {
    String date = day.date().toString();
    return day.share(date, "X.E", 10).usualRates().viop(date + ";F_X;100;100", date + ";O_X;5;5");
  }

  private static CarriedFund fund() {
    return new CarriedFund(
        market(new TestDataFolder(FIRST))
            .fund("fees: {management-pct: 2}, carried-from: " + FIRST)
            .balance("cash", "TRY", 1_000_000)
            .hold("X.E", 5000));
  }

  @Test
  void theUndamagedJournalIsBooked() {
    CarriedFund fund = fund().next(day -> market(day).journal(ROWS.toArray(String[]::new)));
    assertThat(fund.quantity("X.E")).isEqualByComparingTo("5004");
  }

  @Property(tries = 100, seed = "3")
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void damagedBytes(@ForAll long seed) {
    Random random = new Random(seed);
    assertBookedOrNamed(
        fund()
            .next(
                day -> {
                  market(day).journal(ROWS.toArray(String[]::new));
                  if (random.nextInt(4) == 0) {
                    day.file("actions.csv", damage(ACTIONS.getBytes(UTF_8), random));
                  } else {
                    day.file(
                        day.bookPath("journal"), damage(day.read(day.bookPath("journal")), random));
                  }
                }));
  }

  /** These get past the reader more often, and reach the ledger. */
  @Property(tries = 150, seed = "4")
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void soundValuesInWrongPlaces(@ForAll long seed) {
    Random random = new Random(seed);
    String[] rows =
        Stream.generate(() -> muddled(random)).limit(1 + random.nextInt(3)).toArray(String[]::new);
    assertBookedOrNamed(fund().next(day -> market(day).journal(rows)));
  }

  private static String muddled(Random random) {
    String[] words = oneOf(ROWS, random).split(" ", -1);
    int place = random.nextInt(words.length + 1);
    if (place == words.length) {
      return String.join(" ", words)
          + " "
          + oneOf(
              List.of(
                  "instrument",
                  "quantity",
                  "price",
                  "amount",
                  "costs",
                  "currency",
                  "value_date",
                  "class",
                  "kind"),
              random)
          + "="
          + oneOf(VALUES, random);
    }
    words[place] =
        place == 0
            ? oneOf(ROWS, random).split(" ", -1)[0]
            : words[place].replaceFirst("[^=]*$", oneOf(VALUES, random));
    return String.join(" ", words);
  }

  private static void assertBookedOrNamed(CarriedFund fund) {
    FundResult result = fund.result().fund();
    Fuzzing.assertFaultsAreNamed(result);
    eachOccurs(result.isBlocked() ? "blocked" : "booked", "blocked", "booked");
    if (!result.isBlocked()) {
      // What was booked must also settle.
      fund.next(JournalFuzzTest::market).next(JournalFuzzTest::market);
      assertThat(fund.result().fund().findings())
          .noneMatch(finding -> finding.message().toString().contains("Exception"));
    }
  }
}
