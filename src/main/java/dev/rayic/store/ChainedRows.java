package dev.rayic.store;

import dev.rayic.store.document.ChainDocument;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rows that one act puts on record. Each is hashed as it is stored, and {@link Chain} then
 * lists them. It may be used from several threads.
 */
final class ChainedRows {
  /** Where a row is filed: under its own date, or else under that of its run. */
  record Place(@Nullable LocalDate date, @Nullable Object run) {}

  private final Database database;
  private final Map<Place, List<ChainDocument.Row>> rows = new LinkedHashMap<>();

  ChainedRows(Database database) {
    this.database = database;
  }

  /**
   * Stores a row for each item, in the caller's transaction. A column that is not named is null,
   * whatever its default.
   *
   * @param columns their names, with ", " between them
   */
  <T> void insert(
      String table,
      String columns,
      Collection<T> items,
      Function<T, List<@Nullable Object>> values) {
    if (items.isEmpty()) {
      return;
    }
    TableShape shape = shapeOf(table);
    int[] places = Arrays.stream(columns.split(", ")).mapToInt(shape.names()::indexOf).toArray();
    List<List<@Nullable Object>> whole = new ArrayList<>(items.size());
    for (T item : items) {
      List<@Nullable Object> given = values.apply(item);
      List<@Nullable Object> row = new ArrayList<>(Collections.nCopies(shape.names().size(), null));
      for (int i = 0; i < places.length; i++) {
        row.set(places[i], shape.asStored(places[i], given.get(i)));
      }
      whole.add(row);
    }
    database.batch(shape.insert(), whole, row -> row);
    add(shape, whole);
  }

  /** Takes in rows that the caller's transaction has stored in another way. */
  void readBack(String table, String condition, Object... arguments) {
    TableShape shape = shapeOf(table);
    add(
        shape,
        database
            .jdbc()
            .query(
                shape.select() + " WHERE " + condition,
                (row, index) -> shape.read(row),
                arguments));
  }

  private TableShape shapeOf(String table) {
    if (!StoredTables.CHAINED.contains(table)) {
      throw new IllegalArgumentException(table + " is not in StoredTables.CHAINED");
    }
    return database.shape(table);
  }

  private void add(TableShape shape, List<List<@Nullable Object>> stored) {
    int date = shape.names().indexOf(TableShape.DATE);
    int run = shape.names().indexOf(TableShape.RUN);
    for (List<@Nullable Object> row : stored) {
      ChainDocument.Row hashed = shape.hash(row);
      Place place =
          date >= 0
              ? new Place((LocalDate) row.get(date), null)
              : new Place(null, run < 0 ? null : row.get(run));
      synchronized (rows) {
        rows.computeIfAbsent(place, any -> new ArrayList<>()).add(hashed);
      }
    }
  }

  /** The rows of no day come first. The runs that they name must have their rows by now. */
  Map<Optional<LocalDate>, List<ChainDocument.Row>> byDay() {
    Map<Optional<LocalDate>, List<ChainDocument.Row>> byDay = new TreeMap<>(StoredRows.DAY_ORDER);
    synchronized (rows) {
      rows.forEach(
          (place, some) ->
              byDay.computeIfAbsent(dayOf(place), any -> new ArrayList<>()).addAll(some));
    }
    return byDay;
  }

  private Optional<LocalDate> dayOf(Place place) {
    return place.run() == null
        ? Optional.ofNullable(place.date())
        : database
            .jdbc()
            .queryForList(
                "SELECT valuation_date FROM run WHERE id = ?", LocalDate.class, place.run())
            .stream()
            .findFirst();
  }
}
