package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.PartyNames;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.Severity;
import dev.rayic.fund.Issuer;
import dev.rayic.fund.Issuers;
import dev.rayic.fund.Rating;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Tables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** issuers.csv. It enters no price, so its faults are only warnings. */
final class IssuersReader {
  private static final Column TYPE = Column.words("type", "tür", "tip");
  private static final Column GROUP = Column.words("group", "grup", "topluluk");
  private static final Column RATING =
      Column.words("rating", "not", "derecelendirme notu", "kredi notu");
  static final Layout LAYOUT = Layout.of(InstrumentColumns.ISSUER).and(TYPE, GROUP, RATING);

  private final Map<String, Issuer> rows = new HashMap<>();
  private final List<Finding> faults = new ArrayList<>();
  private final Set<String> doubtful = new HashSet<>();
  private final Map<String, Origin> issuerNames = new LinkedHashMap<>();
  private final Map<String, Origin> groupNames = new LinkedHashMap<>();

  private IssuersReader() {}

  static Issuers read(Inputs inputs, Settings input) {
    IssuersReader reader = new IssuersReader();
    List<Finding> ofFile =
        Tables.readIfPresent(
            inputs,
            "issuers",
            input,
            LAYOUT,
            reader::add,
            (row, found) -> reader.faults.addAll(found));
    reader.faults.addAll(ofFile);
    reader.warnOfLikeNames(reader.issuerNames, false);
    reader.warnOfLikeNames(reader.groupNames, true);
    reader.rows.replaceAll(
        (key, row) ->
            reader.doubtful.contains(key) ? new Issuer(row.name(), null, "", row.rating()) : row);
    return new Issuers(
        ofFile.isEmpty() ? reader.rows : Map.of(),
        reader.faults.stream().map(fault -> fault.as(Severity.WARNING)).toList());
  }

  /**
   * An issuer may have a row for each agency. The lowest rating counts, and a doubtful type or
   * group spoils none.
   */
  private void add(Row row) {
    if (!row.table().has(TYPE) && !row.table().has(RATING)) {
      throw InputLimits.badFile(text("common.no-header-row", "type, rating"));
    }
    String key = PartyNames.key(row.code(InstrumentColumns.ISSUER));
    issuerNames.putIfAbsent(row.code(InstrumentColumns.ISSUER), row.origin());
    Issuer before =
        rows.getOrDefault(key, new Issuer(row.code(InstrumentColumns.ISSUER), null, "", null));
    Rating rating =
        Stream.of(
                before.rating(),
                row.has(RATING)
                    ? row.parsed(RATING, Rating::parse, "AAA, AA+, …, D; Aaa, Aa1, …")
                    : null)
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(null);
    rows.put(key, new Issuer(before.name(), before.type(), before.group(), rating));
    try {
      Issuer.Type type = row.has(TYPE) ? row.constant(TYPE, Issuer.Type.class) : before.type();
      String earlier = Objects.requireNonNullElse(before.group(), "");
      String group = row.has(GROUP) ? row.code(GROUP) : earlier;
      if ((before.type() != null && before.type() != type)
          || (!earlier.isEmpty() && !PartyNames.key(earlier).equals(PartyNames.key(group)))) {
        throw row.fault(
            InstrumentColumns.ISSUER, text("setup.issuer-rows-conflict", before.name()));
      }
      Issuer issuer =
          new Issuer(before.name(), type, row.table().has(GROUP) ? group : null, rating);
      rows.put(key, issuer);
      if (before.type() == null) {
        warnIfNotKnownAsPublic(issuer, row);
      }
      if (!group.isEmpty()) {
        groupNames.putIfAbsent(group, row.origin());
      }
    } catch (Refusal refusal) {
      doubtful.add(key);
      throw refusal;
    }
  }

  /** One party under two names would pass a limit that its sum breaches. */
  private void warnOfLikeNames(Map<String, Origin> names, boolean groups) {
    for (PartyNames.Alike pair : PartyNames.alike(names.keySet(), groups)) {
      faults.add(
          Finding.warning(
                  Code.LIMIT_INCOMPLETE,
                  text("setup.similar-issuer-names", pair.one(), pair.other()))
              .at(requireNonNull(names.get(pair.other()))));
    }
  }

  /** State banks and state-owned companies are called kamu too, and have no exemption. */
  private void warnIfNotKnownAsPublic(Issuer issuer, Row row) {
    if (issuer.isPublic()
        && !Issuers.isKnownAsPublic(issuer.name())
        && !Names.fold(row.code(TYPE)).matches("mortgagefinance|ipotekfinansmanikurulusu")) {
      faults.add(
          Finding.warning(
                  Code.LIMIT_INCOMPLETE,
                  text("setup.issuer-type-exempt", row.code(TYPE), issuer.name()))
              .at(row.origin()));
    }
  }
}
