package dev.rayic.nav;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Share;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Our figures against a custodian's or TEFAS's.
 *
 * @param differences those beyond the tolerance, the largest first
 * @param compared how many figures were compared
 * @param uncovered our funds that the other side does not list
 */
public record Reconciliation(List<Gap> differences, int compared, List<String> uncovered) {

  /** What is compared. */
  public enum Measure {
    UNIT_PRICE,
    TOTAL_VALUE,
    QUANTITY,
    PRICE,
    VALUE;

    public boolean ofLine() {
      return this != UNIT_PRICE && this != TOTAL_VALUE;
    }
  }

  /**
   * One figure of the other side. The fund is a key, and the subject an instrument's key, a class,
   * or empty. The ISIN may be empty.
   */
  public record Figure(
      String fund, String subject, String isin, Measure measure, BigDecimal amount) {}

  /** A side that lacks the figure has none. */
  public record Gap(
      String fund,
      String subject,
      Measure measure,
      @Nullable BigDecimal ours,
      @Nullable BigDecimal theirs) {
    public BigDecimal difference() {
      return Objects.requireNonNullElse(ours, BigDecimal.ZERO)
          .subtract(Objects.requireNonNullElse(theirs, BigDecimal.ZERO));
    }

    /** Of their figure; infinite if either side has none. */
    public double basisPoints() {
      return ours == null || theirs == null
          ? Double.POSITIVE_INFINITY
          : difference().signum() == 0
              ? 0
              : difference().doubleValue() / Math.abs(theirs.doubleValue()) * 10_000;
    }

    /**
     * With a further row of theirs on the same subject. Amounts add up, and of two prices the
     * farther counts.
     */
    private Gap and(Gap next) {
      if (measure == Measure.VALUE || measure == Measure.QUANTITY) {
        return new Gap(
            fund, subject, measure, ours, requireNonNull(theirs).add(requireNonNull(next.theirs)));
      }
      return Math.abs(next.basisPoints()) > Math.abs(basisPoints()) ? next : this;
    }

    /**
     * A kuruş is rounding, however small the line. A quantity is counted, so it has no tolerance.
     */
    boolean exceeds(BigDecimal toleranceBp) {
      if (measure == Measure.QUANTITY) {
        return difference().signum() != 0;
      }
      return Math.abs(basisPoints()) > toleranceBp.doubleValue()
          && (measure != Measure.VALUE || difference().abs().compareTo(new BigDecimal("0.01")) > 0);
    }
  }

  /** {@code ours} gives each fund's result by its key. */
  public static Reconciliation of(
      Set<String> ourFunds,
      Function<String, FundResult> ours,
      List<Figure> theirs,
      BigDecimal toleranceBp) {
    Map<String, List<Figure>> byFund = theirs.stream().collect(Collectors.groupingBy(Figure::fund));
    List<Gap> gaps =
        ourFunds.stream()
            .filter(byFund::containsKey)
            .flatMap(key -> compare(ours.apply(key), byFund.getOrDefault(key, List.of())).stream())
            .toList();
    Comparator<Gap> size =
        Comparator.comparingDouble(
            gap ->
                gap.measure() == Measure.VALUE
                    ? gap.difference().abs().doubleValue()
                    : Math.abs(gap.basisPoints()));
    Comparator<Gap> order =
        Comparator.comparing(
                (Gap gap) -> gap.measure() == Measure.VALUE ? 1 : gap.measure().ofLine() ? 2 : 0)
            .thenComparing(size.reversed());
    return new Reconciliation(
        gaps.stream().filter(gap -> gap.exceeds(toleranceBp)).sorted(order).toList(),
        gaps.size(),
        ourFunds.stream().filter(key -> !byFund.containsKey(key)).toList());
  }

  private static List<Gap> compare(FundResult ours, List<Figure> theirs) {
    Map<String, List<Line>> lines =
        ours.lines().stream()
            .collect(
                Collectors.groupingBy(
                    line -> Names.key(line.instrument()), TreeMap::new, Collectors.toList()));
    Map<List<Object>, Gap> gaps = new LinkedHashMap<>();
    Set<String> listed = new HashSet<>();
    Map<String, String> byIsin = new HashMap<>();
    ours.lines().stream()
        .map(line -> line.price().identity())
        .filter(identity -> !identity.isin().isEmpty())
        .forEach(identity -> byIsin.put(identity.isin(), identity.key()));
    for (Figure figure : theirs) {
      Measure measure = figure.measure();
      String subject =
          measure.ofLine() ? holding(figure, lines.keySet(), byIsin) : figure.subject();
      BigDecimal own =
          measure.ofLine()
              ? ofLines(lines.getOrDefault(subject, List.of()), measure)
              : ours.priced().map(priced -> ofFund(priced, subject, measure)).orElse(null);
      if (measure.ofLine()) {
        listed.add(subject);
      }
      gaps.merge(
          List.of(subject, measure),
          new Gap(ours.fund(), subject, measure, own, figure.amount()),
          Gap::and);
    }
    boolean counted = theirs.stream().anyMatch(figure -> figure.measure() == Measure.QUANTITY);
    Stream<Gap> unlisted =
        lines.entrySet().stream()
            .filter(held -> !listed.isEmpty() && !listed.contains(held.getKey()))
            .map(held -> unlisted(ours.fund(), held.getKey(), held.getValue(), counted));
    return Stream.concat(gaps.values().stream(), unlisted).toList();
  }

  /** Our key for the holding that a figure is about. */
  private static String holding(Figure figure, Set<String> held, Map<String, String> byIsin) {
    return Share.spellings(figure.subject()).stream()
        .filter(held::contains)
        .findFirst()
        .orElse(
            byIsin.getOrDefault(
                figure.isin(), byIsin.getOrDefault(figure.subject(), figure.subject())));
  }

  private static @Nullable BigDecimal ofFund(Priced ours, String shareClass, Measure measure) {
    if (measure == Measure.TOTAL_VALUE) {
      return ours.totals().totalValue();
    }
    if (shareClass.isEmpty()) {
      return ours.totals().unitPrice();
    }
    return ours.classes().stream()
        .filter(price -> price.name().equals(shareClass))
        .map(ClassPrice::unitPrice)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable BigDecimal ofLines(List<Line> lines, Measure measure) {
    if (lines.isEmpty()) {
      return null;
    }
    // A provision, and a future's margin line, repeat its quantity.
    return switch (measure) {
      case QUANTITY ->
          lines.stream()
              .filter(line -> line.kind() != Kind.PROVISION)
              .filter(line -> line.kind() != Kind.MARGIN || lines.get(0).kind() == Kind.MARGIN)
              .map(Line::quantity)
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      case PRICE ->
          lines.get(0).price().amount().setScale(8, RoundingMode.HALF_UP).stripTrailingZeros();
      default -> Money.sum(lines, Line::value);
    };
  }

  /** A holding that is worth nothing, such as a future, is missed by its quantity. */
  private static Gap unlisted(String fund, String holding, List<Line> lines, boolean counted) {
    Gap value = new Gap(fund, holding, Measure.VALUE, ofLines(lines, Measure.VALUE), null);
    return counted && !value.exceeds(BigDecimal.ZERO)
        ? new Gap(fund, holding, Measure.QUANTITY, ofLines(lines, Measure.QUANTITY), null)
        : value;
  }
}
