package dev.rayic.app.correction;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.app.pricing.Fingerprint;
import dev.rayic.app.pricing.RunDays;
import dev.rayic.app.pricing.StagedDay;
import dev.rayic.app.pricing.StagedDays;
import dev.rayic.batch.RunRequest;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.correction.Assessment;
import dev.rayic.correction.CorrectionRecord;
import dev.rayic.correction.DayAssessor;
import dev.rayic.correction.Orders;
import dev.rayic.correction.PriceChange;
import dev.rayic.correction.SignOff;
import dev.rayic.fund.Fund;
import dev.rayic.ingest.books.OrdersReader;
import dev.rayic.ingest.file.WaitingUpload;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.io.Sha256;
import dev.rayic.ledger.Movements;
import dev.rayic.report.publish.CorrectionReports;
import dev.rayic.report.publish.ReportFormat;
import dev.rayic.report.publish.ReportStyle;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.Revision;
import dev.rayic.settings.AppSettings;
import dev.rayic.store.CorrectionLog;
import dev.rayic.store.PriceReader;
import dev.rayic.workspace.Operator;
import dev.rayic.workspace.RunEnvironment;
import dev.rayic.workspace.Workspace;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Values stored days again, oldest first, and stores all of them as one numbered correction, or
 * none.
 */
public final class CorrectDays {

  /**
   * What the user asks for.
   *
   * @param to by default the last stored day
   * @param funds keys; empty for all that were run
   * @param reason empty for a preview
   * @param shown the fingerprint of a preview, if only that may be published
   */
  public record Request(
      LocalDate from,
      @Nullable LocalDate to,
      Set<String> funds,
      @Nullable OrdersFile orders,
      String reason,
      @Nullable String shown) {
    /** The request that publishes just what a preview of this one has shown. */
    public Request confirming(CorrectionResult.Preview preview, String why) {
      return new Request(from, to, funds, orders, why, preview.fingerprint());
    }
  }

  /** A table of the investors' orders, with the name that messages give it. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record OrdersFile(String name, byte[] bytes) {}

  private record AssessedDay(
      List<PriceChange> changes, boolean revises, List<Manifest.Change> causes) {}

  private final Workspace workspace;
  private final Operator operator;
  private final StaticData data;
  private final Request request;
  private final ReportStyle style;
  private final CorrectionLog log;
  private final List<Text> notes = new ArrayList<>();

  private CorrectDays(
      Workspace workspace, Operator operator, StaticData data, Request request, ReportStyle style) {
    this.workspace = workspace;
    this.operator = operator;
    this.data = data;
    this.request = request;
    this.style = style;
    this.log = new CorrectionLog(workspace.database());
  }

  public static CorrectionResult run(
      RunEnvironment environment, StaticData data, Request request, ReportStyle style) {
    if (!Workspace.exists(environment, data.config())) {
      throw new SetupException(text("app.nothing-stored", environment.home().root()));
    }
    request.funds().forEach(data::requireFund);
    try (RunDays runs = new RunDays(environment, data)) {
      return new CorrectDays(runs.workspace(), environment.operator(), data, request, style)
          .correct(runs);
    }
  }

  private CorrectionResult correct(RunDays runs) {

    Orders orders = orders();
    CorrectionScope scope = new CorrectionScope(request.funds(), data.funds());
    AtomicReference<@Nullable CorrectionResult> result = new AtomicReference<>();
    runs.stage(
        days(scope),
        date ->
            runs.asLastRun(
                    List.of(
                        new RunRequest(
                            date,
                            scope.on(date, workspace.prices()),
                            false,
                            request.reason(),
                            Set.of(),
                            Set.of(),
                            RunRequest.Trigger.USER)),
                    true)
                .get(0),
        staged -> result.set(decide(staged, orders)));
    return requireNonNull(result.get());
  }

  /** Those of the file, which come before the journals. */
  private Orders orders() {
    OrdersFile file = request.orders();
    return file == null
        ? Orders.NONE
        : OrdersReader.read(file.name(), file.bytes(), data, notes::add);
  }

