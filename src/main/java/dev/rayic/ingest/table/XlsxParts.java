package dev.rayic.ingest.table;

import dev.rayic.ingest.file.CompressedFiles;
import dev.rayic.ingest.file.FileContent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * What an .xlsx workbook's XML says and the reading library does not: merged cells, hidden rows,
 * and whether its formulas were ever calculated.
 */
final class XlsxParts {
  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

  private final FileContent content;
  private final List<String> sheetIds = new ArrayList<>();
  private final Map<String, String> targets = new HashMap<>();

  /**
   * Every spreadsheet program notes how it calculates, and a program that only writes the file
   * notes nothing or asks for a calculation.
   */
  private boolean awaitsCalculation = true;

  XlsxParts(FileContent content) {
    this.content = content;
    read(
        "xl/workbook.xml",
        element -> {
          switch (element.getLocalName()) {
            case "sheet" -> sheetIds.add(attribute(element, "id"));

            case "calcPr" -> awaitsCalculation = isSet(element, "fullCalcOnLoad");
            default -> {}
          }
        });
    read(
        "xl/_rels/workbook.xml.rels",
        element -> targets.put(attribute(element, "Id"), attribute(element, "Target")));
  }

  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  SheetLayout layout(int sheet) {
    String target = sheet < sheetIds.size() ? targets.getOrDefault(sheetIds.get(sheet), "") : "";
    SheetLayout.Builder layout = new SheetLayout.Builder();
    int[] row = {0};
    read(
        target.startsWith("/") ? target.substring(1) : "xl/" + target,
        element -> {
          switch (element.getLocalName()) {
            case "row" -> {
              row[0] =
                  attribute(element, "r").isEmpty()
                      ? row[0] + 1
                      : Integer.parseInt(attribute(element, "r"));
              if (isSet(element, "hidden")) {
                layout.hide(row[0], attribute(element, "outlineLevel").matches("[1-9]"));
              }
            }
            case "filterColumn" -> layout.filter();
            case "sheetPr" -> {
              if (isSet(element, "filterMode")) {
                layout.filter();
              }
            }
            case "mergeCell" -> merge(attribute(element, "ref"), layout);
            default -> {}
          }
        });
    return layout.build();
  }

  private static void merge(String range, SheetLayout.Builder layout) {
    Matcher corners = RANGE.matcher(range);
    if (corners.matches()) {
      layout.merge(
          corners.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1,
          Integer.parseInt(corners.group(2)),
          Integer.parseInt(corners.group(3)));
    }
  }

  private static boolean isSet(XMLStreamReader element, String name) {
    return attribute(element, name).matches("1|true");
  }

  private static String attribute(XMLStreamReader element, String name) {
    for (int i = 0; i < element.getAttributeCount(); i++) {
      if (element.getAttributeLocalName(i).equals(name)) {
        return element.getAttributeValue(i);
      }
    }
    return "";
  }

  private void read(String part, Consumer<XMLStreamReader> eachElement) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    CompressedFiles.readMember(
        content,
        part,
        stream -> {
          try {
            for (XMLStreamReader xml = factory.createXMLStreamReader(stream); xml.hasNext(); ) {
              if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                eachElement.accept(xml);
              }
            }
          } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
            throw Workbooks.damaged();
          }
        });
  }
}
