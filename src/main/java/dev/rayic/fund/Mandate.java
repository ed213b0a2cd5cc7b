package dev.rayic.fund;

import dev.rayic.instrument.AssetClass;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a fund may hold: its category and traits, which choose the regulator's limits, and its
 * prospectus's own.
 *
 * @param category absent if only its own limits are checked
 * @param indexMembers keys; if an index fund lists none, all its shares and debt count as members
 * @param own the limits that start on each date
 */
public record Mandate(
    @Nullable Category category,
    Set<Trait> traits,
    Set<String> indexMembers,
    NavigableMap<LocalDate, List<ClassLimit>> own) {
  /** The umbrella fund's type. */
  public enum Category {
    EQUITY,
    DEBT,
    MONEY_MARKET,
    METAL,
    MIXED,
    VARIABLE,
    FUND_OF_FUNDS,
    HEDGE
  }

  /** What the fund's title says besides. */
  public enum Trait {
    PARTICIPATION,
    INDEX,
    SECTOR,
    AFFILIATE,
    FOREIGN,
    CURRENCY,
    EQUITY_INTENSIVE,
    SHORT_TERM,
    /** A guaranteed or capital-protected fund (garantili, koruma amaçlı). */
    GUARANTEED
  }

  /** The least or the most of some classes together, in percent of the total value. */
  public record ClassLimit(Set<AssetClass> classes, boolean least, BigDecimal pct) {}

  public List<ClassLimit> ownOn(LocalDate day) {
    Map.Entry<LocalDate, List<ClassLimit>> entry = own.floorEntry(day);
    return entry == null ? List.of() : entry.getValue();
  }
}
