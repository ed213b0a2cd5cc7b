package dev.rayic.testing;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import dev.rayic.core.Code;
import dev.rayic.core.Names;
import dev.rayic.limits.LimitReport;
import dev.rayic.nav.ClassPrice;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.pricer.PricedFund;
import dev.rayic.revision.Approval;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.store.document.SectionDocument;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Revisions with no database. Each comes from a run of its own. */
public class StoredInMemory implements FundHistory.Source {
  private final Map<Revision, FundResult> results = new LinkedHashMap<>();
  private final Map<Long, LimitReport> limits = new HashMap<>();

  private final Map<List<Object>, byte[]> sections = new HashMap<>();
  private final List<Approval> decisions = new ArrayList<>();
  private long lastRun;
  private boolean approvalRequired;

  /** Its sections are kept as the database keeps them. */
  public StoredInMemory add(LocalDate date, LocalDate priceDate, PricedFund fund) {
    long run = lastRun + 1;
    fund.sections()
        .forEach(
            section ->
                sections.put(List.of(run, section.getClass()), SectionDocument.encode(section)));
    return add(date, priceDate, fund.result(), null);
  }

  public StoredInMemory add(
      LocalDate date, LocalDate priceDate, FundResult result, LimitReport report) {
    long run = ++lastRun;
    int number =
        1
            + (int)
                all(result.fund(), LocalDate.EPOCH).stream()
                    .filter(revision -> revision.date().equals(date))
                    .count();
    results.put(
        new Revision(
            number,
            run,
            run,
            new RunRecord(
                date,
                priceDate,
                Instant.EPOCH,
                "tester",
                "",
                "0.4.0",
                false,
                Set.of(),
                approvalRequired),
            result.fund(),
            result.name(),
            "",
            result.priced().map(Priced::totals)),
        result);
    limits.put(run, report);
    return this;
  }

  /** The runs from now on need approval. */
  public void requireApproval() {
    approvalRequired = true;
  }

  /** Decides on the revision that was stored last, a minute after the decision before. */
  public void decide(boolean approved, String by) {
    Revision last = last();
    decisions.add(
        new Approval(
            last.date(),
            last.fund(),
            last.number(),
            approved,
            Instant.EPOCH.plusSeconds(60L * decisions.size()),
            by,
            "",
            List.of()));
  }

  /** A new run comes to the figures of the revision that was stored last. */
  public void confirm() {
    Revision last = last();
    results.put(last.confirmedBy(++lastRun), results.remove(last));
  }

  public Revision last() {
    return List.copyOf(results.keySet()).get(results.size() - 1);
  }

  @Override
  public NavigableSet<LocalDate> days() {
    return results.keySet().stream()
        .map(Revision::date)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public List<Revision> all(LocalDate date) {
    return results.keySet().stream().filter(revision -> revision.date().equals(date)).toList();
  }

  @Override
  public List<Revision> all(String fund, LocalDate from) {
    return results.keySet().stream()
        .filter(revision -> Names.key(revision.fund()).equals(Names.key(fund)))
        .filter(revision -> !revision.date().isBefore(from))
        .sorted(comparing(Revision::date))
        .toList();
  }

  @Override
  public List<ClassPrice> classes(Revision revision) {
    return figures(revision).priced().map(Priced::classes).orElse(List.of());
  }

  @Override
  public FundResult figures(Revision revision) {
    return results.get(revision);
  }

  @Override
  public Optional<LimitReport> limits(long runId, String fund) {
    return Optional.ofNullable(limits.get(runId));
  }

  @Override
  public Approvals approvals(LocalDate date) {
    return all(date).stream().anyMatch(revision -> revision.run().approvalRequired())
        ? Approvals.of(
            true,
            decisions.stream().filter(decision -> decision.date().equals(date)).toList(),
            List.of())
        : Approvals.NOT_REQUIRED;
  }

  @Override
  public Map<LocalDate, Approvals> approvals(String fund, LocalDate from) {
    return approvalRequired
        ? days().tailSet(from, true).stream().collect(toMap(date -> date, this::approvals))
        : Map.of();
  }

  @Override
  public Set<LocalDate> sealedDays() {
    return Set.of();
  }

  @Override
  public <T extends Record> Optional<T> section(long runId, String fund, Class<T> type) {
    return Optional.ofNullable(sections.get(List.of(runId, type)))
        .map(document -> SectionDocument.decode(document, type));
  }

  @Override
  public NavigableSet<LocalDate> daysRunAfter(long runId) {
    return Collections.emptyNavigableSet();
  }

  @Override
  public Set<String> fundsWith(long runId, Class<? extends Record> type) {
    return results.keySet().stream()
        .filter(revision -> revision.runId() == runId && sections.containsKey(List.of(runId, type)))
        .map(revision -> Names.key(revision.fund()))
        .collect(Collectors.toSet());
  }

  @Override
  public Set<String> fundsWith(long runId, Code finding) {
    return Set.of();
  }
}
