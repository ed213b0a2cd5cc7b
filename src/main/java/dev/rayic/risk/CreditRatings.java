package dev.rayic.risk;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.PartyNames;
import dev.rayic.core.Text;
import dev.rayic.fund.Issuer;
import dev.rayic.fund.Issuers;
import dev.rayic.fund.Rating;
import dev.rayic.fund.RiskRules;
import dev.rayic.instrument.Kind;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.holding.RiskPortfolio;
import dev.rayic.risk.holding.RiskPosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A fund's claims on others by their rating: debt, notes, deals and the contracts that are in its
 * favour.
 */
final class CreditRatings {
  private static final String UNRATED = "unrated";

  private CreditRatings() {}

  /** None if no rating is on file and no floor asks for one. */
  static List<Figure> figures(RiskPortfolio fund, Issuers issuers) {
    Optional<Rating> floor = fund.setting(RiskRules.RATING_FLOOR);
    if (floor.isEmpty() && issuers.rows().values().stream().allMatch(row -> row.rating() == null)) {
      return List.of();
    }
    List<RiskPosition> claims = fund.all().stream().filter(CreditRatings::isClaim).toList();
    SortedMap<Rating, Double> byRating = new TreeMap<>();
    double unrated = 0;
    for (RiskPosition claim : claims) {
      Rating rating = rating(claim, issuers);
      if (rating == null) {
        unrated += claim.value();
      } else {
        byRating.merge(rating, claim.value(), Double::sum);
      }
    }
    List<Figure> figures = new ArrayList<>();
    byRating.forEach(
        (rating, value) ->
            figures.add(Figure.of(Measure.RATING, rating.toString(), value, fund.totalValue())));
    if (unrated > 0) {
      figures.add(Figure.of(Measure.RATING, UNRATED, unrated, fund.totalValue()));
    }
    floor.ifPresent(least -> figures.add(below(least, fund, claims, issuers)));
    return figures;
  }

  private static Figure below(
      Rating floor, RiskPortfolio fund, List<RiskPosition> claims, Issuers issuers) {
    List<String> exempt =
        fund.setting(RiskRules.EXEMPT_ISSUERS).stream().map(PartyNames::key).toList();
    Set<String> below = new TreeSet<>();
    Set<String> unknown = new TreeSet<>();
    List<RiskPosition> lines = new ArrayList<>();
    double belowValue = 0;
    double unknownValue = 0;
    for (RiskPosition claim : claims) {
      String issuer = claim.profile().issuer();
      Rating rating = rating(claim, issuers);
      if (exempt.contains(PartyNames.key(issuer))) {
        continue;
      }
      if (rating == null) {
        unknown.add(issuer);
        unknownValue += claim.value();
      } else if (rating.isBelow(floor)) {
        below.add(issuer);
        lines.add(claim);
        belowValue += claim.value();
      }
    }
    Figure figure =
        Figure.of(Measure.BELOW_RATING_FLOOR, floor.toString(), belowValue, fund.totalValue())
            .within(fund.setting(RiskRules.BELOW_RATING_LIMIT))
            .noting(Text.verbatim(Names.few(below)))
            .madeOf(part -> lines.forEach(line -> part.accept(line.name(), line.value())));
    return unknown.isEmpty()
        ? figure
        : figure.leavingOut(fund.sharePct(unknownValue), text("risk.no-rating", Text.few(unknown)));
  }

  private static @Nullable Rating rating(RiskPosition claim, Issuers issuers) {
    Issuer issuer = issuers.rows().get(PartyNames.key(claim.profile().issuer()));
    return issuer == null ? null : issuer.rating();
  }

  private static boolean isClaim(RiskPosition holding) {
    Kind kind = holding.profile().instrument().kind();
    return holding.value() > 0 && (kind.isDebt() || kind.isContract());
  }
}
