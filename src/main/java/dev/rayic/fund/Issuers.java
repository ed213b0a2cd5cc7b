package dev.rayic.fund;

import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.PartyNames;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The rows of issuers.csv, by {@link PartyNames#key}.
 *
 * @param faults warnings about doubtful rows. One that could not be read counts as none.
 */
public record Issuers(Map<String, Issuer> rows, List<Finding> faults) {
  private static final Pattern TREASURY =
      Pattern.compile(
          "(tc)?hazine(vemaliyebakanligi|mustesarligi)?(varlikkiralama(as)?)?|turkishtreasury");
  private static final Pattern PUBLIC =
      Pattern.compile("tcmb|turkiyecumhuriyet(i)?merkezbankasi(as)?|turkiyevarlikfonu|tvf");

  /** The mortgage finance institutions, and Türkiye Varlık Fonu's leasing company. */
  private static final Pattern OTHER_PUBLIC =
      Pattern.compile(
          ".*(ipotekfinansman|menkulkiymetlestirme).*|tmks|(tvf|turkiyevarlikfonu)varlikkiralama");

  /** Whether a name is one that article 17(1)(d) and (e) take out of the limits on one issuer. */
  public static boolean isKnownAsPublic(String name) {
    String folded = Names.fold(PartyNames.key(name));
    return Stream.of(TREASURY, PUBLIC, OTHER_PUBLIC)
        .anyMatch(known -> known.matcher(folded).matches());
  }

  /** The Treasury, TCMB and Türkiye Varlık Fonu need no row. */
  public Optional<Issuer> find(String name) {
    Optional<Issuer> row = Optional.ofNullable(rows.get(PartyNames.key(name)));
    String folded = Names.fold(PartyNames.key(name));
    Issuer.Type known =
        TREASURY.matcher(folded).matches()
            ? Issuer.Type.TREASURY
            : PUBLIC.matcher(folded).matches() ? Issuer.Type.PUBLIC : null;
    return known == null
        ? row
        : Optional.of(new Issuer(name, known, "", row.map(Issuer::rating).orElse(null)));
  }
}
