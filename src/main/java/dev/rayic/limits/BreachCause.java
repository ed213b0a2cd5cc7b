package dev.rayic.limits;

import dev.rayic.core.Code;
import dev.rayic.core.PartyNames;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Priced;
import dev.rayic.risk.holding.RiskPosition;
import dev.rayic.valuation.Line;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Article 24(5): whether the fund's own dealing since its last priced day has caused a new breach.
 */
final class BreachCause {
  private final Priced before;
  private final Priced now;
  private final LocalDate date;
  private final Map<String, Double> opening;
  private final Map<String, Double> closing;

  BreachCause(Priced before, Priced now, LocalDate date) {
    this.before = before;
    this.now = now;
    this.date = date;
    this.opening = quantities(before);
    this.closing = quantities(now);
  }

  private Map<String, Double> quantities(Priced result) {
    Map<String, Double> quantities = new HashMap<>();
    result.lines().stream()
        .filter(
            line -> line.kind() != Kind.MARGIN && line.kind() != Kind.PROVISION && !hasEnded(line))
        .forEach(
            line ->
                quantities.merge(line.instrument(), line.quantity().doubleValue(), Double::sum));
    return quantities;
  }

  private boolean hasEnded(Line line) {
    return line.price().maturity() != null && !line.price().maturity().isAfter(date);
  }

  /**
   * {@code counts} says whether something that the fund held before would count towards the limit.
   */
  boolean isActive(LimitUse use, Predicate<Line> counts) {
    boolean least = use.limit.rule.isLeast();
    double newDeals = 0;
    for (LimitUse.Share share : use.shares) {
      RiskPosition holding = share.holding();
      if (holding == null) {
        if (Loans.among(before.balances()).stream()
            .noneMatch(old -> old.name().equals(share.name()) && old.amount() >= share.amount())) {
          return true;
        }
        continue;
      }
      double growth =
          Math.abs(closing.getOrDefault(holding.name(), 0.0))
              - Math.abs(opening.getOrDefault(holding.name(), 0.0));
      boolean adds = share.amount() * use.sum() > 0 != least;
      if (holding.kind().isDeal() && !least && !use.limit.rule.isInDays()) {
        newDeals += growth * Math.abs(holding.weight() / holding.quantity());
      } else if (adds ? growth > 1e-6 && !hadNewShares(holding) : growth < -1e-6) {
        return true;
      }
    }
    // A deal that is put out again for what it repaid is no new investment.
    return newDeals > repaid(use) + 1
        || (least
            && before.lines().stream()
                .anyMatch(
                    line ->
                        opening.containsKey(line.instrument())
                            && !closing.containsKey(line.instrument())
                            && counts.test(line)));
  }

  private double repaid(LimitUse use) {
    Set<List<Object>> parties =
        use.shares.stream()
            .flatMap(share -> Stream.ofNullable(share.holding()))
            .map(holding -> party(holding.profile().identity(), use))
            .collect(Collectors.toSet());
    return before.lines().stream()
        .filter(
            line ->
                line.kind().isDeal()
                    && (hasEnded(line) || !closing.containsKey(line.instrument()))
                    && parties.contains(party(line.price().identity(), use)))
        .mapToDouble(line -> Math.abs(line.value().doubleValue()))
        .sum();
  }

  private static List<Object> party(Identity deal, LimitUse use) {
    return List.of(deal.kind(), use.subject.isEmpty() ? "" : PartyNames.key(deal.issuer()));
  }

  private boolean hadNewShares(RiskPosition share) {
    return now.findings().stream()
            .anyMatch(
                finding ->
                    finding.code() == Code.CORPORATE_ACTION
                        && finding.instrument().equals(share.profile().identity().key()))
        && before.lines().stream()
            .anyMatch(
                old ->
                    old.instrument().equals(share.name())
                        && old.price().amount().doubleValue() * 0.9 > share.profile().unitValue());
  }
}
