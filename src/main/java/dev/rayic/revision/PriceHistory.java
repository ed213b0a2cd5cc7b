package dev.rayic.revision;

import dev.rayic.check.CheckReport;
import dev.rayic.core.Finding;
import dev.rayic.nav.FundResult;
import dev.rayic.valuation.AssetClasses;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/** The published prices, as the reports read them. A fund is named by its key. */
public interface PriceHistory extends FundHistory.Source, RunReports {

  RunRecord lastRun(LocalDate date);

  RunRecord run(long id);

  /** A revision's findings without its lines, from the latest run that came to its figures. */
  List<Finding> findings(Revision revision);

  /** The latest revision of each fund run for a day. */
  SortedMap<String, Revision> latest(LocalDate date);

  /**
   * A revision with its lines, and with the findings of the latest run that came to its figures.
   */
  FundResult result(Revision revision);

  /**
   * The {@link #result} of each of some revisions of one day, which are in the order of their
   * funds.
   */
  List<FundResult> results(List<Revision> neighbours);

  /** A revision with the findings of the run that made it. */
  FundResult asFirstStored(Revision revision);

  /**
   * The same reports, read in one go for some revisions of one day, which are in the order of their
   * funds.
   */
  default RunReports reportsOf(List<Revision> neighbours) {
    return this;
  }

  /** The checks of each fund that a run checked, by its key. */
  Map<String, CheckReport> checks(long runId);

  AssetClasses assetClasses(long runId);

  /** The findings of a day's latest run that belong to none of the given funds. */
  List<Finding> otherFindings(LocalDate date, Set<String> fundKeys);
}
