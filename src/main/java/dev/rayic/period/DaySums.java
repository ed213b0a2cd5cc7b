package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a fund's valuation days add up to.
 *
 * @param byAccount in lira, with no account that has nothing
 * @param missing the days with no standing price, which the sums leave out
 * @param notes what the reader must know of the sums
 */
record DaySums(
    BigDecimal totalValues, Map<String, Sum> byAccount, List<LocalDate> missing, List<Text> notes) {
  static final DaySums NONE = new DaySums(Money.ZERO, Map.of(), List.of(), List.of());

  record Sum(BigDecimal lira, int days) {
    Sum plus(Sum other) {
      return new Sum(lira.add(other.lira), days + other.days);
    }
  }

  /** {@code costs} is empty for a day with no standing price. */
  DaySums plus(Fund fund, List<LocalDate> dates, Function<LocalDate, Optional<DayCosts>> costs) {
    BigDecimal values = totalValues;
    Map<String, Sum> sums = new LinkedHashMap<>(byAccount);
    List<LocalDate> absent = new ArrayList<>(missing);
    List<Text> said = new ArrayList<>(notes);
    for (LocalDate date : dates) {
      DayCosts day = costs.apply(date).orElse(null);
      if (day == null) {
        absent.add(date);
        continue;
      }
      values = values.add(day.totals().totalValue());
      day.byAccount()
          .forEach(
              (account, lira) -> {
                if (lira.signum() != 0) {
                  leftOut(fund, account, date)
                      .ifPresentOrElse(
                          said::add, () -> sums.merge(account, new Sum(lira, 1), Sum::plus));
                }
              });
    }
    return new DaySums(values, sums, absent, said);
  }

  /** Why an amount does not count: a refund that is paid in January is for the year before. */
  static Optional<Text> leftOut(Fund fund, String account, LocalDate date) {
    LocalDate launched = fund.launched();
    boolean ofLastYear =
        account.equals(DayCosts.REFUND)
            && date.getMonth() == Month.JANUARY
            && (launched == null || launched.getYear() < date.getYear());
    return ofLastYear ? Optional.of(text("period.january-refund", date)) : Optional.empty();
  }
}
