package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.Text;
import dev.rayic.fetch.Download;
import dev.rayic.fetch.Downloader;
import dev.rayic.fetch.FetchSettings;
import dev.rayic.fetch.PublishedFile;
import dev.rayic.fetch.Watcher;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.market.MarketFileParser;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.market.FileSummary;
import dev.rayic.market.ObservationSink;
import dev.rayic.workspace.RunEnvironment;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jsoup.Jsoup;

/**
 * Downloads the publishers' files into market/. A file is kept only if it is the right one, of the
 * right day.
 */
public final class FetchFiles {
  /**
   * The midday debt bulletin has the final one's address and layout, so only the time tells them
   * apart.
   */
  private static final LocalTime DEBT_MARKET_CLOSES = LocalTime.of(17, 30);

  private static final LocalTime DEBT_MARKET_CLOSES_ON_A_HALF_DAY = LocalTime.of(12, 30);

  /** Does work on the data folder, once nobody else is using it. */
  public interface Turn {
    FetchedFile take(Function<InputWriter, FetchedFile> work);
  }

  private final RunEnvironment environment;
  private final StaticData data;
  private final Settings settings;
  private final Downloader downloader;
  private final FetchedCopies copies;
  private final Turn turn;

  /**
   * With {@code replace}, a file that the publisher has changed takes the place of ours, which is
   * kept aside.
   */
  public FetchFiles(RunEnvironment environment, StaticData data, boolean replace) {
    this(
        environment,
        data,
        replace,
        Watcher.none(),
        work ->
            work.apply(new KeepingWriter(environment.folders(), environment.operator().clock())));
  }

  /** For the desk, where a run may be at work beside it. */
  public FetchFiles(
      RunEnvironment environment, StaticData data, boolean replace, Watcher watcher, Turn turn) {
    this.environment = environment;
    this.data = data;
    this.settings = data.config().section(FetchSettings.SECTION);
    this.downloader =
        new Downloader(
            settings, environment.variables(), InputLimits.bytes(InputLimits.FILE_MB), watcher);
    this.copies =
        new FetchedCopies(
            environment.folders(), data.input(), environment.operator().clock(), replace);
    this.turn = turn;
  }

  /**
   * A single day's files are asked for again and compared. In a range, one that is there is passed
   * over, so that a range can be resumed.
   */
  public void run(List<LocalDate> days, Consumer<FetchedFile> each) {
    LocalDate last = days.get(days.size() - 1);
    List<Map.Entry<PublishedFile, LocalDate>> wanted =
        days.stream()
            .flatMap(
                day ->
                    Arrays.stream(PublishedFile.values())
                        .filter(
                            file ->
                                !settings.get(FetchSettings.SKIP).contains(file)
                                    && file.isPublishedOn(day, data.calendar())
                                    && (file.isDated() || day.equals(last)))
                        .map(file -> Map.entry(file, day)))
            .toList();
    Runnable done = environment.progress().start(text("app.fetching-files"), wanted.size());
    for (Map.Entry<PublishedFile, LocalDate> file : wanted) {
      Optional<String> there =
          days.size() > 1 && !copies.replace()
              ? copies.find(file.getKey(), file.getValue())
              : Optional.empty();
      each.accept(
          there
              .map(FetchedCopies::alreadyThere)
              .orElseGet(() -> fetchOrFind(file.getKey(), file.getValue())));
      done.run();
    }
  }

  /** A file that we have is not lacking, whatever its server does. */
  private FetchedFile fetchOrFind(PublishedFile file, LocalDate day) {
    FetchedFile fetched = fetch(file, day);
    if (fetched.state() != FetchedFile.State.LACKING) {
      return fetched;
    }
    return copies
        .find(file, day)
        .map(
            path ->
                new FetchedFile(
                    FetchedFile.State.NOT_COMPARED,
                    text("app.file-not-compared", path, fetched.message())))
        .orElse(fetched);
  }

