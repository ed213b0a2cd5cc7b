package dev.rayic.batch;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.BusyException;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.market.MarketFileParser;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.io.FileStamp;
import dev.rayic.io.Sha256;
import dev.rayic.market.FileSummary;
import dev.rayic.store.Archive;
import dev.rayic.store.Database;
import dev.rayic.store.MarketStore;
import dev.rayic.store.document.FileSummaryDocument;
import dev.rayic.store.document.ObservationCodec;
import dev.rayic.store.document.ParsedFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The files of market/ and what the database knows of them. A file is hashed only if it changed,
 * and parsed only if its hash is new.
 */
public final class MarketFolder {
  static final String FOLDER = "market/";
  private static final String READERS =
      "/" + MarketFileParser.VERSION + "/" + ObservationCodec.VERSION + "/";

  private final Folders folders;
  private final Settings input;
  private final MarketStore store;
  private final Archive archive;
  private final Map<String, byte[]> summaries;
  private final Map<String, CachedMarketFile> files = new ConcurrentHashMap<>();
  private final List<String> changed = new ArrayList<>();
  private final MarketFileProcessor processor;

  public MarketFolder(Folders folders, Settings input, Database database, Archive archive) {
    this.folders = folders;
    this.input = input;
    this.store = new MarketStore(database);
    this.archive = archive;
    this.summaries = store.summaries();
    this.processor = new MarketFileProcessor(this, folders, archive);
    Map<String, MarketStore.Seen> stamps = store.stamps();
    for (String path : folders.walk(FOLDER)) {
      Optional.ofNullable(stamps.get(location(path)))
          .filter(seen -> seen.equals(seen(folders.stamp(path), seen.hash())))
          .flatMap(seen -> cached(path, seen.hash()))
          .ifPresentOrElse(this::add, () -> changed.add(path));
    }
  }

  /** Every market file, parsed with no database. */
  public static List<CachedMarketFile> parseAll(Inputs inputs, Settings input) {
    return parse(inputs, inputs.walk(FOLDER), input);
  }

  /** The files that the database knows, and the others parsed without being stored. */
  public List<CachedMarketFile> withoutStoring() {
    return Stream.concat(files().stream(), parse(folders, unread(), input).stream()).toList();
  }

  private static List<CachedMarketFile> parse(Inputs inputs, List<String> paths, Settings input) {
    return paths.parallelStream()
        .map(
            path -> {
              try {
                ParsedFile parsed = parse(path, inputs.read(path), input);
                return new CachedMarketFile(
                        path,
                        "",
                        parsed.summary(),
                        part -> parse(path, inputs.read(path), input).on(part))
                    .holding(parsed);
              } catch (Refusal refusal) {
                return CachedMarketFile.unreadable(path, refusal);
              }
            })
        .toList();
  }

  private static ParsedFile parse(String path, byte[] bytes, Settings input) {
    return ParsedFile.of(
        sink -> MarketFileParser.read(bytes, NumberAndDateStyle.of(path, input), sink));
  }

  ParsedFile parse(String path, byte[] bytes) {
    return parse(path, bytes, input);
  }

  public void startLoading() {
    processor.startEarly(unread());
  }

  MarketFileProcessor processor() {
    return processor;
  }

  List<String> unread() {
    return changed.stream().filter(path -> !files.containsKey(path)).toList();
  }

  /** Those loaded so far, by name. */
  public List<CachedMarketFile> files() {
    return files.values().stream().sorted(Comparator.comparing(CachedMarketFile::name)).toList();
  }

  void add(CachedMarketFile file) {
    files.put(file.name(), file);
  }

  void store(CachedMarketFile file, ParsedFile parsed) {
    store.save(id(file.name(), file.hash()), parsed);
  }

  /** Notes that the file has this hash for as long as it has this stamp. */
  void remember(CachedMarketFile file, FileStamp stamp) {
    store.save(location(file.name()), seen(stamp, file.hash()));
  }

  /**
   * With the archived copy's stamp too, so that a copy which was touched is checked against the
   * file.
   */
  private MarketStore.Seen seen(FileStamp stamp, String hash) {
    return new MarketStore.Seen(stamp.value() + " " + archive.stamp(hash).value(), hash);
  }

  Optional<CachedMarketFile> cached(String path, String hash) {
    return Optional.ofNullable(summaries.get(id(path, hash)))
        .map(summary -> file(path, hash, FileSummaryDocument.decode(summary)));
  }

  CachedMarketFile file(String path, String hash, FileSummary summary) {
    return new CachedMarketFile(
        path,
        hash,
        summary,
        part ->
            store
                .observations(id(path, hash), part)
                .orElseGet(() -> parseAgain(path, hash).on(part)));
  }

  /** A damaged cache costs only time. */
  private ParsedFile parseAgain(String path, String hash) {
    byte[] bytes = folders.read(path);
    if (!Sha256.of(bytes).equals(hash)) {
      throw new BusyException(text("app.still-being-written", path));
    }
    return parse(path, bytes);
  }

  /**
   * Whether a parse in the database is by this release's readers, and of a file with one of these
   * hashes.
   */
  public static boolean isOfUse(String id, Set<String> hashes) {
    String hash = id.substring(0, id.indexOf('/'));
    return hashes.contains(hash) && id.startsWith(hash + READERS);
  }

  /** The content, and all else that decides how it is read. */
  private String id(String path, String hash) {
    NumberAndDateStyle style = NumberAndDateStyle.of(path, input);
    return hash
        + READERS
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
