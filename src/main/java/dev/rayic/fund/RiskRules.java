package dev.rayic.fund;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A fund's risk section. config/rayic.yml describes each setting, and holds the values of a fund
 * that sets none.
 *
 * @param proxies whose history stands in for an instrument, a kind, a currency or a curve, by key
 * @param benchmark each member's weight in percent; empty if the VaR limit is absolute
 */
public record RiskRules(
    Settings settings, Map<String, String> proxies, Map<String, BigDecimal> benchmark) {
  public static final String SECTION = "risk";

  /** How one-day changes become the holding period's. */
  public enum Horizon {
    SQUARE_ROOT,
    OVERLAPPING
  }

  /** The business days of a past episode, both included. */
  public record Replay(LocalDate from, LocalDate to) {
    @Override
    public String toString() {
      return from.equals(to) ? from.toString() : from + ".." + to;
    }
  }

  public static final Setting<BigDecimal> CONFIDENCE_PCT =
      new Setting<>(
          "confidence-pct", BigDecimal.valueOf(99), written -> within(written, "50", "99.99"));
  public static final Setting<Integer> OBSERVATION_DAYS =
      Setting.whole("observation-days", 250, 20, 1500);
  public static final Setting<Integer> HOLDING_DAYS = Setting.whole("holding-days", 20, 1, 250);
  public static final Setting<Horizon> HORIZON = Setting.choice("horizon", Horizon.SQUARE_ROOT);
  public static final Setting<Integer> BACKTEST_REVIEW =
      Setting.whole("backtest-review", 3, 0, 250);
  public static final Setting<Integer> BACKTEST_REPORT =
      Setting.whole("backtest-report", 5, 0, 250);
  public static final Setting<List<Replay>> REPLAYS =
      new Setting<>(
          "replays", List.of(), written -> written.lines().map(RiskRules::replay).toList());
  public static final Setting<BigDecimal> VOLUME_SHARE_PCT =
      new Setting<>(
          "volume-share-pct", BigDecimal.valueOf(20), written -> within(written, "0.01", "100"));
  public static final Setting<List<String>> EXEMPT_ISSUERS = Setting.list("exempt-issuers");

  public static final Setting<Optional<BigDecimal>> VAR_LIMIT = limit("var-limit-pct", "25");
  public static final Setting<Optional<BigDecimal>> RELATIVE_VAR_LIMIT =
      limit("relative-var-limit-pct", "200");
  public static final Setting<Optional<BigDecimal>> STRESS_LIMIT =
      limit("stress-limit-pct", "none");
  public static final Setting<Optional<BigDecimal>> LEVERAGE_LIMIT =
      limit("leverage-limit-pct", "none");
  public static final Setting<Optional<BigDecimal>> OPEN_POSITION_LIMIT =
      limit("open-position-limit-pct", "100");
  public static final Setting<Optional<BigDecimal>> COUNTERPARTY_LIMIT =
      limit("counterparty-limit-pct", "10");
  public static final Setting<Optional<BigDecimal>> ISSUER_LIMIT =
      limit("issuer-limit-pct", "none");
  public static final Setting<Optional<BigDecimal>> LIQUIDITY_FLOOR =
      limit("liquidity-floor-pct", "none");
  public static final Setting<Optional<BigDecimal>> DAYS_TO_SELL_LIMIT =
      limit("days-to-sell-limit", "none");
  public static final Setting<Optional<BigDecimal>> ISSUE_SHARE_LIMIT =
      limit("issue-share-limit-pct", "none");
  public static final Setting<Optional<BigDecimal>> DURATION_LIMIT =
      limit("duration-limit-years", "none");
  public static final Setting<Optional<BigDecimal>> MATURITY_LIMIT =
      limit("average-maturity-limit-days", "none");

  public static final Setting<List<BigDecimal>> REDEMPTIONS_PCT =
      new Setting<>(
          "redemptions-pct",
          List.of(BigDecimal.TEN, BigDecimal.valueOf(25)),
          written -> written.lines().map(size -> within(size, "0.01", "100")).toList());
  public static final Setting<Integer> REDEMPTION_DAYS =
      Setting.whole("redemption-days", 2, 1, 250);
  public static final Setting<BigDecimal> STRESSED_VOLUME_PCT =
      new Setting<>(
          "stressed-volume-pct", BigDecimal.valueOf(50), written -> within(written, "0.01", "100"));
  public static final Setting<Optional<BigDecimal>> REDEMPTION_FLOOR =
      limit("redemption-floor-pct", "none");
  public static final Setting<Optional<Rating>> RATING_FLOOR =
      new Setting<>(
              "rating-floor",
              new Rating(0),
              written ->
                  Rating.parse(written)
                      .orElseThrow(() -> Setting.expected(text("common.expected-rating"))))
          .orNone();
  public static final Setting<Optional<BigDecimal>> BELOW_RATING_LIMIT =
      limit("below-rating-limit-pct", "0");

  public static final List<Setting<?>> SETTINGS =
      List.of(
          CONFIDENCE_PCT,
          OBSERVATION_DAYS,
          HOLDING_DAYS,
          HORIZON,
          BACKTEST_REVIEW,
          BACKTEST_REPORT,
          REPLAYS,
          VOLUME_SHARE_PCT,
          EXEMPT_ISSUERS,
          VAR_LIMIT,
          RELATIVE_VAR_LIMIT,
          STRESS_LIMIT,
          LEVERAGE_LIMIT,
          OPEN_POSITION_LIMIT,
          COUNTERPARTY_LIMIT,
          ISSUER_LIMIT,
          LIQUIDITY_FLOOR,
          DAYS_TO_SELL_LIMIT,
          ISSUE_SHARE_LIMIT,
          DURATION_LIMIT,
          MATURITY_LIMIT,
          REDEMPTIONS_PCT,
          REDEMPTION_DAYS,
          STRESSED_VOLUME_PCT,
          REDEMPTION_FLOOR,
          RATING_FLOOR,
          BELOW_RATING_LIMIT);

  /**
   * The fund's settings over the defaults. Some default limits do not bind a hedge fund, or a fund
   * with a benchmark.
   */
  public Settings over(Settings defaults, Fund.Type type, Policy policy) {
    Map<String, Object> lifted = new HashMap<>();
    if (type == Fund.Type.HEDGE) {
      policy
          .settings()
          .get(Policy.HEDGE_VAR_LIMIT_PCT)
          .ifPresent(limit -> lifted.put(VAR_LIMIT.name(), Optional.of(limit)));
      lifted.put(OPEN_POSITION_LIMIT.name(), Optional.empty());
      lifted.put(COUNTERPARTY_LIMIT.name(), Optional.empty());
    }
    if (!benchmark.isEmpty()) {
      lifted.put(VAR_LIMIT.name(), Optional.empty());
    }
    return defaults.with(new Settings(lifted)).with(settings);
  }

  private static Setting<Optional<BigDecimal>> limit(String name, String standard) {
    Function<String, Optional<BigDecimal>> parser =
        written ->
            Setting.isNone(written)
                ? Optional.empty()
                : Optional.of(Setting.parseUnsigned(written));
    return new Setting<>(name, parser.apply(standard), parser);
  }

  private static BigDecimal within(String written, String least, String most) {
    BigDecimal number = Setting.parseNumber(written);
    if (number.compareTo(new BigDecimal(least)) < 0 || number.compareTo(new BigDecimal(most)) > 0) {
      throw Setting.expected(text("common.expected-number-in-range", least, most));
    }
    return number;
  }

  private static Replay replay(String written) {
    List<String> ends = List.of(written.split("\\.\\.", 2));
    return Setting.parseDate(ends.get(0).strip())
        .flatMap(
            from ->
                Setting.parseDate(ends.get(ends.size() - 1).strip())
                    .filter(to -> !to.isBefore(from) && to.isBefore(from.plusYears(5)))
                    .map(to -> new Replay(from, to)))
        .orElseThrow(() -> Setting.expected(text("common.expected-dates-or-spans")));
  }
}
