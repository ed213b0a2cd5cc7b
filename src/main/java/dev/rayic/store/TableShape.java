package dev.rayic.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rayic.io.Sha256;
import dev.rayic.store.document.ChainDocument;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * A table's columns as the database gives them, and the hash of a row, which is the same on H2 and
 * PostgreSQL.
 */
final class TableShape {
  static final String DATE = "valuation_date";
  static final String RUN = "run_id";

  private record Column(String name, int type, int scale) {}

  private final String table;
  private final List<Column> columns;
  private final List<String> names;
  private final int fund;
  private final byte[][] encodedNames;

  /** The columns are in the order of their names. */
  TableShape(JdbcTemplate jdbc, String table) {
    this.table = table;
    this.columns =
        requireNonNull(
            jdbc.query("SELECT * FROM " + table + " WHERE 1 = 0", TableShape::columnsOf));
    this.names = columns.stream().map(Column::name).toList();
    this.fund = Stream.of("fund", "fund_key").mapToInt(names::indexOf).max().orElseThrow();
    this.encodedNames = names.stream().map(name -> name.getBytes(UTF_8)).toArray(byte[][]::new);
  }

  private static List<Column> columnsOf(ResultSet none) throws SQLException {
    ResultSetMetaData described = none.getMetaData();
    List<Column> found = new ArrayList<>();
    for (int i = 1; i <= described.getColumnCount(); i++) {
      found.add(
          new Column(
              described.getColumnName(i).toLowerCase(Locale.ROOT),
              described.getColumnType(i),
              described.getScale(i)));
    }
    found.sort(Comparator.comparing(Column::name));
    return found;
  }

  String table() {
    return table;
  }

  List<String> names() {
    return names;
  }

  boolean has(String column) {
    return names.contains(column);
  }

  String select() {
    return "SELECT " + String.join(", ", names) + " FROM " + table + " t";
  }

  String insert() {
    return "INSERT INTO "
        + table
        + " ("
        + String.join(", ", names)
        + ") VALUES (?"
        + ", ?".repeat(names.size() - 1)
        + ")";
  }

  /** The condition that a row of the table {@code t} belongs to none of these staged runs. */
  String outside(List<Long> staged) {
    String ids = staged.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    if (staged.isEmpty() || !(has(RUN) || table.equals("class_price"))) {
      return "1 = 1";
    }
    return has(RUN)
        ? "COALESCE(run_id, -1) NOT IN " + ids
        : "NOT EXISTS (SELECT 1 FROM revision r WHERE r.valuation_date = t.valuation_date AND r.fund = t.fund AND r.revision = t.revision AND r.run_id IN "
            + ids
            + ")";
  }

  /** A row of {@link #select}. */
  List<@Nullable Object> read(ResultSet row) throws SQLException {
    List<@Nullable Object> values = new ArrayList<>(columns.size());
    for (Column column : columns) {
      int place = values.size() + 1;
      values.add(
          switch (column.type()) {
            case Types.BLOB, Types.BINARY, Types.VARBINARY -> row.getBytes(place);
            case Types.DATE -> row.getObject(place, LocalDate.class);
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                row.getObject(place, OffsetDateTime.class);
            default -> row.getObject(place);
          });
    }
    return values;
  }

  /**
   * The value as either database will give it back, so that it can be hashed before it is stored.
   */
  @Nullable Object asStored(int place, @Nullable Object value) {
    if (value instanceof BigDecimal number && number.scale() > columns.get(place).scale()) {
      return number.setScale(columns.get(place).scale(), RoundingMode.HALF_UP);
    }
    if (value instanceof OffsetDateTime time) {
      return time.truncatedTo(ChronoUnit.MICROS);
    }
    return value instanceof String words ? Database.storable(words) : value;
  }

  /** docs/stored-format.md describes the hash. */
  ChainDocument.Row hash(List<@Nullable Object> values) {
    MessageDigest digest = Sha256.digest();
    for (int i = 0; i < encodedNames.length; i++) {
      Object value = values.get(i);
      if (value != null) {
        field(digest, encodedNames[i]);
        field(digest, value instanceof byte[] bytes ? bytes : spelling(value).getBytes(UTF_8));
      }
    }
    return new ChainDocument.Row(
        table,
        fund < 0 ? "" : Objects.toString(values.get(fund), ""),
        ByteBuffer.wrap(digest.digest()));
  }

  private static String spelling(Object value) {
    if (value instanceof OffsetDateTime time) {
      return spelling(
          BigDecimal.valueOf(time.toEpochSecond()).add(BigDecimal.valueOf(time.getNano(), 9)));
    }
    return value instanceof BigDecimal number
        ? number.stripTrailingZeros().toPlainString()
        : value.toString();
  }

  private static void field(MessageDigest digest, byte[] bytes) {
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    digest.update(bytes);
  }
}
