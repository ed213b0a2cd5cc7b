package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.table.Extract;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.Quote.Field;
import dev.rayic.market.observation.ZeroPrice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Bloomberg Data License reply: getdata, gethistory or getsnap. */
final class BloombergReply {
  private static final Map<String, Field> FIELDS =
      Map.of(
          "PX_BID",
          Field.BID,
          "BID PRICE",
          Field.BID,
          "PX_ASK",
          Field.ASK,
          "ASK PRICE",
          Field.ASK,
          "PX_LAST",
          Field.LAST,
          "LAST PRICE",
          Field.LAST,
          "PX_OFFICIAL_CLOSE",
          Field.CLOSE,
          "EQY_WEIGHTED_AVG_PX",
          Field.VWAP);
  private static final List<String> SNAP_COLUMNS =
      List.of(
          "OPEN PRICE",
          "HIGH PRICE",
          "LOW PRICE",
          "BID PRICE",
          "MID PRICE",
          "ASK PRICE",
          "BID YIELD",
          "MID YIELD",
          "ASK YIELD",
          "LAST PRICE",
          "LAST YIELD",
          "LAST UPDATE TIME",
          "PREVIOUS CLOSE PRICE",
          "PREVIOUS CLOSE DATE",
          "PRICING SOURCE");
  private static final Set<String> NO_VALUE =
      Set.of("", "N.A.", "N.S.", "N.D.", "N.R.", "FLD UNKNOWN");

  /** A row starts with the security, the return code and the number of fields. */
  private static final int FIRST_VALUE = 3;

  private final String part;
  private final BloombergEnvelope reply;
  private final LocalDateTime takenAt;
  private final Edition edition;
  private final MarketFileCollector collector;
  private final List<Quote> block = new ArrayList<>();
  private String blockField = "";

  private BloombergReply(
      String part, BloombergEnvelope reply, Edition edition, MarketFileCollector collector) {
    this.part = part;
    this.edition = edition;
    this.reply = reply;
    this.takenAt = reply.takenAt();
    this.collector = collector;
  }

