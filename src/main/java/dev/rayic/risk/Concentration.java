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
import dev.rayic.risk.figure.Cause;
import dev.rayic.risk.figure.Figure;
import dev.rayic.risk.figure.Measure;
import dev.rayic.risk.holding.IssuerExposure;
import dev.rayic.risk.holding.RiskPortfolio;
import dev.rayic.risk.holding.RiskPosition;
import dev.rayic.valuation.portfolio.PriceCache;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** How much of a fund rests on one counterparty or one issuer. */
final class Concentration {
  private static final int ISSUERS_SHOWN = 5;

  /** The amounts of one name, however it is spelt. */
  private record Party(String key, String name, double amount) {
    Party plus(Party other) {
      return new Party(key, name, amount + other.amount);
    }
  }

  /** Takes what one line counts against a party. */
  private interface Claims {
    void add(String key, String party, String line, double amount);
  }

  private Concentration() {}

  /**
   * Guide 4.2.7: the contracts' positive values, less collateral received; in all, and then for
   * each counterparty.
   */
  static List<Figure> counterparties(
      RiskPortfolio fund, List<Collateral> collateral, PriceCache priceCache) {
    Set<String> unconverted = new LinkedHashSet<>();
    Consumer<Claims> lines =
        claims -> onCounterparties(fund, collateral, priceCache, claims, unconverted);
    Map<String, Party> parties = new TreeMap<>();
    lines.accept(addingTo(parties));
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
              .within(limit)
              .madeOf(against(party.key()::equals, lines)));
    }
    Figure all =
        Figure.of(Measure.COUNTERPARTY, "", total, fund.totalValue())
            .within(limit)
            .madeOf(against(key -> requireNonNull(parties.get(key)).amount() > 0, lines));
    figures.add(
        0,
        unconverted.isEmpty()
            ? all
            : all.noting(text("risk.collateral-without-rate", Names.few(unconverted))));
    return figures;
  }

  private static void onCounterparties(
      RiskPortfolio fund,
      List<Collateral> collateral,
      PriceCache priceCache,
      Claims claims,
      Set<String> unconverted) {
    boolean dealsToo =
        priceCache.day().setting(Policy.COUNTERPARTY_EXPOSURE)
            == Policy.CounterpartyExposure.ALL_CONTRACTS;
    for (RiskPosition holding : fund.all()) {
      if (holding.kind().isContract()
          || (dealsToo
              && holding.profile().instrument() instanceof Deal deal
              && deal.isOverTheCounter())) {
        claims.add(
            holding.profile().issuerKey(),
            holding.profile().issuer(),
            holding.name(),
            Math.max(0, holding.value()));
      }
    }
    for (Collateral given : collateral) {
      try {
        String name = given.counterparty();
        claims.add(
            PartyNames.key(name),
            name,
            name,
            -priceCache
                .rate(given.currency(), false, any -> {})
                .toLira(given.amount())
                .doubleValue());
      } catch (Refusal noRate) {
        unconverted.add(given.currency());
      }
    }
  }

  private static void onIssuers(RiskPortfolio fund, Claims claims) {
    for (RiskPosition holding : fund.all()) {
      IssuerExposure issuers = holding.profile().issuers();
      // Money that is borrowed is no claim on the lender.
      if (issuers.direct() && !(holding.kind().isDeal() && holding.value() < 0)) {
        claims.add(
            holding.profile().issuerKey(),
            holding.profile().issuer(),
            holding.name(),
            holding.value());
      }
      if (issuers.ofUnderlying() != null && !Double.isNaN(holding.position())) {
        String name =
            issuers.ofUnderlying().issuerName().isEmpty()
                ? requireNonNull(issuers.underlying()).id()
                : issuers.ofUnderlying().issuerName();
        claims.add(PartyNames.key(name), name, holding.name(), holding.position());
      }
    }
  }

  /** The largest few, and any other that is over the limit. */
  static List<Figure> issuers(RiskPortfolio fund) {
    Map<String, Party> parties = new LinkedHashMap<>(2 * fund.all().size());
    onIssuers(fund, addingTo(parties));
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
      figures.add(
          exempt.contains(PartyNames.key(party.name()))
              ? figure
              : figure
                  .within(limit)
                  .madeOf(against(party.key()::equals, claims -> onIssuers(fund, claims))));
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
    return new Party(taken.key(), taken.name(), Math.abs(taken.amount()));
  }

  private static Claims addingTo(Map<String, Party> parties) {
    return (key, party, line, amount) ->
        parties.merge(key, new Party(key, party, amount), Party::plus);
  }

  /** The lines that count against some of the parties. */
  private static Cause.Lines against(Predicate<String> keys, Consumer<Claims> lines) {
    return part ->
        lines.accept(
            (key, party, line, amount) -> {
              if (keys.test(key)) {
                part.accept(line, amount);
              }
            });
  }
}
