package dev.rayic.report;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Origin;
import dev.rayic.core.Setting;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.ledger.Account;
import dev.rayic.ledger.Entry;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What people call the ledger's accounts and movements. */
public final class LedgerLabels {
  private static final Pattern NAME_AND_DATE = Pattern.compile("(?s)(.*?) ?(\\d{4}-\\d\\d-\\d\\d)");

  private LedgerLabels() {}

  /** A name that the ledger gave is translated, and a user's own stays as it is. */
  public static Text name(String name) {
    return switch (name) {
      case Account.MANAGEMENT_FEE -> text("report.account-management-fee");
      case Account.BOARD_FEE -> text("report.account-board-fee");
      case Account.SUBSCRIPTIONS -> text("report.account-subscriptions");
      case Account.REDEMPTIONS -> text("report.account-redemptions");
      case Account.TRADES -> text("report.account-trades");
      case Account.COSTS -> text("report.account-costs");
      default ->
          Account.shareOfDividend(name)
              .map(share -> text("report.account-dividend", share))
              .orElseGet(() -> Text.verbatim(name));
    };
  }

  public static Text of(Account account) {
    return account.type().countsQuantity()
        ? named(of(account.type()), account.name(), Text.verbatim(account.name()))
        : named(
            of(account.type()), saysNoMore(account) ? "" : account.name(), name(account.name()));
  }

  private static boolean saysNoMore(Account account) {
    return account.type() == Account.Type.BOARD_FEE
        || (account.type() == Account.Type.REDEMPTIONS
            && account.name().equals(Account.REDEMPTIONS));
  }

  private static Text named(Text type, String name, Text said) {
    return name.isEmpty() ? type : text("{0} · {1}", type, said);
  }

  /**
   * A balance that the ledger made. A revision keeps its account and its value date as its
   * description.
   */
  public static Text of(Balance balance) {
    Matcher dated = NAME_AND_DATE.matcher(balance.description());
    Optional<LocalDate> due =
        dated.matches() ? Setting.parseDate(dated.group(2)) : Optional.empty();
    Text account =
        of(
            Account.of(
                balance.type(),
                due.isPresent() ? dated.group(1) : balance.description(),
                balance.currency()));
    return due.map(date -> text("report.account-due", account, date)).orElse(account);
  }

  private static Text of(Account.Type type) {
    return switch (type) {
      case HOLDING -> text("report.account-holding");
      case PENDING -> text("report.account-pending");
      case UNITS -> text("report.units");
      case CASH, RECEIVABLE, OTHER_ASSET, PAYABLE, BOARD_FEE, REDEMPTIONS ->
          Labels.of(Balance.Type.valueOf(type.name()));
      case INCOME -> text("report.account-income");
      case EXPENSE -> text("report.account-expense");
      case EXCHANGE -> text("report.account-exchange");
      case TRANSFER -> text("report.account-transfer");
      case DIFFERENCE -> text("report.account-difference");
    };
  }

  /** With the instrument, the account or the investor that it is about. */
  public static Text of(Entry.Cause cause, String subject) {
    return named(of(cause), subject, name(subject));
  }

  private static Text of(Entry.Cause cause) {
    return switch (cause) {
      case BUY -> text("report.cause-buy");
      case SELL -> text("report.cause-sell");
      case LEND -> text("report.cause-lend");
      case BORROW -> text("report.cause-borrow");
      case SUBSCRIBE -> text("report.cause-subscribe");
      case REDEEM -> text("report.cause-redeem");
      case PAY -> text("report.cause-pay");
      case COLLECT -> text("report.cause-collect");
      case EXPENSE -> text("report.cause-expense");
      case INCOME -> text("report.cause-income");
      case RECEIVE -> text("report.cause-receive");
      case DELIVER -> text("report.cause-deliver");
      case PAYMENT -> text("report.cause-payment");
      case CHARGE -> text("report.cause-charge");
      case NEW_QUARTER -> text("report.cause-new-quarter");
      case FUTURES_RESULT -> text("report.cause-futures-result");
      case SETTLEMENT -> text("report.cause-settlement");
      case COUPON -> text("report.cause-coupon");
      case INSTALMENT -> text("report.cause-instalment");
      case MATURITY -> text("report.cause-maturity");
      case EXPIRY -> text("report.cause-expiry");
      case DIVIDEND -> text("report.cause-dividend");
      case NEW_SHARES -> text("report.cause-new-shares");
      case NEW_CODE -> text("report.cause-new-code");
      case CONTROL -> text("report.cause-control");
    };
  }

  /** The row that made a movement, the rule that did, or the rule with the row that it applied. */
  public static Text source(Entry entry) {
    Origin row = entry.row();
    Text rule = rule(entry.cause());
    if (row == null || row.equals(Origin.NONE)) {
      return rule != null ? rule : of(entry.cause());
    }
    Text place =
        entry.description().isEmpty()
            ? row.describe()
            : text("{0}: {1}", row.describe(), entry.description());
    return rule == null ? place : text("{0} ({1})", rule, place);
  }

  /** Null for an event of the journal. */
  private static @Nullable Text rule(Entry.Cause cause) {
    return switch (cause) {
      case BUY,
          SELL,
          LEND,
          BORROW,
          SUBSCRIBE,
          REDEEM,
          PAY,
          COLLECT,
          EXPENSE,
          INCOME,
          RECEIVE,
          DELIVER,
          PAYMENT ->
          null;
      case CHARGE -> text("report.rule-charge");
      case NEW_QUARTER -> text("report.rule-new-quarter");
      case FUTURES_RESULT -> text("report.rule-futures-result");
      case SETTLEMENT -> text("report.rule-settlement");
      case COUPON, INSTALMENT, MATURITY -> text("report.rule-fell-due");
      case EXPIRY -> text("report.rule-expiry");
      case DIVIDEND, NEW_SHARES -> text("report.rule-ex-date");
      case NEW_CODE -> text("report.rule-new-code");
      case CONTROL -> text("report.rule-control");
    };
  }
}
