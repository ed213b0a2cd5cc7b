package dev.rayic.risk.holding;

import dev.rayic.core.Refusal;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedContract;
import dev.rayic.instrument.Metal;
import dev.rayic.instrument.Share;
import dev.rayic.valuation.portfolio.Classification;
import dev.rayic.valuation.portfolio.Classifier;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import org.jspecify.annotations.Nullable;

/**
 * Guide 4.1.1: whom an instrument is a claim on. The risk report and the portfolio limits both
 * count by it.
 *
 * @param direct whether its value counts against its own issuer; a derivative's counterparty has
 *     its own limit
 * @param underlying the security that a derivative or a note is written on, whose issuer its
 *     position counts against
 * @param underlyingUnknown whether it may be written on a security that nothing names
 */
public record IssuerExposure(
    Classification own,
    boolean direct,
    @Nullable Instrument underlying,
    @Nullable Classification ofUnderlying,
    boolean underlyingUnknown) {
  /** For money that is the fund's own. */
  static IssuerExposure none(AssetClass type) {
    return new IssuerExposure(new Classification(type, "", null), false, null, null, false);
  }

  static IssuerExposure of(Instrument instrument, PortfolioValuer valuer, Classifier classifier) {
    Classification own = classifier.of(instrument);
    AssetClass type = own.assetClass();
    boolean direct =
        type != AssetClass.DERIVATIVES
            && type != AssetClass.WARRANTS
            && type != AssetClass.MARGIN
            && type != AssetClass.METALS;
    String key = underlyingKey(instrument);
    Instrument underlying;
    try {
      underlying =
          key.isEmpty()
              ? null
              : valuer
                  .underlyingInstrument(key)
                  .filter(found -> !(found instanceof Metal))
                  .orElse(null);
    } catch (Refusal notInTheBulletin) {
      underlying = new Share(Identity.implied(key, Kind.SHARE, ""), null);
    }
    if (underlying == null && instrument.kind() == Kind.CREDIT_LINKED_NOTE && !key.isEmpty()) {
      // Its underlying is the name of its reference entity.
      underlying = new Share(Identity.implied(key, Kind.SHARE, ""), null);
    }
    return new IssuerExposure(
        own,
        direct,
        underlying,
        underlying == null ? null : classifier.of(underlying),
        key.isEmpty()
            && (type == AssetClass.WARRANTS
                || instrument instanceof ListedContract
                || instrument.kind() == Kind.CREDIT_LINKED_NOTE));
  }

  private static String underlyingKey(Instrument instrument) {
    if (instrument instanceof ListedContract listed) {
      String key =
          Underlying.ofViop(
                  listed.terms().underlying().isEmpty()
                      ? listed.terms().key()
                      : listed.terms().underlying())
              .key();
      return key.equals(listed.terms().key()) ? "" : key;
    }
    return instrument.underlying();
  }
}
