package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Tables;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.ListedCoupon;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * coupons.csv. A faulty row blocks the holders of its bond; a faulty file, the holders of any bond.
 */
final class CouponsReader {
  private static final Column DATE = Column.date("date", "tarih", "kupon tarihi", "ödeme tarihi");
  private static final Column AMOUNT = Column.number("amount", "tutar", "kupon");
  private static final Column PRINCIPAL = Column.number("principal", "anapara");
  private static final Column KNOWN_FROM = Column.date("known_from", "ilan tarihi");
  static final Layout LAYOUT =
      Layout.of(Columns.INSTRUMENT, DATE, AMOUNT).and(PRINCIPAL, KNOWN_FROM);

  private final Map<String, Map<LocalDate, ListedCoupon>> coupons = new HashMap<>();
  private final Map<String, List<Finding>> faults = new TreeMap<>();

  CouponsReader(Inputs inputs, Settings input) {
    List<Finding> ofFile =
        Tables.readIfPresent(
            inputs,
            "coupons",
            input,
            LAYOUT,
            this::add,
            (row, found) -> faultsOf(row.owner(Columns.INSTRUMENT)).addAll(found));
    faultsOf("").addAll(ofFile);
  }

  Stream<Finding> faults() {
    return faults.values().stream().flatMap(List::stream);
  }

  private List<Finding> faultsOf(String key) {
    return faults.computeIfAbsent(key, any -> new ArrayList<>());
  }

  private void add(Row row) {
    String key = row.key(Columns.INSTRUMENT);
    ListedCoupon coupon =
        new ListedCoupon(
            row.date(DATE),
            unsigned(row, AMOUNT),
            unsigned(row, PRINCIPAL),
            row.optionalDate(KNOWN_FROM),
            row.origin());
    ListedCoupon other =
        coupons.computeIfAbsent(key, any -> new TreeMap<>()).putIfAbsent(coupon.date(), coupon);
    if (other != null) {
      throw row.fault(DATE, text("setup.duplicate-coupon", other.origin().row()));
    }
  }

  private static @Nullable Double unsigned(Row row, Column column) {
    Double value = row.optionalDouble(column);
    if (value != null && value < 0) {
      throw row.fault(column, text("common.negative-number", value));
    }
    return value;
  }

  /** Rows under its ISIN serve if it has none under its code. */
  List<ListedCoupon> of(Identity identity) {
    String key =
        coupons.containsKey(identity.key())
                || faults.containsKey(identity.key())
                || identity.isin().isEmpty()
            ? identity.key()
            : identity.isin();
    List<Finding> found =
        Stream.of("", key).flatMap(each -> faults.getOrDefault(each, List.of()).stream()).toList();
    if (!found.isEmpty()) {
      throw new Refusal(found);
    }
    return List.copyOf(coupons.getOrDefault(key, Map.of()).values());
  }

  /**
   * Rows for an instrument that has no row are most likely misspelt, and leave its coupon unfixed.
   */
  List<Finding> unmatched(Set<String> instruments) {
    return coupons.entrySet().stream()
        .filter(entry -> !instruments.contains(entry.getKey()))
        .map(
            entry ->
                Finding.warning(
                        Code.BAD_ROW, text("setup.coupon-unknown-instrument", entry.getKey()))
                    .at(entry.getValue().values().iterator().next().origin()))
        .toList();
  }
}
