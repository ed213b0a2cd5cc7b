package dev.rayic.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.market.MarketReader;
import dev.rayic.ingest.table.Style;
import dev.rayic.io.BackgroundTask;
import dev.rayic.io.Sha256;
import dev.rayic.store.Archive;
import dev.rayic.store.MarketStore;
import dev.rayic.store.document.FileSummaryDocument;
import dev.rayic.store.document.ObservationCodec;
import dev.rayic.store.document.ParsedFile;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Loads market/ through the database: a file is hashed only if it changed, and parsed only if its
 * hash is new.
 */
final class MarketFolder {
  static final String FOLDER = "market/";

  /**
   * A file that changed this recently could change again within the same tick of the file system's
   * clock.
   */
  private static final Duration TOO_FRESH = Duration.ofSeconds(2);

  private static final int FILES_AHEAD = 48;
  private static final int PARSED_ASIDE_BYTES = 8 << 20;

  /** A file just read. It has no parse if the database knew its content. */
  record Read(LoadedFile file, String id, @Nullable ParsedFile parsed, Folders.Stamp stamp) {}

  private final Folders folders;
  private final Settings input;
  private final MarketStore store;
  private final Archive archive;
  private final Map<String, byte[]> summaries;
  private final Map<String, LoadedFile> files = new ConcurrentHashMap<>();
  private final List<String> unread = new ArrayList<>();
  private final Map<String, BackgroundTask<Read>> ahead = new ConcurrentHashMap<>();

  MarketFolder(Workspace workspace, Settings input) {
    this.folders = workspace.site().folders();
    this.input = input;
    this.store = new MarketStore(workspace.database());
    this.archive = new Archive(workspace.home());
    this.summaries = store.summaries();
    Map<String, MarketStore.Seen> stamps = store.stamps();
    for (String path : folders.walk(FOLDER)) {
      MarketStore.Seen seen = stamps.get(location(path));
      boolean unchanged =
          seen != null
              && seen.stamp().equals(folders.stamp(path).value())
              && archive.holds(seen.hash());
      (unchanged ? known(path, requireNonNull(seen).hash()) : Optional.<LoadedFile>empty())
          .ifPresentOrElse(file -> files.put(path, file), () -> unread.add(path));
    }
  }

  /** Parses files and stores nothing. Their observations are parsed again if memory ran short. */
  static List<LoadedFile> parse(Inputs inputs, List<String> paths, Settings input) {
    return paths.parallelStream().map(path -> parse(inputs, path, input)).toList();
  }

  private static LoadedFile parse(Inputs inputs, String path, Settings input) {
    Supplier<ParsedFile> parse =
        () -> {
          try {
            byte[] bytes = inputs.read(path);
            return ParsedFile.of(sink -> MarketReader.read(bytes, Style.of(path, input), sink));
          } catch (Refusal refusal) {
            return ParsedFile.of(sink -> MarketReader.unreadable(refusal));
          }
        };
    ParsedFile parsed = parse.get();
    return new LoadedFile(path, "", parsed.summary(), shelf -> parse.get().on(shelf))
        .holding(parsed);
  }

  List<String> unread() {
    return unread.stream().filter(path -> !files.containsKey(path)).toList();
  }

  List<LoadedFile> files() {
    return files.values().stream().sorted(Comparator.comparing(LoadedFile::name)).toList();
  }

  /** Starts on the first few files before the job is up. */
  void readAhead() {
    List<String> first = unread.subList(0, Math.min(FILES_AHEAD, unread.size()));
    first.forEach(path -> ahead.put(path, new BackgroundTask<>(() -> readNow(path))));
    // The largest takes longest, so it goes first.
    BackgroundTask.start(
        first.stream()
            .sorted(Comparator.comparingLong(path -> -folders.locate(path).toFile().length()))
            .map(ahead::get)
            .toList());
  }

  /** May run on several threads. */
  Read read(String path) {
    BackgroundTask<Read> begun = ahead.remove(path);
    return begun != null ? begun.get() : readNow(path);
  }

  private Read readNow(String path) {
    Folders.Stamp stamp = folders.stamp(path);
    byte[] bytes;
    try {
      bytes = folders.read(path);
    } catch (Refusal refusal) {
      return new Read(parse(folders, path, input), "", null, stamp);
    }
    // A file whose times changed is most likely new, so a large one is parsed while it is hashed.
    BackgroundTask<ParsedFile> parse =
        new BackgroundTask<>(
            () -> ParsedFile.of(sink -> MarketReader.read(bytes, Style.of(path, input), sink)));
    if (bytes.length > PARSED_ASIDE_BYTES) {
      BackgroundTask.start(List.of(parse));
    }
    String hash = Sha256.of(bytes);
    String id = id(path, hash);
    archive.put(hash, bytes);
    Optional<LoadedFile> known = known(path, hash);
    if (known.isPresent()) {
      return new Read(known.get(), id, null, stamp);
    }
    ParsedFile parsed = parse.get();
    return new Read(
        new LoadedFile(path, hash, parsed.summary(), shelf -> store.observations(id, shelf))
            .holding(parsed),
        id,
        parsed,
        stamp);
  }

  void save(Read read) {
    LoadedFile file = read.file();
    if (read.parsed() != null) {
      store.save(read.id(), read.parsed());
    }
    if (!file.hash().isEmpty() && read.stamp().changed().isBefore(Instant.now().minus(TOO_FRESH))) {
      store.save(location(file.name()), new MarketStore.Seen(read.stamp().value(), file.hash()));
    }
    files.put(file.name(), file);
  }

  private Optional<LoadedFile> known(String path, String hash) {
    String id = id(path, hash);
    return Optional.ofNullable(summaries.get(id))
        .map(
            summary ->
                new LoadedFile(
                    path,
                    hash,
                    FileSummaryDocument.decode(summary),
                    shelf -> store.observations(id, shelf)));
  }

  /** The content, and all else that decides how it is read. */
  private String id(String path, String hash) {
    Style style = Style.of(path, input);
    return hash
        + "/"
        + MarketReader.VERSION
        + "/"
        + ObservationCodec.SHAPE
        + "/"
        + style.decimalComma()
        + "/"
        + style.dayFirst()
        + "/"
        + style.namedDate()
        + "/"
        + style.overnightIndex()
        + "/"
        + style.provisional();
  }

  private String location(String path) {
    return Sha256.of(folders.locate(path).toAbsolutePath().toString().getBytes(UTF_8));
  }
}
