package dev.rayic.fund;

import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.core.Setting;
import dev.rayic.core.Settings;
import dev.rayic.core.TimeWindow;
import dev.rayic.instrument.Deal;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

  /** tlref-projection. */
  public enum Projection {
    SIMPLE,
    COMPOUND
  }

  /** tlref-projection-from. */
  public enum ProjectionFrom {
    PERIOD,
    ISSUE
  }

  /** foreign-share. */
  public enum ForeignSharePrice {
    CLOSE_OR_AVERAGE,
    LAST_PRICE,
    MEAN_OF_LAST,
    WINDOW_AVERAGE
  }

  /** foreign-share-half-day. */
  public enum ForeignShareHalfDay {
    CLOSE_IN_WINDOW,
    LATEST_CLOSE,
    PREVIOUS_VALUATION
  }

  /** foreign-fund. */
  public enum ForeignFundPrice {
    LATEST_PRICE,
    AS_FOREIGN_SHARE
  }

  /** eurobond-no-quote. */
  public enum NoQuote {
    LAST_MID,
    ROLLED
  }

  /** eurobond-half-day. */
  public enum EurobondHalfDay {
    WINDOW,
    LAST_FULL_DAY
  }

  /** home-fx-debt-half-day. */
  public enum HomeFxDebtHalfDay {
    VENDOR_CLOSE,
    BULLETIN
  }

  /** unlisted-note. */
  public enum UnlistedNote {
    WINDOW_AVERAGE,
    LATEST_PRICE
  }

  /** gold-average. */
  public enum GoldAverage {
    AOF,
    AOF_2
  }

  /** otc-repo. */
  public enum OtcRepo {
    OWN_YIELD,
    EXCHANGE_RATE
  }

  /** repo-without-trade. */
  public enum RepoWithoutTrade {
    NEAREST_TERM,
    LAST_RATE
  }

  /** bought-today-rate and redemptions-rate. */
  public enum RateSide {
    BUYING,
    SELLING
  }

  /** unlisted-currency. */
  public enum UnlistedCurrency {
    BLOCKED,
    VENDOR
  }

  /** option-spread-base. */
  public enum SpreadBase {
    NOTIONAL,
    PREMIUM
  }

  /** counterparty-exposure. */
  public enum CounterpartyExposure {
    DERIVATIVES,
    ALL_CONTRACTS
  }

  /** forward-price. */
  public enum ForwardPrice {
    QUOTE,
    THEORETICAL
  }

  /** derivative-spot. */
  public enum DerivativeSpot {
    OWN_RULE,
    VENDOR
  }

  /** fee-base: the total value after the day's fees, or the value before them. */
  public enum FeeBase {
    AFTER,
    BEFORE
  }

  /** fx-forward and fx-swap. */
  public enum ForwardLevel {
    RATES,
    POINTS
  }

  public static final Setting<Integer> COUPON_METHOD = Setting.whole("coupon-method", 1, 1, 2);
  public static final Setting<Boolean> ACCEPT_NEXT_DAY_TRADES =
      Setting.flag("accept-next-day-trades", false);
  public static final Setting<UpTo> FLOWS_IN_BOOKS_TO = Setting.choice("flows-in-books-to", UpTo.T);

  public static final Setting<Projection> TLREF_PROJECTION =
      Setting.choice("tlref-projection", Projection.SIMPLE);
  public static final Setting<ProjectionFrom> TLREF_PROJECTION_FROM =
      Setting.choice("tlref-projection-from", ProjectionFrom.PERIOD);
  public static final Setting<Deal.Accrual> PARTICIPATION_ACCRUAL =
      Setting.choice("participation-accrual", Deal.Accrual.SIMPLE);
  public static final Setting<Optional<Integer>> DEBT_PRICE_DECIMALS =
      Setting.whole("debt-price-decimals", 0, 0, 12).orNone();
  public static final Setting<ForeignSharePrice> FOREIGN_SHARE =
      Setting.choice("foreign-share", ForeignSharePrice.CLOSE_OR_AVERAGE);
  public static final Setting<TimeWindow> FOREIGN_SHARE_WINDOW =
      TimeWindow.setting("foreign-share-window", "17:30-18:00");
  public static final Setting<ForeignShareHalfDay> FOREIGN_SHARE_HALF_DAY =
      Setting.choice("foreign-share-half-day", ForeignShareHalfDay.CLOSE_IN_WINDOW);
  public static final Setting<TimeWindow> HALF_DAY_WINDOW =
      TimeWindow.setting("half-day-window", "12:30-13:00");
  public static final Setting<ForeignFundPrice> FOREIGN_FUND =
      Setting.choice("foreign-fund", ForeignFundPrice.LATEST_PRICE);
  public static final Setting<TimeWindow> EUROBOND_WINDOW =
      TimeWindow.setting("eurobond-window", "17:30-18:00");
  public static final Setting<NoQuote> EUROBOND_NO_QUOTE =
      Setting.choice("eurobond-no-quote", NoQuote.LAST_MID);
  public static final Setting<EurobondHalfDay> EUROBOND_HALF_DAY =
      Setting.choice("eurobond-half-day", EurobondHalfDay.WINDOW);
  public static final Setting<UpTo> EUROBOND_ACCRUAL_TO =
      Setting.choice("eurobond-accrual-to", UpTo.A);
  public static final Setting<HomeFxDebtHalfDay> HOME_FX_DEBT_HALF_DAY =
      Setting.choice("home-fx-debt-half-day", HomeFxDebtHalfDay.VENDOR_CLOSE);
  public static final Setting<UnlistedNote> UNLISTED_NOTE =
      Setting.choice("unlisted-note", UnlistedNote.WINDOW_AVERAGE);
  public static final Setting<TimeWindow> NOTE_WINDOW =
      TimeWindow.setting("note-window", "17:30-18:00");
  public static final Setting<GoldAverage> GOLD_AVERAGE =
      Setting.choice("gold-average", GoldAverage.AOF);
  public static final Setting<OtcRepo> OTC_REPO = Setting.choice("otc-repo", OtcRepo.OWN_YIELD);
  public static final Setting<RepoWithoutTrade> REPO_WITHOUT_TRADE =
      Setting.choice("repo-without-trade", RepoWithoutTrade.NEAREST_TERM);
  public static final Setting<Boolean> REPO_MUST_EQUAL_EXCHANGE =
      Setting.flag("repo-must-equal-exchange", false);
  public static final Setting<BigDecimal> REPO_TOLERANCE_POINTS =
      Setting.number("repo-tolerance-points", "2");
  public static final Setting<Boolean> FUTURES_RESULT_IN_BOOKS =
      Setting.flag("futures-result-in-books", false);
  public static final Setting<RateSide> BOUGHT_TODAY_RATE =
      Setting.choice("bought-today-rate", RateSide.BUYING);
  public static final Setting<RateSide> REDEMPTIONS_RATE =
      Setting.choice("redemptions-rate", RateSide.SELLING);
  public static final Setting<UnlistedCurrency> UNLISTED_CURRENCY =
      Setting.choice("unlisted-currency", UnlistedCurrency.BLOCKED);
  public static final Setting<TimeWindow> VENDOR_RATE_WINDOW =
      TimeWindow.setting("vendor-rate-window", "15:30-15:45");
  public static final Setting<ForwardLevel> FX_FORWARD =
      Setting.choice("fx-forward", ForwardLevel.RATES);
  public static final Setting<ForwardLevel> FX_SWAP = Setting.choice("fx-swap", ForwardLevel.RATES);

  public static final Setting<ForwardPrice> FORWARD_PRICE =
      Setting.choice("forward-price", ForwardPrice.QUOTE);
  public static final Setting<DerivativeSpot> DERIVATIVE_SPOT =
      Setting.choice("derivative-spot", DerivativeSpot.OWN_RULE);
  public static final Setting<Boolean> DISCOUNT_FORWARDS = Setting.flag("discount-forwards", true);
  public static final Setting<BigDecimal> OPTION_SPREAD_BP =
      Setting.number("option-spread-bp", "100");
  public static final Setting<SpreadBase> OPTION_SPREAD_BASE =
      Setting.choice("option-spread-base", SpreadBase.NOTIONAL);
  public static final Setting<BigDecimal> QUOTE_TOLERANCE_PCT =
      Setting.number("quote-tolerance-pct", "20");
  public static final Setting<BigDecimal> RISK_PRICE_TOLERANCE_PCT =
      Setting.number("risk-price-tolerance-pct", "1");
  public static final Setting<BigDecimal> FORWARD_GAP_PCT =
      Setting.number("forward-gap-pct", "0.1");

  public static final Setting<BigDecimal> ENTRY_GAP_PCT = Setting.number("entry-gap-pct", "2");

  public static final Setting<CounterpartyExposure> COUNTERPARTY_EXPOSURE =
      Setting.choice("counterparty-exposure", CounterpartyExposure.DERIVATIVES);
  public static final Setting<Optional<BigDecimal>> HEDGE_VAR_LIMIT_PCT =
      Setting.number("hedge-var-limit-pct", "0").orNone();

  public static final Setting<FeeBase> FEE_BASE = Setting.choice("fee-base", FeeBase.AFTER);

  public static final List<Setting<?>> SETTINGS =
      List.of(
          COUPON_METHOD,
          ACCEPT_NEXT_DAY_TRADES,
          FLOWS_IN_BOOKS_TO,
          TLREF_PROJECTION,
          TLREF_PROJECTION_FROM,
          PARTICIPATION_ACCRUAL,
          DEBT_PRICE_DECIMALS,
          FOREIGN_SHARE,
          FOREIGN_SHARE_WINDOW,
          FOREIGN_SHARE_HALF_DAY,
          HALF_DAY_WINDOW,
          FOREIGN_FUND,
          EUROBOND_WINDOW,
          EUROBOND_NO_QUOTE,
          EUROBOND_HALF_DAY,
          EUROBOND_ACCRUAL_TO,
          HOME_FX_DEBT_HALF_DAY,
          UNLISTED_NOTE,
          NOTE_WINDOW,
          GOLD_AVERAGE,
          OTC_REPO,
          REPO_WITHOUT_TRADE,
          REPO_MUST_EQUAL_EXCHANGE,
          REPO_TOLERANCE_POINTS,
          FUTURES_RESULT_IN_BOOKS,
          BOUGHT_TODAY_RATE,
          REDEMPTIONS_RATE,
          UNLISTED_CURRENCY,
          VENDOR_RATE_WINDOW,
          FX_FORWARD,
          FX_SWAP,
          FORWARD_PRICE,
          DERIVATIVE_SPOT,
          DISCOUNT_FORWARDS,
          OPTION_SPREAD_BP,
          OPTION_SPREAD_BASE,
          QUOTE_TOLERANCE_PCT,
          RISK_PRICE_TOLERANCE_PCT,
          FORWARD_GAP_PCT,
          ENTRY_GAP_PCT,
          COUNTERPARTY_EXPOSURE,
          HEDGE_VAR_LIMIT_PCT,
          FEE_BASE);

  /**
   * The settings that an earlier release did not yet let a fund choose, as that release read them.
   */
  public static Settings fixedIn(Edition edition) {
    Map<String, Object> fixed = new HashMap<>();
    if (!edition.has(Correction.TLREF_PROJECTION)) {
      fixed.put(TLREF_PROJECTION.name(), Projection.COMPOUND);
    }
    if (!edition.has(Correction.FEE_BASE)) {
      fixed.put(FEE_BASE.name(), FeeBase.BEFORE);
    }
    return new Settings(fixed);
  }
}
