package dev.rayic.valuation.portfolio;

import dev.rayic.fund.Issuer;
import dev.rayic.instrument.AssetClass;
import org.jspecify.annotations.Nullable;

/**
 * What limits and the portfolio table need to know of an instrument, besides its kind.
 *
 * @param issuerName empty if nothing says who issued it
 * @param issuer absent if issuers.csv does not say what the issuer is
 */
public record Classification(AssetClass assetClass, String issuerName, @Nullable Issuer issuer) {
  public boolean is(Issuer.Type type) {
    return issuer != null && issuer.type() == type;
  }

  public boolean isPublic() {
    return issuer != null && issuer.isPublic();
  }
}
