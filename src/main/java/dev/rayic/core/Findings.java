package dev.rayic.core;

import static dev.rayic.core.Text.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps a list of findings short enough to store and to read. */
public final class Findings {
  /** Of one kind, for a fund, a run or a command. */
  public static final int MOST_LISTED = 1000;

  private static final String UNLISTED = "common.findings-not-listed";

  private Findings() {}

  public static List<Finding> capped(List<Finding> findings) {
    return capped(findings, MOST_LISTED);
  }

  /**
   * The first of each severity and code, and then one of that severity and code that counts the
   * rest. So whatever blocked still blocks.
   */
  public static List<Finding> capped(List<Finding> findings, int most) {
    if (findings.size() <= most) {
      return findings;
    }
    List<Finding> kept = new ArrayList<>();
    Map<List<Object>, Integer> seen = new HashMap<>();
    Map<List<Object>, Rest> rest = new LinkedHashMap<>();
    for (Finding finding : findings) {
      List<Object> kind = List.of(finding.severity(), finding.code());
      if (seen.merge(kind, 1, Integer::sum) <= most) {
        kept.add(finding);
      } else {
        rest.computeIfAbsent(kind, any -> new Rest(finding)).add(finding);
      }
    }
    rest.values().forEach(others -> kept.add(others.finding()));
    return kept;
  }

  /** Findings that are counted and not kept. */
  public static final class Rest {
    private Finding first;
    private long count;

    public Rest(Finding first) {
      this.first = first.about("");
    }

    /** One that stands for others counts as many as they are. */
    public void add(Finding finding) {
      count +=
          finding.message().id().equals(UNLISTED)
              ? Long.parseLong(finding.message().values().get(0).toString())
              : 1;
      first = finding.fund().equals(first.fund()) ? first : first.in("");
    }

    /** It has the severity, the code and the place of the first. */
    public Finding finding() {
      return first.saying(text("common.findings-not-listed", count));
    }
  }
}
