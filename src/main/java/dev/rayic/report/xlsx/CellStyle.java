package dev.rayic.report.xlsx;

import dev.rayic.report.Language;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The fixed styles of a workbook of tables, each with the tags that start its cells. */
final class CellStyle {
  private static final int DATE_FORMAT = 164;
  private static final int HEADING_FORMAT = 165;

  /** A number's format is this one plus its decimals. */
  private static final int WHOLE_FORMAT = 166;

  private enum Font {
    PLAIN("", 11, "000000"),
    BOLD("<b/>", 11, "000000"),
    TITLE("<b/>", 14, "000000"),
    HEADING("<b/>", 11, "FFFFFF"),
    BAR("", 11, "3D6FA8");

    private final String xml;

    Font(String weight, int points, String colour) {
      xml =
          "<font>"
              + weight
              + "<sz val=\""
              + points
              + "\"/><color rgb=\"FF"
              + colour
              + "\"/><name val=\"Calibri\"/></font>";
    }
  }

  /** Excel keeps the first two places for these two. */
  private enum Fill {
    NONE("none", ""),
    GREY("gray125", ""),
    HEADING("solid", "1F3A5F"),
    ALERT("solid", "FDE8E6"),
    WARNING("solid", "FFF4D6"),
    GROUP("solid", "EEF2F7"),
    TOTAL("solid", "D9E2EE");

    private final String xml;

    Fill(String pattern, String colour) {
      xml =
          "<fill><patternFill patternType=\""
              + pattern
              + "\">"
              + (colour.isEmpty() ? "" : "<fgColor rgb=\"FF" + colour + "\"/>")
              + "</patternFill></fill>";
    }
  }

  /** By their XML, in the order of their numbers. */
  private static final Map<String, CellStyle> ALL = new LinkedHashMap<>();

  static final CellStyle PLAIN = of(0, Font.PLAIN, Fill.NONE, "");
  static final CellStyle TITLE = of(0, Font.TITLE, Fill.NONE, "");
  static final CellStyle HEADING =
      of(HEADING_FORMAT, Font.HEADING, Fill.HEADING, "horizontal=\"left\"");
  static final CellStyle NUMBER_HEADING =
      of(HEADING_FORMAT, Font.HEADING, Fill.HEADING, "horizontal=\"right\"");

  private static final CellStyle[][] BY_ROLE_AND_SHAPE =
      Stream.of(Role.values())
          .map(
              role ->
                  Stream.of(Shape.values())
                      .map(shape -> define(role, shape))
                      .toArray(CellStyle[]::new))
          .toArray(CellStyle[][]::new);

  final byte[] empty;
  final byte[] number;
  final byte[] words;

  private CellStyle(int index) {
    String cell = index == 0 ? "<c" : "<c s=\"" + index + "\"";
    empty = XmlBuffer.tag(cell + "/>");
    number = XmlBuffer.tag(cell + "><v>");
    words = XmlBuffer.tag(cell + " t=\"inlineStr\"><is><t>");
  }

  @SuppressWarnings("EnumOrdinal") // It is asked for each of millions of cells.
  static CellStyle of(Role role, Shape shape) {
    return BY_ROLE_AND_SHAPE[role.ordinal()][shape.ordinal()];
  }

  private static CellStyle define(Role role, Shape shape) {
    boolean bold = role == Role.GROUP || role == Role.SUBTOTAL || role == Role.TOTAL;
    return of(
        shape == Shape.DATE ? DATE_FORMAT : shape.isNumber() ? WHOLE_FORMAT + shape.decimals() : 0,
        shape == Shape.BAR ? Font.BAR : bold ? Font.BOLD : Font.PLAIN,
        switch (role) {
          case PLAIN, PART, SUBTOTAL -> Fill.NONE;
          case ALERT -> Fill.ALERT;
          case WARNING -> Fill.WARNING;
          case GROUP -> Fill.GROUP;
          case TOTAL -> Fill.TOTAL;
        },
        shape == Shape.DATE ? "horizontal=\"left\"" : shape == Shape.WORDS ? "wrapText=\"1\"" : "");
  }

  @SuppressWarnings("EnumOrdinal") // The style sheet lists them in their order.
  private static CellStyle of(int format, Font font, Fill fill, String alignment) {
    return ALL.computeIfAbsent(
        "<xf numFmtId=\""
            + format
            + "\" fontId=\""
            + font.ordinal()
            + "\" fillId=\""
            + fill.ordinal()
            + "\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\""
            + (alignment.isEmpty()
                ? "/>"
                : " applyAlignment=\"1\"><alignment " + alignment + "/></xf>"),
        any -> new CellStyle(ALL.size()));
  }

  /** What styles.xml holds. */
  static String styleSheet(Language language) {
    Stream<String> formats =
        Stream.concat(
            Stream.of(
                format(DATE_FORMAT, language == Language.TR ? "dd.mm.yyyy" : "yyyy-mm-dd"),
                format(HEADING_FORMAT, "@_W")),
            Stream.of(Shape.values())
                .map(Shape::decimals)
                .distinct()
                .map(
                    decimals ->
                        format(
                            WHOLE_FORMAT + decimals,
                            "#,##0" + (decimals == 0 ? "" : "." + "0".repeat(decimals)) + "_W")));
    return list("numFmts", formats)
        + list("fonts", Stream.of(Font.values()).map(font -> font.xml))
        + list("fills", Stream.of(Fill.values()).map(fill -> fill.xml))
        + list("borders", Stream.of("<border><left/><right/><top/><bottom/><diagonal/></border>"))
        + list(
            "cellStyleXfs",
            Stream.of("<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>"))
        + list("cellXfs", ALL.keySet().stream())
        + list("cellStyles", Stream.of("<cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>"));
  }

  private static String format(int id, String code) {
    return "<numFmt numFmtId=\"" + id + "\" formatCode=\"" + code + "\"/>";
  }

  private static String list(String name, Stream<String> items) {
    List<String> all = items.toList();
    return "<" + name + " count=\"" + all.size() + "\">" + String.join("", all) + "</" + name + ">";
  }
}
