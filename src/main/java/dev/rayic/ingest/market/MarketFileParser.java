package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Correction;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Severity;
import dev.rayic.ingest.file.CompressedFiles;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.ingest.table.Table;
import dev.rayic.ingest.table.Tables;
import dev.rayic.ingest.workbook.WorkbookFaults;
import dev.rayic.ingest.workbook.XlsxPackage;
import dev.rayic.market.FileSummary;
import dev.rayic.market.ObservationSink;
import dev.rayic.market.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads any file of the market folder. It is known and dated by its content, and any bytes give
 * observations or findings.
 */
public final class MarketFileParser {
  /**
   * Raise this when a reader changes what it takes from a file, so that stored files are read
   * again.
   */
  public static final int VERSION = 4;

  /** The more particular layouts come first. */
  private static final List<TableFormat> FORMATS =
      List.of(
          new EquityBulletin(),
          new DebtBulletin(),
          new ViopBulletin(),
          new ViopContractList(),
          new DebtSecuritiesList(),
          new MetalsBulletin(),
          new TefasTable(),
          new TlrefRates(),
          IndexCloses.daily(),
          IndexCloses.history(),
          new EvdsTable(),
          new SeriesTable(),
          ModelTables.CURVES,
          ModelTables.SWAP_POINTS,
          ModelTables.VOLATILITIES,
          ModelTables.QUOTES,
          new OpeningPrices(),
          QuoteTable.dated(),
          QuoteTable.byLastUpdate(),
          new DataLicenseTable());

  private static final Pattern COMPANION =
      Pattern.compile(
          "(?i).*(\\.(pdf|docx?|rtf|odt|pptx?|png|jpe?g|gif)|[!/](thumbs\\.db|desktop\\.ini|(read_?me|beni_?oku|okubeni)(\\.(txt|md))?))");

  private MarketFileParser() {}

  /**
   * Origins in the result name only the member of an archive, so that it serves under any file
   * name.
   */
  public static FileSummary read(byte[] bytes, NumberAndDateStyle style, ObservationSink sink) {
    MarketFileCollector all = new MarketFileCollector(sink, style.edition());
    List<String> companions = new ArrayList<>();
    boolean[] hasData = {false};
    try {
      CompressedFiles.unpack(
          new FileContent(bytes),
          (part, content) -> {
            if (isCompanion(part, content)) {
              companions.add(part);
              return;
            }
            hasData[0] = true;
            MarketFileCollector collector = new MarketFileCollector(sink, style.edition());
            try {
              read(part, content, style.named(part), collector);
              all.absorb(collector, Origin.of(part));
            } catch (Refusal refusal) {
              all.reject(
                  collector,
                  refusal.findings().stream()
                      .map(finding -> finding.orAt(Origin.of(part)))
                      .toList());
            }
          });
      if (!hasData[0]) {
        throw InputLimits.badFile(
            companions.isEmpty()
                ? text("table.archive-empty")
                : text("table.archive-only-documents", companions.get(0).substring(1)));
      }
      return all.finish();
    } catch (Refusal refusal) {
      return unreadable(refusal);
    }
  }

  /** A publisher's archive may hold the bulletin for printing, or a note, beside its data. */
  private static boolean isCompanion(String part, FileContent content) {
    return !part.isEmpty() && (content.isPdf() || COMPANION.matcher(part).matches());
  }

  /** The summary of a file of which nothing can be used. */
  public static FileSummary unreadable(Refusal refusal) {
    return new FileSummary(
        Map.of(),
        List.of(),
        refusal.findings().stream()
            .map(finding -> finding.at(Origin.NONE).as(Severity.WARNING))
            .distinct()
            .toList());
  }

  private static void read(
      String part, FileContent content, NumberAndDateStyle style, MarketFileCollector collector) {
    if (content.isZip()
        && !style.edition().has(Correction.CELL_FORMATS)
        && !CompressedFiles.memberNames(content).contains(XlsxPackage.USUAL_MAIN_PART)) {
      // Earlier releases knew a workbook by this part's name alone.
      throw WorkbookFaults.damaged();
    }
    String head = content.hasSheets() ? "" : content.head();
    if (TcmbBulletin.recognises(head)) {
      TcmbBulletin.read(part, content, collector);
    } else if (BloombergReply.recognises(head, style.edition())) {
      BloombergReply.read(part, content, style.edition(), collector);
    } else if (JsonReplies.recognises(head)) {
      JsonReplies.read(part, content, style.edition(), collector);
    } else {
      List<Layout> layouts =
          FORMATS.stream()
              .filter(
                  format ->
                      !(format instanceof DataLicenseTable)
                          || style.edition().has(Correction.MORE_VENDOR_REPLIES))
              .map(TableFormat::layout)
              .toList();
      for (Table table : Tables.all(part, content, style, layouts)) {
        TableFormat format = FORMATS.get(layouts.indexOf(table.layout()));
        collector.expect(format.topic());
        new MarketRows(format.forTable(table, collector), collector).readAll(table);
        refuseIfProvisional(format, style);
      }
    }
  }

  private static void refuseIfProvisional(TableFormat format, NumberAndDateStyle style) {
    if (style.provisional()
        && Source.isBulletin(format.topic())
        && style.edition().has(Correction.BULLETIN_DAYS)) {
      throw InputLimits.badFile(text("market.provisional-bulletin"));
    }
  }
}
