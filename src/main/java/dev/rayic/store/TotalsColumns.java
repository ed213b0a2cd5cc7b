package dev.rayic.store;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Money;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The columns of the revision table that hold a fund's totals. */
final class TotalsColumns {
  static final String NAMES =
      "portfolio_value, cash, receivables, other_assets, payables, management_fee, board_fee, total_value, units, unit_price, usd_rate, expenses";
  static final int COUNT = 12;

  private TotalsColumns() {}

  static List<@Nullable Object> values(FundResult result) {
    return result instanceof Priced priced
        ? values(priced.totals())
        : Collections.nCopies(COUNT, null);
  }

  private static List<@Nullable Object> values(Totals totals) {
    return Arrays.asList(
        totals.portfolioValue(),
        totals.cash(),
        totals.receivables(),
        totals.otherAssets(),
        totals.payables(),
        totals.managementFee(),
        totals.boardFee(),
        totals.totalValue(),
        totals.units(),
        totals.unitPrice(),
        totals.usdRate(),
        totals.expenses());
  }

  static Optional<Totals> read(ResultSet row, int first) throws SQLException {
    BigDecimal[] figures = new BigDecimal[COUNT];
    for (int i = 0; i < figures.length; i++) {
      figures[i] = row.getBigDecimal(first + i);
    }
    return figures[0] == null
        ? Optional.empty()
        : Optional.of(
            new Totals(
                figures[0],
                figures[1],
                figures[2],
                figures[3],
                figures[4],
                figures[5],
                figures[6],
                Objects.requireNonNullElse(figures[11], Money.ZERO),
                figures[7],
                requireNonNull(trimmed(figures[8])),
                figures[9],
                trimmed(figures[10])));
  }

  /** Without the zeros that a column of fixed scale adds. */
  static @Nullable BigDecimal trimmed(@Nullable BigDecimal number) {
    return number == null ? null : Money.trimmed(number);
  }
}
