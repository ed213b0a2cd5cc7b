package dev.rayic.fund;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a fund is charged from one date on. The expenses are by their names, in the order of
 * funds.yml.
 */
public record FeeRates(Settings settings, Map<String, Expense> expenses) {
  public static final FeeRates NONE = new FeeRates(Settings.DEFAULTS, Map.of());

  public static final Setting<BigDecimal> MANAGEMENT_PCT = Setting.number("management-pct", "0");
  public static final Setting<BigDecimal> MANAGEMENT_PER_100000_A_DAY =
      Setting.number("management-per-100000-a-day", "0");
  public static final Setting<BoardFee> BOARD_FEE =
      new Setting<>("board-fee", BoardFee.NONE, BoardFee::parse);
  public static final Setting<Integer> BOARD_FEE_PER_100000 =
      Setting.whole("board-fee-per-100000", 5, 1, 100);
  public static final List<Setting<?>> SETTINGS =
      List.of(MANAGEMENT_PCT, MANAGEMENT_PER_100000_A_DAY, BOARD_FEE, BOARD_FEE_PER_100000);

  private static final Settings NO_MANAGEMENT_FEE =
      new Settings(
          Map.of(
              MANAGEMENT_PCT.name(),
              BigDecimal.ZERO,
              MANAGEMENT_PER_100000_A_DAY.name(),
              BigDecimal.ZERO));

  /** When the run charges the board fee (Kurul ücreti). */
  public enum BoardFee {
    NONE,
    QUARTER_END,
    DAILY;

    private static BoardFee parse(String written) {
      return Set.of("daily", "gunluk").contains(Names.fold(written))
          ? DAILY
          : Setting.parseFlag(written)
              .map(charged -> charged ? QUARTER_END : NONE)
              .orElseThrow(
                  () -> Setting.expected(text("common.expected-one-of", "true, false, daily")));
    }
  }

  /** A cost beside the two fees: so many lira a year, or a percentage a year of the fund. */
  public record Expense(BigDecimal figure, boolean inPercent) {
    public BigDecimal aYear(BigDecimal value) {
      return inPercent ? value.max(BigDecimal.ZERO).multiply(figure).movePointLeft(2) : figure;
    }
  }

  /** The management fee, in whichever way it is stated. */
  public BigDecimal managementPctAYear() {
    BigDecimal daily = settings.get(MANAGEMENT_PER_100000_A_DAY);
    return daily.signum() == 0
        ? settings.get(MANAGEMENT_PCT)
        : daily.multiply(BigDecimal.valueOf(365)).movePointLeft(3);
  }

  /**
   * What a later entry does not name stays as it was. The management fee is one fee, so either way
   * of stating it ends the other.
   */
  public FeeRates with(FeeRates changes) {
    Map<String, Expense> merged = new LinkedHashMap<>(expenses);
    merged.putAll(changes.expenses);
    boolean restated =
        changes.settings.has(MANAGEMENT_PCT) || changes.settings.has(MANAGEMENT_PER_100000_A_DAY);
    return new FeeRates(
        settings.with(restated ? NO_MANAGEMENT_FEE : Settings.DEFAULTS).with(changes.settings),
        merged);
  }
}