  static boolean recognises(String head, Edition edition) {
    boolean comments = edition.has(Correction.MORE_VENDOR_REPLIES);
    return head.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !(comments && line.startsWith("#")))
        .limit(1)
        .anyMatch(line -> line.startsWith("START-OF-FILE"));
  }

  /**
   * A request for a snapshot is first answered with the securities' identifiers, and one for other
   * fields has no price either.
   */
  private static boolean hasNoPrices(BloombergEnvelope reply, String program) {
    return !reply.fields().isEmpty()
        && reply.fields().stream().noneMatch(FIELDS::containsKey)
        && (!program.equals("getsnap")
            || reply.rows().stream()
                .noneMatch(row -> row.cells().size() >= FIRST_VALUE + SNAP_COLUMNS.size()));
  }

  static void read(
      String part, FileContent content, Edition edition, MarketFileCollector collector) {
    collector.expect(Quote.class);
    BloombergEnvelope reply =
        new BloombergEnvelope(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    boolean whole = reply.read(content);
    String program = Names.fold(reply.header("PROGRAMNAME"));
    if (whole && hasNoPrices(reply, program) && edition.has(Correction.DEGRADED_FILES)) {
      collector.warn(
          Finding.warning(
                  Code.BAD_FILE,
                  text("market.bloomberg-no-price-fields", Names.few(reply.fields())))
              .at(Origin.of(part)));
      return;
    }
    if (reply.headers().containsKey("TIMESTARTED") && !program.equals("gethistory")) {
      collector.dated(reply.takenAt().toLocalDate());
    }
    if (!whole) {
      throw InputLimits.badFile(text("market.bloomberg-cut-off"));
    }
    if (!Set.of("", "getdata", "gethistory", "getsnap").contains(program)
        || !Set.of("", "|").contains(reply.header("DELIMITER"))) {
      throw InputLimits.badFile(text("market.bloomberg-unsupported-reply"));
    }
    new BloombergReply(part, reply, edition, collector).rows(program);
  }

  private void rows(String program) {
    boolean history = program.equals("gethistory");
    for (BloombergEnvelope.Line line : reply.rows()) {
      List<String> cells = line.cells();
      Origin origin = Origin.of(part, line.number());
      try {
        if (history) {
          historyRow(cells, origin);
        } else if (!cells.get(0).equals("SECURITIES")) {
          collector.covers(Quote.class, takenAt.toLocalDate());
          row(cells, program.equals("getsnap") ? SNAP_COLUMNS : reply.fields(), origin);
        }
      } catch (Refusal refusal) {
        collector.flaw(
            Quote.class,
            Names.key(cells.get(0)),
            history ? null : takenAt.toLocalDate(),
            refusal.findings().stream().map(finding -> finding.at(origin)).toList());
      }
    }
  }

  private void row(List<String> cells, List<String> names, Origin origin) {
    if (cells.size() > 1 && cells.get(1).matches("-?[1-9]\\d*")) {
      return;
    }
    if (cells.size() < FIRST_VALUE + names.size() || !cells.get(1).equals("0")) {
      throw new Refusal(Code.BAD_ROW, text("common.short-row"));
    }
    Map<String, String> values = new HashMap<>();
    IntStream.range(0, names.size())
        .filter(i -> !NO_VALUE.contains(cells.get(FIRST_VALUE + i)))
        .forEach(i -> values.put(names.get(i), cells.get(FIRST_VALUE + i)));
    String key = Names.key(cells.get(0));
    String currency =
        values.containsKey("CRNCY") ? QuoteRules.currency(values.get("CRNCY"), edition) : "";
    LocalDate updated = lastUpdate(values);
    values.forEach(
        (name, value) ->
            quote(key, updated, origin, FIELDS.get(name), value, currency)
                .ifPresent(collector::take));
    String closedOn = values.get("PREVIOUS CLOSE DATE");
    if (closedOn != null) {
      quote(
              key,
              reply.date("PREVIOUS CLOSE DATE", closedOn),
              origin,
              Field.CLOSE,
              values.getOrDefault("PREVIOUS CLOSE PRICE", ""),
              currency)
          .ifPresent(collector::take);
    }
  }

  /**
   * A price that was last updated on an earlier day belongs to that day. These fields hold a time
   * if it was today.
   */
  private LocalDate lastUpdate(Map<String, String> values) {
    return Stream.of("LAST_UPDATE_DT", "LAST UPDATE TIME", "LAST_UPDATE")
        .filter(name -> values.containsKey(name) && !values.get(name).contains(":"))
        .map(name -> reply.date(name, values.getOrDefault(name, "")))
        .findFirst()
        .filter(date -> date.isBefore(takenAt.toLocalDate()))
        .orElse(takenAt.toLocalDate());
  }

  /** A security's rows count only once its closing line shows return code 0. */
  private void historyRow(List<String> cells, Origin origin) {
    if (cells.size() < 3 || (blockField.isEmpty() && !cells.get(0).equals("START SECURITY"))) {
      throw new Refusal(Code.BAD_ROW, text("market.bloomberg-not-vertical"));
    }
    if (cells.get(0).equals("START SECURITY")) {
      blockField = cells.get(2);
    } else if (cells.get(0).equals("END SECURITY")) {
      block.stream()
          .filter(quote -> cells.size() > 3 && cells.get(3).equals("0"))
          .forEach(collector::take);
      block.clear();
      blockField = "";
    } else if (!NO_VALUE.contains(cells.get(2)) && !NO_VALUE.contains(cells.get(1))) {
      quote(
              Names.key(cells.get(0)),
              reply.date("date", cells.get(1)),
              origin,
              FIELDS.get(blockField),
              cells.get(2),
              "")
          .ifPresent(block::add);
    }
  }

  private Optional<Quote> quote(
      String key,
      LocalDate date,
      Origin origin,
      @Nullable Field field,
      String written,
      String currency) {
    if (field == null || written.isEmpty()) {
      return Optional.empty();
    }
    LocalTime time = date.equals(takenAt.toLocalDate()) ? takenAt.toLocalTime() : Quote.END_OF_DAY;
    BigDecimal price =
        QuoteRules.mayBeNegative(key)
            ? PlainNumbers.number(field.name(), written)
            : PlainNumbers.price(field.name(), written);
    if (price == null) {
      collector.take(new ZeroPrice(key, date, origin, ZeroPrice.Publisher.VENDOR));
    }
    return Optional.ofNullable(price)
        .map(
            value ->
                new Quote(
                    key,
                    date,
                    origin,
                    time,
                    field,
                    value,
                    currency,
                    blockField.isEmpty() ? takenAt.toLocalDate() : date));
  }

  /** Some of its lines, under the fields that were asked for. */
  static Extract extract(Origin file, FileContent content, Set<Integer> lines) {
    BloombergEnvelope reply =
        new BloombergEnvelope(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    reply.read(content);
    String program = Names.fold(reply.header("PROGRAMNAME"));
    List<String> headings =
        program.equals("gethistory")
            ? List.of("SECURITY", "DATE", "VALUE")
            : Stream.concat(
                    Stream.of("SECURITY", "ERROR CODE", "NUM FLDS"),
                    (program.equals("getsnap") ? SNAP_COLUMNS : reply.fields()).stream())
                .toList();
    return new Extract(
        file,
        headings,
        reply.rows().stream()
            .filter(line -> lines.contains(line.number()))
            .map(line -> new Extract.Entry(line.number(), line.cells()))
            .toList(),
        false);
  }
}
