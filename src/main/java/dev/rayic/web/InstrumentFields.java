package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Kind;
import dev.rayic.report.table.ClassNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields that an instrument of each kind has. */
final class InstrumentFields {
  private static final FormField ID =
      FormField.of("id", text("terms.id"), FormField.Type.WORDS)
          .hinting(text("terms.id-hint"))
          .needed();
  static final FormField KIND =
      FormField.of("kind", text("report.kind"), FormField.Type.CHOICE)
          .offering(Choices.KINDS)
          .needed();
  private static final FormField NAME =
      FormField.of("name", text("terms.name"), FormField.Type.WORDS);
  static final FormField ISSUER =
      FormField.of("issuer", text("terms.issuer"), FormField.Type.WORDS);
  private static final FormField CURRENCY =
      FormField.of("currency", text("report.currency"), FormField.Type.WORDS)
          .offering(Choices.CURRENCIES);
  private static final FormField ISIN =
      FormField.of("isin", text("terms.isin"), FormField.Type.WORDS);
  private static final FormField TICKER =
      FormField.of("ticker", text("terms.ticker"), FormField.Type.WORDS);
  private static final FormField ASSET_CLASS =
      FormField.of("asset_class", text("terms.asset-class"), FormField.Type.CHOICE)
          .offering(JournalFields.choices(Arrays.stream(AssetClass.values()), ClassNames::of))
          .hinting(text("terms.asset-class-hint"));
  private static final FormField MATURITY =
      FormField.of("maturity", text("report.maturity"), FormField.Type.DATE);
  private static final FormField COUPON_TYPE =
      FormField.of("coupon_type", text("terms.coupon-type"), FormField.Type.CHOICE)
          .offering(Choices.COUPON_TYPES);
  private static final FormField PERIOD =
      FormField.of("period", text("terms.period"), FormField.Type.WORDS)
          .offering(Choices.PERIODS)
          .hinting(text("terms.period-hint"));
  private static final FormField PERIOD_COUPON =
      FormField.of("period_coupon", text("terms.period-coupon"), FormField.Type.RATE);
  private static final FormField ANNUAL_COUPON =
      FormField.of("annual_coupon", text("terms.annual-coupon"), FormField.Type.RATE)
          .hinting(text("terms.annual-coupon-hint"));
  private static final FormField ISSUE_DATE =
      FormField.of("issue_date", text("terms.issue-date"), FormField.Type.DATE);
  private static final FormField ISSUE_PRICE =
      FormField.of("issue_price", text("terms.issue-price"), FormField.Type.RATE);
  private static final FormField FIRST_COUPON =
      FormField.of("first_coupon", text("terms.first-coupon"), FormField.Type.DATE)
          .hinting(text("terms.first-coupon-hint"));
  private static final FormField DAY_COUNT =
      FormField.of("day_count", text("terms.day-count"), FormField.Type.CHOICE)
          .offering(Choices.DAY_COUNTS)
          .hinting(text("terms.day-count-hint"));
  private static final FormField SPREAD =
      FormField.of("spread_pct", text("terms.spread-pct"), FormField.Type.RATE);
  private static final FormField LAG =
      FormField.of("lag", text("terms.lag"), FormField.Type.RATE).hinting(text("terms.lag-hint"));
  private static final FormField INDEX =
      FormField.of("index", text("terms.index"), FormField.Type.WORDS).offering(Choices.INDICES);
  private static final FormField BASE_YEAR =
      FormField.of("base_year", text("terms.base-year"), FormField.Type.CHOICE)
          .offering(Choices.codes(List.of("2003", "2025")))
          .hinting(text("terms.base-year-hint"));
  private static final FormField BASE_INDEX =
      FormField.of("base_index", text("terms.base-index"), FormField.Type.RATE)
          .hinting(text("terms.base-index-hint"));
  private static final FormField START =
      FormField.of("start", text("terms.start"), FormField.Type.DATE);
  private static final FormField RATE =
      FormField.of("rate_pct", text("web.yearly-rate"), FormField.Type.RATE);
  private static final FormField ACCRUAL =
      FormField.of("accrual", text("terms.accrual"), FormField.Type.CHOICE)
          .offering(Choices.ACCRUALS);
  private static final FormField LISTED =
      FormField.of("listed", text("terms.listed"), FormField.Type.CHOICE)
          .offering(Choices.YES_OR_NO);
  private static final FormField EXCHANGE =
      FormField.of("exchange", text("terms.exchange"), FormField.Type.WORDS);
  private static final FormField PRICE_PER =
      FormField.of("price_per", text("terms.price-per"), FormField.Type.AMOUNT)
          .hinting(text("terms.price-per-hint"));
  private static final FormField UNDERLYING =
      FormField.of("underlying", text("terms.underlying"), FormField.Type.WORDS);
  private static final FormField METAL =
      FormField.of("underlying", text("terms.metal"), FormField.Type.CHOICE)
          .offering(Choices.METALS)
          .needed();
  private static final FormField UNIT =
      FormField.of("unit", text("terms.unit"), FormField.Type.CHOICE)
          .offering(Choices.UNITS)
          .hinting(text("terms.unit-hint"));
  private static final FormField FINENESS =
      FormField.of("fineness", text("terms.fineness"), FormField.Type.RATE)
          .hinting(text("terms.fineness-hint"));
  private static final FormField BOOKED_IN =
      FormField.of("booked_in", text("terms.booked-in"), FormField.Type.CHOICE)
          .offering(Choices.codes(List.of("USD", "TRY")));
  private static final FormField STRIKE =
      FormField.of("strike", text("terms.strike"), FormField.Type.RATE);
  private static final FormField RIGHT =
      FormField.of("right", text("terms.right"), FormField.Type.CHOICE).offering(Choices.RIGHTS);
  private static final FormField STYLE =
      FormField.of("style", text("terms.style"), FormField.Type.CHOICE).offering(Choices.STYLES);
  private static final FormField BARRIER_TYPE =
      FormField.of("barrier_type", text("terms.barrier-type"), FormField.Type.CHOICE)
          .offering(Choices.BARRIER_TYPES);
  private static final FormField BARRIER =
      FormField.of("barrier", text("terms.barrier"), FormField.Type.RATE);
  private static final FormField KNOCKED =
      FormField.of("knocked", text("terms.knocked"), FormField.Type.CHOICE)
          .offering(Choices.YES_OR_NO);
  private static final FormField REBATE =
      FormField.of("rebate", text("terms.rebate"), FormField.Type.RATE);
  private static final FormField PAYOUT =
      FormField.of("payout", text("terms.payout"), FormField.Type.RATE);
  private static final FormField PAY_AT =
      FormField.of("pay_at", text("terms.pay-at"), FormField.Type.CHOICE)
          .offering(Choices.PAYMENT_TIMES);
  private static final FormField AVERAGE =
      FormField.of("average", text("terms.average"), FormField.Type.CHOICE)
          .offering(Choices.AVERAGES);
  private static final FormField MODEL =
      FormField.of("model", text("terms.model"), FormField.Type.CHOICE)
          .offering(Choices.MODELS)
          .hinting(text("terms.model-hint"));
  private static final FormField CONVERSION_RATIO =
      FormField.of("conversion_ratio", text("terms.conversion-ratio"), FormField.Type.RATE);
  private static final FormField LARGEST_DELTA =
      FormField.of("largest_delta", text("terms.largest-delta"), FormField.Type.RATE);
  private static final FormField CURVE =
      FormField.of("curve", text("terms.curve"), FormField.Type.WORDS)
          .hinting(text("terms.curve-hint"));
  private static final FormField FIXING =
      FormField.of("fixing_pct", text("terms.fixing-pct"), FormField.Type.RATE);

