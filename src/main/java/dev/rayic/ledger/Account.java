package dev.rayic.ledger;

import dev.rayic.core.Names;
import dev.rayic.fund.Balance;
import dev.rayic.fund.PendingTrade;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a posting changes.
 *
 * @param name an instrument's key, a share class, or the name that the journal uses; empty for cash
 * @param currency empty where a quantity is counted
 */
public record Account(Type type, String name, String currency) {

  public static final String MANAGEMENT_FEE = "management-fee";
  public static final String BOARD_FEE = "board-fee";
  public static final String SUBSCRIPTIONS = "subscriptions";
  public static final String REDEMPTIONS = "redemptions";

  /** The money of the pending trades, which no row of the journal can settle early. */
  public static final String TRADES = "trades";

  public static final String COSTS = "costs";

  private static final String DIVIDEND = "dividend ";

  /**
   * The names are stored. Those up to REDEMPTIONS are in the books, and the rest are other sides.
   */
  public enum Type {
    HOLDING,
    PENDING,
    UNITS,
    CASH,
    RECEIVABLE,
    OTHER_ASSET,
    PAYABLE,
    BOARD_FEE,
    REDEMPTIONS,
    INCOME,
    EXPENSE,
    /** One currency for another. */
    EXCHANGE,
    /** Where a holding comes from, or goes, with no cash. */
    TRANSFER,
    /** What the supplied books have, and the journal does not explain. */
    DIFFERENCE;

    public boolean isInBooks() {
      return compareTo(REDEMPTIONS) <= 0;
    }

    public boolean countsQuantity() {
      return compareTo(UNITS) <= 0;
    }
  }

  public static Account holding(String key) {
    return new Account(Type.HOLDING, key, "");
  }

  public static Account pending(String key) {
    return new Account(Type.PENDING, key, "");
  }

  public static Account units(String shareClass) {
    return new Account(Type.UNITS, shareClass, "");
  }

  public static Account cash(String currency) {
    return new Account(Type.CASH, "", currency);
  }

  public static Account of(Balance.Type type, String name, String currency) {
    return new Account(Type.valueOf(type.name()), name, currency);
  }

  public static Account moneyOf(PendingTrade trade) {
    return new Account(
        trade.isPurchase() ? Type.PAYABLE : Type.RECEIVABLE, TRADES, trade.currency());
  }

  /** The receivable of a dividend. */
  public static String dividendOf(String key) {
    return DIVIDEND + key;
  }

  /** The share whose dividend an account of this name waits for. */
  public static Optional<String> shareOfDividend(String name) {
    return name.startsWith(DIVIDEND)
        ? Optional.of(name.substring(DIVIDEND.length()))
        : Optional.empty();
  }

  /** What accountants call the accounts that the ledger opens, folded. */
  private static final Map<String, Pattern> OTHER_NAMES =
      Map.of(
          MANAGEMENT_FEE,
          Pattern.compile("(odenecek)?(fon|portfoy)?yonetimucreti"),
          BOARD_FEE,
          Pattern.compile("(odenecek)?(spk)?(kurul|spk)(kayit|kaydaalma)?ucreti"),
          SUBSCRIPTIONS,
          Pattern.compile("(katilma)?payi?ihrac(i|alacagi|alacaklari)"),
          REDEMPTIONS,
          Pattern.compile("(katilma)?payi?iade(si|borcu|borclari)"));

  /** The name under which the ledger keeps an account that a user has written. */
  public static String named(String written) {
    String folded = Names.fold(written);
    return OTHER_NAMES.entrySet().stream()
        .filter(
            name ->
                Names.fold(name.getKey()).equals(folded)
                    || name.getValue().matcher(folded).matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(written);
  }
}
