package dev.rayic.limits;

import dev.rayic.fund.Balance;
import dev.rayic.valuation.BalanceLine;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the balances that are borrowed money, for article 21(1). */
final class Loans {
  private static final Pattern LOAN =
      Pattern.compile("(?iU).*\\b(kredi|kredisi|krediler|kredileri|loans?)\\b.*");

  private Loans() {}

  /** A payable that is called a loan, or an overdrawn account whatever the others hold. */
  static List<LimitUse.Share> among(List<BalanceLine> balances) {
    return balances.stream()
        .filter(Loans::isLoan)
        .map(
            line ->
                new LimitUse.Share(
                    line.balance().description().isEmpty()
                        ? line.balance().currency()
                        : line.balance().description(),
                    -line.signedValue().doubleValue(),
                    null))
        .toList();
  }

  private static boolean isLoan(BalanceLine line) {
    Balance balance = line.balance();
    return balance.type() == Balance.Type.CASH
        ? line.value().signum() < 0
        : balance.type() == Balance.Type.PAYABLE && LOAN.matcher(balance.description()).matches();
  }
}
