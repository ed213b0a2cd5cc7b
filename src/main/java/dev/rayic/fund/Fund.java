package dev.rayic.fund;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A fund as funds.yml describes it.
 *
 * @param policies the policy that starts on each date
 * @param classes the currency of each share class (pay grubu)
 */
public record Fund(
    String code,
    String name,
    Type type,
    NavigableMap<LocalDate, Policy> policies,
    Map<String, String> classes,
    Settings fees,
    Settings checks,
    @Nullable RiskRules risk,
    @Nullable LocalDate launched) {
  public static final Setting<BigDecimal> MANAGEMENT_PCT = Setting.number("management-pct", "0");
  public static final Setting<BoardFee> BOARD_FEE =
      new Setting<>("board-fee", BoardFee.NONE, BoardFee::parse);
  public static final Setting<Integer> BOARD_FEE_PER_100000 =
      Setting.whole("board-fee-per-100000", 5, 1, 100);
  public static final List<Setting<?>> FEES =
      List.of(MANAGEMENT_PCT, BOARD_FEE, BOARD_FEE_PER_100000);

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
              .orElseThrow(() -> Setting.expected(text("one of {0}", "true, false, daily")));
    }
  }

  /** A fund-of-funds takes its holdings' prices of the same day. */
  public enum Type {
    STANDARD,
    FUND_OF_FUNDS,
    HEDGE
  }

  public Policy policyOn(LocalDate day) {
    Map.Entry<LocalDate, Policy> entry = policies.floorEntry(day);
    if (entry == null) {
      throw new Refusal(
          Code.BAD_SETTING,
          text(
              "{0} has no policy before {1}. Add one with an earlier from date in funds.yml.",
              code, policies.firstKey()));
    }
    return entry.getValue();
  }
}
