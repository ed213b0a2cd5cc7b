package dev.rayic.risk;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.PartyNames;
import dev.rayic.core.Text;
import dev.rayic.fund.Issuer;
import dev.rayic.fund.Issuers;
import dev.rayic.fund.Rating;
import dev.rayic.fund.RiskRules;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Note;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.holding.Holding;
import dev.rayic.risk.holding.Holdings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A fund's claims on others by their rating: debt, notes, deals and the contracts that are in its
 * favour.
 */
final class CreditRatings {
  private static final String UNRATED = "unrated";

  private CreditRatings() {}

  /** None if no rating is on file and no floor asks for one. */
  static List<Figure> figures(Holdings fund, Issuers issuers) {
    Optional<Rating> floor = fund.setting(RiskRules.RATING_FLOOR);
    if (floor.isEmpty() && issuers.rows().values().stream().allMatch(row -> row.rating() == null)) {
      return List.of();
    }
    Set<String> exempt =
        fund.setting(RiskRules.EXEMPT_ISSUERS).stream()
            .map(PartyNames::key)
            .collect(Collectors.toSet());
    SortedMap<Rating, Double> byRating = new TreeMap<>();
    Set<String> below = new TreeSet<>();
    Set<String> unknown = new TreeSet<>();
    double unrated = 0;
    double belowValue = 0;
    double unknownValue = 0;
    for (Holding holding : fund.all()) {
      if (!isClaim(holding)) {
        continue;
      }
      String issuer = holding.profile().issuer();
      Rating rating =
          Optional.ofNullable(issuers.rows().get(PartyNames.key(issuer)))
              .map(Issuer::rating)
              .orElse(null);
      if (rating == null) {
        unrated += holding.value();
      } else {
        byRating.merge(rating, holding.value(), Double::sum);
      }
      if (floor.isEmpty() || exempt.contains(PartyNames.key(issuer))) {
        continue;
      }
      if (rating == null) {
        unknown.add(issuer);
        unknownValue += holding.value();
      } else if (rating.isBelow(floor.get())) {
        below.add(issuer);
        belowValue += holding.value();
      }
    }
    List<Figure> figures = new ArrayList<>();
    byRating.forEach(
        (rating, value) ->
            figures.add(Figure.of(Measure.RATING, rating.toString(), value, fund.totalValue())));
    if (unrated > 0) {
      figures.add(Figure.of(Measure.RATING, UNRATED, unrated, fund.totalValue()));
    }
    if (floor.isPresent()) {
      Figure figure =
          Figure.of(
                  Measure.BELOW_RATING_FLOOR, floor.get().toString(), belowValue, fund.totalValue())
              .within(fund.setting(RiskRules.BELOW_RATING_LIMIT))
              .noting(Text.verbatim(Names.few(below)));
      figures.add(
          unknown.isEmpty()
              ? figure
              : figure.leavingOut(
                  fund.sharePct(unknownValue), text("risk.no-rating", Names.few(unknown))));
    }
    return figures;
  }

  private static boolean isClaim(Holding holding) {
    Instrument held = holding.profile().instrument();
    return holding.value() > 0
        && (held instanceof Bond
            || held instanceof Note
            || held instanceof Deal
            || held instanceof Contract);
  }
}
