package dev.rayic.nav;

import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How two results of one fund and day differ.
 *
 * @param lines the holdings and balances that changed, the largest change in value first
 */
public record Difference(FundResult before, FundResult after, List<Change> lines) {

  /** A fund that loses its price comes first, and then the largest move of the unit price. */
  public static final Comparator<Difference> LARGEST_FIRST =
      Comparator.comparing(
          (Difference each) -> each.errorBp().map(BigDecimal::abs).orElse(null),
          Comparator.nullsFirst(Comparator.<BigDecimal>reverseOrder()));

  /**
   * All lots of one instrument, or all balances of one type and currency. A price is absent where
   * they have none in common.
   */
  public record Amounts(BigDecimal quantity, @Nullable BigDecimal price, BigDecimal value) {
    static final Amounts NONE = new Amounts(BigDecimal.ZERO, null, Money.ZERO);

    Amounts plus(Amounts other) {
      return new Amounts(
          quantity.add(other.quantity),
          same(price, other.price) ? price : null,
          value.add(other.value));
    }

    boolean matches(Amounts other) {
      return same(quantity, other.quantity) && same(price, other.price) && same(value, other.value);
    }
  }

  /** The name is an instrument or a currency, and the kind is the line's or the balance's. */
  public record Change(String name, Enum<?> kind, Amounts before, Amounts after) {
    public BigDecimal effect() {
      return after.value().subtract(before.value());
    }
  }

  private record Key(String name, Enum<?> kind) {}

  public static Difference between(FundResult before, FundResult after) {
    Map<Key, Amounts> old = amounts(before);
    Map<Key, Amounts> now = amounts(after);
    List<Change> changes =
        Stream.concat(old.keySet().stream(), now.keySet().stream())
            .distinct()
            .map(
                key ->
                    new Change(
                        key.name(),
                        key.kind(),
                        old.getOrDefault(key, Amounts.NONE),
                        now.getOrDefault(key, Amounts.NONE)))
            .filter(change -> !change.before().matches(change.after()))
            .sorted(
                Comparator.comparing((Change change) -> change.effect().abs())
                    .reversed()
                    .thenComparing(Change::name)
                    .thenComparing(change -> change.kind().name()))
            .toList();
    return new Difference(before, after, changes);
  }

  private static Map<Key, Amounts> amounts(FundResult result) {
    Map<Key, Amounts> amounts = new HashMap<>();
    for (Line line : result.lines()) {
      // Another processor may differ in a solver's last bit, which is no change of price.
      BigDecimal price =
          line.price().amount().setScale(8, RoundingMode.HALF_UP).stripTrailingZeros();
      amounts.merge(
          new Key(Names.key(line.instrument()), line.kind()),
          new Amounts(line.quantity(), price, line.value()),
          Amounts::plus);
    }
    for (BalanceLine line : result.priced().map(Priced::balances).orElse(List.of())) {

      amounts.merge(
          new Key(line.balance().currency(), line.balance().type()),
          new Amounts(line.balance().amount(), null, line.signedValue()),
          Amounts::plus);
    }
    return amounts;
  }

  public boolean isNone() {
    return (before instanceof Priced old && after instanceof Priced now)
        ? sameInLira(old, now) && same(old.totals().usdRate(), now.totals().usdRate())
        : before.isBlocked() && after.isBlocked();
  }

  /** Whether the only change is that USD figures, empty before, are now filled in. */
  public boolean onlyAddsUsd() {
    return before instanceof Priced old
        && after instanceof Priced now
        && old.totals().usdRate() == null
        && sameInLira(old, now);
  }

  /** The earlier unit price's error, in basis points of the later one. */
  public Optional<BigDecimal> errorBp() {
    return before instanceof Priced old
            && after instanceof Priced now
            && now.totals().unitPrice().signum() != 0
        ? Optional.of(
            Money.divide(
                old.totals().unitPrice().subtract(now.totals().unitPrice()).movePointRight(4),
                now.totals().unitPrice().abs()))
        : Optional.empty();
  }

  private boolean sameInLira(Priced old, Priced now) {
    return lines.isEmpty()
        && Stream.<Function<Totals, BigDecimal>>of(
                Totals::totalValue,
                Totals::units,
                Totals::managementFee,
                Totals::boardFee,
                Totals::expenses)
            .allMatch(figure -> same(figure.apply(old.totals()), figure.apply(now.totals())))
        && old.classes().size() == now.classes().size()
        && IntStream.range(0, old.classes().size())
            .allMatch(i -> sameClass(old.classes().get(i), now.classes().get(i)));
  }

  private static boolean sameClass(ClassPrice old, ClassPrice now) {
    return old.name().equals(now.name())
        && old.currency().equals(now.currency())
        && same(old.units(), now.units())
        && same(old.unitPrice(), now.unitPrice());
  }

  private static boolean same(@Nullable BigDecimal one, @Nullable BigDecimal other) {
    return (one == null || other == null)
        ? one == null && other == null
        : one.compareTo(other) == 0;
  }
}