  private static final List<FormField> SECOND_LEG =
      Stream.of(PERIOD, DAY_COUNT, CURVE, RATE, FIXING, SPREAD, INDEX)
          .map(InstrumentFields::ofSecondLeg)
          .toList();

  /** One for each column. */
  static final List<FormField> ALL =
      Stream.concat(
              Stream.of(KIND), Arrays.stream(Kind.values()).flatMap(kind -> of(kind).stream()))
          .collect(
              Collectors.toMap(
                  FormField::name, field -> field, (one, other) -> one, LinkedHashMap::new))
          .values()
          .stream()
          .toList();

  /** Those that a list of instruments shows. */
  static final List<FormField> BRIEF = List.of(ID, KIND, NAME, ISSUER, CURRENCY, MATURITY);

  private InstrumentFields() {}

  private static FormField ofSecondLeg(FormField first) {
    return FormField.of(
            "leg2_" + first.name(), text("terms.second-leg", first.label()), first.type())
        .offering(first.choices());
  }

  static List<FormField> of(Kind kind) {
    return all(List.of(ID, NAME, ISSUER), own(kind), List.of(ISIN, TICKER, ASSET_CLASS));
  }

  private static List<FormField> own(Kind kind) {
    List<FormField> term = List.of(START.needed(), MATURITY.needed());
    List<FormField> forward =
        List.of(UNDERLYING.needed(), STRIKE.needed(), MATURITY.needed(), CURRENCY, CURVE);
    List<FormField> floating = List.of(DAY_COUNT, FIXING, SPREAD, CURVE, INDEX);
    return switch (kind) {
      case SHARE -> warrant();
      case FUND, FUTURE, LISTED_OPTION, PROVISION, FORWARD_SETTLED -> List.of();
      case BOND, LEASE_CERTIFICATE, ASSET_BACKED, COVERED_BOND ->
          all(bond(), List.of(LAG, SPREAD, INDEX));
      case CPI_BOND -> all(bond(), List.of(BASE_YEAR, BASE_INDEX));
      case GOLD_BOND -> bond();
      case EUROBOND, FX_BOND -> all(List.of(CURRENCY.needed()), bond());
      case FOREIGN_SHARE -> List.of(CURRENCY.needed(), EXCHANGE.needed());
      case FOREIGN_FUND -> List.of(CURRENCY.needed());
      case STRUCTURED_NOTE, LOAN_PARTICIPATION_NOTE, CREDIT_LINKED_NOTE -> note();
      case METAL -> List.of(METAL, UNIT, FINENESS, BOOKED_IN);
      case MARGIN -> List.of(CURRENCY);
      case REPO, PROMISE, MONEY_MARKET, DEPOSIT, PARTICIPATION_ACCOUNT ->
          all(term, List.of(RATE.needed(), CURRENCY, DAY_COUNT, ACCRUAL, LISTED));
      case FORWARD, FX_SWAP -> forward;
      case OPTION -> option();
      case FRA -> all(term, List.of(RATE.needed(), CURRENCY), floating);
      case RATE_SWAP ->
          all(term, List.of(PERIOD.needed(), RATE.needed(), CURRENCY), floating, SECOND_LEG);
      case CROSS_CURRENCY_SWAP ->
          all(
              term,
              List.of(PERIOD.needed(), RATE, CURRENCY),
              floating,
              List.of(
                  ofSecondLeg(CURRENCY).needed(),
                  STRIKE.needed().hinting(text("terms.swap-strike-hint"))),
              SECOND_LEG);
    };
  }

