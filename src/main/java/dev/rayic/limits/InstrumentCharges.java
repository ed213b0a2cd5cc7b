package dev.rayic.limits;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Currencies;
import dev.rayic.core.Names;
import dev.rayic.fund.Issuer;
import dev.rayic.fund.Mandate;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Share;
import dev.rayic.risk.holding.IssuerExposure;
import dev.rayic.risk.holding.RiskProfile;
import dev.rayic.valuation.portfolio.Classification;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Says which limits one instrument counts towards. Articles with no prefix are of the Communiqué
 * III-52.1.
 */
final class InstrumentCharges {
  private static final List<LimitRule> FIRST_THREE =
      List.of(LimitRule.ISSUER, LimitRule.ISSUERS_OVER_5, LimitRule.GROUP);

  private final RuleBook book;
  private final Mandate mandate;
  private final Instrument instrument;
  private final IssuerExposure exposure;
  private final Classification own;
  private final AssetClass type;
  private final List<Charge> charges = new ArrayList<>();

  InstrumentCharges(RuleBook book, RiskProfile profile) {
    this.book = book;
    this.mandate = book.mandate();
    this.instrument = profile.instrument();
    this.exposure = profile.issuers();
    this.own = exposure.own();
    this.type = own.assetClass();
  }

  List<Charge> all() {
    if (exposure.direct()) {
      issuer(instrument, own, Charge.Amount.VALUE);
    }
    if (exposure.underlying() != null) {
      issuer(
          exposure.underlying(), requireNonNull(exposure.ofUnderlying()), Charge.Amount.POSITION);
    } else if (exposure.underlyingUnknown()) {
      FIRST_THREE.forEach(
          rule ->
              charges.add(new Charge.Lacks(rule, Charge.Attribute.UNDERLYING, instrument.id())));
    }
    byClass();
    foreign();
    if (isOfTheFundsType()) {
      whole(LimitRule.FUND_TYPE, Charge.Amount.VALUE);
    }
    if (own.is(Issuer.Type.TREASURY)
        && instrument instanceof Bond
        && instrument.kind() != Kind.EUROBOND
        && !type.isLease()) {
      whole(LimitRule.PUBLIC_DEBT, Charge.Amount.VALUE);
    } else if (own.issuerName().isEmpty()
        && (type == AssetClass.OTHER_DEBT || type == AssetClass.FX_BONDS)) {
      charges.add(
          new Charge.Lacks(LimitRule.PUBLIC_DEBT, Charge.Attribute.ISSUER, instrument.id()));
    }
    return List.copyOf(charges);
  }

  /** 17(1), for a security itself or for a derivative's position in it. */
  private void issuer(Instrument security, Classification of, Charge.Amount amount) {
    AssetClass kind = of.assetClass();
    if (!(kind.isShare()
        || kind.isDebt()
        || kind == AssetClass.NOTES
        || (kind.isAccount() && mandate.category() != Mandate.Category.MONEY_MARKET))) {
      return;
    }
    if (isIndexMember(security, kind)) {
      count(
          LimitRule.INDEX_MEMBER,
          kind.isShare() ? LimitRule.Variant.USUAL : LimitRule.Variant.BOND,
          kind.isShare() ? of.issuerName() : security.id(),
          amount);
    } else if (of.issuerName().isEmpty()) {
      FIRST_THREE.forEach(
          rule -> charges.add(new Charge.Lacks(rule, Charge.Attribute.ISSUER, security.id())));
    } else if (of.isPublic() && !kind.isAccount()) {
      if (!(kind.isLease() && of.is(Issuer.Type.TREASURY))) {
        count(LimitRule.PUBLIC_ISSUE, LimitRule.Variant.USUAL, security.id(), amount);
      }
    } else if (of.is(Issuer.Type.FOREIGN_GOVERNMENT)) {
      count(LimitRule.FOREIGN_PUBLIC_ISSUE, LimitRule.Variant.USUAL, security.id(), amount);
    } else {
      privateIssuer(security, of, amount);
    }
  }

  private boolean isIndexMember(Instrument security, AssetClass kind) {
    return mandate.traits().contains(Mandate.Trait.INDEX)
        && (mandate.indexMembers().isEmpty()
            ? (mandate.category() == Mandate.Category.DEBT ? kind.isDebt() : kind.isShare())
            : Share.spellings(security.identity().key()).stream()
                    .anyMatch(mandate.indexMembers()::contains)
                || mandate.indexMembers().contains(security.identity().isin()));
  }

  private void privateIssuer(Instrument security, Classification of, Charge.Amount amount) {
    boolean lease = of.assetClass().isLease();
    String group = of.issuer() == null ? null : of.issuer().group();
    count(
        LimitRule.ISSUER,
        lease
            ? LimitRule.Variant.LEASE
            : security.kind() == Kind.COVERED_BOND
                ? LimitRule.Variant.COVERED
                : LimitRule.Variant.USUAL,
        of.issuerName(),
        amount);
    count(
        LimitRule.GROUP,
        lease ? LimitRule.Variant.LEASE : LimitRule.Variant.USUAL,
        group == null || group.isEmpty() ? of.issuerName() : group,
        amount);
    if (of.issuer() != null && group == null) {
      charges.add(new Charge.Lacks(LimitRule.GROUP, Charge.Attribute.GROUP, of.issuerName()));
    }
    if (of.issuer() == null) {
      charges.add(new Charge.Lacks(LimitRule.GROUP, Charge.Attribute.ISSUER_ROW, of.issuerName()));
      // A share's code says who issued it, but any other name may be a second one for the same
      // issuer.
      if (!of.assetClass().isShare()) {
        Stream.of(LimitRule.ISSUER, LimitRule.ISSUERS_OVER_5)
            .forEach(
                rule ->
                    charges.add(
                        new Charge.Lacks(rule, Charge.Attribute.ISSUER_NAME, of.issuerName())));
      }
    }
    if (lease && Names.fold(of.issuerName()).matches(".*(varlikkiralama.*|vks)")) {
      charges.add(new Charge.Lacks(LimitRule.ISSUER, Charge.Attribute.FUND_USER, security.id()));
    }
  }

