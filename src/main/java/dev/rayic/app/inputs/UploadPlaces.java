package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.books.DeskTables;
import dev.rayic.ingest.file.DraftInputs;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.market.MarketFileParser;
import dev.rayic.ingest.setup.Config;
import dev.rayic.ingest.setup.FundsReader;
import dev.rayic.ingest.setup.SetupFiles;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.market.FileSummary;
import dev.rayic.market.ObservationSink;
import dev.rayic.market.Source;
import dev.rayic.settings.AppSettings;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says where in the data folder an upload belongs, and refuses one that has no place there. */
public record UploadPlaces(Folders folders, LocalDate date) {
  /** What Windows forbids, and the mark that parts a sheet from its file in a message. */
  private static final String FORBIDDEN = "<>:\"|?*!";

  private static final Pattern NAME =
      Pattern.compile("(?![.~\\s])[^\\p{C}\\p{Zl}\\p{Zp}" + FORBIDDEN + "]+");

  /** Windows takes these for devices, whatever their ending. */
  private static final Pattern DEVICE =
      Pattern.compile("(?is)(CON|PRN|AUX|NUL|(COM|LPT)[0-9¹²³]) *\\..*");

  private static final Pattern READABLE =
      Pattern.compile("(?is).*\\.(csv|tsv|txt|xlsx|xlsm|xls|xml|json|zip|gz|out|bbg|resp|ya?ml)");

  /** A disk allows 255, and a kept version has the time before its name. */
  private static final int LONGEST_NAME_BYTES = 220;

  private static final Pattern YAML = Pattern.compile("(?i).*\\.ya?ml");
  private static final Pattern NO_TABLE =
      Pattern.compile("(?i).*\\.(xml|json|zip|gz|out|bbg|resp)");
  private static final List<String> STANDING =
      List.of("coupons", "issuers", "provisions", "overrides", "actions", "expenses");

  /** The place that the user chooses. */
  public enum Place {
    BY_CONTENT,
    BOOKS,
    MARKET,
    INSTRUMENTS,
    STANDING
  }

  public String of(String sentName, byte[] bytes, Place place) {
    String name =
        Normalizer.normalize(Inputs.nameOf(sentName.replace('\\', '/')), Normalizer.Form.NFC);
    refuseUnfit(name, bytes);
    FileContent content = new FileContent(bytes);
    if ((place == Place.BY_CONTENT || place == Place.STANDING) && SetupFiles.holdsFunds(content)) {
      return fundsFile(name, bytes);
    }
    if (YAML.matcher(name).matches()) {
      throw refusal(name, text("app.yaml-without-funds"));
    }
    Optional<String> own =
        place == Place.MARKET || place == Place.INSTRUMENTS || NO_TABLE.matcher(name).matches()
            ? Optional.empty()
            : DeskTables.ownPath(name, content, input(), date);
    return asOnFile(own.orElseGet(() -> folderFor(name, content, place) + name));
  }

  private static void refuseUnfit(String name, byte[] bytes) {
    if (!READABLE.matcher(name).matches()) {
      throw refusal(name, text("app.unfit-file-type"));
    }
    if (!NAME.matcher(name).matches() || name.getBytes(UTF_8).length > LONGEST_NAME_BYTES) {
      throw refusal(name, text("app.unfit-file-name", FORBIDDEN));
    }
    if (DEVICE.matcher(name).matches()) {
      throw refusal(name, text("app.reserved-file-name"));
    }
    if (Stream.of(BooksReader.DESK_OVERRIDES, BooksReader.DESK_JOURNAL, DeskTables.ACTIONS)
        .anyMatch(own -> Names.key(name).equals(Names.key(own)))) {
      throw refusal(name, text("app.desk-file-name"));
    }
    if (bytes.length == 0) {
      throw refusal(name, text("common.file-empty"));
    }
  }

  /** A fault in it would stop every run, so it is read first. */
  private String fundsFile(String name, byte[] bytes) {
    String path = folders.find("", "funds.yml", "funds.yaml").orElse("funds.yml");
    try {
      requireNonNull(FundsReader.read(new DraftInputs(folders, path, () -> bytes)));
      return path;
    } catch (SetupException wrong) {
      throw refusal(name, text("app.funds-file-not-taken", wrong.findings().get(0).placed()));
    }
  }

  private Settings input() {
    return AppSettings.read(folders).section(Config.INPUT);
  }

  private String folderFor(String name, FileContent content, Place place) {
    if (place == Place.STANDING && standingTable(name).isEmpty()) {
      throw refusal(
          name,
          text(
              "app.top-level-files-only",
              "funds.yml, " + String.join(".csv, ", STANDING) + ".csv"));
    }
    return switch (place == Place.BY_CONTENT ? byContent(name, content) : place) {
      case STANDING -> "";
      case INSTRUMENTS -> "instruments/";
      case MARKET -> "market/desk/" + date + "/";
      case BOOKS, BY_CONTENT -> BooksReader.folder(date);
    };
  }

  private static Optional<String> standingTable(String name) {
    return STANDING.stream()
        .filter(table -> name.matches("(?i)" + table + "\\.(csv|xlsx|xls)"))
        .findFirst();
  }

  /** The path of the file that already goes by this name, or else the path itself. */
  String asOnFile(String path) {
    String name = Inputs.nameOf(path);
    // A bulletin that is on file under its publisher's name is replaced where it lies, or the two
    // would conflict.
    List<String> files =
        path.startsWith("market/") && name.matches(".*\\d{8}.*")
            ? folders.walk("market/")
            : folders.list(path.substring(0, path.length() - name.length()));
    return files.contains(path)
        ? path
        : files.stream()
            .filter(other -> Names.key(Inputs.nameOf(other)).equals(Names.key(name)))
            .findFirst()
            .orElse(path);
  }

  private Place byContent(String name, FileContent content) {
    // A day's books have overrides too.
    if (standingTable(name).filter(table -> !table.equals("overrides")).isPresent()) {
      return Place.STANDING;
    }
    Settings input = input();
    FileSummary summary =
        MarketFileParser.read(
                content.bytes(),
                NumberAndDateStyle.of("market/" + name, input),
                ObservationSink.NOWHERE)
            .named(name);
    if (summary.coverage().keySet().stream().anyMatch(Source::isDaily)) {
      return Place.MARKET;
    }
    if (!summary.coverage().isEmpty()) {
      return BooksReader.holdsBooks(name, content, input, true) ? Place.BOOKS : Place.MARKET;
    }
    if (SetupFiles.holdsInstruments(name, content, input)
        && !BooksReader.holdsBooks(name, content, input, true)) {
      return Place.INSTRUMENTS;
    }
    Optional<Finding> fault =
        summary.findings().stream()
            .filter(finding -> finding.code() != Code.UNKNOWN_FILE)
            .findFirst();
    if ((content.isHtml() || fault.isEmpty())
        && BooksReader.holdsBooks(name, content, input, false)) {
      return Place.BOOKS;
    }
    throw refusal(
        name,
        text("app.file-not-recognised", fault.map(Finding::placed).orElse(Text.verbatim(""))));
  }

  private static Refusal refusal(String name, Text why) {
    return new Refusal(Code.BAD_FILE, why, Origin.of(name));
  }
}
