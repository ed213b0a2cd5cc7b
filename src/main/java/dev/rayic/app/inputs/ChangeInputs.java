package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.books.DeskTables;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.market.MarketFileParser;
import dev.rayic.ingest.setup.Config;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.io.DurableFiles;
import dev.rayic.market.FileSummary;
import dev.rayic.market.ObservationSink;
import dev.rayic.market.Source;
import dev.rayic.revision.Contribution;
import dev.rayic.settings.AppSettings;
import dev.rayic.workspace.InputChanges;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes the data folder for someone at the desk. Who did it goes on record first, and a file that
 * gives way is kept in .replaced/ beside it.
 */
public record ChangeInputs(
    Workspace workspace, Folders folders, Operator operator, LocalDate date) {
  private static final Pattern SAFE_NAME =
      Pattern.compile(
          "[\\p{L}\\d][\\p{L}\\d _.,()+&'-]{0,119}\\.(?i:csv|tsv|txt|xlsx|xlsm|xls|xml|json|zip|gz|out|bbg|resp|yml)");
  private static final Pattern STANDING =
      Pattern.compile(
          "(?i)funds\\.yml|(coupons|issuers|provisions|overrides|actions)\\.(csv|xlsx|xls)");

  /** Where an upload goes. BY_CONTENT chooses between the books and the market files. */
  public enum Place {
    BY_CONTENT,
    BOOKS,
    MARKET,
    INSTRUMENTS,
    STANDING
  }

  /**
   * The path in the data folder that an upload would get. It refuses one that has no place there.
   */
  public String placeFor(String sentName, byte[] bytes, Place place) {
    String name =
        Normalizer.normalize(Inputs.nameOf(sentName.replace('\\', '/')), Normalizer.Form.NFC);
    if (!SAFE_NAME.matcher(name).matches()
        || (place != Place.STANDING && Names.key(name).endsWith(".YML"))
        || Stream.of(BooksReader.DESK_OVERRIDES, BooksReader.DESK_JOURNAL, DeskTables.ACTIONS)
            .anyMatch(own -> Names.key(name).equals(Names.key(own)))) {
      throw refusal(name, text("app.bad-file-name"));
    }
    if (bytes.length == 0 || bytes.length > InputLimits.bytes(InputLimits.FILE_MB)) {
      throw refusal(
          name,
          bytes.length == 0
              ? text("common.file-empty")
              : text("common.file-too-large", InputLimits.FILE_MB));
    }
    Optional<String> own =
        place == Place.MARKET
                || place == Place.INSTRUMENTS
                || name.matches("(?i).*\\.(xml|json|zip|gz|out|bbg|resp|yml)")
            ? Optional.empty()
            : DeskTables.ownPath(name, new FileContent(bytes), input(), date);
    return own.map(
            path -> placeIn(path.substring(0, path.lastIndexOf('/') + 1), Inputs.nameOf(path)))
        .orElseGet(() -> placeIn(folderFor(name, bytes, place), name));
  }

  private Settings input() {
    return AppSettings.read(folders).section(Config.INPUT);
  }

  private String folderFor(String name, byte[] bytes, Place place) {
    if (place == Place.STANDING && !STANDING.matcher(name).matches()) {
      throw refusal(
          name,
          text(
              "app.top-level-files-only",
              "funds.yml, coupons.csv, issuers.csv, provisions.csv, overrides.csv, actions.csv"));
    }
    return switch (place == Place.BY_CONTENT ? byContent(name, bytes) : place) {
      case STANDING -> "";
      case INSTRUMENTS -> "instruments/";
      case MARKET -> "market/desk/" + date + "/";
      case BOOKS, BY_CONTENT -> BooksReader.folder(date);
    };
  }

  private String placeIn(String folder, String name) {
    // A bulletin that is on file under its publisher's name is replaced where it lies, or the two
    // would conflict.
    return (folder.startsWith("market/") && name.matches(".*\\d{8}.*")
            ? folders.walk("market/")
            : folders.list(folder))
        .stream()
            .filter(path -> Names.key(Inputs.nameOf(path)).equals(Names.key(name)))
            .findFirst()
            .orElse(folder + name);
  }

  private Place byContent(String name, byte[] bytes) {
    Settings input = input();
    FileSummary summary =
        MarketFileParser.read(
                bytes, NumberAndDateStyle.of("market/" + name, input), ObservationSink.NOWHERE)
            .named(name);
    boolean unknown = summary.coverage().isEmpty();
    boolean published = summary.coverage().keySet().stream().anyMatch(Source::isDaily);
    if (!published
        && (!unknown
            || new FileContent(bytes).isHtml()
            || summary.findings().stream().allMatch(finding -> finding.code() == Code.UNKNOWN_FILE))
        && BooksReader.holdsBooks(name, new FileContent(bytes), input, !unknown)) {
      return Place.BOOKS;
    }
    if (unknown) {
      throw refusal(
          name,
          text(
              "app.file-not-recognised",
              summary.findings().stream()
                  .filter(finding -> finding.code() != Code.UNKNOWN_FILE)
                  .findFirst()
                  .map(Finding::placed)
                  .orElse(Text.verbatim(""))));
    }
    return Place.MARKET;
  }

  private static Refusal refusal(String name, Text why) {
    return new Refusal(Code.BAD_FILE, why, Origin.of(name));
  }

  /** False if another file has that path, so that saving needs the user's word. */
  public boolean saveUnlessTaken(String path, byte[] bytes) {
    boolean free =
        !Files.exists(folders.locate(path)) || DurableFiles.holds(folders.locate(path), bytes);
    if (free) {
      save(path, bytes);
    }
    return free;
  }

  /** The path is one that {@link #placeFor} gave. */
  public void save(String path, byte[] bytes) {
    change(path, "", bytes);
  }

  public void remove(String path) {
    if (!(DeskTables.isActions(path) && folders.list("").contains(path))
        && Stream.of(BooksReader.folder(date), "market/")
            .noneMatch(folder -> folders.walk(folder).contains(path))) {
      throw refusal(path, text("common.file-unreadable", "?"));
    }
    change(path, "", null);
  }

  /** The file may be opened in Excel, which must not take a user's words for a formula. */
  static String asText(String words) {
    return words.strip().replaceAll("\\s+", " ").replaceAll("(^|;\\s*\"?)([=+@-])", "$1'$2");
  }

  void change(String path, String fund, byte @Nullable [] bytes) {
    Path target = folders.locate(path);
    if (bytes != null && DurableFiles.holds(target, bytes)) {
      return;
    }
    try {
      InputChanges changes = new InputChanges(workspace, folders);
      // A run passes over a market file of a later day, so to replace one may set it aside too.
      if (bytes == null || (path.startsWith("market/") && Files.exists(target))) {
        changes.record(operator, date, Contribution.aside(path), fund);
      }
      if (bytes != null) {
        changes.record(operator, date, path, fund);
      }
      for (LocalDate later : laterDaysOf(path, bytes)) {
        changes.record(operator, later, path, fund);
      }
      Path folder = requireNonNull(target.getParent());
      if (Files.exists(target)) {
        DurableFiles.writeWhole(
            folder
                .resolve(Contribution.REPLACED)
                .resolve(
                    workspace.stamp()
                        + "-"
                        + UUID.randomUUID().toString().substring(0, 4)
                        + "-"
                        + target.getFileName()),
            Files.readAllBytes(target),
            folder);
      }
      if (bytes == null) {
        Files.delete(target);
      } else {
        DurableFiles.writeWhole(target, bytes, folder);
      }
    } catch (IOException e) {
      throw refusal(path, text("app.input-not-written", path, e.getClass().getSimpleName()));
    }
  }

  /**
   * An action that is entered ahead enters no price until its ex-date, so it is a hand in that
   * day's prices too.
   */
  private List<LocalDate> laterDaysOf(String path, byte @Nullable [] bytes) {
    if (!DeskTables.isActions(path)) {
      return List.of();
    }
    BusinessCalendar calendar = AppSettings.load(folders).calendar();
    byte[] before = Files.exists(folders.locate(path)) ? folders.read(path) : new byte[0];
    return DeskTables.changedExDates(path, before, bytes == null ? new byte[0] : bytes, input())
        .stream()
        .map(exDate -> calendar.next(exDate.minusDays(1)))
        .filter(
            day ->
                !day.equals(date)
                    && !day.isBefore(
                        LocalDate.ofInstant(operator.clock().instant(), BusinessCalendar.ISTANBUL)))
        .distinct()
        .sorted()
        .toList();
  }
}
