package dev.rayic.risk;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.core.PartyNames;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Collateral;
import dev.rayic.fund.Policy;
import dev.rayic.fund.RiskRules;
import dev.rayic.instrument.Deal;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.holding.IssuerExposure;
import dev.rayic.risk.holding.RiskPortfolio;
import dev.rayic.risk.holding.RiskPosition;
import dev.rayic.risk.holding.RiskProfile;
import dev.rayic.valuation.portfolio.PriceCache;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How much of a fund rests on one counterparty or one issuer. */
final class Concentration {
  private static final int ISSUERS_SHOWN = 5;

  /** The amounts of one name, however it is spelt. */
  private record Party(String name, double amount) {
    Party plus(Party other) {
      return new Party(name, amount + other.amount);
    }
  }

  private Concentration() {}

  /**
   * Guide 4.2.7: the contracts' positive values, less collateral received; in all, and then for
   * each counterparty.
   */
  static List<Figure> counterparties(
      RiskPortfolio fund, List<Collateral> collateral, PriceCache priceCache) {
    boolean dealsToo =
        priceCache.day().setting(Policy.COUNTERPARTY_EXPOSURE)
            == Policy.CounterpartyExposure.ALL_CONTRACTS;
    Map<String, Party> parties = new TreeMap<>();
    for (RiskPosition holding : fund.all()) {
      if (holding.kind().isContract()
          || (dealsToo
              && holding.profile().instrument() instanceof Deal deal
              && deal.isOverTheCounter())) {
        add(parties, holding.profile(), Math.max(0, holding.value()));
      }
    }
    List<String> unconverted = new ArrayList<>();
    for (Collateral given : collateral) {
      try {
        add(
            parties,
            given.counterparty(),
            -priceCache
                .rate(given.currency(), false, any -> {})
                .toLira(given.amount())
                .doubleValue());
      } catch (Refusal noRate) {
        unconverted.add(given.currency());
      }
    }
    Optional<BigDecimal> limit = fund.setting(RiskRules.COUNTERPARTY_LIMIT);
    List<Figure> figures = new ArrayList<>();
    double total = 0;
    for (Party party : parties.values()) {
      total += Math.max(0, party.amount());
      figures.add(
          Figure.of(
                  Measure.COUNTERPARTY,
                  party.name(),
                  Math.max(0, party.amount()),
                  fund.totalValue())
              .within(limit));
    }
    Figure all = Figure.of(Measure.COUNTERPARTY, "", total, fund.totalValue()).within(limit);
    figures.add(
        0,
        unconverted.isEmpty()
            ? all
            : all.noting(text("risk.collateral-without-rate", Names.few(unconverted))));
    return figures;
  }

  /** The largest few, and any other that is over the limit. */
  static List<Figure> issuers(RiskPortfolio fund) {
    Map<String, Party> parties = new LinkedHashMap<>(2 * fund.all().size());
    for (RiskPosition holding : fund.all()) {
      IssuerExposure claims = holding.profile().issuers();
      // Money that is borrowed is no claim on the lender.
      if (claims.direct() && !(holding.kind().isDeal() && holding.value() < 0)) {
        add(parties, holding.profile(), holding.value());
      }
      if (claims.ofUnderlying() != null && !Double.isNaN(holding.position())) {
        add(
            parties,
            claims.ofUnderlying().issuerName().isEmpty()
                ? requireNonNull(claims.underlying()).id()
                : claims.ofUnderlying().issuerName(),
            holding.position());
      }
    }
    Set<String> exempt =
        fund.setting(RiskRules.EXEMPT_ISSUERS).stream()
            .map(PartyNames::key)
            .collect(Collectors.toSet());
    List<Party> rest = new ArrayList<>(parties.values());
    Optional<BigDecimal> limit = fund.setting(RiskRules.ISSUER_LIMIT);
    List<Figure> figures = new ArrayList<>();
    while (!rest.isEmpty()) {
      Party party = takeLargest(rest);
      Figure figure = Figure.of(Measure.ISSUER, party.name(), party.amount(), fund.totalValue());
      if (party.amount() <= 0
          || (figures.size() >= ISSUERS_SHOWN && !figure.within(limit).breaches())) {
        break;
      }
      figures.add(exempt.contains(PartyNames.key(party.name())) ? figure : figure.within(limit));
    }
    return figures;
  }

  /** With its amount made positive. Only a few are wanted, so the rest are not sorted. */
  private static Party takeLargest(List<Party> parties) {
    int largest = 0;
    for (int i = 1; i < parties.size(); i++) {
      largest =
          Math.abs(parties.get(i).amount()) > Math.abs(parties.get(largest).amount()) ? i : largest;
    }
    Party taken = parties.remove(largest);
    return new Party(taken.name(), Math.abs(taken.amount()));
  }

  private static void add(Map<String, Party> parties, RiskProfile issued, double amount) {
    parties.merge(issued.issuerKey(), new Party(issued.issuer(), amount), Party::plus);
  }

  private static void add(Map<String, Party> parties, String name, double amount) {
    parties.merge(PartyNames.key(name), new Party(name, amount), Party::plus);
  }
}