  private void byClass() {
    if (type.isAccount()) {
      boolean metalFund = mandate.category() == Mandate.Category.METAL;
      whole(LimitRule.DEPOSITS, Charge.Amount.LENT);
      whole(LimitRule.BORROWING, Charge.Amount.BORROWED);
      ofOneIssuer(
          LimitRule.DEPOSITS_ONE_BANK,
          metalFund && type.isMetalAccount()
              ? LimitRule.Variant.METAL_ACCOUNT
              : LimitRule.Variant.USUAL);
      if (metalFund && !type.isMetalAccount()) {
        count(
            LimitRule.DEPOSITS,
            LimitRule.Variant.CASH_ACCOUNT,
            "cash-accounts",
            Charge.Amount.LENT);
      }
    } else if (type.isFund()) {
      count(
          LimitRule.ONE_FUND,
          type == AssetClass.ETFS ? LimitRule.Variant.ETF : LimitRule.Variant.USUAL,
          instrument.id(),
          Charge.Amount.VALUE);
      if (type != AssetClass.ETFS) {
        whole(LimitRule.FUND_UNITS, Charge.Amount.VALUE);
      }
    } else if (type == AssetClass.WARRANTS) {
      whole(LimitRule.WARRANTS, Charge.Amount.VALUE);
      ofOneIssuer(LimitRule.WARRANTS_ONE_ISSUER, LimitRule.Variant.USUAL);
    } else if (type == AssetClass.NOTES) {
      count(LimitRule.NOTES, LimitRule.Variant.TOGETHER, "", Charge.Amount.VALUE);
      count(
          LimitRule.NOTES,
          LimitRule.Variant.USUAL,
          (instrument.kind() == Kind.LOAN_PARTICIPATION_NOTE
                  ? instrument.kind()
                  : Kind.STRUCTURED_NOTE)
              .label(),
          Charge.Amount.VALUE);
    } else if (type == AssetClass.MONEY_MARKET) {
      whole(LimitRule.MONEY_MARKET, Charge.Amount.LENT);
      whole(LimitRule.BORROWING, Charge.Amount.BORROWED);
    } else if (type == AssetClass.PROMISES) {
      whole(LimitRule.PROMISES, Charge.Amount.LENT);
    } else if (instrument instanceof Deal deal && deal.isOverTheCounter()) {
      whole(LimitRule.OTC_REVERSE_REPO, Charge.Amount.LENT);
    }
  }

  /**
   * Guide 4.1.5. A Turkish issuer's eurobond is not foreign, and only issuers.csv tells the two
   * apart.
   */
  private void foreign() {
    boolean abroad =
        type == AssetClass.EUROBONDS
            || (type == AssetClass.NOTES && !instrument.currency().equals(Currencies.LIRA));
    if (type == AssetClass.FOREIGN_SHARES
        || type == AssetClass.FOREIGN_DEBT
        || type == AssetClass.FOREIGN_FUND_UNITS
        || type == AssetClass.FOREIGN_ETFS
        || ((type.isDebt() || type == AssetClass.NOTES)
            && own.issuer() != null
            && own.issuer().isForeign())) {
      whole(LimitRule.FOREIGN_ASSETS, Charge.Amount.VALUE);
    } else if (abroad && own.issuer() == null) {
      charges.add(
          own.issuerName().isEmpty()
              ? new Charge.Lacks(LimitRule.FOREIGN_ASSETS, Charge.Attribute.ISSUER, instrument.id())
              : new Charge.Lacks(
                  LimitRule.FOREIGN_ASSETS, Charge.Attribute.ISSUER_ROW, own.issuerName()));
    }
  }

  /** Article 6 and Guide 3: spot holdings alone. */
  private boolean isOfTheFundsType() {
    Mandate.Category category = mandate.category();
    if (category == null || mandate.traits().contains(Mandate.Trait.EQUITY_INTENSIVE)) {
      return type == AssetClass.SHARES;
    }
    return switch (category) {
      case EQUITY -> type.isShare();
      case DEBT -> type.isDebt();
      case METAL ->
          type == AssetClass.METALS || type.isMetalAccount() || instrument.kind() == Kind.GOLD_BOND;
      case FUND_OF_FUNDS -> type.isFund();
      case MONEY_MARKET, MIXED, VARIABLE, HEDGE -> false;
    };
  }

  private void ofOneIssuer(LimitRule rule, LimitRule.Variant variant) {
    if (own.issuerName().isEmpty()) {
      charges.add(new Charge.Lacks(rule, Charge.Attribute.ISSUER, instrument.id()));
    } else {
      count(
          rule,
          variant,
          own.issuerName(),
          type.isAccount() ? Charge.Amount.LENT : Charge.Amount.VALUE);
      if (own.issuer() == null) {
        charges.add(new Charge.Lacks(rule, Charge.Attribute.ISSUER_NAME, own.issuerName()));
      }
    }
  }

  private void whole(LimitRule rule, Charge.Amount amount) {
    count(rule, LimitRule.Variant.USUAL, "", amount);
  }

  private void count(
      LimitRule rule, LimitRule.Variant variant, String subject, Charge.Amount amount) {
    Limit limit = book.limit(rule, variant, subject);
    if (limit != null) {
      charges.add(new Charge.Counts(limit, subject, amount));
    }
  }
}