  private FetchedFile fetch(PublishedFile file, LocalDate day) {
    if (file == PublishedFile.DEBT
        && environment.operator().clock().instant().isBefore(debtMarketClose(day))) {
      return notOut(file, day, text("app.market-still-open"));
    }
    FetchedFile result = null;
    for (String address : file.addresses(day, settings)) {
      Download download = downloader.get(address);
      FetchedFile made =
          download instanceof Download.Received received
              ? check(file, day, received)
              : download instanceof Download.Failed failed
                  ? failed(file, day, failed.why())
                  : notOut(file, day, text("app.not-on-server"));
      if (made.state() != FetchedFile.State.LACKING) {
        return made;
      }
      result = result == null ? made : result;
    }
    return requireNonNull(result);
  }

  private Instant debtMarketClose(LocalDate day) {
    return day.atTime(
            data.calendar().isHalfDay(day) ? DEBT_MARKET_CLOSES_ON_A_HALF_DAY : DEBT_MARKET_CLOSES)
        .atZone(BusinessCalendar.ISTANBUL)
        .toInstant();
  }

  private FetchedFile check(PublishedFile file, LocalDate day, Download.Received received) {
    FileContent content = new FileContent(received.bytes());
    if (content.size() == 0) {
      return notOut(file, day, text("app.server-sent-nothing"));
    }
    if (content.isHtml()) {
      return failed(file, day, webPage(content));
    }
    // It is read under its publisher's name, so that the day that we want cannot date an undated
    // file.
    FileSummary summary =
        MarketFileParser.read(
            received.bytes(),
            NumberAndDateStyle.of("market/" + file.name(day), data.input()),
            ObservationSink.NOWHERE);
    NavigableMap<LocalDate, Integer> days =
        summary.coverage().getOrDefault(file.topic(), Collections.emptyNavigableMap());
    if (days.isEmpty()
        || summary.flaws().stream()
            .anyMatch(flaw -> flaw.key().isEmpty() && flaw.topic() == file.topic())) {
      return failed(
          file,
          day,
          text(
              "app.server-sent-wrong-file",
              summary.findings().stream()
                  .findFirst()
                  .map(Finding::message)
                  .orElse(Text.verbatim(""))));
    }
    if (file.isDated() ? !days.containsKey(day) : days.lastKey().isBefore(day)) {
      return notOut(file, day, text("app.server-has-older-file", days.lastKey()));
    }
    if (file == PublishedFile.DEBT
        && received.changed() != null
        && received.changed().isBefore(debtMarketClose(day))) {
      return notOut(file, day, text("app.server-has-midday-bulletin"));
    }
    FetchedFile kept = keep(file.keptAt(file.isDated() ? day : days.lastKey()), received.bytes());
    // It has still been kept, for the later day that it is of.
    return days.containsKey(day)
        ? kept
        : failed(file, day, text("app.server-has-later-file", days.lastKey()));
  }

  /** Its title usually says whose page it is. */
  private static Text webPage(FileContent content) {
    Text what = text("app.something-else-answered");
    String title = Jsoup.parse(content.head()).title().replaceAll("\\p{C}", "");
    return title.isEmpty()
        ? what
        : what.then(text("app.web-page-title", title.substring(0, Math.min(title.length(), 100))));
  }

  private FetchedFile keep(String path, byte[] bytes) {
    try {
      return turn.take(writer -> copies.keep(path, bytes, writer));
    } catch (Refusal refusal) {
      return new FetchedFile(FetchedFile.State.LACKING, refusal.reason());
    }
  }

  private static FetchedFile notOut(PublishedFile file, LocalDate day, Text why) {
    return new FetchedFile(
        FetchedFile.State.LACKING, text("app.file-not-out-yet", file.name(day), day, why));
  }

  private static FetchedFile failed(PublishedFile file, LocalDate day, Text why) {
    return new FetchedFile(
        FetchedFile.State.LACKING, text("app.fetch-failed", file.name(day), day, why));
  }
}
