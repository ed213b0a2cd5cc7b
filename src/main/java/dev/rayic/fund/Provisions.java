package dev.rayic.fund;

import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Share;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The rows of provisions.csv, by the key of their instrument.
 *
 * @param faults of the rows that may be any holder's
 * @param stems the codes of both, without their suffixes
 */
public record Provisions(
    Map<String, List<Provision>> rows, Map<String, List<Finding>> faults, Set<String> stems) {
  public Provisions(Map<String, List<Provision>> rows, Map<String, List<Finding>> faults) {
    this(
        rows,
        faults,
        Stream.concat(rows.keySet().stream(), faults.keySet().stream())
            .map(Provisions::stem)
            .collect(Collectors.toSet()));
  }

  public boolean isEmpty() {
    return rows.isEmpty() && faults.isEmpty();
  }

  /** A holding's rows, whatever their dates. It refuses a holding that has a faulty one. */
  public List<Provision> of(String fundKey, Identity held) {
    List<Provision> found = new ArrayList<>(0);
    for (String code :
        isEmpty()
            ? List.<String>of()
            : Stream.concat(Share.spellings(held.key()).stream(), Stream.of(held.isin()))
                .distinct()
                .toList()) {
      if (faults.containsKey(code)) {
        throw new Refusal(faults.get(code));
      }
      rows.getOrDefault(code, List.of()).stream()
          .filter(row -> row.fund().isEmpty() || row.fund().equals(fundKey))
          .forEach(found::add);
    }
    return found;
  }

  /**
   * The latest row that has begun before a price date, with the level that it starts from. Of two
   * from the same day, the fund's own wins.
   */
  public Optional<Provision> inForce(String fundKey, Identity held, LocalDate priceDate) {
    List<Provision> all = of(fundKey, held);
    if (all.isEmpty()) {
      return Optional.empty();
    }
    return all.stream()
        .filter(row -> row.from().isBefore(priceDate))
        .collect(
            Collectors.toMap(
                Provision::from,
                row -> row,
                (one, other) -> other.fund().isEmpty() ? one : other,
                TreeMap::new))
        .values()
        .stream()
        .reduce((earlier, later) -> later.after(earlier))
        .filter(row -> row.pct().signum() > 0);
  }

  /** A quick test, which nearly every holding fails. */
  public boolean mayConcern(Identity held) {
    return stems.contains(stem(held.key())) || stems.contains(held.isin());
  }

  private static String stem(String key) {
    int dot = key.indexOf('.');
    return dot < 0 ? key : key.substring(0, dot);
  }

  /** Whether a code has a row, for any fund. */
  public boolean names(String key) {
    return Share.spellings(key).stream().anyMatch(rows::containsKey);
  }
}
