package dev.rayic.period;

import dev.rayic.core.Text;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a list of funds says of one fund's period. It is small enough to keep for a whole market.
 *
 * @param headlines without their steps
 * @param incomplete how many of all its figures are
 * @param lacking a few of those, each for another reason, the headlines first
 * @param newRiskValue what the published risk value must change to, if it must
 */
public record FundSummary(
    String fund,
    String name,
    Map<PeriodMeasure, Measured> headlines,
    int incomplete,
    List<Measured> lacking,
    @Nullable BigDecimal newRiskValue) {
  /** The figures that a list shows, in its order. */
  public static final List<PeriodMeasure> SHOWN =
      List.of(
          PeriodMeasure.UNIT_PRICE,
          PeriodMeasure.RETURN_PCT,
          PeriodMeasure.EXPENSE_RATIO_PCT,
          PeriodMeasure.EXPENSE_CAP_PCT,
          PeriodMeasure.EXPENSE_REFUND,
          PeriodMeasure.RISK_VALUE);

  private static final int MOST_REASONS = 3;

  public static FundSummary of(FundPeriod fund) {
    Map<PeriodMeasure, Measured> headlines = new EnumMap<>(PeriodMeasure.class);
    Stream.concat(
            SHOWN.stream(), Stream.of(PeriodMeasure.DAYS_CORRECTED, PeriodMeasure.DAYS_PENDING))
        .flatMap(measure -> fund.figure(measure).stream())
        .forEach(
            figure ->
                headlines.put(
                    figure.measure(),
                    new Measured(
                        figure.measure(),
                        "",
                        figure.value(),
                        figure.status(),
                        figure.note(),
                        List.of())));
    List<Measured> incomplete =
        fund.figures().stream()
            .filter(figure -> figure.whole().isEmpty())
            .sorted(Comparator.comparing(figure -> !SHOWN.contains(figure.measure())))
            .toList();
    Map<Optional<Text>, Measured> byReason = new LinkedHashMap<>();
    incomplete.forEach(figure -> byReason.putIfAbsent(Optional.ofNullable(figure.note()), figure));
    Integer published = fund.fund().periodTerms().riskValue();
    return new FundSummary(
        fund.fund().code(),
        fund.fund().name(),
        headlines,
        incomplete.size(),
        byReason.values().stream().limit(MOST_REASONS).toList(),
        fund.figure(PeriodMeasure.RISK_VALUE_TO_PUBLISH)
            .flatMap(Measured::whole)
            .filter(due -> published != null && due.intValue() != published)
            .orElse(null));
  }

  /** Empty unless the headline is complete and above zero. */
  public Optional<BigDecimal> positive(PeriodMeasure measure) {
    return Optional.ofNullable(headlines.get(measure))
        .flatMap(Measured::whole)
        .filter(value -> value.signum() > 0);
  }

  public boolean isOverTheCap() {
    return positive(PeriodMeasure.EXPENSE_REFUND).isPresent();
  }
}
