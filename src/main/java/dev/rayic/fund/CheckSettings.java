package dev.rayic.fund;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The thresholds of the checks that a price passes before it goes out. config/rayic.yml describes
 * them, and a fund may set its own.
 */
public final class CheckSettings {
  public static final String SECTION = "checks";

  public static final Setting<BigDecimal> UNIT_PRICE_MOVE_PCT =
      Setting.number("unit-price-move-pct", "10");

  /** One threshold for all lines. With none, each class of asset has its own. */
  public static final Setting<Optional<BigDecimal>> LINE_JUMP_PCT =
      Setting.number("line-jump-pct", "0").orNone();

  public static final Setting<BigDecimal> JUMP_DEALS_PCT =
      Setting.number("line-jump-deals-pct", "2");
  public static final Setting<BigDecimal> JUMP_FX_DEBT_PCT =
      Setting.number("line-jump-fx-debt-pct", "3");
  public static final Setting<BigDecimal> JUMP_LIRA_DEBT_PCT =
      Setting.number("line-jump-lira-debt-pct", "5");
  public static final Setting<BigDecimal> JUMP_METALS_PCT =
      Setting.number("line-jump-metals-pct", "10");
  public static final Setting<BigDecimal> JUMP_FUNDS_PCT =
      Setting.number("line-jump-funds-pct", "15");
  public static final Setting<BigDecimal> JUMP_OTHER_PCT =
      Setting.number("line-jump-other-pct", "25");
  public static final Setting<Integer> STALE_DAYS = Setting.whole("stale-days", 5, 0, 1000);

  /** With none, it follows from what the fund holds. */
  public static final Setting<Optional<BigDecimal>> UNEXPLAINED_MOVE_BP =
      Setting.number("unexplained-move-bp", "0").orNone();

  public static final Setting<BigDecimal> PENDING_AMOUNT_PCT =
      Setting.number("pending-amount-pct", "15");
  public static final Setting<BigDecimal> LEDGER_VALUE_PCT =
      Setting.number("ledger-value-pct", "5");
  public static final Setting<BigDecimal> ACCRUED_INTEREST_GAP =
      Setting.number("accrued-interest-gap", "0.25");
  public static final Setting<BigDecimal> QUOTE_WIDTH_PCT = Setting.number("quote-width-pct", "8");
  public static final Setting<BigDecimal> LATER_TRADE_PCT = Setting.number("later-trade-pct", "3");
  public static final Setting<Integer> IDLE_BOND_MONTHS =
      Setting.whole("idle-bond-months", 6, 1, 1200);

  /** How far a supplied balance may be from the carried one. */
  public static final Setting<BigDecimal> BOOKS_DIFFER_LIRA =
      Setting.number("books-differ-lira", "1");

  public static final Setting<Set<Code>> BLOCK =
      new Setting<>(
          "block",
          Set.of(),
          written -> written.lines().map(CheckSettings::code).collect(Collectors.toSet()));
  public static final List<Setting<?>> SETTINGS =
      List.of(
          UNIT_PRICE_MOVE_PCT,
          LINE_JUMP_PCT,
          JUMP_DEALS_PCT,
          JUMP_FX_DEBT_PCT,
          JUMP_LIRA_DEBT_PCT,
          JUMP_METALS_PCT,
          JUMP_FUNDS_PCT,
          JUMP_OTHER_PCT,
          STALE_DAYS,
          UNEXPLAINED_MOVE_BP,
          PENDING_AMOUNT_PCT,
          LEDGER_VALUE_PCT,
          ACCRUED_INTEREST_GAP,
          QUOTE_WIDTH_PCT,
          LATER_TRADE_PCT,
          IDLE_BOND_MONTHS,
          BOOKS_DIFFER_LIRA,
          BLOCK);

  private CheckSettings() {}

  private static Code code(String written) {
    return Names.constant(Code.class, written)
        .orElseThrow(
            () ->
                Setting.expected(
                    text(
                        "common.expected-finding-codes",
                        Names.nearest(
                            written, Arrays.stream(Code.values()).map(Code::name).toList()))));
  }
}
