package dev.rayic.app.review;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.WaitingUpload;
import dev.rayic.pricer.CarriedChain;
import dev.rayic.revision.Contribution;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.Standing;
import dev.rayic.store.ApprovalLog;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.Workspace;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says which funds' inputs have changed since their last run: by any change at the desk, by
 * anyone's in the day's books, or in the days that they were carried from. It keeps what it has
 * read, so an instance serves one page.
 */
final class OutdatedPrices {
  /**
   * What has changed since one run.
   *
   * @param atDesk the changes that were made for the day
   * @param forOtherDays the other changes at the desk, to files that the run read, or that every
   *     run reads
   * @param waiting the uploads that wait to displace a file that it read
   * @param books the files of the day's books that are not as it read them
   */
  private record Since(
      List<Contribution> atDesk,
      List<Contribution> forOtherDays,
      List<String> waiting,
      List<String> books) {}

  private final PriceReader prices;
  private final FundHistory history;
  private final Folders folders;
  private final FileHashes hashes;
  private final LocalDate date;
  private final List<Contribution> changes;
  private final List<WaitingUpload> waiting;
  private final Supplier<NavigableSet<LocalDate>> days;
  private final Map<Long, Since> byRun = new HashMap<>();

  OutdatedPrices(
      Workspace workspace,
      FundHistory history,
      Folders folders,
      FileHashes hashes,
      LocalDate date) {
    this.prices = workspace.prices();
    this.history = history;
    this.days = Lazy.of(prices::days);
    this.waiting = WaitingUpload.of(folders, date);
    this.folders = folders;
    this.hashes = hashes;
    this.date = date;
    this.changes = new ApprovalLog(workspace.database()).contributions();
  }

  /** Empty if nothing has changed. */
  Optional<Text> why(Standing fund) {
    Revision latest = fund.latest();
    Since since = byRun.computeIfAbsent(latest.lastRunId(), this::since);
    return Stream.of(changedFiles(fund, since), waitingFiles(fund, since), earlierBooks(latest))
        .flatMap(Optional::stream)
        .reduce(Text::then);
  }

  private static Optional<Text> waitingFiles(Standing fund, Since since) {
    return fund.pending()
        .filter(any -> !since.waiting().isEmpty())
        .map(
            latest ->
                text("app.priced-while-upload-waits", latest.fund(), Names.few(since.waiting())));
  }

  private Optional<Text> earlierBooks(Revision latest) {
    return new CarriedChain(history, latest.fund())
        .brokenBefore(latest, days.get())
        .map(day -> text("app.carried-from-changed-day", latest.fund(), day));
  }

  private static Optional<Text> changedFiles(Standing fund, Since since) {
    Revision latest = fund.latest();
    // Lists that all days share change often, and that casts no doubt on every price that went out.
    List<Contribution> shared = fund.pending().isPresent() ? since.forOtherDays() : List.of();
    List<String> files =
        Stream.concat(
                Stream.concat(since.atDesk().stream(), shared.stream())
                    .filter(change -> change.concerns(latest.fund()))
                    .map(Contribution::file),
                since.books().stream())
            .distinct()
            .sorted()
            .toList();
    return files.isEmpty()
        ? Optional.empty()
        : Optional.of(text("app.inputs-changed-since-run", latest.fund(), Names.few(files)));
  }

  private Since since(long runId) {
    Instant ran = prices.run(runId).at();
    Map<String, String> read = prices.manifest(runId).hashes();
    List<Contribution> later = changes.stream().filter(change -> change.at().isAfter(ran)).toList();
    List<Contribution> ofDay = later.stream().filter(change -> change.date().equals(date)).toList();
    // The desk's record says which funds its own changes concern, which a file's hash cannot.
    Set<String> recorded = ofDay.stream().map(Contribution::file).collect(Collectors.toSet());
    String folder = BooksReader.folder(date);
    List<String> onFile = folders.list(folder);
    // Books that were cleared away after the day say nothing against its prices.
    Stream<String> books =
        onFile.isEmpty()
            ? Stream.empty()
            : Stream.concat(
                onFile.stream(), read.keySet().stream().filter(path -> path.startsWith(folder)));
    return new Since(
        ofDay,
        later.stream()
            .filter(
                change ->
                    !change.date().equals(date)
                        && (read.containsKey(change.file()) || isSetUp(change.file())))
            .toList(),
        waiting.stream()
            .filter(
                upload ->
                    read.containsKey(upload.path())
                        || upload.twins().stream().anyMatch(read::containsKey))
            .map(WaitingUpload::path)
            .toList(),
        books
            .distinct()
            .filter(path -> !recorded.contains(path))
            .filter(
                path ->
                    read.containsKey(path)
                        ? !hashes.of(folders, path).equals(read.get(path))
                        : folders.stamp(path).changed().isAfter(ran))
            .toList());
  }

  /** Such a file counts even if it is new, as with the first provision or standing price. */
  private static boolean isSetUp(String path) {
    return !path.startsWith("books/") && !path.startsWith("market/");
  }
}
