package dev.rayic.valuation;

import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import java.util.Map;

/**
 * The class that one run gave each instrument, by its id. A run of an earlier release has none, and
 * the kinds serve.
 */
public record AssetClasses(Map<String, AssetClass> byInstrument) {
  public static final AssetClasses NONE = new AssetClasses(Map.of());

  /** A pending trade and a provision are in the class of their instrument. */
  public AssetClass of(Identity identity) {
    AssetClass known =
        identity.kind() == Kind.MARGIN ? AssetClass.MARGIN : byInstrument.get(identity.id());
    return known != null ? known : AssetClass.of(identity);
  }

  /** Money that is borrowed against securities is repo. */
  public static AssetClass bySide(AssetClass usual, int sign) {
    return usual == AssetClass.REVERSE_REPO && sign < 0 ? AssetClass.REPO : usual;
  }

  public AssetClass of(Line line) {
    return bySide(of(line.price().identity()), line.quantity().signum());
  }
}
