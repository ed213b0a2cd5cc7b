package dev.rayic.fund;

import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import java.util.List;

/**
 * A fund's valuation principles, as settings. Rules see the settings alone, never the name. Each is
 * described in config/policies/tspb-2024.yml, whose values are the defaults here.
 */
public record Policy(String name, Settings settings) {
  public static final String STANDARD = "tspb-2024";

  /** The valuation day, or the next business day. */
  public enum UpTo {
    T,
    A
  }

  public static final Setting<Integer> COUPON_METHOD = Setting.whole("coupon-method", 1, 1, 2);
  public static final Setting<Boolean> ACCEPT_NEXT_DAY_TRADES =
      Setting.flag("accept-next-day-trades", false);
  public static final Setting<UpTo> FLOWS_IN_BOOKS_TO = Setting.choice("flows-in-books-to", UpTo.T);

  public static final List<Setting<?>> SETTINGS =
      List.of(COUPON_METHOD, ACCEPT_NEXT_DAY_TRADES, FLOWS_IN_BOOKS_TO);
}
