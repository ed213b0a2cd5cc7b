package dev.rayic.limits;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.fund.Mandate;
import dev.rayic.fund.RegulatoryFigures;
import dev.rayic.risk.holding.RiskProfile;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The limits of the funds that share a category and traits, on one day. It may be used from several
 * threads.
 */
final class RuleBook {
  private record Key(LimitRule rule, LimitRule.Variant variant, String subjectKey) {}

  private final Mandate mandate;
  private final Map<LimitRule, Map<LimitRule.Variant, RegulatoryFigures.Figure>> figures =
      new EnumMap<>(LimitRule.class);
  private final Map<Key, Limit> limits = new ConcurrentHashMap<>();
  private final Map<RiskProfile, List<Charge>> charges = new ConcurrentHashMap<>();
  private final double largeIssuerPct;

  RuleBook(Mandate mandate, RegulatoryFigures all, LocalDate day) {
    this.mandate = mandate;
    List<String> conditions =
        Stream.concat(Stream.ofNullable(mandate.category()), mandate.traits().stream())
            .map(Names::label)
            .toList();
    boolean bound = mandate.category() != null && mandate.category() != Mandate.Category.HEDGE;
    for (LimitRule rule : bound ? List.of(LimitRule.values()) : List.<LimitRule>of()) {
      for (LimitRule.Variant variant : LimitRule.Variant.values()) {
        all.find(
                rule.label(),
                Stream.concat(conditions.stream(), Stream.of(Names.label(variant)))
                    .collect(Collectors.toSet()),
                day)
            .ifPresent(
                figure ->
                    figures
                        .computeIfAbsent(rule, any -> new EnumMap<>(LimitRule.Variant.class))
                        .put(variant, figure));
      }
    }
    this.largeIssuerPct =
        all.value("large-issuer", "", day).map(BigDecimal::doubleValue).orElse(0.0);
  }

  Mandate mandate() {
    return mandate;
  }

  double largeIssuerPct() {
    return largeIssuerPct;
  }

  /** The rules that bind such a fund, in their order. */
  Set<LimitRule> rules() {
    return figures.keySet();
  }

  /** Absent if the rule does not bind such a fund. */
  @Nullable Limit limit(LimitRule rule, LimitRule.Variant variant, String subject) {
    RegulatoryFigures.Figure figure = figures.getOrDefault(rule, Map.of()).get(variant);
    return figure == null
        ? null
        : limits.computeIfAbsent(
            new Key(rule, variant, rule.key(subject)),
            key ->
                new Limit(
                    rule,
                    variant,
                    key.subjectKey(),
                    requireNonNull(figure.value()).doubleValue(),
                    figure.article()));
  }

  /** They are worked out once for each instrument, however many funds hold it. */
  List<Charge> charges(RiskProfile profile) {
    List<Charge> known = charges.get(profile);
    return known != null
        ? known
        : charges.computeIfAbsent(profile, any -> new InstrumentCharges(this, profile).all());
  }
}
