package dev.rayic.testing;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/**
 * Ek/2's arithmetic done the slow, plain way, as a second opinion. A flow is written date=amount.
 */
public final class ReferenceYield {
  private ReferenceYield() {}

  public static double presentValue(double rate, String date, String... flows) {
    double sum = 0;
    for (String flow : flows) {
      long days =
          ChronoUnit.DAYS.between(LocalDate.parse(date), LocalDate.parse(flow.substring(0, 10)));
      sum +=
          days > 0 ? Double.parseDouble(flow.substring(11)) / Math.pow(1 + rate, days / 365.0) : 0;
    }
    return sum;
  }

  public static double rate(double price, String date, String... flows) {
    double low = -0.99;
    double high = 100;
    for (int i = 0; i < 200; i++) {
      double middle = (low + high) / 2;
      if (presentValue(middle, date, flows) > price) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public static double roll(double price, String from, String to, String... flows) {
    return presentValue(rate(price, from, flows), to, flows);
  }
}
