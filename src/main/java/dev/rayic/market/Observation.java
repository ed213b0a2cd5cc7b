package dev.rayic.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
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
      boolean nextDay,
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

  /** A rate from EVDS, under EVDS's own date: one business day after its bulletin. */
  record EvdsRate(
      String key, LocalDate date, Origin origin, BigDecimal buying, @Nullable BigDecimal selling)
      implements Observation {
    @Override
    public List<@Nullable Object> figures() {
      return List.of(buying);
    }
  }

  /** TCMB's rate for a currency that it does not trade. */
  record InformationalRate(String key, LocalDate date, Origin origin, BigDecimal rate)
      implements Observation {
    @Override
    public List<@Nullable Object> figures() {
      return List.of(rate);
    }
  }

  /**
   * The exchange's weighted average repo rate for a term that starts on the day. The key is the
   * currency.
   */
  record RepoRate(String key, LocalDate date, Origin origin, int days, BigDecimal ratePct)
      implements Observation {
    @Override
    public String slot() {
      return String.valueOf(days);
    }

    @Override
    public List<@Nullable Object> figures() {
      return List.of(ratePct);
    }
  }

  /** A row of the VİOP bulletin. A new contract has no previous settlement price. */
  record ViopSettlement(
      String key,
      LocalDate date,
      Origin origin,
      BigDecimal price,
      @Nullable BigDecimal previous,
      @Nullable BigDecimal volume)
      implements Observation {
    @Override
    public List<@Nullable Object> figures() {
      return Arrays.asList(price, previous);
    }
  }

  /** A row of VİOP's contract list. */
  record ViopContract(
      String key,
      LocalDate date,
      Origin origin,
      BigDecimal size,
      String currency,
      @Nullable LocalDate expiry,
      String underlying,
      boolean option,
      boolean put,
      @Nullable BigDecimal strike)
      implements Observation {
    @Override
    public List<@Nullable Object> figures() {
      return List.of(size, currency);
    }
  }

  /** One standard series of a metal, in USD/ounce. The second average is AOF-2. */
  record MetalTrade(
      String key,
      LocalDate date,
      Origin origin,
      String series,
      LocalDate valueDate,
      BigDecimal quantity,
      BigDecimal average,
      @Nullable BigDecimal secondAverage)
      implements Observation {
    public boolean sameDay() {
      return valueDate.equals(date);
    }

    @Override
    public String slot() {
      return series + " " + valueDate;
    }

    @Override
    public List<@Nullable Object> figures() {
      return Arrays.asList(quantity, average, secondAverage);
    }
  }

  /**
   * One field of a vendor's quote, at an Istanbul time. The currency is empty if the file gives
   * none. It was taken later than its date if it is a last trade that a later snapshot repeats.
   */
  record Quote(
      String key,
      LocalDate date,
      Origin origin,
      LocalTime time,
      Field field,
      BigDecimal value,
      String currency,
      LocalDate taken)
      implements Observation {
    /** The time of a quote that is only dated, which is its day's final one. */
    public static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);

    /** No file gives a MID: it is made from a bid and an ask. */
    public enum Field {
      BID,
      ASK,
      MID,
      LAST,
      CLOSE,
      VWAP;

      public Text describe() {
        return switch (this) {
          case BID -> text("bid");
          case ASK -> text("ask");
          case MID -> text("mid");
          case LAST -> text("last price");
          case CLOSE -> text("closing price");
          case VWAP -> text("weighted average");
        };
      }
    }

    @Override
    public String slot() {
      return time + " " + field;
    }

    @Override
    public List<@Nullable Object> figures() {
      return List.of(value);
    }
  }

  /** A day's value of a rate, an index, or a price or yield history. */
  record SeriesPoint(String key, LocalDate date, Origin origin, BigDecimal value)
      implements Observation {
    /** Ends the key of a yield history, which is in percent. */
    public static final String YIELD = ":YIELD";

    /** Ends the key of the delta that an option's or a warrant's issuer gives. */
    public static final String DELTA = ":DELTA";

    /** Ends the key of a day's traded quantity. */
    public static final String VOLUME = ":VOLUME";

    /** Ends the key of the quantity in issue. */
    public static final String ISSUED = ":ISSUED";

    @Override
    public List<@Nullable Object> figures() {
      return List.of(value);
    }
  }

  /** A curve's annually compounded zero rate for a term. */
  record CurvePoint(String key, LocalDate date, Origin origin, int days, BigDecimal ratePct)
      implements Observation {
    @Override
    public String slot() {
      return String.valueOf(days);
    }

    @Override
    public List<@Nullable Object> figures() {
      return List.of(ratePct);
    }
  }

  /** A pair's forward points for a term, in ten-thousandths. */
  record SwapPoint(
      String key, LocalDate date, Origin origin, int days, BigDecimal bid, BigDecimal ask)
      implements Observation {
    @Override
    public String slot() {
      return String.valueOf(days);
    }

    @Override
    public List<@Nullable Object> figures() {
      return List.of(bid, ask);
    }
  }

  /** An implied volatility for a term, at one strike or at any. */
  record VolatilityPoint(
      String key,
      LocalDate date,
      Origin origin,
      int days,
      @Nullable BigDecimal strike,
      BigDecimal pct)
      implements Observation {
    @Override
    public String slot() {
      return days + " " + (strike == null ? "" : strike.doubleValue());
    }

    @Override
    public List<@Nullable Object> figures() {
      return List.of(pct);
    }
  }

  /** Someone's price for an over-the-counter contract. */
  record ContractQuote(String key, LocalDate date, Origin origin, Giver giver, BigDecimal price)
      implements Observation {
    /** The source column. */
    public enum Giver {
      MARKET,
      COUNTERPARTY,
      RISK
    }

    @Override
    public String slot() {
      return giver.name();
    }

    @Override
    public List<@Nullable Object> figures() {
      return List.of(price);
    }
  }
}
