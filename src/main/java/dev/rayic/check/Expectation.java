package dev.rayic.check;

import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The change in a fund's total value that the day's events explain, in lira, as it is being added
 * up.
 */
final class Expectation {
  /** An amount that would be left unexplained if one event had been booked wrongly. */
  record Suspect(double lira, Supplier<Text> cause, String instrument, Origin origin) {}

  double prices;
  double carry;
  double currency;

  /** What trades, and units issued or redeemed, have brought. */
  double dealing;

  /**
   * How far below and above the expected value the books may rightly be, for what no file shows.
   */
  double roomBelow;

  double roomAbove;

  /**
   * The fall in the prices of shares that had a dividend or an issue, which new cash or new shares
   * may make good.
   */
  double detached;

  double paidByBonds;

  /** The value of the holdings whose prices move with a market. */
  double exposed;

  final List<Suspect> suspects = new ArrayList<>();
  final List<Finding> findings = new ArrayList<>();

  double change() {
    return prices + carry + currency + dealing;
  }

  /** The books may differ from the expected value by anything from nothing to this amount. */
  void allow(double lira) {
    roomBelow += Math.max(0, -lira);
    roomAbove += Math.max(0, lira);
  }

  void allowEitherWay(double lira) {
    allow(lira);
    allow(-lira);
  }

  void suspect(double lira, Supplier<Text> cause, String instrument, Origin origin) {
    if (Math.abs(lira) >= 1) {
      suspects.add(new Suspect(lira, cause, instrument, origin));
    }
  }
}
