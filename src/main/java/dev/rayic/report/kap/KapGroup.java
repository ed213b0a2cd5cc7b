package dev.rayic.report.kap;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Kind;
import dev.rayic.report.table.ClassNames;
import dev.rayic.report.table.KindNames;
import org.jspecify.annotations.Nullable;

/** The groups of section III, in KAP's order. */
enum KapGroup {
  SHARES(text("kap.group-shares")),
  DEBT(text("kap.group-debt")),
  REVERSE_REPO(text("kap.group-reverse-repo")),
  DEPOSITS(text("kap.group-deposits")),
  PARTICIPATION(text("kap.group-participation")),
  LEASE(text("kap.group-lease")),
  REPO(text("kap.group-repo")),
  DERIVATIVES(text("kap.group-derivatives")),
  MARGIN(text("kap.group-margin")),
  OTHER(text("kap.group-other"));

  @SuppressWarnings("ImmutableEnumChecker") // A Text never changes.
  final Text title;

  KapGroup(Text title) {
    this.title = title;
  }

  static KapGroup of(AssetClass type) {
    return switch (type) {
      case SHARES, FOREIGN_SHARES -> SHARES;
      case REVERSE_REPO -> REVERSE_REPO;
      case REPO -> REPO;
      case DEPOSITS_TRY, DEPOSITS_FX, DEPOSITS_METAL -> DEPOSITS;
      case PARTICIPATION_ACCOUNTS_TRY, PARTICIPATION_ACCOUNTS_FX, PARTICIPATION_ACCOUNTS_METAL ->
          PARTICIPATION;
      case DERIVATIVES -> DERIVATIVES;
      case MARGIN -> MARGIN;
      default -> type.isLease() ? LEASE : type.isDebt() || type == AssetClass.NOTES ? DEBT : OTHER;
    };
  }

  /** Null for one that KAP leaves with no name under its group. */
  static @Nullable Text subgroup(AssetClass type, Kind kind) {
    return switch (type) {
      case SHARES -> text("kap.turkish-shares");
      case FOREIGN_SHARES -> text("kap.foreign-shares");
      case COMMERCIAL_PAPER -> text("kap.paper");
      case PRIVATE_BONDS -> text("kap.private-sector");
      case PRIVATE_LEASE_CERTIFICATES -> text("kap.private-lease");
      case FUND_UNITS -> text("kap.turkish-funds");
      case FOREIGN_FUND_UNITS -> text("kap.foreign-funds");
      case REVERSE_REPO, REPO, MARGIN, DEPOSITS_TRY, PARTICIPATION_ACCOUNTS_TRY -> null;
      case DERIVATIVES -> KindNames.of(kind);
      default -> ClassNames.of(type);
    };
  }
}
