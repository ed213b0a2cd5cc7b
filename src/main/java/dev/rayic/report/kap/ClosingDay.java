package dev.rayic.report.kap;

import dev.rayic.check.EarlierTerms;
import dev.rayic.core.Names;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.ledger.OwnInstruments;
import dev.rayic.nav.Priced;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.valuation.AssetClasses;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A fund's last valuation day of the month, as it was stored.
 *
 * @param own the deals that the ledger carries, by key
 * @param books absent for a fund with no ledger
 */
record ClosingDay(
    Revision revision,
    Priced result,
    AssetClasses classes,
    EarlierTerms archived,
    Map<String, Instrument> own,
    @Nullable ClosingBooks books) {
  static ClosingDay read(Revision revision, KapReport.Stored stored) {
    PriceHistory prices = stored.prices();
    long run = revision.lastRunId();
    String key = Names.key(revision.fund());
    return new ClosingDay(
        revision,
        prices.result(revision).priced().orElseThrow(),
        prices.assetClasses(run),
        stored.termsOfRun().apply(run),
        prices.section(run, key, OwnInstruments.class).orElse(OwnInstruments.NONE).rows(),
        prices.section(run, key, ClosingBooks.class).orElse(null));
  }

  /** The archive is opened only for debt, since nothing else has terms that the report shows. */
  @Nullable Instrument terms(Identity identity) {
    Instrument carried = own.get(identity.key());
    return carried != null || !identity.kind().isDebt()
        ? carried
        : archived.of(identity).orElse(null);
  }

  /** For a share or a fund with no issuer of its own, the name that its publisher gives. */
  static String issuer(Identity identity) {
    return identity.issuer().isEmpty()
            && !identity.kind().isDebt()
            && !identity.kind().isDerivative()
            && identity.kind() != Kind.MARGIN
            && !identity.name().equals(identity.id())
        ? identity.name()
        : identity.issuer();
  }
}
