package dev.rayic.valuation.debt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Walks a fund across a coupon date, a redemption, weekends, a half day and a feast, booking each
 * payment as a ledger would.
 */
@Tag("slow")
class PriceContinuityTest {
  private static final BusinessCalendar CALENDAR =
      AppSettings.load(new TestDataFolder("2025-06-02")).calendar();
  private static final List<LocalDate> DAYS =
      CALENDAR.businessDays(LocalDate.of(2025, 5, 26), LocalDate.of(2025, 6, 12));
  private static final double RATE = 40;
  private static final double GRAM = 3300 * 0.0321507465 * 40;

  static Stream<Arguments> walks() {
    Stream<String> debts =
        Stream.of(
            "bond zero",
            "bond fixed",
            "bond floating",
            "lease-certificate fixed",
            "asset-backed fixed",
            "covered-bond fixed",
            "bond tlref-average",
            "bond tlref-compound",
            "bond tlref-index",
            "cpi-bond fixed",
            "gold-bond fixed",
            "fx-bond fixed",
            "eurobond fixed");
    // A Wednesday, a Saturday, a Monday, and a day of the feast.
    return debts.flatMap(
        debt ->
            Stream.of("2025-05-28", "2025-05-31", "2025-06-02", "2025-06-09")
                .flatMap(
                    due ->
                        Stream.of(1, 2)
                            .map(
                                method ->
                                    Arguments.of(
                                        debt.split(" ", -1)[0],
                                        debt.split(" ", -1)[1],
                                        LocalDate.parse(due),
                                        method))));
  }

  @ParameterizedTest
  @MethodSource("walks")
  void totalValueOnlyEarnsItsCarry(String kind, String couponType, LocalDate due, int method) {
    TestDataFolder market =
        market(kind, couponType, due).fund("rules: {coupon-method: " + method + "}");
    double before = Double.NaN;
    for (LocalDate day : DAYS) {
      double total =
          booked(market.on(day.toString()), kind, couponType, due, day)
              .price()
              .totals()
              .totalValue()
              .doubleValue();
      if (!Double.isNaN(before)) {
        int carried = BusinessCalendar.daysBetween(day, CALENDAR.next(day));
        // A day earns at most 0.15%. A coupon lost or counted twice would be about 5%, a redemption
        // 50%.
        assertThat(total / before - 1)
            .as("change on %s", day)
            .isBetween(-0.002, 0.0015 * carried + 0.002);
      }
      before = total;
    }
  }

  /** Bond C pays a coupon on the due date, and bond R is redeemed on it. */
  private static TestDataFolder market(String kind, String couponType, LocalDate due) {
    String terms =
        ","
            + kind
            + ","
            + (kind.matches("fx-bond|eurobond") ? "USD," : "TRY,")
            + due.minusDays(91)
            + ",100,%s,"
            + couponType
            + ",91D,"
            + (couponType.matches("fixed|floating") ? "10" : "")
            + ",1,1000,ACT/365";
    TestDataFolder inputs =
        new TestDataFolder("2025-05-26")
            .instruments(
                "id,kind,currency,issue_date,issue_price,maturity,coupon_type,period,period_coupon,lag,base_index,day_count",
                "C" + terms.formatted(due.plusDays(182)),
                "R" + terms.formatted(due));
    LocalDate first = DAYS.get(0);
    for (String id : List.of("C", "R")) {
      double price =
          (couponType.equals("zero") ? (id.equals("C") ? 83 : 100) : 110)
              / Math.pow(1.0011, BusinessCalendar.daysBetween(first, due))
              * scale(kind, first);
      inputs.debtRow(
          first.toString(),
          id
              + (kind.equals("fx-bond") ? "_KESN_T1;" + first.plusDays(1) : "_KESN_T0;" + first)
              + ";;;;"
              + price);
    }
    for (LocalDate day : DAYS) {
      inputs
          .quietDebt(day.toString())
          .tcmb(day.toString(), "USD,1,40,40")
          .gold(day.toString(), day.format(DateTimeFormatter.ofPattern("ddMM")), 3300, "");
      Stream.of("12:45,C", "12:45,R", "17:45,C", "17:45,R")
          .forEach(quote -> inputs.quotes(day + "," + quote + ",100,100,,,,"));
    }
    if (couponType.startsWith("tlref")) {
      CALENDAR
          .businessDays(LocalDate.of(2025, 2, 20), LocalDate.of(2025, 6, 12))
          .forEach(day -> inputs.series(day, "TLREF", RATE).series(day, "TLREF-INDEX", index(day)));
    }
    first
        .datesUntil(LocalDate.of(2025, 6, 14))
        .forEach(day -> inputs.series(day, "CPI-REF-2003", 1000 * scale("cpi-bond", day)));
    return inputs;
  }

  private static TestDataFolder booked(
      TestDataFolder inputs, String kind, String couponType, LocalDate due, LocalDate day) {
    inputs.hold("C", 1_000_000);
    if (day.isBefore(due)) {
      return inputs.hold("R", 1_000_000);
    }
    double perUnit = kind.equals("gold-bond") ? GRAM : scale(kind, due);
    return inputs.balance(
        "cash",
        kind.matches("fx-bond|eurobond") ? "USD" : "TRY",
        Math.round((100 + 2 * coupon(couponType, due)) * 10_000 * perUnit));
  }

  private static double coupon(String type, LocalDate due) {
    double[] nights =
        CALENDAR.businessDays(due.minusDays(91), due.minusDays(1)).stream()
            .mapToDouble(day -> RATE * BusinessCalendar.daysBetween(day, CALENDAR.next(day)) / 365)
            .toArray();
    return switch (type) {
      case "zero" -> 0;
      case "tlref-average" -> Arrays.stream(nights).sum();
      case "tlref-compound" ->
          (Arrays.stream(nights).reduce(1, (grown, night) -> grown * (1 + night / 100)) - 1) * 100;
      case "tlref-index" -> (Math.pow(1 + RATE / 36_500, 91) - 1) * 100;
      default -> 10;
    };
  }

  private static double index(LocalDate day) {
    return 1000
        * Math.pow(
            1 + RATE / 36_500,
            BusinessCalendar.daysBetween(LocalDate.of(2025, 1, 1), CALENDAR.next(day)));
  }

  /** What a real price per 100 is multiplied by to give the quoted one. */
  private static double scale(String kind, LocalDate day) {
    return kind.equals("gold-bond")
        ? GRAM / 100
        : kind.equals("cpi-bond") ? 2 * Math.pow(1.0003, day.getDayOfYear() - 140) : 1;
  }
}