  private List<LocalDate> days(CorrectionScope scope) {
    LocalDate to = request.to();
    if (to != null && to.isBefore(request.from())) {
      throw new SetupException(text("correction.ends-before-start", to, request.from()));
    }
    NavigableSet<LocalDate> stored = workspace.prices().days();
    List<LocalDate> days =
        stored.subSet(request.from(), true, to != null ? to : LocalDate.MAX, true).stream()
            .filter(
                date -> data.isBusinessDay(date) && !scope.on(date, workspace.prices()).isEmpty())
            .toList();
    if (days.isEmpty()) {
      throw new SetupException(text("correction.no-stored-day", request.from()));
    }
    return days;
  }

  private CorrectionResult decide(StagedDays staged, Orders orders) {
    List<StagedDay> days = staged.days();
    List<Text> waiting = waitingUploads(days);
    notes.addAll(waiting);
    List<CorrectionRecord> earlier =
        log.numbers(days.get(0).date(), days.get(days.size() - 1).date()).stream()
            .map(log::read)
            .toList();
    DayAssessor.Terms terms = DayAssessor.Terms.of(orders, this::thresholdBp, earlier);
    List<AssessedDay> assessed = new ArrayList<>();
    staged.inTurn(day -> assess(day, staged.prices(), terms), assessed::add);
    List<PriceChange> changes = assessed.stream().flatMap(day -> day.changes().stream()).toList();
    SortedMap<String, Manifest.Change> inputs = new TreeMap<>();
    assessed.stream()
        .flatMap(day -> day.causes().stream())
        .forEach(change -> inputs.putIfAbsent(change.path(), change));
    boolean revises = assessed.stream().anyMatch(AssessedDay::revises);
    Assessment assessment = new Assessment(changes, List.copyOf(inputs.values()));
    if (changes.isEmpty() || !(revises || assessment.listsOrders())) {
      return goesOnFromOtherBooks(staged)
          ? carriedAgain(staged)
          : unchanged(days, assessment, waiting);
    }
    String fingerprint = Fingerprint.of(assessment);
    return request.reason().isBlank()
            || (request.shown() != null && !request.shown().equals(fingerprint))
        ? new CorrectionResult.Preview(assessment, fingerprint, blocking(staged), notes)
        : publish(staged, assessment);
  }

  /** A reader keeps what it has read, so each day has its own. */
  private AssessedDay assess(StagedDay day, PriceReader prices, DayAssessor.Terms terms) {
    DayAssessor.Assessed assessed =
        new DayAssessor(
                prices,
                day.date(),
                day.runId(),
                terms.orElse(new JournalOrders(FundHistory.ofMarket(prices), data.calendar())))
            .assess();
    return new AssessedDay(
        assessed.changes(),
        assessed.revises(),
        assessed.oldRuns().stream()
            .flatMap(
                old ->
                    assessed
                        .causes(prices.manifest(old), prices.manifest(day.runId()), day.date())
                        .stream())
            .toList());
  }

  /** The mended file may be one of these, and the correction has not read it. */
  private List<Text> waitingUploads(List<StagedDay> days) {
    return days.stream()
        .flatMap(day -> WaitingUpload.of(data.inputs(), day.date()).stream())
        .distinct()
        .map(upload -> upload.warning().placed())
        .toList();
  }

  private BigDecimal thresholdBp(String key) {
    return Optional.ofNullable(data.funds().get(key))
        .map(Fund::materialityBp)
        .orElse(data.config().section(AppSettings.RUN).get(AppSettings.MATERIALITY_BP));
  }

