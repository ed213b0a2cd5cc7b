package dev.rayic.ingest.workbook;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Lazy;
import dev.rayic.ingest.file.CompressedFiles;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.util.StringUtils;

/** The parts of an .xlsx workbook. They are found by their relationships, whatever their names. */
public final class XlsxPackage {
  public static final String USUAL_MAIN_PART = "xl/workbook.xml";

  /** Excel allows 65,490. */
  private static final int MOST_STYLES = 1_000_000;

  /** A sheet, and the part that holds its cells. */
  public record SheetPart(String name, boolean hidden, String part) {}

  private record Relationship(String id, String type, String part) {}

  private final FileContent content;

  /** Each member's name, under that name in lower case. */
  private final Map<String, String> members = new HashMap<>();

  private final String mainPart;
  private final List<Relationship> related;
  private final List<SheetPart> sheets = new ArrayList<>();
  private final Supplier<SharedTexts> texts = Lazy.of(this::readTexts);
  private final Supplier<List<String>> formats = Lazy.of(this::readFormats);
  private boolean from1904;
  private boolean awaitsCalculation = true;

  public XlsxPackage(FileContent content) {
    this.content = content;
    CompressedFiles.checkWorkbook(content);
    CompressedFiles.memberNames(content).forEach(name -> members.put(key("", name), name));
    mainPart = partOfType(relationships(""), "officeDocument").orElse(USUAL_MAIN_PART);
    if (!members.containsKey(mainPart)
        || mainPart.endsWith(".bin")
        || mainPart.startsWith("word/")) {
      throw InputLimits.badFile(text("table.not-xlsx"));
    }
    related = relationships(mainPart);
    read(mainPart, workbook -> workbook.eachChild(this::readSetting));
  }

  private void readSetting(XmlElement element) {
    switch (element.name()) {
      case "workbookPr" -> from1904 |= element.isSet("date1904");
      case "calcPr" -> awaitsCalculation = element.isSet("fullCalcOnLoad");
      case "sheets" -> element.each("sheet", this::readSheet);
      default -> {}
    }
  }

  private void readSheet(XmlElement sheet) {
    String id = sheet.attribute("id");
    sheets.add(
        new SheetPart(
            EscapedText.decode(sheet.attribute("name")),
            sheet.attribute("state").matches("hidden|veryHidden"),
            related.stream()
                .filter(link -> link.id().equals(id))
                .map(Relationship::part)
                .findFirst()
                .orElse("")));
    if (sheets.size() > InputLimits.ARCHIVE_ENTRIES) {
      throw WorkbookFaults.damaged();
    }
  }

  public List<SheetPart> sheets() {
    return sheets;
  }

  public String mainPart() {
    return mainPart;
  }

  public boolean from1904() {
    return from1904;
  }

  /**
   * Every spreadsheet program notes how it calculates, and a program that only writes the file
   * notes nothing or asks for a calculation.
   */
  public boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  public SharedTexts texts() {
    return texts.get();
  }

  /** The number format of each cell style. A workbook need not have any. */
  public List<String> formats() {
    return formats.get();
  }

  public boolean has(String part) {
    return members.containsKey(part);
  }

  /** Streams a part, from its root element. */
  public void read(String part, Consumer<XmlElement> root) {
    String member = members.get(part);
    if (member == null) {
      throw WorkbookFaults.damaged();
    }
    CompressedFiles.readMember(content, member, stream -> root.accept(XmlElement.root(stream)));
  }

  private SharedTexts readTexts() {
    SharedTexts found = new SharedTexts();
    readIfPresent("sharedStrings", found::read);
    return found;
  }

  /** The formats under {@code dxfs} are conditional ones, whose ids may be those of any other. */
  private List<String> readFormats() {
    Map<Integer, String> codes = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    Consumer<XmlElement> entry =
        element -> {
          if (element.is("numFmt")) {
            codes.put(
                element.number("numFmtId", 0),
                NumberFormats.of(EscapedText.decode(element.attribute("formatCode"))));
          } else if (element.is("xf")) {
            ids.add(element.number("numFmtId", 0));
          }
          if (ids.size() + codes.size() > MOST_STYLES) {
            throw WorkbookFaults.damaged();
          }
        };
    readIfPresent(
        "styles",
        styles ->
            styles.eachChild(
                list -> {
                  if (list.is("numFmts") || list.is("cellXfs")) {
                    list.eachChild(entry);
                  }
                }));
    return ids.stream().map(id -> codes.computeIfAbsent(id, NumberFormats::builtIn)).toList();
  }

  private void readIfPresent(String type, Consumer<XmlElement> root) {
    partOfType(related, type)
        .or(() -> Optional.of(key(mainPart, type + ".xml")).filter(this::has))
        .ifPresent(part -> read(part, root));
  }

  private Optional<String> partOfType(List<Relationship> links, String type) {
    return links.stream()
        .filter(link -> link.type().endsWith("/" + type))
        .map(Relationship::part)
        .filter(this::has)
        .findFirst();
  }

  /** Those of a part, or with no name those of the package. */
  private List<Relationship> relationships(String part) {
    String list = key(part, "_rels/" + part.substring(part.lastIndexOf('/') + 1) + ".rels");
    List<Relationship> found = new ArrayList<>();
    if (has(list)) {
      read(
          list,
          root ->
              root.each(
                  "Relationship",
                  link -> {
                    found.add(
                        new Relationship(
                            link.attribute("Id"),
                            link.attribute("Type"),
                            key(part, link.attribute("Target"))));
                    if (found.size() > 2 * InputLimits.ARCHIVE_ENTRIES) {
                      throw WorkbookFaults.damaged();
                    }
                  }));
    }
    return found;
  }

  /** The name of a target that is absolute, or relative to a part, in one spelling. */
  private static String key(String from, String target) {
    String path = unescaped(target).replace('\\', '/').toLowerCase(Locale.ROOT);
    String folder = path.startsWith("/") ? "" : from.substring(0, from.lastIndexOf('/') + 1);
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  private static String unescaped(String name) {
    try {
      return StringUtils.uriDecode(name, UTF_8);
    } catch (IllegalArgumentException e) {
      return name;
    }
  }
}
