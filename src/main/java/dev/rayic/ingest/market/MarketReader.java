package dev.rayic.ingest.market;

import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.Archives;
import dev.rayic.ingest.file.Content;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Style;
import dev.rayic.ingest.table.Table;
import dev.rayic.ingest.table.Tables;
import dev.rayic.market.Source;
import dev.rayic.store.document.ParsedFile;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads any file of the market folder. It is known and dated by its content, and any bytes give
 * observations or findings.
 */
public final class MarketReader {
  /**
   * Raise this when a reader changes what it takes from a file, so that stored files are read
   * again.
   */
  public static final int VERSION = 1;

  /** The more particular layouts come first. */
  private static final List<TableFormat> FORMATS =
      List.of(
          new EquityBulletin(),
          new DebtBulletin(),
          new ViopBulletin(),
          new ViopContractList(),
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
          QuoteTable.byLastUpdate());

  private static final List<Layout> LAYOUTS = FORMATS.stream().map(TableFormat::layout).toList();

  private MarketReader() {}

  /**
   * Origins in the result name only the member of an archive, so that it serves under any file
   * name.
   */
  public static ParsedFile read(byte[] bytes, Style style) {
    Harvest all = new Harvest();
    try {
      Archives.unpack(
          new Content(bytes),
          (part, content) -> {
            Harvest harvest = new Harvest();
            try {
              read(part, content, style.named(part), harvest);
              all.absorb(harvest);
            } catch (Refusal refusal) {
              all.reject(
                  harvest,
                  refusal.findings().stream()
                      .map(finding -> finding.orAt(Origin.of(part)))
                      .toList());
            }
          });
      return all.finish();
    } catch (Refusal refusal) {
      return unreadable(refusal);
    }
  }

  public static ParsedFile unreadable(Refusal refusal) {
    Harvest none = new Harvest();
    none.reject(
        new Harvest(),
        refusal.findings().stream().map(finding -> finding.at(Origin.NONE)).toList());
    return none.finish();
  }

  private static void read(String part, Content content, Style style, Harvest harvest) {
    String head = content.isZip() ? "" : content.head();
    if (TcmbBulletin.recognises(head)) {
      TcmbBulletin.read(part, content, harvest);
    } else if (BloombergReply.recognises(head)) {
      BloombergReply.read(part, content, harvest);
    } else if (JsonReplies.recognises(head)) {
      JsonReplies.read(part, content, harvest);
    } else {
      for (Table table : Tables.all(part, content, style, LAYOUTS)) {
        read(table, FORMATS.get(LAYOUTS.indexOf(table.layout())), harvest);
      }
    }
  }

  private static void read(Table table, TableFormat format, Harvest harvest) {
    harvest.expect(format.topic());
    // A source's file has arrived for a day even if none of its rows has a price.
    boolean daily = Source.isDaily(format.topic());
    table.each(
        row -> {
          if (format.isBlank(row)) {
            return;
          }
          LocalDate date = format.date(row);
          if (daily) {
            harvest.covers(format.topic(), date);
          }
          format.read(
              row,
              date,
              found -> {
                if (daily && found.getClass() == format.topic() && found.date().equals(date)) {
                  harvest.add(found);
                } else {
                  harvest.take(found);
                }
              });
        },
        (row, faults) ->
            harvest.flaw(format.topic(), format.owner(row), dateIfAny(format, row), faults));
  }

  private static @Nullable LocalDate dateIfAny(TableFormat format, Row row) {
    try {
      return format.date(row);
    } catch (Refusal refusal) {
      return null;
    }
  }
}