  /**
   * A row that has moved to an earlier journal leaves the later figures as they were, though their
   * day before has a new revision.
   */
  private boolean goesOnFromOtherBooks(StagedDays staged) {
    PriceReader now = staged.prices();
    PriceReader stored = workspace.prices();
    return staged.days().stream()
        .anyMatch(
            day -> {
              Map<String, Revision> before = stored.latest(day.date());
              return now.fundsWith(day.runId(), Movements.class).stream()
                  .filter(before::containsKey)
                  .anyMatch(
                      key ->
                          !now.section(day.runId(), key, Movements.class)
                              .map(Movements::from)
                              .equals(
                                  stored
                                      .section(
                                          requireNonNull(before.get(key)).lastRunId(),
                                          key,
                                          Movements.class)
                                      .map(Movements::from)));
            });
  }

  /** The runs are stored with no correction, so that the next day may go on from them. */
  private CorrectionResult carriedAgain(StagedDays staged) {
    List<StagedDay> days = staged.days();
    String first = days.get(0).date().toString();
    String last = days.get(days.size() - 1).date().toString();
    if (request.reason().isEmpty()) {
      notes.add(text("correction.must-be-carried-again", first, last));
    } else {
      staged.publish(() -> {});
      staged.report(style, day -> notes.addAll(day.notes()));
      notes.add(0, text("correction.carried-again", first, last));
    }
    return new CorrectionResult.Unchanged(notes, !request.reason().isEmpty());
  }

  private CorrectionResult unchanged(
      List<StagedDay> days, Assessment assessment, List<Text> waiting) {
    notes.add(
        0,
        text(
            "correction.nothing-changes",
            days.size(),
            days.get(0).date(),
            days.get(days.size() - 1).date()));
    if (request.orders() == null && !assessment.changes().isEmpty()) {
      notes.add(text("correction.revised-by-rerun", assessment.changes().size()));
    }
    List<Text> fallen = days.stream().flatMap(day -> fallen(day).stream()).toList();
    notes.addAll(fallen);
    return new CorrectionResult.Unchanged(notes, fallen.isEmpty() && waiting.isEmpty());
  }

  /** That nothing changes is no all-clear for a day whose price does not stand. */
  private Optional<Text> fallen(StagedDay day) {
    List<String> funds =
        FundHistory.ofMarket(workspace.prices()).day(day.date()).values().stream()
            .filter(fund -> fund.hasFallen(fund.latest()))
            .map(fund -> fund.latest().fund())
            .toList();
    return funds.isEmpty()
        ? Optional.empty()
        : Optional.of(text("correction.still-fallen", day.date(), Names.few(funds)));
  }

  private static List<Finding> blocking(StagedDays staged) {
    return staged.days().stream()
        .filter(StagedDay::anyBlocked)
        .flatMap(
            day ->
                staged.prices().findings(day.runId()).stream()
                    .filter(Finding::blocks)
                    .map(
                        finding -> finding.saying(text("{0}: {1}", day.date(), finding.message()))))
        .toList();
  }

  private CorrectionResult publish(StagedDays staged, Assessment assessment) {
    List<StagedDay> days = staged.days();
    List<Finding> blocking = blocking(staged);
    OrdersFile file = request.orders();
    String hash = file == null ? "" : Sha256.of(file.bytes());
    if (file != null) {
      workspace.archive().put(hash, file.bytes());
    }
    AtomicInteger number = new AtomicInteger();
    staged.publish(
        () -> {
          number.set(log.nextNumber());
          log.add(
              new CorrectionRecord(
                  number.get(),
                  days.get(0).date(),
                  days.get(days.size() - 1).date(),
                  operator.clock().instant(),
                  operator.who(),
                  request.reason(),
                  file == null ? "" : file.name(),
                  hash,
                  assessment),
              style.language().name(),
              style.formats().stream().map(ReportFormat::name).collect(Collectors.joining(",")));
        });
    CorrectionRecord record = log.read(number.get());
    Path folder = CorrectionReports.write(workspace.home(), record, workspace.prices());
    staged.report(style, day -> notes.addAll(day.notes()));
    log.written(record.number());
    return new CorrectionResult.Published(
        record, SignOff.of(assessment, workspace.prices()), folder, blocking, notes);
  }
}
