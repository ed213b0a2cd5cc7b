package dev.rayic.store.document;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Origin;
import dev.rayic.market.observation.ContractQuote;
import dev.rayic.market.observation.CurvePoint;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.EvdsRate;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.InformationalRate;
import dev.rayic.market.observation.ListedDebt;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.OpeningPrice;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.RepoRate;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.market.observation.SwapPoint;
import dev.rayic.market.observation.ViopContract;
import dev.rayic.market.observation.ViopSettlement;
import dev.rayic.market.observation.VolatilityPoint;
import dev.rayic.market.observation.ZeroPrice;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes and reads the values of one kind of observation. What is stored this way is a cache, which
 * can always be read again from its file.
 */
public final class ObservationCodec<O extends Observation> {
  /**
   * Raise it with any change to the list below. Files are then parsed again, and no migration is
   * needed.
   */
  public static final int VERSION = 5;

  /** The document holds the key, the date and the origin in its own way. */
  private interface Decoder<O> {
    O read(String key, LocalDate date, Origin origin, DocumentReader in);
  }

  private static final List<ObservationCodec<?>> ALL =
      List.of(
          new ObservationCodec<>(
              ContractQuote.class,
              (out, each) -> out.string(each.giver().name()).decimal(each.price()),
              (key, date, origin, in) ->
                  new ContractQuote(
                      key, date, origin, ContractQuote.Giver.valueOf(in.string()), in.decimal())),
          new ObservationCodec<>(
              CurvePoint.class,
              (out, each) -> out.whole(each.days()).decimal(each.ratePct()),
              (key, date, origin, in) ->
                  new CurvePoint(key, date, origin, in.count(), in.decimal())),
          new ObservationCodec<>(
              DebtTrade.class,
              (out, each) ->
                  out.date(each.valueDate())
                      .flag(each.nextDay())
                      .decimal(each.price())
                      .string(each.currency())
                      .decimal(each.volume())
                      .decimal(each.daysToMaturity())
                      .decimal(each.daysToCoupon())
                      .decimal(each.accrued()),
              (key, date, origin, in) ->
                  new DebtTrade(
                      key,
                      date,
                      origin,
                      in.date(),
                      in.flag(),
                      in.decimal(),
                      in.string(),
                      in.optionalDecimal(),
                      in.optionalDecimal(),
                      in.optionalDecimal(),
                      in.optionalDecimal())),
          new ObservationCodec<>(
              EquityRow.class,
              (out, each) ->
                  out.string(each.name())
                      .decimal(each.closingSession())
                      .decimal(each.average())
                      .decimal(each.close())
                      .decimal(each.previousClose())
                      .decimal(each.volume())
                      .flag(each.suspended())
                      .string(each.corporateAction())
                      .decimal(each.low())
                      .decimal(each.high()),
              (key, date, origin, in) ->
                  new EquityRow(
                      key,
                      date,
                      origin,
                      in.string(),
                      in.optionalDecimal(),
                      in.optionalDecimal(),
                      in.optionalDecimal(),
                      in.optionalDecimal(),
                      in.optionalDecimal(),
                      in.flag(),
                      in.string(),
                      in.optionalDecimal(),
                      in.optionalDecimal())),
          new ObservationCodec<>(
              EvdsRate.class,
              (out, each) -> out.decimal(each.buying()).decimal(each.selling()),
              (key, date, origin, in) ->
                  new EvdsRate(key, date, origin, in.decimal(), in.optionalDecimal())),
          new ObservationCodec<>(
              FundPrice.class,
              (out, each) -> out.string(each.name()).decimal(each.price()),
              (key, date, origin, in) ->
                  new FundPrice(key, date, origin, in.string(), in.decimal())),
          new ObservationCodec<>(
              FxRate.class,
              (out, each) -> out.decimal(each.buying()).decimal(each.selling()),
              (key, date, origin, in) ->
                  new FxRate(key, date, origin, in.decimal(), in.optionalDecimal())),
          new ObservationCodec<>(
              InformationalRate.class,
              (out, each) -> out.decimal(each.rate()),
              (key, date, origin, in) -> new InformationalRate(key, date, origin, in.decimal())),
          new ObservationCodec<>(
              ListedDebt.class,
              (out, each) ->
                  out.string(each.issuer())
                      .string(each.returnType())
                      .string(each.securityType())
                      .string(each.couponsAYear())
                      .string(each.currency())
                      .date(each.maturity())
                      .decimal(each.nextCouponPct())
                      .date(each.nextCoupon())
                      .date(each.issueDate())
                      .decimal(each.issuePrice())
                      .string(each.spread()),
              (key, date, origin, in) ->
                  new ListedDebt(
                      key,
                      date,
                      origin,
                      in.string(),
                      in.string(),
                      in.string(),
                      in.string(),
                      in.string(),
                      in.optionalDate(),
                      in.optionalDecimal(),
                      in.optionalDate(),
                      in.optionalDate(),
                      in.optionalDecimal(),
                      in.string())),
          new ObservationCodec<>(
              MetalTrade.class,
              (out, each) ->
                  out.string(each.series())
                      .string(each.segment().name())
                      .decimal(each.barGrams())
                      .date(each.valueDate())
                      .decimal(each.quantity())
                      .decimal(each.average())
                      .decimal(each.secondAverage())
                      .decimal(each.fineness())
                      .decimal(each.dollarVolume()),
              (key, date, origin, in) ->
                  new MetalTrade(
                      key,
                      date,
                      origin,
                      in.string(),
                      MetalTrade.Segment.valueOf(in.string()),
                      in.optionalDecimal(),
                      in.date(),
                      in.decimal(),
                      in.decimal(),
                      in.optionalDecimal(),
                      in.optionalDecimal(),
                      in.optionalDecimal())),
          new ObservationCodec<>(
              OpeningPrice.class,
              (out, each) -> out.decimal(each.price()),
              (key, date, origin, in) -> new OpeningPrice(key, date, origin, in.decimal())),
          new ObservationCodec<>(
              Quote.class,
              (out, each) ->
                  out.whole(each.time().toSecondOfDay())
                      .string(each.field().name())
                      .decimal(each.value())
                      .string(each.currency())
                      .date(each.taken()),
              (key, date, origin, in) ->
                  new Quote(
                      key,
                      date,
                      origin,
                      LocalTime.ofSecondOfDay(in.whole()),
                      Quote.Field.valueOf(in.string()),
                      in.decimal(),
                      in.string(),
                      in.date())),
          new ObservationCodec<>(
              RepoRate.class,
              (out, each) -> out.whole(each.days()).decimal(each.ratePct()),
              (key, date, origin, in) -> new RepoRate(key, date, origin, in.count(), in.decimal())),
          new ObservationCodec<>(
              SeriesPoint.class,
              (out, each) -> out.decimal(each.value()),
              (key, date, origin, in) -> new SeriesPoint(key, date, origin, in.decimal())),
          new ObservationCodec<>(
              SwapPoint.class,
              (out, each) -> out.whole(each.days()).decimal(each.bid()).decimal(each.ask()),
              (key, date, origin, in) ->
                  new SwapPoint(key, date, origin, in.count(), in.decimal(), in.decimal())),
          new ObservationCodec<>(
              ViopContract.class,
              (out, each) ->
                  out.decimal(each.size())
                      .string(each.currency())
                      .date(each.expiry())
                      .string(each.underlying())
                      .flag(each.option())
                      .flag(each.put())
                      .decimal(each.strike()),
              (key, date, origin, in) ->
                  new ViopContract(
                      key,
                      date,
                      origin,
                      in.decimal(),
                      in.string(),
                      in.optionalDate(),
                      in.string(),
                      in.flag(),
                      in.flag(),
                      in.optionalDecimal())),
          new ObservationCodec<>(
              ViopSettlement.class,
              (out, each) ->
                  out.decimal(each.price()).decimal(each.previous()).decimal(each.volume()),
              (key, date, origin, in) ->
                  new ViopSettlement(
                      key, date, origin, in.decimal(), in.optionalDecimal(), in.optionalDecimal())),
          new ObservationCodec<>(
              VolatilityPoint.class,
              (out, each) -> out.whole(each.days()).decimal(each.strike()).decimal(each.pct()),
              (key, date, origin, in) ->
                  new VolatilityPoint(
                      key, date, origin, in.count(), in.optionalDecimal(), in.decimal())),
          new ObservationCodec<>(
              ZeroPrice.class,
              (out, each) -> out.string(each.publisher().name()),
              (key, date, origin, in) ->
                  new ZeroPrice(key, date, origin, ZeroPrice.Publisher.valueOf(in.string()))));

  private static final Map<Class<?>, Integer> NUMBERS =
      IntStream.range(0, ALL.size())
          .boxed()
          .collect(Collectors.toMap(number -> ALL.get(number).type, number -> number));

  private final Class<O> type;
  private final BiConsumer<DocumentWriter, O> encoder;
  private final Decoder<O> decoder;

  private ObservationCodec(
      Class<O> type, BiConsumer<DocumentWriter, O> encoder, Decoder<O> decoder) {
    this.type = type;
    this.encoder = encoder;
    this.decoder = decoder;
  }

  static int number(Class<?> type) {
    return requireNonNull(NUMBERS.get(type));
  }

  static Class<? extends Observation> type(int number) {
    return ALL.get(number).type;
  }

  static void writeValues(DocumentWriter out, Observation observation) {
    ALL.get(number(observation.getClass())).write(out, observation);
  }

  private void write(DocumentWriter out, Observation observation) {
    encoder.accept(out, type.cast(observation));
  }

  static Observation read(
      DocumentReader in, int number, String key, LocalDate date, Origin origin) {
    return ALL.get(number).decoder.read(key, date, origin, in);
  }
}
