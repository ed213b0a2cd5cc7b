package dev.rayic.core;

/**
 * Every reading that a release has corrected and that a stored price can depend on. A new run has
 * them all. A replay has only those of the release that stored the revision, so that what was
 * published stays provable. Code asks {@link Edition#has}, and nothing else may depend on a
 * version.
 */
public enum Correction {
  /** A TLREF note's coupons are projected as the policy says, and no longer always compounded. */
  TLREF_PROJECTION(0, 2),
  /** A TLREF period that ends or starts in a holiday counts its own nights. */
  TLREF_NIGHTS(0, 2),
  /** A deal's days follow its day count, and are no longer always actual ones. */
  DEAL_DAY_COUNT(0, 2),
  /** A schedule from one month's end to another pays on last days. */
  MONTH_ENDS(0, 2),
  /** Rows of coupons.csv no longer erase the periods before or between them. */
  PARTIAL_SCHEDULES(0, 2),
  /** A floater's coupon continues per 100 outstanding, and not as an amount. */
  AMORTISING_FLOATERS(0, 2),
  /**
   * A payment up to the value date of a trade in home-issued foreign-currency debt is the seller's.
   */
  SELLERS_COUPON(0, 2),
  /** A CPI-linked payment before the price date takes the index of its own date. */
  CPI_PAYMENT_INDEX(0, 2),
  /** Directive 4.5(b) starts from the last trade of any value date. */
  ANY_VALUE_DATE(0, 2),
  /**
   * Any currency's minor unit is known, and a quote with no currency takes that of the security's
   * others.
   */
  MINOR_UNITS(0, 2),
  /** A close that is seen before the day's close is the previous day's. */
  CLOSE_BEFORE_CLOSING(0, 2),
  /** A note that is listed abroad takes its exchange price before its issue price. */
  NOTES_LISTED_ABROAD(0, 2),
  /** Data License's CSV, and a reply that opens with comments, are read. */
  MORE_VENDOR_REPLIES(0, 2),
  /**
   * A file with nothing usable neither counts as arrived nor spoils another, and rounded EVDS rates
   * are none.
   */
  DEGRADED_FILES(0, 2),
  /**
   * A provisional bulletin, or one of a closed day, is not used, and value dates date a metals
   * bulletin.
   */
  BULLETIN_DAYS(0, 2),
  /**
   * A metal's series are weighted by their bars, and the fixing or the lira series stand in for
   * them.
   */
  METAL_SERIES(0, 2),
  /** A metal's row may state its unit and its fineness. */
  METAL_UNITS(0, 2),
  /** A share's price from before a bonus or rights issue is not put on the quantity after it. */
  PRICES_BEFORE_AN_ISSUE(0, 2),
  /** A share class with no row in units.csv blocks its fund. */
  EVERY_CLASS_COUNTED(0, 2),
  /** A barrier is reached if any spot on file since the trade date is beyond it. */
  PAST_BARRIER_SPOTS(0, 2),
  /** Swap points start from 0, carry on past the last term, and are hundredths for the yen. */
  SWAP_POINT_ENDS(0, 2),
  /**
   * A digital option's spread is on its payout, and a quote is not tested against a price that the
   * spread has floored.
   */
  OPTION_SPREADS(0, 2),

  /**
   * Sheets are read as they are kept: with merged cells, hidden rows, totals, titles and further
   * headings.
   */
  BOOKS_AS_KEPT(0, 3),

  /** An ISIN stands for its code, and the exchange's list gives a bond's terms. */
  ISINS(0, 3),

  /** The day's percentage fees are charged on the total after them, and no longer before. */
  FEE_BASE(0, 4),
  /**
   * A metal's price is its dollar volume over its fine ounces, or the user's own, and the last
   * dollar price comes before the lira series.
   */
  METAL_VOLUMES(0, 4),
  /** A Treasury strip is one payment, and takes none of its bond's coupons. */
  STRIPS(0, 4),
  /** A vendor's quote is found under a security's ISIN, also with Bloomberg's Corp or Govt. */
  QUOTES_BY_ISIN(0, 4),
  /**
   * A cell's number format is the one that the workbook gives it, and a control code is no text.
   */
  CELL_FORMATS(0, 4),
  /**
   * A currency, a scale, a debit or credit mark, a side and the ledger's own value count wherever
   * the books state them.
   */
  BOOKS_AS_MEANT(0, 4),
  /** A table of events is a journal, and the books may give accounts, value dates and costs. */
  JOURNALS(0, 4),
  /** The examples of init give way file by file, and a row of them blocks a fund of the user's. */
  EXAMPLE_ROWS(0, 4),
  /** A bond with a provision keeps its redemption on the eve of it, though the books run to A. */
  DEFAULT_ON_THE_EVE(0, 4);

  private final int major;
  private final int minor;

  /** Takes the version of the release that made it. */
  Correction(int major, int minor) {
    this.major = major;
    this.minor = minor;
  }

  Edition since() {
    return new Edition(major, minor);
  }
}