  private static List<FormField> bond() {
    return List.of(
        MATURITY.needed(),
        COUPON_TYPE.needed(),
        PERIOD,
        PERIOD_COUPON,
        ANNUAL_COUPON,
        ISSUE_DATE,
        ISSUE_PRICE,
        FIRST_COUPON,
        DAY_COUNT);
  }

  private static List<FormField> warrant() {
    return List.of(
        UNDERLYING.hinting(text("terms.warrant-hint")),
        CONVERSION_RATIO,
        STRIKE,
        RIGHT,
        MATURITY,
        LARGEST_DELTA);
  }

  private static List<FormField> note() {
    return List.of(
        LISTED.needed(),
        EXCHANGE,
        CURRENCY,
        ISSUE_DATE,
        ISSUE_PRICE,
        MATURITY,
        PRICE_PER,
        UNDERLYING);
  }

  private static List<FormField> option() {
    return List.of(
        UNDERLYING.needed(),
        STYLE.needed(),
        RIGHT,
        STRIKE,
        MATURITY.needed(),
        CURRENCY,
        CURVE,
        MODEL,
        BARRIER_TYPE,
        BARRIER,
        KNOCKED,
        REBATE,
        PAYOUT,
        PAY_AT,
        START.hinting(text("terms.asian-hint")),
        PERIOD,
        AVERAGE);
  }

  @SafeVarargs
  private static List<FormField> all(List<FormField>... parts) {
    List<FormField> fields = new ArrayList<>();
    for (List<FormField> part : parts) {
      fields.addAll(part);
    }
    return fields;
  }
}
