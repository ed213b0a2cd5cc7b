package dev.rayic.core;

import com.opengamma.strata.basics.date.DayCounts;
import java.time.LocalDate;
import java.util.Optional;

/** The day-count conventions of directive 4.1(2) and Ek/1. */
public enum DayCount {
  THIRTY_360("30/360", 360),
  /** 30/360 in which the last day of February counts as the 30th. */
  THIRTY_U_360("30U/360", 360),
  THIRTY_E_360("30E/360", 360),
  ACT_ACT_ICMA("ACT/ACT-ICMA", 365),
  ACT_365("ACT/365", 365),
  ACT_364("ACT/364", 364),
  ACT_360("ACT/360", 360);

  private final String label;
  private final int basis;

  DayCount(String label, int basis) {
    this.label = label;
    this.basis = basis;
  }

  public static Optional<DayCount> parse(String written) {
    return Optional.ofNullable(
        switch (Names.fold(written).replace("actual", "act")) {
          case "30360", "us30360", "30360bondbasis" -> THIRTY_360;
          case "30u360", "30u360eom", "30360us", "30us360" -> THIRTY_U_360;
          case "30e360", "eu30360" -> THIRTY_E_360;
          case "actacticma", "actactisma" -> ACT_ACT_ICMA;
          case "act365", "act365f" -> ACT_365;
          case "act364" -> ACT_364;
          case "act360" -> ACT_360;
          default -> null;
        });
  }

  public String label() {
    return label;
  }

  /** The days in a year: YGS in Ek/1. */
  public int basis() {
    return basis;
  }

  /** Whether every regular period of whole months pays the same coupon. */
  public boolean paysEvenCoupons() {
    return this == THIRTY_360
        || this == THIRTY_U_360
        || this == THIRTY_E_360
        || this == ACT_ACT_ICMA;
  }

  public int days(LocalDate from, LocalDate to) {
    return switch (this) {
      case THIRTY_360 -> DayCounts.THIRTY_360_ISDA.days(from, to);
      case THIRTY_U_360 -> DayCounts.THIRTY_U_360_EOM.days(from, to);
      case THIRTY_E_360 -> DayCounts.THIRTY_E_360.days(from, to);
      default -> BusinessCalendar.daysBetween(from, to);
    };
  }

  /**
   * The years between two dates. ACT/ACT-ICMA measures each part against the regular period that
   * holds it, so it needs the period and a regular coupon date on or after {@code to}.
   */
  public double years(LocalDate from, LocalDate to, PaymentCycle cycle, LocalDate couponDate) {
    if (this != ACT_ACT_ICMA) {
      return days(from, to) / (double) basis;
    }
    double periods = 0;
    for (int back = 0; cycle.before(couponDate, back).isAfter(from); back++) {
      LocalDate end = cycle.before(couponDate, back);
      LocalDate start = cycle.before(couponDate, back + 1L);
      int inside = days(start.isAfter(from) ? start : from, end.isBefore(to) ? end : to);
      periods += Math.max(0, inside) / (double) days(start, end);
    }
    return periods * cycle.tenor().years();
  }
}
