package dev.rayic.limits;

import dev.rayic.risk.holding.RiskPosition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one fund has counted towards one limit. */
final class LimitUse {
  private static final int PARTS_KEPT = 8;

  /** {@code holding} is absent for a balance. */
  record Share(String name, double amount, @Nullable RiskPosition holding) {}

  final Limit limit;
  final String subject;
  final List<Share> shares = new ArrayList<>(2);
  private double sum;

  LimitUse(Limit limit, String subject) {
    this.limit = limit;
    this.subject = subject;
  }

  void add(RiskPosition holding, double amount) {
    add(new Share(holding.name(), amount, holding));
  }

  void add(Share share) {
    if (share.amount() != 0) {
      shares.add(share);
      sum += share.amount();
    }
  }

  /** Negative if a derivative's short position outweighs the holding. */
  double sum() {
    return sum;
  }

  /** A net short position is an exposure too. */
  double amount() {
    return limit.rule.isLeast()
            || limit.rule == LimitRule.PROSPECTUS_MOST
            || limit.rule == LimitRule.AVERAGE_MATURITY
        ? sum
        : Math.abs(sum);
  }

  /** Orders a rule's subjects, which may have different figures. */
  double closeness() {
    return limit.figure == 0 ? amount() : amount() / limit.figure;
  }

  /** All of them, or the largest few and the sum of the rest. */
  List<LimitReport.Part> parts(boolean all) {
    Map<String, Double> byName = new LinkedHashMap<>();
    shares.forEach(share -> byName.merge(share.name(), share.amount(), Double::sum));
    List<LimitReport.Part> parts = new ArrayList<>(byName.size());
    byName.forEach((name, amount) -> parts.add(new LimitReport.Part(name, amount)));
    parts.sort((one, other) -> Double.compare(Math.abs(other.amount()), Math.abs(one.amount())));
    if (all || parts.size() <= PARTS_KEPT) {
      return parts;
    }
    List<LimitReport.Part> rest = parts.subList(PARTS_KEPT - 1, parts.size());
    LimitReport.Part others =
        new LimitReport.Part(
            "+" + rest.size(), rest.stream().mapToDouble(LimitReport.Part::amount).sum());
    rest.clear();
    parts.add(others);
    return parts;
  }
}
