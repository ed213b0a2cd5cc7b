package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;
import static dev.rayic.ingest.setup.InstrumentColumns.ID;
import static dev.rayic.ingest.setup.InstrumentColumns.ISSUER;
import static dev.rayic.ingest.setup.InstrumentColumns.KIND;
import static dev.rayic.ingest.setup.InstrumentColumns.LAYOUT;
import static dev.rayic.ingest.setup.InstrumentColumns.NAME;
import static dev.rayic.ingest.setup.InstrumentColumns.TICKER;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.Severity;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Tables;
import dev.rayic.instrument.FundUnit;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Instruments;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Share;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** instruments/*. A faulty row blocks only the funds that hold its instrument. */
public final class InstrumentsReader {
  private final CouponsReader coupons;
  private final Map<String, Instrument> rows = new HashMap<>();
  private final Map<String, List<Finding>> faulty = new HashMap<>();
  private final List<Finding> unreadable = new ArrayList<>();

  private InstrumentsReader(CouponsReader coupons) {
    this.coupons = coupons;
  }

  /**
   * Every fault also goes to {@code noted} as a warning, since no fund may hold the instrument
   * today.
   */
  public static Instruments read(Inputs inputs, Settings input, Consumer<Finding> noted) {
    InstrumentsReader reader = new InstrumentsReader(new CouponsReader(inputs, input));
    for (String path : inputs.walk("instruments/")) {
      if (!Names.key(path).matches(".*\\.(CSV|TSV|XLSX)")) {
        noted.accept(
            Finding.warning(
                    Code.UNKNOWN_FILE,
                    text("This file is not read. Instrument tables end in .csv or .xlsx."))
                .at(Origin.of(path)));
        continue;
      }
      try {
        Tables.read(
            inputs,
            path,
            input,
            LAYOUT,
            reader::add,
            (row, faults) -> reader.reject(row.owner(ID), faults));
      } catch (Refusal refusal) {
        reader.unreadable.addAll(refusal.findings());
        reader
            .rows
            .values()
            .removeIf(instrument -> instrument.identity().origin().file().equals(path));
      }
    }
    Stream.concat(reader.unreadable.stream(), reader.faulty.values().stream().flatMap(List::stream))
        .distinct()
        .forEach(fault -> noted.accept(fault.as(Severity.WARNING)));
    if (reader.unreadable.isEmpty()) {
      reader
          .coupons
          .unmatched(
              Stream.concat(reader.rows.keySet().stream(), reader.faulty.keySet().stream())
                  .collect(Collectors.toSet()))
          .forEach(noted);
    }
    return new Instruments(reader.rows, reader.faulty, reader.unreadable);
  }

  private void reject(String key, List<Finding> faults) {
    faulty.computeIfAbsent(key, any -> new ArrayList<>()).addAll(faults);
  }

  private void add(Row row) {
    Instrument instrument = instrument(row);
    Instrument other = rows.putIfAbsent(instrument.identity().key(), instrument);
    if (other != null) {
      throw new Refusal(
          Code.CONFLICTING_DATA,
          text(
              "{0} is also defined in {1}. Keep one of the two rows.",
              instrument.id(), other.identity().origin().describe()));
    }
  }

  private Instrument instrument(Row row) {
    Kind kind = row.constant(KIND, Kind.class);
    String currency = row.has(Columns.CURRENCY) ? row.currency(Columns.CURRENCY) : Currencies.LIRA;
    Identity identity =
        new Identity(
            row.code(ID),
            kind,
            row.words(NAME),
            currency,
            row.words(ISSUER),
            row.words(TICKER),
            row.origin());
    return switch (kind) {
      case SHARE -> new Share(inLira(row, identity));
      case FUND -> new FundUnit(inLira(row, identity));
      case BOND, LEASE_CERTIFICATE, ASSET_BACKED, COVERED_BOND ->
          DebtRows.bond(row, inLira(row, identity), coupons.of(identity.key()));
      case REPO, PROMISE, MONEY_MARKET, DEPOSIT, PARTICIPATION_ACCOUNT ->
          DebtRows.deal(row, identity);
    };
  }

  /** The price comes in lira, so another currency here would convert it twice. */
  private static Identity inLira(Row row, Identity identity) {
    if (!identity.currency().equals(Currencies.LIRA)) {
      throw row.fault(
          Columns.CURRENCY,
          text(
              "The kind {0} is priced in lira. Correct the currency, or use a kind such as eurobond, fx-bond, foreign-share or foreign-fund.",
              identity.kind()));
    }
    return identity;
  }
}
