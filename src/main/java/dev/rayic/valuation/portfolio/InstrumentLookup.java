package dev.rayic.valuation.portfolio;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.instrument.Contract;
import dev.rayic.instrument.FundUnit;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Isin;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedContract;
import dev.rayic.instrument.Share;
import dev.rayic.market.Source;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.market.observation.ViopContract;
import dev.rayic.market.observation.ZeroPrice;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Outcome;
import dev.rayic.valuation.SourceArrivals;
import dev.rayic.valuation.debt.ListedTerms;
import dev.rayic.valuation.listed.ShareRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Says which instrument a code in the books stands for: a row of the user's, or a code that a
 * publisher's file names.
 */
public final class InstrumentLookup {
  private final Day day;
  private final Map<String, Outcome<Instrument>> known = new ConcurrentHashMap<>();

  public InstrumentLookup(Day day) {
    this.day = day;
  }

  public Instrument find(String key) {
    return lookUp(key).use(finding -> {});
  }

  Outcome<Instrument> lookUp(String key) {
    Outcome<Instrument> found = known.get(key);
    return found != null
        ? found
        : known.computeIfAbsent(key, code -> Outcome.of(trail -> search(code)));
  }

  /** Every instrument that has been asked for and found. */
  Stream<Instrument> found() {
    return known.values().stream()
        .flatMap(
            outcome ->
                outcome instanceof Outcome.Done<Instrument> done
                    ? Stream.of(done.value())
                    : Stream.empty());
  }

  /** Empty for a currency, an index, or anything else that is no instrument. */
  Optional<Instrument> findUnderlying(String key) {
    Optional<Instrument> found =
        day.instruments()
            .find(key)
            .or(() -> Currencies.isIso(key) ? Optional.empty() : published(key));
    if (found.isEmpty() && key.contains(".")) {
      throw unknown(key);
    }
    if (found.isPresent()
        && (found.get() instanceof Contract || found.get() instanceof ListedContract)) {
      throw new Refusal(Code.BAD_TERMS, text("valuation.underlying-is-derivative", key));
    }
    return found;
  }

  private Instrument search(String key) {
    Optional<Instrument> row = day.instruments().find(key);
    if (row.isPresent() && row.get() instanceof ListedContract contract) {
      return contract(contract.identity()).orElseThrow(() -> unlisted(key));
    }
    if (row.isEmpty() && (key.startsWith("F_") || key.startsWith("O_"))) {
      return contract(implied(key, Kind.FUTURE, "")).orElseThrow(() -> unlisted(key));
    }
    return row.or(() -> listedBond(key))
        .or(() -> ours(key))
        .or(() -> published(key))
        .or(() -> contract(implied(key, Kind.FUTURE, "")))
        .or(() -> delisted(key))
        .or(
            () ->
                day.market()
                    .zeroPrice(ZeroPrice.Publisher.TEFAS, key, day.priceDate())
                    .map(zero -> new FundUnit(implied(key, Kind.FUND, ""))))
        .orElseThrow(() -> unknown(key));
  }

  /**
   * A row that could not be read would win over the list, and may be in any file that could not be.
   */
  private Optional<Instrument> listedBond(String key) {
    return day.instruments().unreadable().isEmpty() ? ListedTerms.bond(key, day) : Optional.empty();
  }

  private Identity implied(String id, Kind kind, String name) {
    return Identity.implied(id, kind, name).withIsin(day.instruments().isinOf(Names.key(id)));
  }

  /** A share that only an earlier bulletin names has no price, but an override can give it one. */
  private Optional<Instrument> delisted(String key) {
    return Share.spellings(key).stream()
        .flatMap(code -> day.market().latest(EquityRow.class, code, day.date()).stream())
        .findFirst()
        .map(row -> new Share(implied(key, Kind.SHARE, row.name()), null));
  }

  /** Kind, size and currency come only from the latest contract list that has the code. */
  private Optional<Instrument> contract(Identity given) {
    return day.market()
        .latest(ViopContract.class, given.key(), day.date())
        .map(
            terms ->
                new ListedContract(
                    new Identity(
                        given.id(),
                        terms.option() ? Kind.LISTED_OPTION : Kind.FUTURE,
                        given.name(),
                        terms.currency(),
                        given.issuer(),
                        given.ticker(),
                        day.instruments().isinOf(given.key()),
                        terms.origin()),
                    terms));
  }

  private static Refusal unlisted(String key) {
    return new Refusal(Code.UNKNOWN_INSTRUMENT, text("valuation.viop-contract-unlisted", key));
  }

  private Optional<Instrument> ours(String key) {
    return Optional.ofNullable(day.funds().get(key))
        .map(fund -> new FundUnit(implied(fund.code(), Kind.FUND, fund.name())));
  }

  private Optional<Instrument> published(String key) {
    Optional<EquityRow> share = ShareRule.latestRow(key, day);
    // TEFAS codes have no suffix, so a code with one need not wait on TEFAS's files.
    Optional<FundPrice> fund =
        key.contains(".") ? Optional.empty() : onTefas(key, share.isPresent());
    if (share.isPresent() && fund.isPresent()) {
      throw new Refusal(
          Code.UNKNOWN_INSTRUMENT, text("valuation.both-fund-and-share", key, share.get().key()));
    }
    return share
        .<Instrument>map(row -> new Share(implied(key, Kind.SHARE, row.name()), null))
        .or(() -> fund.map(row -> new FundUnit(implied(key, Kind.FUND, row.name()))));
  }

  /** A TEFAS file that cannot be read does not hold up a code that the equity bulletin has. */
  private Optional<FundPrice> onTefas(String key, boolean isShare) {
    if (isShare && !day.market().mentions(FundPrice.class, key)) {
      return Optional.empty();
    }
    return day.market()
        .latest(FundPrice.class, key, day.date())
        .or(
            () ->
                day.market().publishedAhead(FundPrice.class, key, day.priceDate()).stream()
                    .findFirst());
  }

  private Refusal unknown(String key) {
    boolean noBulletin = !SourceArrivals.arrived(Source.EQUITY, day.date(), day);
    List<Finding> findings = new ArrayList<>(day.instruments().unreadable());
    if (noBulletin && key.matches("[A-Z0-9]{4,6}|.+\\.[A-Z]\\d?")) {
      findings.addAll(SourceArrivals.missing(Source.EQUITY, day.date(), day).findings());
    }
    Text unknown =
        Isin.isTurkishDebt(key)
            ? text("valuation.unknown-debt-security", key)
            : Isin.looksLike(key)
                ? text("valuation.isin-without-code", key)
                : text("valuation.unknown-instrument", key);
    findings.add(Finding.error(Code.UNKNOWN_INSTRUMENT, Isin.fault(key).orElse(unknown)));
    return new Refusal(findings);
  }
}
