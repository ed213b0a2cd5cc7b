package dev.rayic.store;

import dev.rayic.revision.Approvals;
import dev.rayic.store.document.FundDocument;
import dev.rayic.store.document.PriceBook;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * The table held_fund, which says whose prices each fund-of-funds took without its lines being
 * decoded.
 */
final class HeldFunds {
  static final String COLUMNS = "valuation_date, fund, revision, held_key, run_id";

  private HeldFunds() {}

  /** The keys of the funds of ours whose prices of the same day are among some lines. */
  static List<String> keys(List<Line> lines) {
    return lines.stream()
        .map(Line::price)
        .filter(Price::isFromThisRun)
        .map(price -> price.identity().key())
        .distinct()
        .toList();
  }

  static List<Approvals.Held> read(JdbcTemplate jdbc, String which, Object key, RunRows seen) {
    return jdbc.query(
        "SELECT valuation_date, fund, revision, held_key FROM held_fund h "
            + which
            + " AND "
            + seen.sees("h.run_id")
            + " ORDER BY held_key",
        (row, index) ->
            new Approvals.Held(
                row.getObject(1, LocalDate.class),
                row.getString(2),
                row.getInt(3),
                row.getString(4)),
        key);
  }

  /** Fills the table from the revisions of earlier releases, within the migration that makes it. */
  static final class Filling implements Callback {
    @Override
    public boolean supports(Event event, @Nullable Context context) {
      return event == Event.AFTER_EACH_MIGRATE
          && context != null
          && context.getMigrationInfo().getDescription().equals("held funds");
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
      return true;
    }

    @Override
    public String getCallbackName() {
      return "held funds";
    }

    @Override
    public void handle(Event event, Context context) {
      fill(new JdbcTemplate(new SingleConnectionDataSource(context.getConnection(), true)));
    }

    static void fill(JdbcTemplate jdbc) {
      jdbc.queryForList("SELECT id FROM run", Long.class).forEach(run -> fill(jdbc, run));
    }

    private static void fill(JdbcTemplate jdbc, long run) {
      byte[] stored = RunRows.read(jdbc, run, "price_book", (row, index) -> row.getBytes(1));
      unlessDamaged(() -> PriceBook.decode(stored))
          .filter(book -> book.has(Price::isFromThisRun))
          .ifPresent(
              book -> {
                LocalDate date =
                    RunRows.read(
                        jdbc,
                        run,
                        "valuation_date",
                        (row, index) -> row.getObject(1, LocalDate.class));
                List<Object[]> rows = new ArrayList<>();
                jdbc.query(
                    "SELECT fund, revision, document FROM revision WHERE valuation_date = ? AND run_id = ?",
                    row -> {
                      byte[] document = row.getBytes(3);
                      for (String held :
                          unlessDamaged(() -> keys(FundDocument.decode(document, book).lines()))
                              .orElse(List.of())) {
                        rows.add(new Object[] {date, row.getString(1), row.getInt(2), held, run});
                      }
                    },
                    date,
                    run);
                jdbc.batchUpdate(
                    "INSERT INTO held_fund (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?)", rows);
              });
    }

    /** One damaged day must not lock the others away, and verify names it. */
    private static <T> Optional<T> unlessDamaged(Supplier<T> decode) {
      try {
        return Optional.of(decode.get());
      } catch (RuntimeException damaged) {
        LoggerFactory.getLogger(HeldFunds.class).warn("A stored document is damaged", damaged);
        return Optional.empty();
      }
    }
  }
}
