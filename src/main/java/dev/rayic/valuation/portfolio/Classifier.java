package dev.rayic.valuation.portfolio;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.PartyNames;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Issuer;
import dev.rayic.fund.Issuers;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.ForeignFund;
import dev.rayic.instrument.ForeignShare;
import dev.rayic.instrument.FundUnit;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Isin;
import dev.rayic.instrument.Share;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.debt.ListedTerms;
import dev.rayic.valuation.listed.ShareRule;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives an instrument its class and its issuer, from the bulletins, its ISIN and issuers.csv. Its
 * own row wins.
 */
public record Classifier(Day day, Issuers issuers) {
  private static final int LONGEST_BILL_DAYS = 364;

  /** The Treasury's bills, bonds and lease certificates have their maturity, and then a T. */
  private static final Pattern TREASURY_ISIN = Pattern.compile("TR[BTD]\\d{6}[A-Z]\\w\\d");

  public Classification of(Instrument instrument) {
    Identity identity = instrument.identity();
    String name = issuerName(instrument);
    Issuer issuer =
        name.isEmpty() ? null : issuers.find(name).filter(row -> row.type() != null).orElse(null);
    AssetClass stated = day.instruments().classes().get(identity.key());
    if (issuer == null
        && (stated == AssetClass.GOVERNMENT_BONDS
            || stated == AssetClass.TREASURY_BILLS
            || stated == AssetClass.PUBLIC_LEASE_CERTIFICATES)) {
      return new Classification(
          stated, name.isEmpty() ? Issuer.TREASURY.name() : name, Issuer.TREASURY);
    }
    return new Classification(
        stated != null ? stated : derived(instrument, name, issuer), name, issuer);
  }

  private AssetClass derived(Instrument instrument, String issuerName, @Nullable Issuer issuer) {
    if (instrument instanceof Bond bond) {
      return debt(bond, issuerName, issuer);
    }
    return instrument instanceof Share share ? listed(share) : AssetClass.of(instrument.identity());
  }

  private String issuerName(Instrument instrument) {
    Identity identity = instrument.identity();
    if (!identity.issuer().isEmpty()) {
      return PartyNames.withoutShareSuffix(identity.issuer());
    }
    if (instrument instanceof Share share) {
      return listed(share) == AssetClass.WARRANTS
          ? ""
          : identity.key().replaceFirst("\\.\\w{1,2}$", "");
    }
    if (instrument instanceof Bond) {
      return TREASURY_ISIN.matcher(identity.isin()).matches()
          ? Issuer.TREASURY.name()
          : listedIssuer(identity.isin());
    }
    return instrument instanceof ForeignShare
            || instrument instanceof FundUnit
            || instrument instanceof ForeignFund
        ? identity.key()
        : "";
  }

  private String listedIssuer(String isin) {
    return unlessRefused(() -> ListedTerms.rows(isin, day).stream().findFirst())
        .map(ListedTerms::issuer)
        .orElse("");
  }

  private AssetClass listed(Share share) {
    String key = share.identity().key();
    String code =
        key.contains(".")
            ? key
            : unlessRefused(() -> ShareRule.latestRow(key, day)).map(EquityRow::key).orElse(key);
    return share.warrant() != null
        ? AssetClass.WARRANTS
        : switch (code.substring(Math.max(0, code.lastIndexOf('.')))) {
          case ".V", ".C" -> AssetClass.WARRANTS;
          case ".F" -> AssetClass.ETFS;
          case ".F1", ".F2" -> AssetClass.FUND_UNITS;
          case ".S1" -> AssetClass.METALS;
          default -> AssetClass.SHARES;
        };
  }

  private static AssetClass debt(Bond bond, String issuerName, @Nullable Issuer issuer) {
    String isin = bond.identity().isin();
    boolean treasury = issuer != null && issuer.type() == Issuer.Type.TREASURY;
    AssetClass byKind = AssetClass.of(bond.identity());
    if (byKind == AssetClass.EUROBONDS) {
      return issuer != null && issuer.isForeign() ? AssetClass.FOREIGN_DEBT : byKind;
    }
    if (issuerName.isEmpty() && !Isin.isTurkishDebt(isin)) {
      return byKind;
    }
    if (byKind.isLease()) {
      return treasury
          ? AssetClass.PUBLIC_LEASE_CERTIFICATES
          : AssetClass.PRIVATE_LEASE_CERTIFICATES;
    }
    boolean bill =
        Isin.isTurkishDebt(isin)
            ? isin.startsWith("TRB") || isin.startsWith("TRF")
            : bond.issueDate() != null
                ? BusinessCalendar.daysBetween(bond.issueDate(), bond.maturity())
                    <= LONGEST_BILL_DAYS
                : bond.coupon().type() == CouponTerms.Type.ZERO;
    return byKind != AssetClass.OTHER_DEBT
        ? byKind
        : treasury
            ? (bill ? AssetClass.TREASURY_BILLS : AssetClass.GOVERNMENT_BONDS)
            : bill ? AssetClass.COMMERCIAL_PAPER : AssetClass.PRIVATE_BONDS;
  }

  /** A fault in a file that no price needed only leaves the attribute unknown. */
  private static <T> Optional<T> unlessRefused(Supplier<Optional<T>> find) {
    try {
      return find.get();
    } catch (Refusal refusal) {
      return Optional.empty();
    }
  }
}
