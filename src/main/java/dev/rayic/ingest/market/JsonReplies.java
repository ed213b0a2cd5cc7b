package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Edition;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.workbook.WorkbookFaults;
import dev.rayic.market.observation.EvdsRate;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.ZeroPrice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/** The JSON replies of TEFAS and EVDS. Each is an array of flat objects under one name. */
final class JsonReplies {
  private static final int MOST_FIELDS = 2_000;

  private static final JsonFactory PARSERS =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(InputLimits.ROW_CHARS).build())
          .build();

  private record EvdsRow(Map<EvdsSeries, BigDecimal> values, LocalDate date, Origin origin) {}

  private JsonReplies() {}

  static boolean recognises(String head) {
    return head.stripLeading().startsWith("{")
        && (isTefas(head) || (head.contains("\"items\"") && head.contains("\"TP_DK_")));
  }

  private static boolean isTefas(String head) {
    return head.contains("\"resultList\"");
  }

  static void read(
      String part, FileContent content, Edition edition, MarketFileCollector collector) {
    List<EvdsRow> rates = new ArrayList<>();
    boolean tefas = isTefas(content.head());
    Class<? extends Observation> topic = tefas ? FundPrice.class : EvdsRate.class;
    collector.expect(topic);
    eachObject(
        part,
        content,
        tefas ? "resultList" : "items",
        (fields, origin) -> {
          try {
            if (tefas) {
              fundPrice(fields, origin, collector);
            } else {
              rates.add(rates(fields, origin));
            }
          } catch (Refusal refusal) {
            collector.flaw(
                topic,
                Names.key(fields.getOrDefault("fonKodu", "")),
                null,
                refusal.findings().stream().map(finding -> finding.at(origin)).toList());
          }
        });
    Set<EvdsSeries> rounded =
        EvdsSeries.rounded(
            rates.stream().map(EvdsRow::values).toList(), Origin.of(part), edition, collector);
    for (EvdsRow row : rates) {
      row.values().keySet().removeAll(rounded);
      EvdsSeries.emit(row.values(), row.date(), row.origin(), collector::take);
    }
  }

  private static void fundPrice(
      Map<String, String> fields, Origin origin, MarketFileCollector collector) {
    String code = Names.key(fields.getOrDefault("fonKodu", ""));
    LocalDate date =
        PlainNumbers.date(
            "tarih", fields.getOrDefault("tarih", "").replaceFirst("T.*", ""), "uuuu-MM-dd");
    BigDecimal price = PlainNumbers.price("fiyat", fields.getOrDefault("fiyat", ""));
    if (code.isEmpty()) {
      throw PlainNumbers.bad("fonKodu", code);
    }
    if (price != null) {
      collector.take(new FundPrice(code, date, origin, fields.getOrDefault("fonUnvan", ""), price));
    } else if (fields.containsKey("fiyat")) {
      collector.take(new ZeroPrice(code, date, origin, ZeroPrice.Publisher.TEFAS));
    }
  }

  private static EvdsRow rates(Map<String, String> fields, Origin origin) {
    Map<EvdsSeries, BigDecimal> values = new HashMap<>();
    fields.forEach(
        (name, value) ->
            EvdsSeries.of(name)
                .ifPresent(
                    series ->
                        Optional.ofNullable(PlainNumbers.price(name, value))
                            .ifPresent(rate -> values.put(series, rate))));
    return new EvdsRow(
        values, PlainNumbers.date("Tarih", fields.getOrDefault("Tarih", ""), "dd-MM-uuuu"), origin);
  }

  private static void eachObject(
      String part,
      FileContent content,
      String array,
      BiConsumer<Map<String, String>, Origin> each) {
    try (JsonParser json = PARSERS.createParser(ObjectReadContext.empty(), content.reader())) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.START_ARRAY && array.equals(json.currentName())) {
          while (json.nextToken() == JsonToken.START_OBJECT) {
            Origin origin = Origin.of(part, json.currentTokenLocation().getLineNr());
            each.accept(fields(json), origin);
          }
        }
      }
    } catch (StreamConstraintsException e) {
      throw WorkbookFaults.rowTooLong();
    } catch (JacksonException e) {
      throw InputLimits.badFile(text("market.json-damaged"));
    }
  }

  private static Map<String, String> fields(JsonParser json) {
    Map<String, String> fields = new HashMap<>();
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      JsonToken value = json.nextToken();
      if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
        if (json.getStringLength() > InputLimits.CELL_CHARS || fields.size() > MOST_FIELDS) {
          throw InputLimits.badFile(text("market.json-damaged"));
        }
        fields.put(name, json.getString().strip());
      }
      json.skipChildren();
    }
    return fields;
  }
}
