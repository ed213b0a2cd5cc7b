package dev.rayic.market;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a market file says. Each kind is a record whose first three components are its
 * key, date and origin; the rest are its values.
 */
public sealed interface Observation {
  String key();

  LocalDate date();

  Origin origin();

  /** Tells apart the observations that one key may rightly have on one day. */
  default String slot() {
    return "";
  }

  /** The values on which two files must agree. */
  List<@Nullable Object> figures();

  /** A rate of TCMB's 15:30 bulletin, in lira per one unit of the currency. */
  record FxRate(
      String key, LocalDate date, Origin origin, BigDecimal buying, @Nullable BigDecimal selling)
      implements Observation {
    @Override
    public List<@Nullable Object> figures() {
      return Arrays.asList(buying, selling);
    }
  }

  /** A row of the equity bulletin. A price that the bulletin gives as 0 is absent. */
  record EquityRow(
      String key,
      LocalDate date,
      Origin origin,
      String name,
      @Nullable BigDecimal closingSession,
      @Nullable BigDecimal average,
      @Nullable BigDecimal close,
      @Nullable BigDecimal previousClose,
      @Nullable BigDecimal volume,
      boolean suspended,
      String corporateAction)
      implements Observation {
    /** The closing session's price, or else the weighted average. */
    public Optional<BigDecimal> price() {
      return Optional.ofNullable(closingSession != null ? closingSession : average);
    }

    /** Whether a rights (01, 02) or bonus (03) issue takes effect on this day. */
    public boolean issuesShares() {
      return hasAction("01") || hasAction("02") || hasAction("03");
    }

    public boolean hasAction(String code) {
      return corporateAction.contains(code);
    }

    @Override
    public List<@Nullable Object> figures() {
      return Arrays.asList(closingSession, average, previousClose);
    }
  }

  /**
   * The weighted average settlement (dirty) price of the outright normal-orders market, for one
   * value date.
   */
  record DebtTrade(
      String key,
      LocalDate date,
      Origin origin,
      LocalDate valueDate,
      BigDecimal price,
      String currency,
      @Nullable BigDecimal volume)
      implements Observation {
    public boolean sameDay() {
      return valueDate.equals(date);
    }

    @Override
    public String slot() {
      return valueDate.toString();
    }

    @Override
    public List<@Nullable Object> figures() {
      return List.of(price);
    }
  }

  /** A last trade from before the first bulletin on file. */
  record OpeningPrice(String key, LocalDate date, Origin origin, BigDecimal price)
      implements Observation {
    @Override
    public List<@Nullable Object> figures() {
      return List.of(price);
    }
  }

  /** A TEFAS price, dated by its announcement: the business day after its valuation day. */
  record FundPrice(String key, LocalDate date, Origin origin, String name, BigDecimal price)
      implements Observation {
    @Override
    public List<@Nullable Object> figures() {
      return List.of(price);
    }
  }
}
