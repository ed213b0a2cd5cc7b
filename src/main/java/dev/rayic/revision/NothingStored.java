package dev.rayic.revision;

import dev.rayic.core.Code;
import dev.rayic.limits.LimitReport;
import dev.rayic.nav.ClassPrice;
import dev.rayic.nav.FundResult;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;

/** The source of a day that is valued from its inputs alone. */
public final class NothingStored implements FundHistory.Source {
  @Override
  public NavigableSet<LocalDate> days() {
    return Collections.emptyNavigableSet();
  }

  @Override
  public List<Revision> all(LocalDate date) {
    return List.of();
  }

  @Override
  public List<Revision> all(String fund, LocalDate from) {
    return List.of();
  }

  @Override
  public FundResult figures(Revision revision) {
    throw new IllegalArgumentException("Not from this source: " + revision);
  }

  @Override
  public List<ClassPrice> classes(Revision revision) {
    return List.of();
  }

  @Override
  public Optional<LimitReport> limits(long runId, String fund) {
    return Optional.empty();
  }

  @Override
  public Approvals approvals(LocalDate date) {
    return Approvals.NOT_REQUIRED;
  }

  @Override
  public Map<LocalDate, Approvals> approvals(String fund, LocalDate from) {
    return Map.of();
  }

  @Override
  public Set<LocalDate> sealedDays() {
    return Set.of();
  }

  @Override
  public <T extends Record> Optional<T> section(long runId, String fund, Class<T> type) {
    return Optional.empty();
  }

  @Override
  public NavigableSet<LocalDate> daysRunAfter(long runId) {
    return Collections.emptyNavigableSet();
  }

  @Override
  public Set<String> fundsWith(long runId, Class<? extends Record> type) {
    return Set.of();
  }

  @Override
  public Set<String> fundsWith(long runId, Code finding) {
    return Set.of();
  }
}
