package dev.rayic.store;

import java.util.List;
import java.util.stream.Stream;

/** What each table is to the record. A test holds these lists to the migrations. */
final class StoredTables {
  /**
   * The record. Rows are only ever added, through {@link Chain#add} or {@link ChainedRows}. A
   * column that is added later must be null in the rows before it.
   */
  static final List<String> CHAINED =
      List.of(
          "run",
          "revision",
          "confirmation",
          "class_price",
          "held_fund",
          "finding",
          "risk",
          "check_report",
          "limit_report",
          "fund_section",
          "approval",
          "contribution",
          "correction",
          "fund_code");

  /** In a backup too, but not chained: the chain itself, and work in hand, whose rows change. */
  static final List<String> KEPT = List.of("chain_entry", "scheduled_day");

  /** Neither chained nor backed up, like the libraries' own tables. */
  static final List<String> CACHES =
      List.of(
          "market_file",
          "file_stamp",
          "staged_run",
          "sealed_run",
          "chain_lock",
          "unwritten_correction",
          "unwritten_day",
          "waiting_notice");

  static final List<String> BACKED_UP = Stream.concat(CHAINED.stream(), KEPT.stream()).toList();

  private StoredTables() {}
}
