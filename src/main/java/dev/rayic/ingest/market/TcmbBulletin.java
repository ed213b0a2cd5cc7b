package dev.rayic.ingest.market;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.table.Extract;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.InformationalRate;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * TCMB's exchange rates as XML. Only the date inside counts, since today.xml is yesterday's until
 * 15:30.
 */
final class TcmbBulletin {
  private static final int LARGEST_BYTES = 2_000_000;

  private TcmbBulletin() {}

  static boolean recognises(String head) {
    return head.stripLeading().startsWith("<") && head.contains("<Tarih_Date");
  }

  static void read(String part, FileContent content, MarketFileCollector collector) {
    collector.expect(FxRate.class);
    if (content.size() > LARGEST_BYTES) {
      throw InputLimits.badFile(text("common.file-too-large", LARGEST_BYTES / 1_000_000));
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (Reader text = content.reader()) {
      // From text, not bytes: a file saved again keeps a declaration that names its old encoding.
      StringWriter whole = new StringWriter();
      text.transferTo(whole);
      String xml = whole.toString();
      int root = xml.indexOf("<Tarih_Date");
      String blankLines = xml.substring(0, root).replaceAll("[^\n]", "");
      read(
          part,
          factory.createXMLStreamReader(new StringReader(blankLines + xml.substring(root))),
          collector);
    } catch (XMLStreamException | IOException e) {
      throw InputLimits.badFile(text("market.tcmb-xml-damaged"));
    }
  }

  private static void read(String part, XMLStreamReader xml, MarketFileCollector collector)
      throws XMLStreamException {
    xml.nextTag();
    LocalDate date = date(xml.getAttributeValue(null, "Tarih"));
    collector.dated(date);
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("Currency")) {
        Origin origin = Origin.of(part, xml.getLocation().getLineNumber());
        String code =
            Names.key(
                Objects.requireNonNullElse(
                    xml.getAttributeValue(null, "CurrencyCode"),
                    String.valueOf(xml.getAttributeValue(null, "Kod"))));
        Map<String, String> values = new HashMap<>();
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
          values.put(xml.getLocalName(), xml.getElementText().strip());
        }
        try {
          rate(code, date, origin, values, collector);
        } catch (Refusal refusal) {
          collector.flaw(
              FxRate.class,
              code,
              date,
              refusal.findings().stream().map(finding -> finding.at(origin)).toList());
        }
      }
    }
  }

  private static void rate(
      String code,
      LocalDate date,
      Origin origin,
      Map<String, String> values,
      MarketFileCollector collector) {
    BigDecimal buying = perUnit(values, "ForexBuying");
    if (buying != null) {
      collector.take(new FxRate(code, date, origin, buying, perUnit(values, "ForexSelling")));
    }
    BigDecimal informational = perUnit(values, "ExchangeRate");
    if (informational != null) {
      collector.take(new InformationalRate(code, date, origin, informational));
    }
  }

  private static @Nullable BigDecimal perUnit(Map<String, String> values, String name) {
    BigDecimal rate = PlainNumbers.price(name, values.getOrDefault(name, "").replace(',', '.'));
    BigDecimal unit =
        rate == null ? BigDecimal.ONE : PlainNumbers.price("Unit", values.getOrDefault("Unit", ""));
    if (unit == null) {
      throw new Refusal(Code.BAD_ROW, text("market.rate-without-unit"));
    }
    return rate == null ? null : rate.divide(unit, Money.EXACT);
  }

  private static LocalDate date(@Nullable String written) {
    return PlainNumbers.date("Tarih", String.valueOf(written).strip(), "d.M.uuuu");
  }

  /** Each currency whose element starts on one of these lines, under the names of its parts. */
  static List<Extract> extract(Origin file, FileContent content, Set<Integer> lines) {
    List<Extract> found = new ArrayList<>();
    for (Element currency :
        Jsoup.parse(content.markup(), Parser.xmlParser().setTrackPosition(true))
            .getElementsByTag("Currency")) {
      int line = currency.sourceRange().end().lineNumber();
      if (lines.contains(line)) {
        Map<String, String> parts = new LinkedHashMap<>();
        Stream.of(requireNonNull(currency.parent()), currency)
            .forEach(
                each ->
                    each.attributes().forEach(part -> parts.put(part.getKey(), part.getValue())));
        currency.children().forEach(part -> parts.put(part.tagName(), part.text()));
        found.add(
            new Extract(
                file,
                List.copyOf(parts.keySet()),
                List.of(new Extract.Entry(line, List.copyOf(parts.values()))),
                false));
      }
    }
    return found;
  }
}
