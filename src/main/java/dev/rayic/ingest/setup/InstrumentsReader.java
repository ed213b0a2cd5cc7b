package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;
import static dev.rayic.ingest.setup.InstrumentColumns.ID;
import static dev.rayic.ingest.setup.InstrumentColumns.KIND;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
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
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Exchange;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Instruments;
import dev.rayic.instrument.Isin;
import dev.rayic.instrument.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** instruments/*. A faulty row blocks only the funds that hold its instrument. */
public final class InstrumentsReader {
  private final CouponsReader coupons;
  private final InstrumentRows terms;
  private final Map<String, Instrument> rows = new HashMap<>();
  private final Map<String, List<Finding>> faulty = new HashMap<>();
  private final List<Finding> unreadable = new ArrayList<>();

  private final Map<String, String> isins = new HashMap<>();
  private final Map<String, String> keysByIsin = new HashMap<>();

  /** By the ISINs that stand only within a row's ticker or id. A stated one wins over them. */
  private final Map<String, String> keysByTickersIsin = new HashMap<>();

  private final Map<String, AssetClass> classes = new HashMap<>();
  private final List<Finding> mistyped = new ArrayList<>();

  private InstrumentsReader(CouponsReader coupons, Map<String, Exchange> exchanges) {
    this.terms = new InstrumentRows(coupons, exchanges);
    this.coupons = coupons;
  }

  /**
   * Every fault also goes to {@code noted} as a warning, since no fund may hold the instrument
   * today.
   */
  public static Instruments read(Inputs inputs, Settings input, Consumer<Finding> noted) {
    InstrumentsReader reader =
        new InstrumentsReader(
            new CouponsReader(inputs, input), ExchangesReader.read(inputs, input));
    for (String path : inputs.walk("instruments/")) {
      if (!Names.key(path).matches(".*\\.(CSV|TSV|XLSX?)")) {
        noted.accept(
            Finding.warning(Code.UNKNOWN_FILE, text("setup.instrument-file-not-read"))
                .at(Origin.of(path)));
        continue;
      }
      try {
        Tables.read(
            inputs,
            path,
            input,
            InstrumentColumns.layout(input.get(Edition.SETTING)),
            reader::add,
            (row, faults) -> reader.reject(row.owner(ID), faults));
      } catch (Refusal refusal) {
        reader.unreadable.addAll(refusal.findings());
        reader
            .rows
            .values()
            .removeIf(
                instrument -> (instrument.identity().origin().file() + "!").startsWith(path + "!"));
      }
    }
    Stream.concat(reader.unreadable.stream(), reader.faulty.values().stream().flatMap(List::stream))
        .distinct()
        .forEach(fault -> noted.accept(fault.as(Severity.WARNING)));
    if (reader.unreadable.isEmpty()) {
      reader
          .coupons
          .unmatched(
              Stream.of(reader.rows, reader.faulty, reader.keysByIsin)
                  .flatMap(known -> known.keySet().stream())
                  .collect(Collectors.toSet()))
          .forEach(noted);
    }
    reader.mistyped.forEach(noted);
    reader.keysByTickersIsin.forEach(reader.keysByIsin::putIfAbsent);
    return new Instruments(
        reader.rows,
        reader.faulty,
        reader.unreadable,
        reader.isins,
        reader.keysByIsin,
        reader.classes);
  }

  private void reject(String key, List<Finding> faults) {
    faulty.computeIfAbsent(key, any -> new ArrayList<>()).addAll(faults);
  }

  private void add(Row row) {
    Instrument instrument = terms.instrument(row);
    Instrument other = rows.putIfAbsent(instrument.identity().key(), instrument);
    if (other != null) {
      throw new Refusal(
          Code.CONFLICTING_DATA,
          text(
              "setup.duplicate-instrument", instrument.id(), other.identity().origin().describe()));
    }
    if (row.isReadWith(Correction.ISINS)) {
      noteIsin(row, instrument.identity());
      noteClass(row, instrument.identity());
    }
  }

  /** A class enters no price, so a wrong one only warns. */
  private void noteClass(Row row, Identity identity) {
    if (row.has(InstrumentColumns.ASSET_CLASS)) {
      String written = row.words(InstrumentColumns.ASSET_CLASS);
      AssetClass.named(written)
          .ifPresentOrElse(
              named ->
                  classes.put(
                      identity.key(),
                      named.contains(AssetClass.of(identity))
                          ? AssetClass.of(identity)
                          : named.contains(AssetClass.ETFS) && identity.kind() == Kind.FOREIGN_SHARE
                              ? AssetClass.FOREIGN_ETFS
                              : Collections.min(named)),
              () ->
                  mistyped.add(
                      Finding.warning(
                              Code.BAD_ROW,
                              row.fault(
                                      InstrumentColumns.ASSET_CLASS,
                                      text(
                                          "setup.unknown-class",
                                          written,
                                          Names.nearest(
                                              written,
                                              Arrays.stream(AssetClass.values())
                                                  .map(Names::label)
                                                  .toList())))
                                  .reason())
                          .about(identity.key())
                          .at(row.origin())));
    } else if (identity.kind() == Kind.FOREIGN_SHARE
        && Names.fold(row.words(KIND)).matches("foreignetf|etc|etn")) {
      classes.put(identity.key(), AssetClass.FOREIGN_ETFS);
    }
  }

  private void noteIsin(Row row, Identity identity) {
    Stream.of(row.key(ID), Names.key(row.words(Columns.ISIN)))
        .distinct()
        .flatMap(key -> Isin.fault(key).stream())
        .forEach(
            fault ->
                mistyped.add(
                    Finding.warning(Code.BAD_ROW, fault).about(identity.key()).at(row.origin())));
    if (!identity.isin().isEmpty()) {
      isins.put(identity.key(), identity.isin());
      // One security may have two rows, as on two exchanges. Its ISIN then stands for neither.
      keysByIsin.merge(identity.isin(), identity.key(), (one, other) -> identity.isin());
    } else if (row.isReadWith(Correction.QUOTES_BY_ISIN)) {
      Stream.of(identity.ticker(), identity.id())
          .map(Names::key)
          .map(Isin::inTicker)
          .filter(Isin::isValid)
          .findFirst()
          .ifPresent(isin -> keysByTickersIsin.merge(isin, identity.key(), (one, other) -> isin));
    }
  }
}
