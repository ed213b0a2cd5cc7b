package dev.rayic.store;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.revision.Revision;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.JdbcTemplate;

/** Reads the runs' findings, each run's once. */
final class FindingReader {
  private final JdbcTemplate jdbc;
  private final BiFunction<Long, byte[], Text> messages;
  private final Map<LocalDate, List<Long>> flaggingRuns = new ConcurrentHashMap<>();
  private final Map<Long, Map<String, List<Finding>>> byRun = new ConcurrentHashMap<>();

  FindingReader(JdbcTemplate jdbc, BiFunction<Long, byte[], Text> messages) {
    this.jdbc = jdbc;
    this.messages = messages;
  }

  /** Those of the latest run that came to a revision's figures. */
  List<Finding> latest(Revision revision) {
    List<Finding> found = new ArrayList<>(of(revision.lastRunId(), revision));
    // A later run that left this fund out may have revised a fund that it holds.
    flaggingRuns.computeIfAbsent(revision.date(), this::runsThatFlag).stream()
        .filter(id -> id > revision.lastRunId())
        .flatMap(id -> of(id, revision).stream())
        .filter(finding -> finding.code() == Code.HELD_FUND_REVISED)
        .forEach(finding -> found.add(0, finding));
    return found;
  }

  List<Finding> of(long runId, Revision revision) {
    return of(runId).getOrDefault(Names.key(revision.fund()), List.of());
  }

  /** By the fund's key. */
  Map<String, List<Finding>> of(long runId) {
    return byRun.computeIfAbsent(
        runId,
        id ->
            jdbc
                .query(
                    "SELECT severity, code, fund, instrument, message, file_path, file_row FROM finding WHERE run_id = ? ORDER BY run_id, seq",
                    (row, index) ->
                        new Finding(
                            Severity.valueOf(row.getString(1)),
                            Code.valueOf(row.getString(2)),
                            row.getString(3),
                            row.getString(4),
                            messages.apply(id, row.getBytes(5)),
                            Origin.of(row.getString(6), row.getInt(7))),
                    id)
                .stream()
                .collect(Collectors.groupingBy(finding -> Names.key(finding.fund()))));
  }

  /** By their keys. No message is read for it. */
  Set<String> fundsWith(long runId, Code code) {
    return jdbc
        .queryForList(
            "SELECT fund FROM finding WHERE run_id = ? AND code = ?",
            String.class,
            runId,
            code.name())
        .stream()
        .map(Names::key)
        .collect(Collectors.toSet());
  }

  /** A day's first run has nothing to revise, so its findings are not searched. */
  private List<Long> runsThatFlag(LocalDate date) {
    return jdbc.queryForList(
        "SELECT DISTINCT run.id FROM run JOIN finding ON finding.run_id = run.id WHERE valuation_date = ? AND code = ? AND run.id > (SELECT MIN(id) FROM run WHERE valuation_date = ?) ORDER BY run.id",
        Long.class,
        date,
        Code.HELD_FUND_REVISED.name(),
        date);
  }
}
