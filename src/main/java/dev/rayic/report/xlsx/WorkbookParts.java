package dev.rayic.report.xlsx;

import dev.rayic.report.Language;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The members of a workbook's zip beside its sheets, as ECMA-376 has them. */
final class WorkbookParts {
  private static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>";
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
  private static final int LONGEST_NAME = 31;

  private final List<String> names = new ArrayList<>();

  /** Gives the next sheet a name that Excel takes, with a number if another has it already. */
  void addSheet(String title) {
    String plain = title.replaceAll("[\\\\/?*\\[\\]:\\p{Cntrl}]", "-");
    for (int number = 1; ; number++) {
      String suffix = number == 1 ? "" : " " + number;
      String name =
          (plain.substring(0, Math.min(plain.length(), LONGEST_NAME - suffix.length())) + suffix)
              .replaceAll("^'|'$|^$", "-");
      if (names.stream().noneMatch(name::equalsIgnoreCase)) {
        names.add(name);
        return;
      }
    }
  }

  /** The member of a sheet, counted from 0. */
  static String sheet(int index) {
    return "xl/worksheets/sheet" + (index + 1) + ".xml";
  }

  static String opening(String root) {
    return DECLARATION
        + "<"
        + root
        + " xmlns=\""
        + SCHEMAS
        + "spreadsheetml/2006/main\" xmlns:r=\""
        + RELATIONS
        + "\">";
  }

  /** Each member's XML, by its name. */
  Map<String, String> members(Language language) {
    Map<String, String> members = new LinkedHashMap<>();
    members.put("[Content_Types].xml", contentTypes());
    members.put("_rels/.rels", relations(relation("book", "officeDocument", "xl/workbook.xml")));
    members.put("xl/workbook.xml", workbook());
    members.put(
        "xl/_rels/workbook.xml.rels",
        relations(
            eachSheet(
                    index ->
                        relation(
                            "rId" + (index + 1),
                            "worksheet",
                            sheet(index).substring("xl/".length())))
                + relation("styles", "styles", "styles.xml")));
    members.put(
        "xl/styles.xml", opening("styleSheet") + CellStyle.styleSheet(language) + "</styleSheet>");
    return members;
  }

  private String contentTypes() {
    return DECLARATION
        + "<Types xmlns=\""
        + SCHEMAS
        + "package/2006/content-types\">"
        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
        + type("xl/workbook.xml", "sheet.main")
        + type("xl/styles.xml", "styles")
        + eachSheet(index -> type(sheet(index), "worksheet"))
        + "</Types>";
  }

  /** The headings, in the third row, are printed on every page. */
  private String workbook() {
    return opening("workbook")
        + "<bookViews><workbookView/></bookViews><sheets>"
        + eachSheet(
            index ->
                "<sheet name=\"%s\" sheetId=\"%s\" r:id=\"rId%2$s\"/>"
                    .formatted(XmlBuffer.escape(names.get(index)), index + 1))
        + "</sheets><definedNames>"
        + eachSheet(
            index ->
                "<definedName name=\"_xlnm.Print_Titles\" localSheetId=\"%s\">'%s'!$3:$3</definedName>"
                    .formatted(index, XmlBuffer.escape(names.get(index).replace("'", "''"))))
        + "</definedNames></workbook>";
  }

  private String eachSheet(IntFunction<String> xml) {
    return IntStream.range(0, names.size()).mapToObj(xml).collect(Collectors.joining());
  }

  private static String type(String member, String type) {
    return "<Override PartName=\"/%s\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml\"/>"
        .formatted(member, type);
  }

  private static String relations(String all) {
    return DECLARATION
        + "<Relationships xmlns=\""
        + SCHEMAS
        + "package/2006/relationships\">"
        + all
        + "</Relationships>";
  }

  private static String relation(String id, String type, String target) {
    return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>"
        .formatted(id, RELATIONS, type, target);
  }
}
