package dev.rayic.period;

import dev.rayic.core.Names;
import dev.rayic.ledger.Account;
import dev.rayic.ledger.Entry;
import dev.rayic.ledger.Movements;
import dev.rayic.ledger.Posting;
import dev.rayic.nav.Totals;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A fund's total value of a day, and what the day cost it. */
public record DayCosts(Totals totals, @Nullable Movements movements) {

  /**
   * The accrued expenses of funds.yml as one sum, since only a revision's document has their names.
   */
  public static final String ACCRUED = "accrued-expenses";

  public static final String TRADING_COSTS = "trading-costs";

  public static final String REFUND = "expense-refund";

  private static final Pattern REFUND_NAMES =
      Pattern.compile("expenserefund|(fon)?(toplam)?gider(orani)?(asimi?)?iadesi");

  /** In lira, by account. A refund is negative. */
  public Map<String, BigDecimal> byAccount() {
    Map<String, BigDecimal> costs = new LinkedHashMap<>();
    costs.put(Account.MANAGEMENT_FEE, totals.managementFee());
    costs.put(Account.BOARD_FEE, totals.boardFee());
    costs.put(ACCRUED, totals.expenses());
    if (movements != null) {
      for (Entry entry : movements.entries()) {
        for (Posting side : entry.postings()) {
          accountOf(entry, side.account())
              .ifPresent(account -> costs.merge(account, movements.inLira(side), BigDecimal::add));
        }
      }
    }
    return costs;
  }

  /** The ledger's other expenses are yesterday's fees again, and losses on holdings. */
  private static Optional<String> accountOf(Entry entry, Account account) {
    if (account.type() == Account.Type.INCOME) {
      return Optional.of(named(account.name()))
          .filter(name -> entry.cause() == Entry.Cause.INCOME && name.equals(REFUND));
    }
    if (account.type() != Account.Type.EXPENSE) {
      return Optional.empty();
    }
    return entry.cause() == Entry.Cause.EXPENSE
        ? Optional.of(named(account.name()))
        : Optional.of(TRADING_COSTS)
            .filter(
                any -> entry.cause() != Entry.Cause.CHARGE && account.name().equals(Account.COSTS));
  }

  static String named(String written) {
    return REFUND_NAMES.matcher(Names.fold(written)).matches() ? REFUND : Account.named(written);
  }
}
